import type { LaneName } from '../../core/preset/lanes';

// Heights are in rem.
export const RULER_HEIGHT = 1.25;
const LEAST_NOTES = 11;
export const LEAST_LANE = 1.75;
const FULL_LANE = 3;
/** The lanes take more than this share of the room only to reach their least height. */
const LANES_SHARE = 0.5;

export interface Stack {
  readonly shown: readonly LaneName[];
  /** The lanes' height between them. */
  readonly height: number;
}

/** As many of the lanes as fit under the notes in `room`, with the chosen one among them. */
export function stackOf(lanes: readonly LaneName[], chosen: LaneName, room: number): Stack {
  const most = room - LEAST_NOTES - RULER_HEIGHT;
  const shown = lanes.slice(0, Math.max(0, Math.floor(most / LEAST_LANE)));
  if (shown.length > 0 && lanes.includes(chosen) && !shown.includes(chosen)) {
    shown[shown.length - 1] = chosen;
  }
  const least = shown.length * LEAST_LANE;
  const wanted = Math.max(least + LEAST_LANE, room * LANES_SHARE - RULER_HEIGHT);
  // One lane may be enlarged to a double share.
  const height = Math.max(0, Math.min(most, wanted, (shown.length + 1) * FULL_LANE));
  return { shown, height };
}

/**
 * The step of a lane that is under the ruler's first column while `played` steps have gone by. A
 * lane that does not go into the ruler evenly begins each round of it at another step.
 */
export function firstStepOf(length: number, ruler: number, played: number): number {
  return (played - (played % ruler)) % length;
}
