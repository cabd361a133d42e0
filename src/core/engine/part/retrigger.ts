import { RETRIGGER_INTERVALS, type PartControls } from '../../preset/controls';
import { INSTANT, type Beats } from '../due';

/** Whether a step at `beat` is the first of a new retrigger interval. */
export function retriggers(
  part: PartControls,
  lastBeat: Beats,
  beat: Beats,
  barNumberAt: (beat: Beats) => number,
): boolean {
  if (part.retrigger !== 'beat') return false;
  const every = RETRIGGER_INTERVALS[part.retriggerInterval];
  const intervalAt = (at: Beats): number =>
    Math.floor('bars' in every ? barNumberAt(at) / every.bars : at / every.beats + INSTANT);
  return intervalAt(lastBeat) !== intervalAt(beat);
}
