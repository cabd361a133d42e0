<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { MAX_PARTS } from '../../core/preset/preset';
  import Button from '../kit/Button.svelte';
  import Menu from '../kit/Menu.svelte';
  import { instrument } from '../state/instrument.svelte';
  import PartChip from './PartChip.svelte';
  import Split from './Split.svelte';

  const parts = $derived(instrument.state.preset.parts);
</script>

<section aria-label="Parts">
  {#each parts as part, index (index)}
    <PartChip {part} {index} />
  {/each}
  {#if parts.length < MAX_PARTS}
    <div class="abreast">
      <Button
        icon={Plus}
        variant="ghost"
        label="Add part"
        help="Add a part: another arpeggiator on the same clock, with a channel of its own."
        onclick={() => instrument.send({ type: 'addPart' })}
      />
      <Menu
        label="Split"
        variant="ghost"
        help="Split this part’s keys into a left and a right hand, on two channels."
      >
        {#snippet face()}Split{/snippet}
        {#snippet children(close)}<Split ondone={close} />{/snippet}
      </Menu>
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    gap: var(--space-1);
  }
</style>
