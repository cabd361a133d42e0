import { barsBefore } from '../../src/core/offline/bars';
import type { Clip } from '../../src/core/offline/clip';
import type { TakeView } from '../../src/protocol/take';

/** Notes of one pitch with less than this share of the take between them are drawn as one. */
const FINEST = 1 / 800;

export function viewOf({ metres, beats, notes }: Clip, until: number): TakeView {
  const bars = barsBefore(metres, beats);
  let at = 0;
  const inBars = (beat: number): number => {
    while (at > 0 && beat < bars[at]!.beat) at--;
    while (beat >= (bars[at + 1]?.beat ?? Infinity)) at++;
    const within = Math.min(1, (beat - bars[at]!.beat) / bars[at]!.beats);
    return Math.round((at + within) * 1000) / 1000;
  };
  const strokes: { part: number; pitch: number; from: number; to: number }[] = [];
  const latest = new Map<number, { to: number }>();
  for (const { part, pitch, beat, length } of notes) {
    const stroke = { part, pitch, from: inBars(beat), to: inBars(beat + length) };
    const before = latest.get(part * 128 + pitch);
    if (before && stroke.from - before.to < bars.length * FINEST) {
      before.to = Math.max(before.to, stroke.to);
    } else {
      strokes.push(stroke);
      latest.set(part * 128 + pitch, stroke);
    }
  }
  return { until, bars: bars.length, strokes };
}
