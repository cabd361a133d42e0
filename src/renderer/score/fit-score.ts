import { arpeggioClip } from '../../core/offline/arpeggio-clip';
import { barsBefore, type Bar } from '../../core/offline/bars';
import type { Clip } from '../../core/offline/clip';
import { sliceClip } from '../../core/offline/slice';
import { messageOf } from '../../core/errors';
import { engrave, type Spot } from '../../core/notation/engrave';
import { transcribe } from '../../core/notation/transcribe';
import type { Preset } from '../../core/preset/preset';

export interface ScoreRequest {
  readonly preset: Preset;
  readonly chord: readonly number[];
  readonly part?: number;
  /** The room there is, in rem. */
  readonly width: number;
  readonly height: number;
}

export interface FittedScore {
  readonly svg: string;
  /** In rem. */
  readonly width: number;
  /** Staff pixels a rem, which the spots are measured in. */
  readonly size: number;
  readonly spots: readonly Spot[];
  readonly barsShown: number;
  readonly bars: number;
}

export type ScoreReply = FittedScore | { readonly problem: string };

const MOST_BARS = 16;
const MOST_NOTES = 1000;
/** Staff pixels a rem, from large notes to the smallest that read well. */
const SIZES = [13, 16, 19, 22, 25, 28];

function barsToShow({ notes }: Clip, bars: readonly Bar[]): number {
  const crowded = notes[MOST_NOTES]?.beat ?? Infinity;
  const roomy = bars.filter(({ beat, beats }) => beat + beats <= crowded).length;
  return Math.min(MOST_BARS, Math.max(1, roomy));
}

/** Engraves the arpeggio as large as fits the room. What does not fit when small has to scroll. */
export function fitScore({ preset, chord, part, width, height }: ScoreRequest): ScoreReply {
  try {
    const clip = arpeggioClip(preset, chord, part);
    const bars = barsBefore(clip.metres, clip.beats);
    const barsShown = barsToShow(clip, bars);
    const score = transcribe(sliceClip(clip, 0, bars[barsShown]?.beat ?? clip.beats));
    for (let index = 0; ; index++) {
      const size = SIZES[index]!;
      const drawn = engrave(score, { width: width * size, heading: false, paper: false });
      if (drawn.height <= height * size || index === SIZES.length - 1) {
        const { svg, spots } = drawn;
        return { svg, width: drawn.width / size, size, spots, barsShown, bars: bars.length };
      }
    }
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
