import type { Beats, Ms } from '../due';
import type { Bar } from '../events';
import type { Bars } from './bars';

/** The timeline as other rooms have it: to read, and not to move. */
export type BeatMap = Readonly<Omit<Timeline, 'anchor' | 'setBeatTime'>>;

/** Time is an anchor plus a beat position, never a sum of intervals, so it cannot drift. */
export class Timeline {
  /** The last beat that may be played yet. An outside clock moves it on with each pulse. */
  horizon = Infinity;
  /** How long after its beat a step falls, so that a sequencer's chord is in time for it. */
  lag: Ms = 0;
  private time = 0;
  private beat = 0;

  constructor(
    public beatTime: Ms,
    private readonly bars: Bars,
  ) {}

  anchor(time: Ms, beat: Beats, beatTime: Ms = this.beatTime): void {
    this.time = time;
    this.beat = beat;
    this.beatTime = beatTime;
  }

  setBeatTime(beatTime: Ms, now: Ms): void {
    // A grid that has yet to begin keeps its starting time.
    const from = Math.max(now, this.time);
    if (beatTime !== this.beatTime) this.anchor(from, this.beatAt(from), beatTime);
  }

  timeAt(beat: Beats): Ms {
    return this.time + (beat - this.beat) * this.beatTime;
  }

  /** Like `timeAt`, but never for a beat beyond the horizon. */
  dueAt(beat: Beats): Ms {
    return beat > this.horizon ? Infinity : this.timeAt(beat);
  }

  barAt(beat: Beats): Bar {
    return this.bars.at(beat);
  }

  beatAt(time: Ms): Beats {
    return this.beat + (time - this.time) / this.beatTime;
  }
}
