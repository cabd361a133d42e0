<!-- Hold for all parts at once, and beside it for each part where there are several. -->
<script lang="ts">
  import ParamButton from '../kit/ParamButton.svelte';
  import { instrument } from '../state/instrument.svelte';
  import HoldButton from './HoldButton.svelte';
  import LatchMenu from './LatchMenu.svelte';
  import LetGo from './LetGo.svelte';

  const parts = $derived(instrument.state.preset.parts);
</script>

<div class="hold panel stacked" role="group" aria-label="Latching">
  <div class="switches">
    <HoldButton />
    {#if parts.length > 1}
      <div class="each" style:--columns={Math.ceil(parts.length / 2)}>
        {#each { length: parts.length }, part (part)}
          <ParamButton {part} param="hold" data-part={part + 1}>{part + 1}</ParamButton>
        {/each}
      </div>
    {/if}
  </div>
  <div class="latching"><LatchMenu /><LetGo /></div>
</div>

<style>
  .hold {
    gap: var(--space-1);
    width: 12rem;
    padding: 0.375rem;
  }
  .switches {
    display: flex;
    flex: 1;
    gap: var(--space-1);
  }
  .latching {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1);
  }
  .latching :global(.button.latch) {
    gap: 0.125rem;
    justify-content: space-between;
    padding: 0 var(--space-1) 0 var(--space-2);
  }
  .each {
    display: grid;
    grid-template: 1fr 1fr / repeat(var(--columns), 1.75rem);
    gap: 0.125rem;
    --control: auto;
  }
  .each :global(.button) {
    padding: 0;
  }
</style>
