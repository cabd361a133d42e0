import { arpeggioClip, cutClip } from '../../core/offline/arpeggio-clip';
import type { Clip } from '../../core/offline/clip';
import { messageOf } from '../../core/errors';
import { engrave } from '../../core/notation/engrave';
import { transcribe } from '../../core/notation/transcribe';
import { BEATS_PER_BAR } from '../../core/preset/controls';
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
  readonly barsShown: number;
  readonly bars: number;
}

export type ScoreReply = FittedScore | { readonly problem: string };

const MOST_BARS = 16;
const MOST_NOTES = 1000;
/** Staff pixels a rem, from large notes to the smallest that read well. */
const SIZES = [13, 16, 19, 22, 25, 28];

function barsToShow({ notes }: Clip, bars: number): number {
  const crowdedAt = Math.floor((notes[MOST_NOTES]?.beat ?? Infinity) / BEATS_PER_BAR);
  return Math.min(bars, MOST_BARS, Math.max(1, crowdedAt));
}

/** Engraves the arpeggio as large as fits the room. What does not fit when small has to scroll. */
export function fitScore({ preset, chord, part, width, height }: ScoreRequest): ScoreReply {
  try {
    const clip = arpeggioClip(preset, chord, part);
    const bars = clip.beats / BEATS_PER_BAR;
    const barsShown = barsToShow(clip, bars);
    const score = transcribe(cutClip(clip, barsShown * BEATS_PER_BAR));
    for (let index = 0; ; index++) {
      const size = SIZES[index]!;
      const drawn = engrave(score, { width: width * size, heading: false, paper: false });
      if (drawn.height <= height * size || index === SIZES.length - 1) {
        return { svg: drawn.svg, width: drawn.width / size, barsShown, bars };
      }
    }
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
