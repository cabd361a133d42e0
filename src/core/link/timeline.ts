import { clamp } from '../numbers';

/** A time or a length in µs: on this computer's clock, or on the session's, which is ghost time. */
export type Micros = number;

/** The beats of a session count in millionths. */
export const BEAT = 1e6;
const MINUTE: Micros = 60e6;
export const SHORTEST_BEAT: Micros = Math.round(MINUTE / 999);
export const LONGEST_BEAT: Micros = MINUTE / 20;

/** Maps ghost time to beats: `beat` falls at `time`. Of two, the one with the greater beat holds. */
export interface Timeline {
  readonly beatTime: Micros;
  readonly beat: number;
  readonly time: Micros;
}

/** The last start or stop. Of two, the one with the later time holds. */
export interface StartStop {
  readonly playing: boolean;
  readonly beat: number;
  readonly time: Micros;
}

export const NEVER_STARTED: StartStop = { playing: false, beat: 0, time: 0 };

/** Whole µs, as the others will read it: a finer tempo of our own would drift from theirs. */
export function beatTimeOf(bpm: number): Micros {
  return clamp(Math.round(MINUTE / bpm), SHORTEST_BEAT, LONGEST_BEAT);
}

export function bpmOf({ beatTime }: Timeline): number {
  return MINUTE / beatTime;
}

export function beatAt({ beatTime, beat, time }: Timeline, at: Micros): number {
  return beat + ((at - time) * BEAT) / beatTime;
}

/** Bends the timeline at a moment, with no jump, into one that wins over it. */
export function withTempo(old: Timeline, beatTime: Micros, at: Micros): Timeline {
  const bend = beatAt(old, at);
  const beat = Math.max(Math.round(bend), old.beat + 1);
  return { beatTime, beat, time: Math.round(at + ((beat - bend) * beatTime) / BEAT) };
}
