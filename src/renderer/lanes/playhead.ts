import type { Place } from '../../core/engine/events';
import { swung } from '../../core/engine/time';

/** The clock thread reports at least this often while it plays, so a longer guess is idle. */
const LONGEST_GUESS_MS = 300;

/**
 * How many lane steps came before the one that is sounding at `now`, and when that will change.
 * A rest or tie sends no report, so the grid carries the playhead on from the last one.
 */
export function playheadAt(
  place: Pick<Place, 'laneStep' | 'step' | 'gridStart' | 'stepTime' | 'swingSteps'>,
  swing: number,
  reportedAt: number,
  now: number,
): { step: number | null; until: number } {
  const limit = reportedAt + LONGEST_GUESS_MS;
  const timeOf = (ahead: number): number =>
    place.gridStart + swung(place.step + ahead, swing, place.swingSteps) * place.stepTime;
  let passed = 0;
  while (timeOf(passed) <= Math.min(now, limit)) passed++;
  const step = place.laneStep + passed - 1;
  return {
    step: step < 0 ? null : step,
    until: timeOf(passed) <= limit ? timeOf(passed) : Infinity,
  };
}
