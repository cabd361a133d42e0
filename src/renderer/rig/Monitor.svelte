<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import Pause from '@lucide/svelte/icons/pause';
  import type { MonitoredMessage } from '../../protocol/events';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { channelOf, messageWords } from './message-words';

  const KEPT = 40;
  /** Nobody reads faster, and each showing builds rows. */
  const SHOW_EVERY_MS = 150;
  // Apart, so that a fast arpeggio does not push the keys that made it out of sight.
  const SIDES = [
    { direction: 'in', title: 'Coming in', empty: 'Play a key on an input that is on.' },
    { direction: 'out', title: 'Going out', empty: 'Choose an output and hold a chord.' },
  ] as const;

  let latest: Record<'in' | 'out', MonitoredMessage[]> = $state.raw({ in: [], out: [] });
  let paused = $state(false);
  const { rig, preset } = $derived(instrument.state);
  const connected = $derived(!instrument.lost);

  function add(messages: readonly MonitoredMessage[]): void {
    // The engine also plays to a port that is not there, and those notes go nowhere.
    const open = instrument.state.ports.outputs.filter(({ status }) => status === 'open');
    const real = messages.filter(
      ({ direction, port }) => direction === 'in' || open.some(({ name }) => name === port),
    );
    const newestFirst = (side: 'in' | 'out'): MonitoredMessage[] =>
      [...real.filter(({ direction }) => direction === side).reverse(), ...latest[side]].slice(
        0,
        KEPT,
      );
    latest = { in: newestFirst('in'), out: newestFirst('out') };
  }

  $effect(() => {
    if (paused || !connected) return;
    void instrument.send({ type: 'monitor', on: true });
    const unshown: MonitoredMessage[] = [];
    let timer: number | undefined;
    const stop = instrument.onFrame(({ monitor }) => {
      if (monitor.length === 0) return;
      if (unshown.length === 0)
        timer = window.setTimeout(() => add(unshown.splice(0)), SHOW_EVERY_MS);
      unshown.push(...monitor);
    });
    return () => {
      clearTimeout(timer);
      stop();
      void instrument.send({ type: 'monitor', on: false });
    };
  });
</script>

<section>
  <header class="abreast">
    <h3 class="title">Monitor</h3>
    <Button
      icon={Pause}
      variant="ghost"
      label="Pause the monitor"
      help="Hold the list still to read it."
      pressed={paused}
      onclick={() => (paused = !paused)}
    />
    <Button
      icon={Eraser}
      variant="ghost"
      label="Clear the monitor"
      help="Empty the list."
      onclick={() => (latest = { in: [], out: [] })}
    />
  </header>
  {#each SIDES as { direction, title, empty } (direction)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll it) -->
    <div class="side sunk" role="log" aria-live="off" aria-label={title} tabindex="0">
      <h4 class="caption">{title}</h4>
      {#each latest[direction] as message (message)}
        {@const channel = channelOf(message.bytes)}
        {@const words = messageWords(message.bytes, rig.middleC, preset.metre)}
        <p class="message" title="{words}&#10;{message.port}">
          <span class="words ellipsis">{words}</span>
          <span class="ellipsis">{message.port}</span>
          {#if channel}<span class="channel">ch {channel}</span>{/if}
        </p>
      {:else}
        <p>{empty}</p>
      {/each}
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    flex: 1 0 10rem;
    grid-template: auto minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 0 var(--space-1);
  }
  header {
    grid-column: 1 / -1;
  }
  h3 {
    margin-right: auto;
  }
  .side {
    padding: var(--space-2);
    overflow-y: auto;
    contain: strict;
  }
  h4 {
    margin: 0 0 var(--space-1);
  }
  p {
    color: var(--text-faint);
    font-size: var(--text-s);
    line-height: 1.55;
  }
  .message {
    display: grid;
    grid-template-columns: 7.5rem minmax(0, 1fr) 2rem;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .words {
    color: var(--text-dim);
  }
  p:first-of-type .words {
    color: var(--accent);
  }
  .channel {
    text-align: right;
  }
</style>
