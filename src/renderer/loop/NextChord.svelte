<script lang="ts">
  import { nextChord } from '../../core/theory/outline';
  import { instrument } from '../state/instrument.svelte';
  import { loopPlace } from './place.svelte';

  const { loop } = $derived(instrument.state);
  // Before the start, what comes next is the first chord.
  const next = $derived(loop && nextChord(loop.outline, loopPlace() ?? -1));
</script>

{#if next}
  <span role="group" aria-label="Next chord"><small>next</small> <strong>{next}</strong></span>
{/if}

<style>
  small {
    color: var(--text-faint);
    font-size: 0.5em;
  }
  strong {
    font-weight: 640;
  }
</style>
