<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { MAX_PARTS } from '../../core/preset/preset';
  import Button from '../kit/Button.svelte';
  import Popover from '../kit/Popover.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import PartChip from './PartChip.svelte';
  import Routing from './Routing.svelte';
  import Split from './Split.svelte';

  const parts = $derived(instrument.state.preset.parts);
  const selected = $derived(instrument.partIndex);
</script>

<section aria-label="Parts">
  {#each parts as part, index (index)}
    <PartChip {part} {index} />
  {/each}
  {#if parts.length < MAX_PARTS}
    <div class="add abreast">
      <Button
        icon={Plus}
        label="Add part"
        help="Add a part: another arpeggiator on the same clock, with a channel of its own."
        onclick={() => instrument.send({ type: 'addPart' })}
      />
      <Button
        help="Split this part’s keys into a left and a right hand, on two channels."
        aria-expanded={view.panel === 'split'}
        onclick={() => view.togglePanel('split')}
      >
        Split
      </Button>
      {#if view.panel === 'split'}
        <Popover label="Split the keyboard"><Split /></Popover>
      {/if}
    </div>
  {/if}
  <div class="panel routing abreast" role="group" aria-label="Routing of part {selected + 1}">
    <Routing />
    <Button
      icon={Trash}
      variant="ghost"
      label="Remove part {selected + 1}"
      help="Remove this part. A preset keeps at least one."
      disabled={parts.length === 1}
      onclick={() => instrument.send({ type: 'removePart', part: selected })}
    />
  </div>
</section>

<style>
  section {
    display: flex;
    gap: var(--space-1);
  }
  .add {
    position: relative;
    gap: var(--space-1);
    padding: 0 0.125rem;
  }
  .add :global([role='dialog']) {
    right: auto;
    left: 0;
  }
  .routing {
    flex: none;
    gap: var(--space-2);
    margin-left: auto;
    padding: 0 var(--space-1) 0 var(--space-3);
    --field-width: 2rem;
  }
</style>
