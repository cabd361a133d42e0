<!-- The way from keys to sound, left to right, through the selected part. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Menu from '../kit/Menu.svelte';
  import PartMark from '../kit/PartMark.svelte';
  import Routing from '../parts/Routing.svelte';
  import PreviewControl from '../preview/PreviewControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import LatenessReadout from '../timing/LatenessReadout.svelte';
  import PathEnd from './PathEnd.svelte';

  const part = $derived(instrument.partIndex);
</script>

<section class="panel abreast" aria-label="From keys to sound">
  <PathEnd side="In" />
  <ArrowRight aria-hidden="true" />
  <Menu
    label="Routing of part {part + 1}"
    help="Choose this part’s keys, output, channel, MPE and preview sound, or remove it."
  >
    {#snippet face()}
      <PartMark {part} />
      {instrument.part.mpe ? 'MPE' : `ch ${instrument.part.channel}`}
      <ChevronDown aria-hidden="true" />
    {/snippet}
    <Routing />
  </Menu>
  <ArrowRight aria-hidden="true" />
  <PathEnd side="Out" />
  <PreviewControl />
  <LatenessReadout />
</section>

<style>
  section {
    gap: 0.1875rem;
    padding: 0 0.3125rem;
  }
  section > :global(.lucide),
  section > :global(.button > .lucide-chevron-down) {
    width: 0.75rem;
    color: var(--text-faint);
  }
</style>
