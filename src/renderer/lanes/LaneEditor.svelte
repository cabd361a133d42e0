<script lang="ts">
  import { clamp } from '../../core/numbers';
  import { LANES, TRIGGER } from '../../core/preset/lanes';
  import { newGesture } from '../kit/gesture';
  import { instrument } from '../state/instrument.svelte';
  import type { LaneDraft } from './lane-draft.svelte';
  import { describeStep, valueAtHeight, withLine, type Point } from './lane-values';
  import LaneStep from './LaneStep.svelte';

  let { draft, playhead }: { draft: LaneDraft; playhead: number | null } = $props();

  /** The share of the height, at the foot of the trigger lane, that draws ties. */
  const TIE_ROW = 0.24;
  /** A narrower step has no room for its figures. */
  const ROOMY_STEP_PX = 22;
  const TRIGGER_HINT = 'Click or drag to switch steps on and off; the bottom row draws ties.';
  const VALUE_HINT = 'Drag to draw; the right button or Alt erases.';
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
  let width = $state(0);
  let keyGesture = newGesture();

  const param = $derived(LANES[draft.lane]);
  const length = $derived(draft.values.length);
  const cursor = $derived(Math.min(chosen, length - 1));
  const roomy = $derived(width / length >= ROOMY_STEP_PX);
  const subject = $derived(`${instrument.state.presetId} ${instrument.partIndex} ${draft.lane}`);

  function locate(event: PointerEvent): { step: number; height: number } {
    const box = grid.getBoundingClientRect();
    const step = Math.floor(((event.clientX - box.left) / box.width) * length);
    return { step: clamp(step, 0, length - 1), height: (box.bottom - event.clientY) / box.height };
  }

  function toggled(step: number, value: number, otherwise: number): number {
    return draft.values[step] === value ? otherwise : value;
  }

  function brushFor(event: PointerEvent, step: number, height: number): number | undefined {
    if (event.button === 2 || event.altKey) return param.default;
    if (draft.lane !== 'trigger') return undefined;
    if (height < TIE_ROW) return toggled(step, TRIGGER.tie, TRIGGER.on);
    return toggled(step, TRIGGER.on, TRIGGER.rest);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button === 1 || !event.isPrimary) return;
    const { step, height } = locate(event);
    const brush = brushFor(event, step, height);
    const last = { step, value: brush ?? valueAtHeight(draft.lane, height) };
    stroke = { of: subject, gesture: newGesture(), last, brush };
    grid.setPointerCapture(event.pointerId);
    draw(event);
  }

  function draw(event: PointerEvent): void {
    // A pedal may change the preset or the part under the hand.
    if (stroke?.of !== subject || !event.isPrimary) return;
    const { step, height } = locate(event);
    const point = { step, value: stroke.brush ?? valueAtHeight(draft.lane, height) };
    void draft.set(withLine(draft.values, stroke.last, point), stroke.gesture);
    stroke.last = point;
    chosen = step;
  }

  function onpointermove(event: PointerEvent): void {
    pointed = locate(event).step;
    draw(event);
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
      void draft.set(draft.values.with(step, clamp(value, param.min, param.max)), keyGesture);
    const change = CHANGES[event.key];
    if (change) set(draft.values[step]! + change);
    else if (event.key === 'ArrowLeft') moveTo(step - 1);
    else if (event.key === 'ArrowRight') moveTo(step + 1);
    else if (event.key === 'Home') moveTo(0);
    else if (event.key === 'End') moveTo(length - 1);
    else if (event.key === 'Delete' || event.key === 'Backspace') set(param.default);
    else if (event.key === 'Enter' && draft.lane === 'trigger') {
      set(toggled(step, TRIGGER.on, TRIGGER.rest));
    } else return;
    event.preventDefault();
  }
</script>

<div
  class="sunk"
  bind:this={grid}
  bind:clientWidth={width}
  role="group"
  aria-label="{param.label} lane"
  title={[param.help, draft.lane === 'trigger' ? TRIGGER_HINT : VALUE_HINT, KEYS_HINT].join('\n')}
  style:--tie-row="{TIE_ROW * 100}%"
  {onpointerdown}
  {onpointermove}
  onfocusin={({ target }) => (pointed = [...grid.children].indexOf(target as Element))}
  onlostpointercapture={() => (stroke = undefined)}
  oncontextmenu={(event) => event.preventDefault()}
>
  {#each draft.values as value, step (step)}
    <LaneStep
      lane={draft.lane}
      {step}
      {value}
      {roomy}
      tabStop={step === cursor}
      sounding={playhead !== null && playhead % length === step}
      onkeydown={(event) => onkeydown(event, step)}
    />
  {/each}
</div>
{#if !roomy && pointed < length}
  <p class="panel" aria-hidden="true">
    Step {pointed + 1}: {describeStep(draft.lane, draft.values[pointed]!)}
  </p>
{/if}

<style>
  div {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    overflow: hidden;
    cursor: crosshair;
    touch-action: none;
  }
  p {
    position: absolute;
    top: var(--space-1);
    left: var(--space-1);
    padding: 0.125rem var(--space-2);
    font-size: var(--text-s);
    pointer-events: none;
  }
  div:not(:hover, :focus-within) + p {
    display: none;
  }
</style>
