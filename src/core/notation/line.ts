import type { ClipNote } from '../offline/clip';

/** From this beat until the next change, these pitches sound; none is a rest. */
export interface Change {
  readonly beat: number;
  readonly pitches: readonly number[];
}

interface Strike {
  readonly beat: number;
  readonly pitches: number[];
  readonly written: boolean;
  length: number;
  /** The onset of its last note, which is later than `beat` in a strum. */
  latest: number;
}

const SAME_BEAT = 1e-6;
/** The notes of a strummed or hand-played chord are at most this many beats apart. */
const SPREAD = 0.12;
/** The longest gate holds a note for two steps, so a longer overlap is a chord and not a run. */
const CHORD_OVERLAP = 2.2;

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function gapsBetween(onsets: readonly { readonly beat: number }[]): number[] {
  return onsets.slice(1).map((onset, index) => onset.beat - onsets[index]!.beat);
}

function joins(strike: Strike, beat: number, pitch: number): boolean {
  const gap = beat - strike.latest;
  if (gap < SAME_BEAT) return true;
  if (strike.written || strike.pitches.includes(pitch)) return false;
  return gap <= SPREAD && gap * CHORD_OVERLAP <= strike.length;
}

function gatherChords(notes: readonly ClipNote[]): Strike[] {
  const strikes: Strike[] = [];
  const placed = notes.map((note) => ({ ...note, ...note.written }));
  for (const { beat, length, pitch, written } of placed.sort((a, b) => a.beat - b.beat)) {
    const last = strikes.at(-1);
    if (last && joins(last, beat, pitch)) {
      if (!last.pitches.includes(pitch)) last.pitches.push(pitch);
      last.length = Math.max(last.length, length);
      last.latest = beat;
    } else {
      strikes.push({ beat, length, pitches: [pitch], written: !!written, latest: beat });
    }
  }
  return strikes;
}

/** A played note is written over whole steps, and up to the next note if no step is left free. */
function inferLength(sounded: number, gap: number, step: number): number {
  if (gap <= 2 * sounded + SAME_BEAT) return gap;
  const length = Math.max(1, Math.ceil(sounded / step - 0.1)) * step;
  return gap - length < 0.75 * step ? gap : length;
}

/** One part's notes as a single voice from beat 0: a note ends where the next begins. */
export function toLine(notes: readonly ClipNote[], beats: number): Change[] {
  const strikes = gatherChords(notes);
  const step = Math.min(1, median(gapsBetween(strikes)) ?? 1);
  const line: Change[] = strikes[0]!.beat > SAME_BEAT ? [{ beat: 0, pitches: [] }] : [];
  strikes.forEach(({ beat, length, pitches, written }, index) => {
    const next = strikes[index + 1];
    const room = (next?.beat ?? (beats > beat + SAME_BEAT ? beats : Infinity)) - beat;
    const lasts = Math.min(room, written ? length : inferLength(length, room, step));
    line.push({ beat: Math.max(0, beat), pitches: pitches.toSorted((a, b) => a - b) });
    if (!next || lasts < room - SAME_BEAT) line.push({ beat: beat + lasts, pitches: [] });
  });
  return line;
}
