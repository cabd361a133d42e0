import { mix } from '../chance';
import { clamp, modulo } from '../numbers';
import { Budget } from './budget';
import { LIMITS } from './limits';
import type { Setting, Tone } from './phrase';
import { Note } from './value';

/** Far past where pitches fold back into MIDI's range, and small enough to stay exact. */
const MOST_OCTAVES = 1e6;

/** The round before the first is the last of any number, so every fill falls on it. */
export const FILL_ROUND = -1;

/** The held notes as a pattern sees them. */
export class Chord {
  readonly notes: readonly Note[];
  readonly played: readonly Note[];
  /** Takes in the pitches, so that a new chord gets a new shuffle. */
  readonly seed: number;

  constructor(
    tones: readonly Tone[],
    seed: number,
    readonly setting: Setting,
  ) {
    this.notes = tones
      .toSorted((a, b) => a.pitch - b.pitch)
      .map(({ pitch, velocity, from }, index) => new Note(pitch, velocity, index, from));
    const byPitch = new Map(this.notes.map((note) => [note.pitch, note]));
    this.played = tones.map(({ pitch }) => byPitch.get(pitch)!);
    this.seed = this.notes.reduce((mixed, { pitch }) => mix(mixed, pitch), seed);
  }

  /** Past either end, an index wraps into the next octave. */
  noteAt(index: number): Note {
    const note = this.notes[modulo(index, this.notes.length)]!;
    const octaves = clamp(Math.floor(index / this.notes.length), -MOST_OCTAVES, MOST_OCTAVES);
    return octaves === 0 ? note : note.at(note.pitch + 12 * octaves, index);
  }
}

/** One turn of a pattern on one chord. */
export class Run {
  readonly budget = new Budget();
  /** Set by the operators that lay down a rhythm. */
  metric = false;
  /** The cycles after which each `every` so far has come round. */
  rounds = 1;
  private draws = 0;

  constructor(
    readonly chord: Chord,
    readonly turn: number,
    readonly round: number,
  ) {}

  comeRound(period: number): void {
    let rounds = this.rounds;
    while (rounds < LIMITS.rounds && rounds % period !== 0) rounds += this.rounds;
    this.rounds = Math.min(rounds, LIMITS.rounds);
  }

  get usedChance(): boolean {
    return this.draws > 0;
  }

  /** Starts a use of chance, and gives its seed on any turn. */
  draw(): (turn: number) => number {
    const seed = mix(this.chord.seed, this.draws++);
    return (turn) => mix(seed, turn);
  }
}
