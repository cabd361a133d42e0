<script lang="ts">
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import { SYNC_WORDS } from './sync-words';

  const words = $derived(SYNC_WORDS[instrument.status.sync]);
</script>

{#if instrument.status.sync !== 'internal'}<button
    type="button"
    class={['title', words.tone]}
    aria-label="Sync: {words.badge}"
    title="{words.explain(instrument.state.rig.clockInput ?? '')}&#10;Choose the clock."
    onclick={() => view.togglePanel('rig')}
  >
    {words.badge}
  </button>{/if}

<style>
  button {
    --tone: var(--text-dim);
    width: 4.5rem;
    height: var(--control);
    border-radius: var(--radius);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--tone) 45%, transparent);
    color: var(--tone);
  }
  button:hover {
    background: var(--raised);
  }
  .good {
    --tone: var(--good);
  }
  .warning {
    --tone: var(--warning);
  }
  .danger {
    --tone: var(--danger);
  }
</style>
