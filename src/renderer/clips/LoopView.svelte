<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { BEATS_PER_BAR } from '../../core/preset/controls';
  import type { State } from '../../protocol/state';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { loopChords } from './loop-chords';

  let { loop }: { loop: NonNullable<State['loop']> } = $props();

  const FEWEST_ROWS = 14;
  const MOST_BAR_LINES = 64;

  const { beats, keys } = $derived(loop.outline);
  const pitches = $derived(keys.map(({ pitch }) => pitch));
  const span = $derived(Math.max(...pitches) - Math.min(...pitches) + 1);
  const rows = $derived(Math.max(span, FEWEST_ROWS));
  const top = $derived(Math.max(...pitches) + (rows - span) / 2);
  const bars = $derived(Math.ceil(beats / BEATS_PER_BAR));
  const chords = $derived(loopChords(loop.outline, instrument.state.preset));

  const length = $derived.by(() => {
    const whole = loop.beats % BEATS_PER_BAR === 0;
    const count = whole ? loop.beats / BEATS_PER_BAR : Number(loop.beats.toFixed(2));
    return `${count} ${whole ? 'bar' : 'beat'}${count === 1 ? '' : 's'}`;
  });

  const across = (beat: number): string => `${(100 * beat) / beats}%`;
</script>

<div class="loop" class:stopped={!instrument.status.running} role="group" aria-label="Loop">
  <header class="abreast">
    <strong class="ellipsis" title={loop.name}>{loop.name}</strong>
    <span>{length}{instrument.status.running ? '' : ' · press Start to hear it'}</span>
    <Button
      icon={X}
      variant="ghost"
      label="Clear the loop"
      help="Stop looping these chords."
      onclick={() => instrument.send({ type: 'clearLoop' })}
    >
      Clear
    </Button>
  </header>
  <ol>
    {#each chords as { name, from, to } (from)}
      <li class="ellipsis" title={name} style:left={across(from)} style:width={across(to - from)}>
        {name}
      </li>
    {/each}
  </ol>
  <svg aria-hidden="true">
    {#each { length: bars > MOST_BAR_LINES ? 0 : bars - 1 }, bar}
      {@const x = across((bar + 1) * BEATS_PER_BAR)}
      <line x1={x} x2={x} y2="100%" />
    {/each}
    {#each keys as { pitch, from, to }, at (at)}
      <rect
        x={across(from)}
        y="{(100 * (top - pitch)) / rows}%"
        width={across(Math.max(to - from, beats / 200))}
        height="{100 / rows}%"
        rx="2"
      />
    {/each}
  </svg>
</div>

<style>
  .loop {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    padding: 0 var(--space-1) var(--space-2) var(--space-2);
  }
  header {
    gap: var(--space-2);
    padding: 0.125rem 0;
  }
  strong {
    font-weight: 620;
  }
  span {
    flex: 1 0 auto;
    color: var(--text-faint);
    font-size: var(--text-s);
  }
  ol {
    position: relative;
    margin: 0 var(--space-1) 0 0;
    list-style: none;
  }
  ol:has(li) {
    height: 1.25rem;
  }
  li {
    position: absolute;
    padding: 0 var(--space-1);
    border-left: 1px solid var(--line-strong);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 560;
  }
  svg {
    width: calc(100% - var(--space-1));
    height: 100%;
  }
  line {
    stroke: var(--line);
  }
  rect {
    fill: var(--accent);
    stroke: var(--well);
    stroke-width: 0.5;
  }
  .stopped rect {
    fill: var(--text-faint);
  }
</style>
