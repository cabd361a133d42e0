/** What a pattern does to a note besides its pitch. The engine multiplies it with the lanes. */
export interface Shape {
  /** A factor, as are `gate` and `chance`: 1 changes nothing. A velocity of 0 is silence. */
  readonly velocity?: number;
  readonly gate?: number;
  readonly chance?: number;
  /** Strikes within the step. */
  readonly ratchet?: number;
}

/** A note of the chord, or of a step. */
export interface Tone {
  readonly pitch: number;
  readonly velocity: number;
  readonly shape?: Shape;
  /** The engine's mark on a held tone. Every note made from that tone carries it. */
  readonly from?: number;
}

/** What a pattern reads from the preset. */
export interface Setting {
  readonly key: string;
  readonly scale: string;
  /** By name. A knob that is missing stands at its start, and one out of range at its end. */
  readonly knobs: Readonly<Record<string, number>>;
}

/** One or more tones together, with whole pitches that may lie outside MIDI's range. */
export type Step = readonly Tone[] | 'rest' | 'tie';

/** One pass through a pattern. */
export interface Cycle {
  /**
   * Infinity while the end is unknown: the pattern is endless, or too long to list in one step's
   * work. Such a cycle streams, and its length becomes known if `at` reaches an end.
   */
  readonly length: number;
  /** Whether it plays a set rhythm, which a change of chord must not move against the bar. */
  readonly metric?: boolean;
  /**
   * Undefined past the end. A stream is walked, a step's work for each step on the way, and
   * remembers at least its last 128. Throws a `PatternError`.
   */
  at(index: number): Step | undefined;
  /**
   * For a leap on the clock thread: walks towards `index` for about one step's work. Gives `index`,
   * or else an earlier position that is cheap to play from, at the same place in a bar of 16 if it can.
   */
  reach(index: number): number;
}

/** A pattern at work on one chord. */
export interface Phrase {
  /**
   * The given pass, from 0. `turn` seeds its chance, and `round`, the cycles since the line
   * restarted, is what `every` counts. Throws a `PatternError`.
   */
  cycle(turn: number, round?: number): Cycle;
  /** The cycles after which every `every` has come round: 1 with none, and `LIMITS.rounds` at most. */
  readonly rounds: number;
}

export interface Pattern {
  /** `played` holds 1 to 128 distinct pitches in key order. Throws a `PatternError`. */
  open(played: readonly Tone[], seed: number, setting?: Setting): Phrase;
}

/** A style is data: nothing about it is special to the engine. */
export interface Style {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly pattern: string;
}
