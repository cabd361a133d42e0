import { modulo } from '../../numbers';
import { INSTANT, type Beats, type Ms } from '../due';
import type { LinkTimeline } from '../events';
import type { Timeline } from './timeline';

/** The song waits out a step back this long. A longer one becomes a step forward, to the same phase. */
const SMALL_STEP_BACK: Beats = 0.25;

/** A Link session. Peers agree on the place in the bar, and each counts the bars for itself. */
export class LinkSession {
  /** The session's beat at our beat 0. */
  offset: Beats = 0;

  constructor(public shared: LinkTimeline) {}

  get beatTime(): Ms {
    return 60_000 / this.shared.bpm;
  }

  beatAt(time: Ms): Beats {
    return this.shared.beat + (time - this.shared.time) / this.beatTime;
  }

  timeAt(beat: Beats): Ms {
    return this.shared.time + (beat - this.shared.beat) * this.beatTime;
  }

  /** The session's first bar line at or after a time. */
  barFrom(time: Ms, quantum: Beats): Beats {
    return Math.ceil(this.beatAt(time) / quantum - INSTANT) * quantum;
  }

  /** Brings a running timeline into phase, never playing a step twice. Returns how far it leapt. */
  pull(timeline: Timeline, quantum: Beats, now: Ms): Ms {
    const gap = this.beatAt(now) - this.offset - timeline.beatAt(now);
    const step = modulo(gap + SMALL_STEP_BACK, quantum) - SMALL_STEP_BACK;
    this.offset += quantum * Math.round((gap - step) / quantum);
    timeline.anchor(now, this.beatAt(now) - this.offset, this.beatTime);
    return step * this.beatTime;
  }
}
