import type { Announcement } from './packet';
import {
  beatAt,
  NEVER_STARTED,
  withTempo,
  type Micros,
  type StartStop,
  type Timeline,
} from './timeline';

/** Sessions founded closer together than this are of one age. */
const SAME_AGE: Micros = 500_000;

/** What the peers of one session agree on. Its methods take times on our own clock. */
export class Session {
  startStop: StartStop = NEVER_STARTED;

  constructor(
    readonly id: string,
    /** Ghost time less our own. */
    public offset: Micros,
    public timeline: Timeline,
  ) {}

  /** Its ghost time starts at zero, so that a newcomer never passes for the oldest. */
  static found(id: string, local: Timeline, now: Micros): Session {
    return new Session(id, -now, { ...local, beat: Math.round(beatAt(local, now)), time: 0 });
  }

  /** The timeline on our own clock, with its origin at a given time. */
  localAt(time: Micros): Timeline {
    return { ...this.timeline, beat: beatAt(this.timeline, time + this.offset), time };
  }

  yieldsTo(id: string, offset: Micros): boolean {
    const older = offset - this.offset;
    return older > SAME_AGE || (older > -SAME_AGE && id < this.id);
  }

  /** Takes whatever a member knows that is newer, and returns whether there was any. */
  learn({ timeline, startStop }: Announcement): boolean {
    const before = { ...this };
    if (timeline.beat > this.timeline.beat) this.timeline = timeline;
    if (startStop.time > this.startStop.time) this.startStop = startStop;
    return this.timeline !== before.timeline || this.startStop !== before.startStop;
  }

  setTempo(beatTime: Micros, at: Micros): void {
    this.timeline = withTempo(this.timeline, beatTime, at + this.offset);
  }

  setPlaying(playing: boolean, at: Micros): void {
    const time = Math.max(at + this.offset, this.startStop.time + 1);
    this.startStop = { playing, beat: Math.round(this.localAt(at).beat), time };
  }
}
