import type { PartControls } from '../../../core/preset/controls';
import type { Wave } from './waves';

export type Sound = PartControls['sound'];

/** Falls from `start` towards `end`. All times here are time constants, in seconds. */
interface Fall {
  readonly start: number;
  readonly end: number;
  readonly time: number;
}

/** Two oscillators, a low-pass filter and an amplifier. */
export interface Patch {
  readonly wave: Wave;
  /** Heard beside the first oscillator, or with `modulation`, bending its frequency. */
  readonly second: { readonly wave: Wave; readonly ratio: number; readonly mix: number };
  /** The index of frequency modulation. */
  readonly modulation?: Fall;
  /** In Hz at middle C. */
  readonly cutoff: Fall;
  readonly resonance: number;
  readonly attack: number;
  readonly decay: number;
  readonly sustain: number;
  readonly release: number;
  /** Set so that all the sounds are about as loud on a plain arpeggio. */
  readonly level: number;
  /** How much goes to the reverb. */
  readonly space: number;
  readonly voices: number;
}

const cents = (amount: number): number => 2 ** (amount / 1200);

export const PATCHES: Readonly<Record<Sound, Patch>> = {
  pluck: {
    wave: 'sawtooth',
    second: { wave: 'square', ratio: cents(7), mix: 0.4 },
    cutoff: { start: 6500, end: 520, time: 0.055 },
    resonance: 3,
    attack: 0.001,
    decay: 0.3,
    sustain: 0,
    release: 0.07,
    level: 0.32,
    space: 0.3,
    voices: 16,
  },
  keys: {
    wave: 'sine',
    second: { wave: 'sine', ratio: 1, mix: 0 },
    modulation: { start: 2.6, end: 0.7, time: 0.22 },
    cutoff: { start: 7000, end: 2500, time: 0.4 },
    resonance: 0,
    attack: 0.0015,
    decay: 0.8,
    sustain: 0.08,
    release: 0.06,
    level: 0.3,
    space: 0.25,
    voices: 16,
  },
  bell: {
    wave: 'sine',
    second: { wave: 'sine', ratio: 3.5, mix: 0 },
    modulation: { start: 1.7, end: 0.15, time: 0.18 },
    cutoff: { start: 11000, end: 5000, time: 0.5 },
    resonance: 0,
    attack: 0.001,
    decay: 0.55,
    sustain: 0,
    release: 0.3,
    level: 0.19,
    space: 0.45,
    voices: 14,
  },
  bass: {
    wave: 'sawtooth',
    second: { wave: 'sine', ratio: 1, mix: 0.7 },
    cutoff: { start: 3800, end: 620, time: 0.07 },
    resonance: 6,
    attack: 0.0015,
    decay: 0.25,
    sustain: 0.65,
    release: 0.02,
    level: 0.2,
    space: 0.03,
    voices: 8,
  },
  lead: {
    wave: 'square',
    second: { wave: 'sawtooth', ratio: cents(-9), mix: 0.8 },
    cutoff: { start: 6000, end: 2600, time: 0.15 },
    resonance: 4,
    attack: 0.003,
    decay: 0.2,
    sustain: 0.75,
    release: 0.035,
    level: 0.19,
    space: 0.28,
    voices: 10,
  },
  pad: {
    wave: 'sawtooth',
    second: { wave: 'sawtooth', ratio: cents(12), mix: 0.9 },
    cutoff: { start: 2100, end: 1200, time: 0.7 },
    resonance: 0,
    // Quick enough to speak on a sixteenth, with the level falling back under a held chord.
    attack: 0.035,
    decay: 0.35,
    sustain: 0.5,
    release: 0.28,
    level: 0.22,
    space: 0.6,
    voices: 16,
  },
};
