import type { Metre } from '../theory/metre';

/** Ticks a quarter note: 128th notes, and tuplets of 3, 5, 7, 9, 15 and 21, come out whole. */
export const BEAT = 32 * 9 * 5 * 7;
export const WHOLE = 4 * BEAT;
/** A 128th note, the shortest that VexFlow has a flag and a rest for. */
export const SHORTEST = BEAT / 32;

/** In ticks, from the start of the score. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

export interface Spelling {
  readonly letter: string;
  /** Sharps, or flats when negative. */
  readonly alter: number;
  /** That of the letter, with middle C in 4: C flat 4 is note 59. */
  readonly octave: number;
}

export interface Head extends Spelling {
  /** Whether the key signature and the bar so far leave the reader needing an accidental. */
  readonly accidental: boolean;
}

export interface KeySignature {
  /** Sharps, or flats when negative. */
  readonly fifths: number;
  readonly tonic: Pick<Spelling, 'letter' | 'alter'>;
  /** Major, minor or a church mode, by a name that LilyPond and MusicXML share. */
  readonly mode: string;
}

/** `count` notes in the time of `normal`, over a span of ticks. Its entries share one object. */
export interface Tuplet extends Span {
  readonly count: number;
  readonly normal: number;
}

export interface NoteValue {
  /** 4 is a quarter note and 16 a sixteenth. */
  readonly value: number;
  readonly dotted: boolean;
}

export interface Register {
  readonly clef: 'treble' | 'bass';
  /** How many octaves higher the notes sound than they are drawn: 1 is 8va. */
  readonly ottava: number;
}

/** One written note, chord or rest, before it is given a beam and a clef. */
export interface Figure extends NoteValue, Span {
  /** From low to high; none for a rest. */
  readonly heads: readonly Head[];
  readonly tiedFrom: boolean;
  readonly tiedTo: boolean;
  readonly tuplet: Tuplet | null;
  /** A rest for all of a bar, which is drawn as a whole rest in every metre. */
  readonly barRest: boolean;
}

export interface Entry extends Figure, Register {
  /** The entries under one beam share a number. */
  readonly beam: number | null;
}

/** What all staves share in a bar. */
export interface Measure extends Span {
  readonly metre: Metre;
  readonly key: KeySignature;
}

export interface Staff {
  readonly part: number;
  readonly name: string;
  /** Every staff has the same number of bars, and every bar is full. */
  readonly bars: readonly (readonly Entry[])[];
}

/** A clip as it is written. Every writer reads this and decides nothing musical. */
export interface Score {
  /** One line, free of control characters. */
  readonly title: string;
  /** Says so when the note values are longer than the ones played. */
  readonly remark: string | null;
  readonly measures: readonly Measure[];
  /** Quarter notes a minute, for each bar where the tempo changes and for bar 0. */
  readonly tempos: ReadonlyMap<number, number>;
  readonly staves: readonly Staff[];
}

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** The signatures that a bar has to state: both in the first, and later those that change. */
export function changesAt(
  { measures }: Score,
  bar: number,
): Partial<Pick<Measure, 'key' | 'metre'>> {
  const before = measures[bar - 1];
  const { key, metre } = measures[bar]!;
  const sameKey = before?.key.fifths === key.fifths && before.key.mode === key.mode;
  const sameMetre = before?.metre.count === metre.count && before.metre.unit === metre.unit;
  return { ...(!sameKey && { key }), ...(!sameMetre && { metre }) };
}

/** The runs of neighbours that share a key, leaving out those whose key is null. */
export function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  let last: unknown = null;
  for (const item of items) {
    const key = keyOf(item);
    if (key !== null && key !== last) runs.push([]);
    if (key !== null) runs.at(-1)!.push(item);
    last = key;
  }
  return runs;
}

/** Whether an entry opens and closes its beam or tuplet. */
export function edgesOf(
  bar: readonly Entry[],
  index: number,
  group: 'beam' | 'tuplet',
): { opens: boolean; closes: boolean } {
  const own = bar[index]![group];
  return {
    opens: own !== null && bar[index - 1]?.[group] !== own,
    closes: own !== null && bar[index + 1]?.[group] !== own,
  };
}
