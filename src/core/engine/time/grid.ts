import { RATE_BEATS, type PartControls } from '../../preset/controls';
import { INSTANT, type Beats, type Ms } from '../due';
import type { BeatMap } from './timeline';

/** The room that a step has on the grid. */
export interface Slot {
  readonly time: Ms;
  /** With swing. */
  readonly duration: Ms;
  /** How much of that a late step has lost. */
  readonly missed?: Ms;
  /** Without swing. */
  readonly beat: Beats;
  readonly beats: Beats;
}

/** Where a step falls, in steps. Swing moves every second stretch of `span` steps within its pair. */
export function swung(step: number, swing: number, span = 1): number {
  if (swing === 50) return step;
  const into = (step / span) % 2;
  return step + span * (swing / 50 - 1) * Math.min(into, 2 - into);
}

/** When the steps of one part fall: on the shared timeline, or every so many ms at a free rate. */
export class Grid {
  /** How many steps the note value that swings lasts. */
  swingSteps = 1;
  private freeStart = 0;
  /** Undefined at a free rate. */
  private stepBeats: number | undefined;

  constructor(
    private readonly timeline: BeatMap,
    private part: PartControls,
  ) {
    this.configure(part);
  }

  configure(part: PartControls): void {
    this.part = part;
    this.stepBeats = RATE_BEATS.get(part.rate);
    const swinging = RATE_BEATS.get(part.swingGrid);
    this.swingSteps = swinging && this.stepBeats ? swinging / this.stepBeats : 1;
  }

  get stepTime(): Ms {
    const beats = this.stepBeats;
    return beats === undefined ? this.part.freeRate : beats * this.timeline.beatTime;
  }

  /** The time of step 0. */
  get start(): Ms {
    return this.timeOf(0);
  }

  /** At a free rate, makes the given step fall at the given time. */
  pin(step: number, time: Ms): void {
    this.freeStart = time - this.timeline.lag - this.along(step) * this.part.freeRate;
  }

  timeOf(step: number): Ms {
    const { stepBeats: beats, timeline } = this;
    const along = this.along(step);
    if (beats === undefined) return this.freeStart + along * this.part.freeRate + timeline.lag;
    return timeline.timeAt(along * beats) + timeline.lag;
  }

  /** Infinity while an outside clock has not come near enough to the step. */
  dueAt(step: number): Ms {
    const { stepBeats: beats, timeline } = this;
    if (beats === undefined) return this.timeOf(step);
    return timeline.dueAt(this.along(step) * beats) + timeline.lag;
  }

  /** The beat of a step, without swing. */
  beatOf(step: number): Beats {
    const beats = this.stepBeats;
    if (beats !== undefined) return step * beats;
    return this.timeline.beatAt(this.freeStart + step * this.part.freeRate);
  }

  firstFrom(time: Ms): number {
    let step = Math.max(0, Math.floor((time - this.start) / this.stepTime - this.swingSteps));
    while (this.timeOf(step) < time - INSTANT) step++;
    return step;
  }

  slot(step: number, time: Ms): Slot {
    const start = this.timeOf(step);
    const duration = this.timeOf(step + 1) - start;
    return {
      time,
      duration,
      missed: time - start,
      beat: this.beatOf(step),
      beats: this.stepBeats ?? this.stepTime / this.timeline.beatTime,
    };
  }

  private along(step: number): number {
    return swung(step, this.part.swing, this.swingSteps);
  }
}
