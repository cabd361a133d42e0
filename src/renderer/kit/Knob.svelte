<script lang="ts">
  import { tick } from 'svelte';
  import { messageOf } from '../../core/errors';
  import { toTurn, type Param, type ParamValue } from '../../core/preset/param';
  import { formatValue, parseValue } from '../../core/preset/param-text';
  import type { Target } from '../../core/rig/mapping';
  import { instrument } from '../state/instrument.svelte';
  import Dial from './Dial.svelte';
  import { learnable } from './learnable';
  import TextField from './TextField.svelte';
  import { Turning } from './turning.svelte';

  interface Props {
    param: Param;
    value: ParamValue;
    /** Send `gesture` with the command, so that a drag is one step of undo, and return the reply. */
    onchange: (value: ParamValue, gesture: string) => unknown;
    /** A `field` is a small box with the value, and is turned in the same ways as a `dial`. */
    look?: 'dial' | 'field';
    /** A shorter caption than the parameter's label. */
    caption?: string;
    hideLabel?: boolean;
    /** The value has no effect just now. */
    idle?: boolean;
    /** Reads typed text in place of `parseValue`, and throws if it is wrong. */
    ontype?: (text: string) => void;
    target?: Target;
  }

  let {
    param,
    value,
    onchange,
    look = 'dial',
    caption,
    hideLabel,
    idle,
    ontype,
    target,
  }: Props = $props();

  const HINT = 'Drag, scroll or use the arrows; Shift is fine. Enter types, double-click resets.';

  const turning = new Turning(() => ({ param, value, onchange }));
  let slider: HTMLElement;
  let typed: string | undefined = $state();

  const middleC = $derived(instrument.state.rig.middleC);
  const text = $derived(formatValue(param, turning.value, middleC));
  const turn = $derived(toTurn(param, turning.value));
  const range = $derived(
    param.kind === 'number'
      ? { min: param.min, max: param.max, now: Number(turning.value) }
      : { min: 0, max: 100, now: Math.round(turn * 100) },
  );

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    slider.setPointerCapture(event.pointerId);
    turning.grab(event);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Enter') typed = text;
    else if (!turning.key(event)) return;
    event.preventDefault();
  }

  function commit(): void {
    const entry = typed;
    typed = undefined;
    if (entry === undefined || entry === text || entry.trim() === '') return;
    try {
      turning.settle();
      if (ontype) ontype(entry);
      else turning.set(parseValue(param, entry, middleC));
    } catch (error) {
      instrument.notify({ level: 'warning', text: messageOf(error) });
    }
  }

  async function leaveField(keep: boolean): Promise<void> {
    if (keep) commit();
    typed = undefined;
    await tick();
    slider.focus();
  }
</script>

<div class={['knob', look, { idle }]} title="{param.help}&#10;{HINT}">
  {#if !hideLabel}<span class="caption">{caption ?? param.label}</span>{/if}
  <div class="body" {@attach learnable(target)}>
    <div
      bind:this={slider}
      role="slider"
      tabindex="0"
      aria-label={param.label}
      aria-valuemin={range.min}
      aria-valuemax={range.max}
      aria-valuenow={range.now}
      aria-valuetext={text}
      {onpointerdown}
      {onkeydown}
      onpointermove={(event) => turning.drag(event)}
      onlostpointercapture={() => turning.letGo()}
      onwheel={(event) => turning.wheel(event)}
      ondblclick={() => turning.set(param.default)}
    >
      {#if look === 'dial'}
        <Dial {turn} origin={range.min < 0 ? toTurn(param, 0) : 0} />
      {:else}
        {text}
      {/if}
    </div>
    {#if look === 'dial'}
      <button
        type="button"
        class="value"
        tabindex="-1"
        aria-label="{text}: type a value"
        onclick={() => (typed = text)}
      >
        {text}
      </button>
    {/if}
    {#if typed !== undefined}
      <div class="typing">
        <TextField
          label={param.label}
          help={param.help}
          focused
          bind:value={typed}
          onenter={() => leaveField(true)}
          onescape={() => leaveField(false)}
          onblur={commit}
        />
      </div>
    {/if}
  </div>
</div>

<style>
  :where(.knob) {
    display: inline-flex;
    flex: none;
    gap: 0.375rem;
    align-items: center;
  }
  .dial {
    flex-direction: column;
    gap: 0.0625rem;
    min-width: var(--knob-width, 3.75rem);
  }
  .idle {
    --accent: var(--line-strong);
    color: var(--text-faint);
  }
  .body {
    position: relative;
    display: grid;
    justify-items: center;
  }
  .dial .body {
    min-width: inherit;
  }
  [role='slider'] {
    border-radius: var(--radius);
    cursor: ns-resize;
    touch-action: none;
  }
  .field .body {
    justify-items: stretch;
  }
  .field [role='slider'] {
    display: grid;
    place-items: center;
    min-width: var(--field-width, 2.5rem);
    height: var(--control);
    padding: 0 0.375rem;
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line);
    font-size: var(--field-text, var(--text-s));
    font-weight: 560;
    white-space: nowrap;
  }
  .field [role='slider']:hover {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  .value {
    font-size: var(--text-s);
    font-weight: 560;
    white-space: nowrap;
    cursor: text;
  }
  .typing {
    position: absolute;
    bottom: 0;
    left: 50%;
    z-index: 5;
    width: max(100%, 4.25rem);
    translate: -50%;
  }
  .typing :global(input) {
    padding: 0;
    text-align: center;
  }
</style>
