<!-- The knobs of the selected part's pattern. With none it takes no room. -->
<script lang="ts">
  import { knobsOf } from '../../core/pattern/knobs';
  import { instrument } from '../state/instrument.svelte';
  import PatternKnob from './PatternKnob.svelte';

  const pattern = $derived(instrument.part.pattern);
  const knobs = $derived(knobsOf(pattern));
</script>

{#if knobs.length > 0}
  <div role="group" aria-label="Pattern knobs">
    {#each knobs as knob (knob.name)}<PatternKnob {knob} />{/each}
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 0.125rem;
    --knob-width: 0;
  }
  /* A name is the player's, and may be long. */
  div :global(.caption) {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
