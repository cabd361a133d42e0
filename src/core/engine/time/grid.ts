import { RATE_BEATS, type PartControls } from '../../preset/controls';
import { INSTANT, type Beats, type Ms } from '../due';
import type { BeatMap } from './timeline';

/** The room that a step has on the grid. */
export interface Slot {
  readonly time: Ms;
  /** With swing. */
  readonly duration: Ms;
  /** How much of that, up to half, a late step has lost. */
  readonly missed?: Ms;
  /** Without swing. */
  readonly beat: Beats;
  readonly beats: Beats;
}

/** Where a step falls, in steps: swing moves every second one within its pair. */
export function swung(step: number, swing: number): number {
  return step % 2 === 0 ? step : step - 1 + swing / 50;
}

/** When the steps of one part fall: on the shared timeline, or every so many ms at a free rate. */
export class Grid {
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
  }

  get stepTime(): Ms {
    const beats = this.stepBeats;
    return beats === undefined ? this.part.freeRate : beats * this.timeline.beatTime;
  }

  /** The time of step 0. */
  get start(): Ms {
    return this.stepBeats === undefined ? this.freeStart : this.timeline.timeAt(0);
  }

  /** At a free rate, makes the given step fall at the given time. */
  pin(step: number, time: Ms): void {
    this.freeStart = time - swung(step, this.part.swing) * this.part.freeRate;
  }

  timeOf(step: number): Ms {
    const along = swung(step, this.part.swing);
    const beats = this.stepBeats;
    if (beats === undefined) return this.freeStart + along * this.part.freeRate;
    return this.timeline.timeAt(along * beats);
  }

  /** Infinity while an outside clock has not come near enough to the step. */
  dueAt(step: number): Ms {
    const beats = this.stepBeats;
    if (beats === undefined) return this.timeOf(step);
    return this.timeline.dueAt(swung(step, this.part.swing) * beats);
  }

  /** The beat of a step, without swing. */
  beatOf(step: number): Beats {
    const beats = this.stepBeats;
    if (beats !== undefined) return step * beats;
    return this.timeline.beatAt(this.freeStart + step * this.part.freeRate);
  }

  firstFrom(time: Ms): number {
    let step = Math.max(0, Math.floor((time - this.start) / this.stepTime) - 1);
    while (this.timeOf(step) < time - INSTANT) step++;
    return step;
  }

  slot(step: number, time: Ms): Slot {
    const start = this.timeOf(step);
    const duration = this.timeOf(step + 1) - start;
    return {
      time,
      duration,
      missed: Math.min(time - start, duration / 2),
      beat: this.beatOf(step),
      beats: this.stepBeats ?? this.stepTime / this.timeline.beatTime,
    };
  }
}
