<!-- Hold for all parts at once, and under it for each part where there are several. -->
<script lang="ts">
  import ActionButton from '../bar/ActionButton.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import ParamButton from '../kit/ParamButton.svelte';
  import { instrument } from '../state/instrument.svelte';

  const parts = $derived(instrument.state.preset.parts);
</script>

<div class="hold stacked">
  <ActionButton
    action="hold"
    class="all"
    help="Keep the chord after the keys are released, in every part ({capOf('KeyQ')})."
    pressed={parts.every((part) => part.hold)}
  >
    Hold
  </ActionButton>
  {#if parts.length > 1}
    <div class="each">
      {#each { length: parts.length }, part (part)}
        <ParamButton {part} param="hold" data-part={part + 1}>{part + 1}</ParamButton>
      {/each}
    </div>
  {/if}
</div>

<style>
  .hold {
    gap: 0.125rem;
    width: 6rem;
  }
  .hold :global(.button.all) {
    flex: 1;
    font-size: var(--text-l);
    font-weight: 700;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  .hold :global(.all[aria-pressed='false']) {
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--accent) 50%, transparent);
    color: var(--accent);
  }
  .each {
    display: flex;
    gap: 0.125rem;
    --control: 1.5rem;
  }
  .each :global(.button) {
    flex: 1;
    padding: 0;
  }
</style>
