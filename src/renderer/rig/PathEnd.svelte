<!-- Where the keys come from or the notes go. It opens the MIDI panel. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import { inputActivity, outputActivity } from './activity.svelte';
  import Lamp from './Lamp.svelte';
  import { inputWords, outputWords } from './path-words';

  let { side }: { side: 'In' | 'Out' } = $props();

  const { ports, rig } = $derived(instrument.state);
  const feedback = $derived(instrument.status.feedback);
  const { text, tone, news } = $derived(
    side === 'In'
      ? inputWords(ports)
      : outputWords(ports, instrument.part.output ?? rig.output, feedback),
  );
  const activity = $derived(side === 'In' ? inputActivity : outputActivity);
</script>

<button
  class={['abreast', tone]}
  type="button"
  aria-label={[`MIDI ${side.toLowerCase()}: ${text}.`, ...news].join(' ')}
  aria-expanded={view.panel === 'rig'}
  title={[text, ...news, 'Choose MIDI ports, the clock and mappings.'].join('\n')}
  onclick={() => view.togglePanel('rig')}
>
  {#if tone === 'warning' || tone === 'danger'}
    <TriangleAlert aria-hidden="true" />
  {:else}
    <Lamp on={tone === 'open'} lit={tone === 'open' && activity.any} />
  {/if}
  <bdi class="ellipsis">{text}</bdi>
</button>

<style>
  button {
    gap: 0.375rem;
    min-width: 0;
    max-width: var(--end-width, clamp(9.75rem, 13vw, 16rem));
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--raised);
    font-size: var(--text-s);
    font-weight: 520;
  }
  button:hover {
    background: var(--hover);
  }
  button :global(.lucide) {
    width: 1.1em;
    height: 1.1em;
  }
  .idle {
    color: var(--text-dim);
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
</style>
