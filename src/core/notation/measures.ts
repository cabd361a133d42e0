import { barsOf } from '../offline/bars';
import type { Clip } from '../offline/clip';
import { parseMetre, type Metre } from '../theory/metre';
import { BEAT, WHOLE, type Span } from './score';

/** A bar in ticks, with the beats that its reader counts. */
export interface Pulsed extends Span {
  readonly metre: Metre;
  /** Each is two, three or four of the metre's unit, and no beam or tuplet leaves its own. */
  readonly groups: readonly Span[];
}

/** 6/8 is 3+3, 5/8 is 3+2 and 7/8 is 2+2+3. */
function groupingOf({ count, unit }: Metre): number[] {
  const all = (size: number, total = count): number[] => Array<number>(total / size).fill(size);
  if (count === 1) return [1];
  if (count === 5) return [3, 2];
  if (count % 3 === 0) return all(3);
  if (count % 4 === 0 && unit >= 4) return all(4);
  return count % 2 === 0 ? all(2) : [...all(2, count - 3), 3];
}

/** Whether a span is three equal note values, rather than one that halves. */
export function isTriple({ length }: Pick<Span, 'length'>): boolean {
  return !Number.isInteger(Math.log2(length / BEAT));
}

/** Every bar of a clip without end, when its notes are written `stretch` times as long. */
export function* measuresOf({ metres }: Clip, stretch: number): Generator<Pulsed> {
  for (const bar of barsOf(metres.map(({ beat, metre }) => ({ beat: beat * stretch, metre })))) {
    const metre = parseMetre(bar.metre);
    const start = bar.beat * BEAT;
    let end = start;
    const groups = groupingOf(metre).map((units) => {
      const length = (units * WHOLE) / metre.unit;
      return { start: (end += length) - length, length };
    });
    yield { start, length: end - start, metre, groups };
  }
}

/** The beats that a foot would tap: quarter notes, or dotted ones in 6/8. */
export function* pulsesOf(measures: Iterable<Pulsed>): Generator<Span> {
  for (const { groups } of measures) {
    for (const { start, length } of groups) {
      const pulse = length < 2 * BEAT ? length : BEAT;
      for (let at = 0; at < length; at += pulse) yield { start: start + at, length: pulse };
    }
  }
}

/** Which of some spans, laid end to end, holds a tick. */
export function spanAt(spans: readonly Span[], tick: number): number {
  let [low, high] = [0, spans.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (spans[middle]!.start <= tick) low = middle;
    else high = middle - 1;
  }
  return low;
}
