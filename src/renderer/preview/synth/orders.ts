import type { Sound } from './patches';

// What the page asks of the synth on the audio thread. Times are in seconds on the audio clock.

export interface Strike {
  readonly pitch: number;
  readonly velocity: number;
  /** In octaves above the patch's own cutoff. */
  readonly brightness: number;
}

/** What the hands do to a sounding note: semitones, 0 to 1, and -1 to 1. All rest at 0. */
export type Touch = Record<'bend' | 'pressure' | 'timbre', number>;

export type Order = { readonly time: number } & (
  | (Strike & {
      readonly kind: 'strike';
      readonly id: number;
      readonly part: number;
      readonly sound: Sound;
    })
  /** With no id, of every note. */
  | { readonly kind: 'release'; readonly id: number | null }
  /** With no id, for all the notes of the part. */
  | {
      readonly kind: 'touch';
      readonly id: number | null;
      readonly part: number;
      readonly what: keyof Touch;
      readonly amount: number;
    }
  /** Forgets everything at once, tails and waiting orders too. */
  | { readonly kind: 'clear' }
);

export const PROCESSOR_NAME = 'arpiter-synth';
