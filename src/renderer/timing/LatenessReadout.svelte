<script lang="ts">
  import Timer from '@lucide/svelte/icons/timer';
  import Button from '../kit/Button.svelte';
  import Menu from '../kit/Menu.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { formatLateness, gradeOf } from './grade';
  import Histogram from './Histogram.svelte';
  import { priorityWords } from './priority-words';

  const lateness = $derived(instrument.lateness?.counts.some(Boolean) ? instrument.lateness : null);
  const figure = $derived(lateness ? formatLateness(lateness.p95) : '–');
  const priority = $derived(
    instrument.lateness && priorityWords(instrument.lateness.priority, instrument.state.platform),
  );
</script>

<Menu
  variant="ghost"
  icon={Timer}
  class="lateness"
  label="Lateness: {lateness ? `${figure} ms` : 'nothing sent yet'}"
  help="Lateness: 95% of recent MIDI messages left within this time of their place. Click for more."
>
  {#snippet face()}
    <span class="figure">
      <span style:color={lateness && `var(--${gradeOf(lateness.p95)})`}>{figure}</span>
      <small>ms</small>
    </span>
  {/snippet}
  <section>
    <header>
      <h2 class="title">Lateness at the port</h2>
      <Button
        help="Starts counting afresh."
        disabled={!lateness}
        onclick={() => instrument.send({ type: 'resetLateness' })}
      >
        Reset
      </Button>
    </header>
    {#if lateness}
      <dl>
        {#each [['Median', lateness.p50], ['95% within', lateness.p95], ['Worst', lateness.max]] as const as [name, ms] (name)}
          <div>
            <dt class="caption">{name}</dt>
            <dd>{formatLateness(ms)} <small>ms</small></dd>
          </div>
        {/each}
      </dl>
      <Histogram counts={lateness.counts} />
      <p>Messages by ms of lateness as they reach their port. Drivers and cables add their own.</p>
    {:else}
      <p>Play some notes to a MIDI output, and this shows how long after its time each one left.</p>
    {/if}
    {#if priority}
      <p class="priority"><strong>{priority.name}.</strong> {priority.meaning}</p>
      {#if priority.advice}<p>{priority.advice}</p>{/if}
    {/if}
  </section>
</Menu>

<style>
  :global(.button.lateness.lateness) {
    gap: var(--space-1);
    width: 5.5rem;
    padding: 0 var(--space-1);
  }
  .figure {
    flex: 1;
    text-align: left;
    white-space: nowrap;
  }
  section {
    width: 25rem;
  }
  header,
  dl {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  dl {
    justify-content: start;
    gap: 2rem;
    margin: var(--space-1) 0 var(--space-3);
  }
  dd {
    margin: 0;
    font-size: var(--text-xl);
  }
  small,
  p {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
  p {
    margin-top: var(--space-2);
  }
  .priority {
    margin-top: var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line-strong);
  }
  strong {
    color: var(--text);
  }
</style>
