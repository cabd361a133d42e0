import { mix } from '../chance';
import { clamp, modulo } from '../numbers';
import { Budget } from './budget';
import type { Tone } from './phrase';
import { Note } from './value';

/** Far past where pitches fold back into MIDI's range, and small enough to stay exact. */
const MOST_OCTAVES = 1e6;

/** The held notes as a pattern sees them. */
export class Chord {
  readonly notes: readonly Note[];
  readonly played: readonly Note[];
  /** Takes in the pitches, so that a new chord gets a new shuffle. */
  readonly seed: number;

  constructor(tones: readonly Tone[], seed: number) {
    this.notes = tones
      .toSorted((a, b) => a.pitch - b.pitch)
      .map(({ pitch, velocity }, index) => new Note(pitch, velocity, index));
    const byPitch = new Map(this.notes.map((note) => [note.pitch, note]));
    this.played = tones.map(({ pitch }) => byPitch.get(pitch)!);
    this.seed = this.notes.reduce((mixed, { pitch }) => mix(mixed, pitch), seed);
  }

  /** Past either end, an index wraps into the next octave. */
  noteAt(index: number): Note {
    const note = this.notes[modulo(index, this.notes.length)]!;
    const octaves = clamp(Math.floor(index / this.notes.length), -MOST_OCTAVES, MOST_OCTAVES);
    return octaves === 0 ? note : new Note(note.pitch + 12 * octaves, note.velocity, index);
  }
}

/** One turn of a pattern on one chord. */
export class Run {
  readonly budget = new Budget();
  /** Set by the operators that lay down a rhythm. */
  metric = false;
  private draws = 0;

  constructor(
    readonly chord: Chord,
    readonly turn: number,
  ) {}

  get usedChance(): boolean {
    return this.draws > 0;
  }

  /** Starts a use of chance, and gives its seed on any turn. */
  draw(): (turn: number) => number {
    const seed = mix(this.chord.seed, this.draws++);
    return (turn) => mix(seed, turn);
  }
}
