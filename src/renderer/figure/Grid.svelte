<!-- Chord notes against steps. A pitch of the figure that is not among them gets a row too. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { pitchesIn } from '../../core/match/figure';
  import { clamp, modulo } from '../../core/numbers';
  import { pitchNames } from '../visualizer/held-chord';
  import { sheet } from './sheet.svelte';

  let { chord }: { chord: readonly number[] } = $props();

  const ARROWS: Record<string, [number, number]> = {
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
  };

  let grid: HTMLElement;
  let focusRow = $state(0);
  let painting = false;

  const names = $derived(pitchNames(chord));
  const rows = $derived.by(() => {
    const offered = [...chord, ...chord.map((pitch) => pitch + 12)].filter((pitch) => pitch < 128);
    return [...new Set([...offered, ...pitchesIn(sheet.steps)])].sort((a, b) => b - a);
  });
  /** What sounds on each step, through its ties. */
  const sounding = $derived(
    sheet.steps.map((_, place) => {
      const struck = sheet.steps.slice(0, place + 1).findLast((step) => step !== 'tie');
      return typeof struck === 'object' ? struck : [];
    }),
  );

  function toggle(pitch: number, place: number, joining: boolean): boolean {
    const step = sheet.steps[place]!;
    const there = typeof step === 'object' ? step : [];
    const others = there.filter((other) => other !== pitch);
    const adding = others.length === there.length;
    const next = adding ? [...(joining ? there : []), pitch] : others;
    sheet.draw(place, next.length > 0 ? next : 'rest', chord);
    return adding;
  }

  function press(event: PointerEvent, pitch: number, place: number): void {
    if (event.button !== 0) return;
    // A touch is otherwise tied to the cell where it began.
    (event.target as Element).releasePointerCapture(event.pointerId);
    painting = toggle(pitch, place, event.shiftKey) && !event.shiftKey;
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const arrow = ARROWS[event.key];
    const row = Math.min(focusRow, rows.length - 1);
    if (event.key === 'Enter') toggle(rows[row]!, sheet.chosen, event.shiftKey);
    else if (!arrow) return;
    event.preventDefault();
    focusRow = clamp(row + (arrow?.[0] ?? 0), 0, rows.length - 1);
    sheet.chosen = clamp(sheet.chosen + (arrow?.[1] ?? 0), 0, sheet.steps.length - 1);
    await tick();
    grid.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }
</script>

<svelte:window onpointerup={() => (painting = false)} />

<div
  bind:this={grid}
  class="sunk"
  role="grid"
  tabindex="-1"
  aria-label="Figure"
  aria-multiselectable="true"
  title="Click or drag to draw; Shift joins a chord. The arrows move, and Enter draws."
  {onkeydown}
>
  {#each rows as pitch, row (pitch)}
    <div role="row" class:foreign={chord.every((note) => modulo(pitch - note, 12) > 0)}>
      <span role="rowheader">{names[pitch]}</span>
      {#each sheet.steps as step, place (place)}
        <button
          type="button"
          role="gridcell"
          class={{ tie: step === 'tie', chosen: place === sheet.chosen, beat: place % 4 === 0 }}
          aria-label="{names[pitch]} on step {place + 1}"
          aria-selected={sounding[place]!.includes(pitch)}
          tabindex={place === sheet.chosen && row === Math.min(focusRow, rows.length - 1) ? 0 : -1}
          onfocus={() => ([focusRow, sheet.chosen] = [row, place])}
          onpointerdown={(event) => press(event, pitch, place)}
          onpointerenter={({ buttons }) => painting && buttons && sheet.draw(place, [pitch], chord)}
        ></button>
      {/each}
    </div>
  {/each}
</div>

<style>
  [role='grid'] {
    display: grid;
    grid-auto-rows: minmax(0.75rem, 1fr);
    gap: 1px;
    padding: var(--space-1);
    overflow: auto;
  }
  [role='row'] {
    display: flex;
    gap: 1px;
  }
  span {
    flex: 0 0 2.125rem;
    align-self: center;
    color: var(--text-dim);
    font-size: var(--text-xs);
    line-height: 1;
  }
  .foreign span {
    color: var(--warning);
  }
  button {
    flex: 1 0 0.375rem;
    max-width: 8rem;
    border-radius: 2px;
    background: var(--raised);
    touch-action: none;
  }
  .beat {
    background: var(--hover);
  }
  .chosen,
  button:hover {
    background: var(--line-strong);
  }
  button[aria-selected='true'] {
    background: var(--accent);
  }
  .tie[aria-selected='true'] {
    border-radius: 0 2px 2px 0;
    box-shadow: -3px 0 var(--accent);
  }
</style>
