import { clamp } from '../../core/numbers';
import { fromTurn, nudge, snap, toTurn } from '../../core/preset/param';
import type { Param, ParamValue } from '../../core/preset/param';
import { Ahead } from './ahead.svelte';
import { newGesture } from './gesture';

const PIXELS_A_TURN = 200;
const FINE = 0.1;
/** A pause this long ends a run of wheel clicks or arrow keys, and with it the step of undo. */
const PAUSE_MS = 500;
const WHEEL_PIXELS_A_CLICK = 40;
const KEY_CLICKS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};
/** A range wider than this, such as a seed's, is dragged by clicks rather than end to end. */
const WIDEST_SWEEP = 100_000;

interface Turned {
  readonly param: Param;
  readonly value: ParamValue;
  onchange(value: ParamValue, gesture: string): unknown;
}

/** How a knob answers the hand. It runs ahead of the host, so that quick turns add up. */
export class Turning {
  readonly #ahead = new Ahead(() => this.#knob().value);
  #gesture = newGesture();
  #pause: ReturnType<typeof setTimeout> | undefined;
  #drag: { x: number; y: number; turn: number } | undefined;
  #wheeled = 0;
  readonly #knob: () => Turned;

  constructor(knob: () => Turned) {
    this.#knob = knob;
  }

  get value(): ParamValue {
    return this.#ahead.value;
  }

  /** A change that is a step of undo by itself. */
  set(value: ParamValue): void {
    this.settle();
    this.#turnTo(value);
    this.settle();
  }

  /** Ends the gesture. */
  settle(): void {
    clearTimeout(this.#pause);
    this.#gesture = newGesture();
  }

  grab(event: PointerEvent): void {
    clearTimeout(this.#pause);
    this.#gesture = newGesture();
    this.#drag = {
      x: event.clientX,
      y: event.clientY,
      turn: toTurn(this.#knob().param, this.value),
    };
  }

  drag(event: PointerEvent): void {
    if (!this.#drag) return;
    const { param } = this.#knob();
    const pixels = this.#drag.y - event.clientY + event.clientX - this.#drag.x;
    if (pixels === 0) return;
    const span = param.kind === 'number' ? param.max - param.min : 0;
    const sweep = span > WIDEST_SWEEP ? span : PIXELS_A_TURN;
    const turn = clamp(this.#drag.turn + (pixels * (event.shiftKey ? FINE : 1)) / sweep, 0, 1);
    this.#drag = { x: event.clientX, y: event.clientY, turn };
    const value = fromTurn(param, turn);
    // Fractions are for a fine drag; a plain one lands on round numbers.
    const coarse = param.kind === 'number' && !event.shiftKey;
    this.#turnTo(coarse ? snap(param, Math.round(Number(value))) : value);
  }

  letGo(): void {
    this.#drag = undefined;
    this.#settleSoon();
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    // With Shift down, a wheel reports sideways. A trackpad sends many small moves.
    this.#wheeled -= event.deltaY || event.deltaX;
    const inPixels = event.deltaMode === event.DOM_DELTA_PIXEL;
    if (inPixels && Math.abs(this.#wheeled) < WHEEL_PIXELS_A_CLICK) return;
    this.#click(Math.sign(this.#wheeled), event.shiftKey);
    this.#wheeled = 0;
  }

  /** Returns whether the key was one of a knob's. */
  key(event: KeyboardEvent): boolean {
    const { param } = this.#knob();
    const clicks = KEY_CLICKS[event.key];
    if (clicks) this.#click(clicks, event.shiftKey);
    else if (event.key === 'Home') this.set(fromTurn(param, 0));
    else if (event.key === 'End') this.set(fromTurn(param, 1));
    else if (event.key === 'Delete' || event.key === 'Backspace') this.set(param.default);
    else return false;
    return true;
  }

  #click(clicks: number, fine: boolean): void {
    const { param } = this.#knob();
    const hasFractions = param.kind === 'number' && param.step !== undefined;
    this.#turnTo(nudge(param, this.value, fine && hasFractions ? clicks * FINE : clicks));
    if (!this.#drag) this.#settleSoon();
  }

  #turnTo(value: ParamValue): void {
    if (value === this.value) return;
    this.#ahead.ask(value, this.#knob().onchange(value, this.#gesture));
  }

  #settleSoon(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.settle(), PAUSE_MS);
  }
}
