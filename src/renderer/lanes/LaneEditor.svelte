<!-- One lane of the stack: its name, and its steps to draw in. -->
<script lang="ts">
  import { clamp, modulo } from '../../core/numbers';
  import { LANES, TRIGGER, type LaneName } from '../../core/preset/lanes';
  import { newGesture } from '../kit/gesture';
  import { instrument } from '../state/instrument.svelte';
  import { describeStep, shifted, valueAtHeight, withLine, type Point } from './lane-values';
  import { lanes } from './lanes.svelte';
  import LaneStep from './LaneStep.svelte';
  import Playhead from './Playhead.svelte';
  import { firstStepOf } from './stack';

  interface Props {
    lane: LaneName;
    /** The steps of the ruler, and whether each is wide enough for its figures. */
    ruler: number;
    roomy: boolean;
    playhead: number | null;
  }

  let { lane, ruler, roomy, playhead }: Props = $props();

  /** The share of the height, at the foot of the trigger lane, that draws ties. */
  const TIE_ROW = 0.3;
  const TRIGGER_HINT = 'Click or drag to switch steps on and off; the bottom row draws ties.';
  const VALUE_HINT = 'Drag to draw; the right button or Shift erases.';
  const KEYS_HINT = 'Left and right choose a step, up and down change it, Delete resets it.';
  const CHANGES: Readonly<Record<string, number>> = {
    ArrowUp: 1,
    ArrowDown: -1,
    PageUp: 10,
    PageDown: -10,
  };

  let grid: HTMLElement;
  let chosen = $state(0);
  /** `brush` is a value that the whole stroke paints, wherever the pointer is. */
  let stroke: { of: string; gesture: string; last: Point; brush: number | undefined } | undefined;
  /** The step that the pointer or the keyboard reached last. */
  let pointed = $state(0);
  let keyGesture = newGesture();

  const param = $derived(LANES[lane]);
  /** Under the pointer or the keyboard's focus a lane stays as it lay, so no step slips away. */
  let heldAt: number | undefined = $state();

  const length = $derived(lanes.valuesOf(lane).length);
  const due = $derived(firstStepOf(length, ruler, playhead ?? 0));
  const first = $derived((heldAt ?? due) % length);
  /** As they lie along the ruler. Below, a step is counted from its first column. */
  const values = $derived(shifted(lanes.valuesOf(lane), -first));
  const cursor = $derived(Math.min(chosen, length - 1));
  const unsent = $derived(lane === 'controller' && instrument.part.controller === 0);

  // In silence every lane lies from its first step, in the hand or not.
  $effect.pre(() => {
    if (playhead === null && heldAt && !stroke) heldAt = 0;
  });

  function store(laid: number[], gesture: string): void {
    void lanes.set(lane, shifted(laid, first), gesture);
  }

  function holdWhileInHand(): void {
    const inHand = grid.matches(':hover, :has(:focus-visible)') || stroke;
    heldAt = inHand ? first : undefined;
  }

  /** In a lane that is shorter than the ruler, the step may lie past its length. */
  function locate(event: PointerEvent): { step: number; height: number } {
    const box = grid.getBoundingClientRect();
    const step = Math.floor(((event.clientX - box.left) / box.width) * ruler);
    return { step: clamp(step, 0, ruler - 1), height: (box.bottom - event.clientY) / box.height };
  }

  function toggled(step: number, value: number, otherwise: number): number {
    return values[step % length] === value ? otherwise : value;
  }

  function brushFor(event: PointerEvent, step: number, height: number): number | undefined {
    // Many desktops take a drag with Alt for moving the window.
    if (event.button === 2 || event.shiftKey || event.altKey) return param.default;
    if (lane !== 'trigger') return undefined;
    if (height < TIE_ROW) return toggled(step, TRIGGER.tie, TRIGGER.on);
    return toggled(step, TRIGGER.on, TRIGGER.rest);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button === 1 || !event.isPrimary) return;
    const { step, height } = locate(event);
    lanes.choose(lane);
    const brush = brushFor(event, step, height);
    const last = { step, value: brush ?? valueAtHeight(lane, height) };
    stroke = { of: lanes.subject, gesture: newGesture(), last, brush };
    holdWhileInHand();
    grid.setPointerCapture(event.pointerId);
    draw(event);
  }

  function draw(event: PointerEvent): void {
    if (stroke?.of !== lanes.subject || !event.isPrimary) return;
    const { step, height } = locate(event);
    const point = { step, value: stroke.brush ?? valueAtHeight(lane, height) };
    store(withLine(values, stroke.last, point), stroke.gesture);
    stroke.last = point;
    chosen = step % length;
  }

  function onpointermove(event: PointerEvent): void {
    pointed = locate(event).step % length;
    draw(event);
  }

  function onfocusin({ target }: FocusEvent): void {
    pointed = [...grid.children].indexOf(target as Element);
    holdWhileInHand();
    lanes.choose(lane);
  }

  function moveTo(step: number): void {
    chosen = clamp(step, 0, length - 1);
    (grid.children[chosen] as HTMLElement).focus();
  }

  function onkeydown(event: KeyboardEvent, step: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // A key that is held down is one step of undo.
    if (!event.repeat) keyGesture = newGesture();
    const set = (value: number): void =>
      store(values.with(step, clamp(value, param.min, param.max)), keyGesture);
    const change = CHANGES[event.key];
    if (change) set(values[step]! + change);
    else if (event.key === 'ArrowLeft') moveTo(step - 1);
    else if (event.key === 'ArrowRight') moveTo(step + 1);
    else if (event.key === 'Home') moveTo(0);
    else if (event.key === 'End') moveTo(length - 1);
    else if (event.key === 'Delete' || event.key === 'Backspace') set(param.default);
    else if (event.key === 'Enter' && lane === 'trigger') {
      set(toggled(step, TRIGGER.on, TRIGGER.rest));
    } else return;
    event.preventDefault();
  }
</script>

<div class="lane">
  <button
    type="button"
    class="name"
    title="{param.help}&#10;Click to give this lane more height."
    aria-label="{param.label} lane, length {length}"
    aria-pressed={lanes.chosen === lane}
    onclick={() => lanes.choose((lanes.enlarged = lane))}
  >
    <span>{param.label}</span>
    <span class="length">{length}</span>
    {#if pointed < length}
      <span class="pointed">
        {((pointed + first) % length) + 1}: {describeStep(lane, values[pointed]!)}
      </span>
    {/if}
  </button>
  <div
    class="steps"
    bind:this={grid}
    role="group"
    aria-label="{param.label} lane"
    title={[param.help, lane === 'trigger' ? TRIGGER_HINT : VALUE_HINT, KEYS_HINT].join('\n')}
    style:--tie-row="{TIE_ROW * 100}%"
    {onpointerdown}
    {onpointermove}
    {onfocusin}
    onpointerenter={() => (heldAt = first)}
    onpointerleave={() => (heldAt = grid.matches(':has(:focus-visible)') ? first : undefined)}
    onfocusout={holdWhileInHand}
    onlostpointercapture={() => (stroke = undefined)}
    oncontextmenu={(event) => event.preventDefault()}
  >
    {#each { length: ruler }, column (column)}
      <LaneStep
        {lane}
        {column}
        step={(column + first) % length}
        value={values[column % length]!}
        {roomy}
        repeated={column >= length}
        tabStop={column === cursor}
        onkeydown={(event) => onkeydown(event, column)}
      />
    {/each}
    {#if playhead !== null}<Playhead
        column={first === due ? playhead % ruler : modulo(playhead - first, length)}
      />{/if}
    {#if unsent}
      <p class="panel">Choose a CC number to send this lane. The preview hears 74 as brightness.</p>
    {/if}
  </div>
</div>

<style>
  .lane {
    display: grid;
    grid-column: 1 / -1;
    grid-template: minmax(0, 1fr) / subgrid;
    border-top: 1px solid var(--line);
  }
  .name {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-right: 1px solid var(--line);
    background: var(--panel);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 560;
    white-space: nowrap;
  }
  .name:hover {
    color: var(--text);
  }
  .name[aria-pressed='true'] {
    background: var(--raised);
    box-shadow: inset 2px 0 var(--accent);
    color: var(--accent);
  }
  .length,
  .pointed {
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .pointed {
    color: var(--text);
  }
  .lane:has(.steps:hover, .steps :focus-visible) .length,
  .lane:not(:has(.steps:hover, .steps :focus-visible)) .pointed {
    display: none;
  }
  .steps {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(var(--ruler), minmax(0, 1fr));
    container-type: size;
    cursor: crosshair;
    touch-action: none;
  }
  p {
    position: absolute;
    top: var(--space-1);
    justify-self: center;
    padding: 0.125rem var(--space-2);
    color: var(--text-dim);
    font-size: var(--text-s);
    pointer-events: none;
  }
</style>
