<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import Unplug from '@lucide/svelte/icons/unplug';
  import type { PortState } from '../../protocol/state';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import { inputActivity, outputActivity } from './activity.svelte';
  import Lamp from './Lamp.svelte';

  const ports = $derived(instrument.state.ports);
  const feedback = $derived(instrument.status.feedback);

  const faults = (among: readonly PortState[]): string[] =>
    among.flatMap(({ name, status }) => {
      if (status === 'missing') return `${name} is missing.`;
      return status === 'failed' ? `${name} has failed.` : [];
    });

  const sides = $derived([
    { label: 'In', ports: ports.inputs, activity: inputActivity },
    { label: 'Out', ports: ports.outputs, activity: outputActivity },
  ]);
  const news = $derived(
    [
      ports.problem ? 'There is no MIDI system.' : [],
      feedback ? `${feedback.output} loops back into ${feedback.input}.` : [],
      ...new Set([...faults(ports.inputs), ...faults(ports.outputs)]),
    ].flat(),
  );
</script>

<button
  class="abreast"
  type="button"
  aria-label={['MIDI in and out.', ...news].join(' ')}
  aria-expanded={view.panel === 'rig'}
  title={[...news, 'Choose MIDI ports, sync and mappings.'].join('\n')}
  onclick={() => view.togglePanel('rig')}
>
  {#if feedback}
    <span class="side caption danger"><Repeat aria-hidden="true" />Loop</span>
  {:else if ports.problem}
    <span class="side caption"><Unplug aria-hidden="true" />No MIDI</span>
  {:else}
    {#each sides as side (side.label)}
      {@const faulty = faults(side.ports).length > 0}
      {@const open = side.ports.some(({ status }) => status === 'open')}
      <span class={['side caption', { warning: faulty }]}>
        {side.label}
        {#if faulty}<Unplug aria-hidden="true" />{/if}
        {#if open || !faulty}<Lamp on={open} lit={side.activity.any} />{/if}
      </span>
    {/each}
  {/if}
</button>

<style>
  button {
    gap: 0.4375rem;
    justify-content: center;
    min-width: 6rem;
    height: var(--control);
    padding: 0 0.375rem;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: inset 0 1px #ffffff0d;
  }
  button:hover,
  [aria-expanded='true'] {
    background: var(--hover);
  }
  .side {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    color: var(--text-dim);
  }
  .side :global(.lucide) {
    width: 0.75rem;
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
</style>
