import { euclid } from '../../core/iterators/sources';
import { clamp, modulo } from '../../core/numbers';
import { LANES, TRIGGER, type LaneName } from '../../core/preset/lanes';
import { namesOf } from '../../core/preset/param';
import { formatValue } from '../../core/preset/param-text';
import type { Part } from '../../core/preset/preset';

/** What a Euclidean fill puts on its hits, and between them. */
const FILLS: Readonly<Record<LaneName, readonly [number, number]>> = {
  trigger: [TRIGGER.on, TRIGGER.rest],
  velocity: [120, 70],
  gate: [170, 60],
  octave: [1, 0],
  semitone: [7, 0],
  ratchet: [2, 1],
  probability: [100, 30],
  controller: [104, 40],
};

/** A step and a value for it, as the pointer names them. */
export interface Point {
  readonly step: number;
  readonly value: number;
}

export function isInUse(part: Part, lane: LaneName): boolean {
  if (lane === 'controller') return part.controller !== 0;
  return part.lanes[lane].some((value) => value !== LANES[lane].default);
}

export function describeStep(lane: LaneName, value: number): string {
  if (lane !== 'trigger') return formatValue(LANES[lane], value);
  return namesOf(TRIGGER).find((name) => TRIGGER[name] === value)!;
}

/** A longer lane repeats what it had. */
export function resized(values: readonly number[], length: number): number[] {
  return Array.from({ length }, (_, step) => values[step % values.length]!);
}

/** Moves every step later, and the last ones round to the start. */
export function shifted(values: readonly number[], steps: number): number[] {
  return values.map((_, step) => values[modulo(step - steps, values.length)]!);
}

export function euclidFill(lane: LaneName, hits: number, length: number, turn: number): number[] {
  const [hit, between] = FILLS[lane];
  const rhythm = [...euclid(Math.min(hits, length), length)];
  return shifted(
    rhythm.map((isHit) => (isHit ? hit : between)),
    turn,
  );
}

/** Draws a straight line, so that a quick hand skips no step. Past its end the lane goes round. */
export function withLine(values: readonly number[], from: Point, to: Point): number[] {
  const drawn = [...values];
  const steps = to.step - from.step;
  for (let step = from.step; step !== to.step; step += Math.sign(steps)) {
    const along = (step - from.step) / steps;
    drawn[step % drawn.length] = Math.round(from.value + along * (to.value - from.value));
  }
  return drawn.with(to.step % drawn.length, to.value);
}

/** The value at a height from 0 to 1. Each value has a band of the same size. */
export function valueAtHeight(lane: LaneName, height: number): number {
  const { min, max } = LANES[lane];
  return clamp(min + Math.floor(height * (max - min + 1)), min, max);
}

/** Where a value's bar starts and ends, from 0 to 1. A signed one grows from the middle. */
export function barOf(lane: LaneName, value: number): { bottom: number; top: number } {
  if (lane === 'trigger') {
    const half = value === TRIGGER.on ? 0.5 : value === TRIGGER.tie ? 0.15 : 0;
    return { bottom: 0.5 - half, top: 0.5 + half };
  }
  const { min, max } = LANES[lane];
  const band = 1 / (max - min + 1);
  const floor = (value - min) * band;
  if (min >= 0) return { bottom: 0, top: floor + band };
  if (value === 0) return { bottom: 0.5, top: 0.5 };
  return value > 0 ? { bottom: 0.5, top: floor + band } : { bottom: floor, top: 0.5 };
}
