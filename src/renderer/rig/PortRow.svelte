<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import type { Snippet } from 'svelte';
  import type { PortState } from '../../protocol/state';
  import PartMark from '../kit/PartMark.svelte';
  import Lamp from './Lamp.svelte';

  interface Props {
    port: PortState;
    lit: boolean;
    /** The parts that play to it. */
    parts?: readonly number[];
    children: Snippet;
  }

  let { port, lit, parts = [], children }: Props = $props();

  const fault = $derived(
    port.status === 'missing' ? 'Missing. It reconnects when plugged in.' : port.problem,
  );
</script>

<li class="abreast" aria-label={port.name} data-status={port.status}>
  <span class="state">
    {#if fault}<Unplug aria-hidden="true" />{:else}<Lamp on={port.status === 'open'} {lit} />{/if}
  </span>
  <div class="about">
    <div class="line">
      <span class="name ellipsis" title={port.name}>{port.name}</span>
      {#if port.virtual}
        <span class="caption" title="Other programs on this computer see this port.">virtual</span>
      {/if}
      {#each parts as part (part)}
        <span class="part" title="Part {part + 1} plays here."><PartMark {part} />{part + 1}</span>
      {/each}
    </div>
    {#if fault}<p>{fault}</p>{/if}
  </div>
  {@render children()}
</li>

<style>
  li {
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
  }
  li:not(:last-child) {
    border-bottom: 1px solid var(--line);
  }
  .state {
    display: grid;
    flex: none;
    place-items: center;
    width: 1rem;
    color: var(--warning);
  }
  .about {
    flex: 1;
    min-width: 0;
  }
  .line {
    display: flex;
    gap: var(--space-2);
    align-items: baseline;
  }
  [data-status='available'] .name {
    color: var(--text-dim);
  }
  .part {
    display: inline-flex;
    gap: 0.125rem;
    align-items: center;
    color: var(--text-dim);
    font-size: var(--text-s);
  }
  p {
    color: var(--warning);
    font-size: var(--text-xs);
  }
</style>
