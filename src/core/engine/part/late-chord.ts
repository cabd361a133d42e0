import type { Tone } from '../../pattern/phrase';
import { GRACE, INSTANT, SEQUENCER_LAG, type Ms } from '../due';
import type { Strike, Stroke } from '../events';

/** On a shorter step the next one comes soon enough, and a second strike would only be a flam. */
const LONG_STEP: Ms = 200;

/** How a change of chord reached the engine. */
export interface Arrival {
  readonly sequenced: boolean;
  /** How long a first key waits for the rest of its chord. */
  readonly window: Ms;
  /** How far ahead of its time a step goes out, for a negative latency offset. */
  readonly lead: Ms;
}

/** Whether a chord that came `late` ms after a step's own time was meant for that step. */
export function wasMeantFor(stepTime: Ms, late: Ms, { sequenced, lead }: Arrival): boolean {
  if (stepTime >= LONG_STEP - INSTANT) return late <= GRACE + INSTANT;
  return (sequenced || lead > 0) && late <= SEQUENCER_LAG;
}

export function fits(strikes: readonly Strike[], chord: readonly Tone[]): boolean {
  return strikes.every(({ pitch, from }) =>
    chord.some((t) => t.pitch === pitch || t.pitch === from),
  );
}

/** What turns one playing of a step into another. A pitch that both strike once rings on. */
export function correction(wrong: readonly Strike[], right: readonly Strike[]): Stroke {
  const once = (strikes: readonly Strike[], pitch: number): boolean =>
    strikes.filter((strike) => strike.pitch === pitch).length === 1;
  const differs = ({ pitch }: Strike): boolean => !once(wrong, pitch) || !once(right, pitch);
  return { strikes: right.filter(differs), recalled: wrong.filter(differs) };
}
