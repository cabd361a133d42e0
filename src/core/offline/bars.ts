import { barBeats, metreName } from '../theory/metre';
import type { Clip } from './clip';

type Metres = Clip['metres'];

export interface Bar {
  readonly beat: number;
  readonly beats: number;
  readonly metre: string;
}

/** In beats. What reaches less than this past a bar line was let go late, and adds no bar. */
export const SIXTEENTH = 1 / 4;
export const ROUNDING = 1e-6;
const MOST_COUNT = 64;

/** Every bar from the first, without end. */
export function* barsOf(metres: Metres): Generator<Bar> {
  for (const [index, { beat: start, metre }] of metres.entries()) {
    const beats = barBeats(metre);
    const end = metres[index + 1]?.beat ?? Infinity;
    for (let beat = start; beat < end - ROUNDING; beat += beats) yield { beat, beats, metre };
  }
}

/** The bars that begin before a beat. */
export function barsBefore(metres: Metres, end: number): Bar[] {
  const bars: Bar[] = [];
  for (const bar of barsOf(metres)) {
    if (bar.beat >= end - ROUNDING) break;
    bars.push(bar);
  }
  return bars;
}

/** How many bars begin before a beat. */
export function countBars(metres: Metres, end: number): number {
  return metres.reduce((count, { beat, metre }, index) => {
    const span = Math.min(end, metres[index + 1]?.beat ?? end) - beat;
    return count + Math.max(0, Math.ceil((span - ROUNDING) / barBeats(metre)));
  }, 0);
}

/** The first bar line at or after a beat, and never the one that opens the first bar. */
export function barLineFrom(metres: Metres, beat: number): number {
  const { beat: start, metre } =
    metres.findLast((each) => each.beat < beat - ROUNDING) ?? metres[0]!;
  const beats = barBeats(metre);
  return start + Math.max(1, Math.ceil((beat - start - ROUNDING) / beats)) * beats;
}

/** Where music ends whose last note begins on one beat, and whose last sound ends on another. */
export function closingBarLine(metres: Metres, lastOnset: number, lastSound: number): number {
  return barLineFrom(metres, Math.max(lastOnset, lastSound - SIXTEENTH) + 10 * ROUNDING);
}

/** Where a clip loops. The end of its last step's strum or ratchet gets no bar of its own. */
export function lastBarLine({ metres, notes, beats }: Clip): number {
  const lastOnset = notes.reduce((latest, note) => {
    const { beat } = note.written ?? note;
    return beat < beats - ROUNDING ? Math.max(latest, beat) : latest;
  }, 0);
  return closingBarLine(metres, lastOnset, beats);
}

/** The metre of a bar that is cut short, in the largest unit that counts it. */
function shortBar(beats: number): string {
  const unit = [4, 8, 16].find((each) => Number.isInteger((beats * each) / 4))!;
  return metreName({ count: (beats * unit) / 4, unit });
}

/**
 * Makes marks, the first at beat 0, into changes that all fall on bar lines. One that misses a bar
 * line by less than a sixteenth is moved to it. Otherwise it ends a short bar, such as an upbeat.
 */
export function onBarLines(marks: Metres): Metres {
  const metres = marks.slice(0, 1);
  const change = (beat: number, metre: string): void => {
    if (metres.at(-1)!.beat === beat) metres.pop();
    if (metres.at(-1)?.metre !== metre) metres.push({ beat, metre });
  };
  for (const { beat, metre } of marks.slice(1)) {
    const last = metres.at(-1)!;
    const bar = barBeats(last.metre);
    const bars = Math.max(0, beat - last.beat) / bar;
    const nearest = last.beat + Math.round(bars) * bar;
    if (beat < last.beat || Math.abs(beat - nearest) < SIXTEENTH - ROUNDING) {
      change(nearest, metre);
      continue;
    }
    const start = last.beat + Math.floor(bars) * bar;
    // A remainder too long to count in sixteenths is counted in whole beats.
    const step = beat - start > MOST_COUNT * SIXTEENTH ? 1 : SIXTEENTH;
    const beats = Math.min(MOST_COUNT, Math.round((beat - start) / step) * step);
    change(start, shortBar(beats));
    change(start + beats, metre);
  }
  return metres;
}
