import { INSTANT, type Beats, type Ms } from '../due';
import { Follower } from './follower';
import { Timeline } from './timeline';

/** A receiver needs a moment between Start and the first pulse. */
export const COUNT_IN: Ms = 1;

/**
 * `still`: no grid. `free`: a grid that a key started, which lasts while anything plays.
 * `cued`: started by an outside clock, and waiting for its first pulse. `song`: running.
 */
type Mode = 'still' | 'free' | 'cued' | 'song';

interface TransportListener {
  /** The grid is gone. Unless it is only about to jump, its notes should end. */
  left(now: Ms, jumping: boolean): void;
  /** The song is running from `beat`, which falls at `time`. */
  rolled(time: Ms, beat: Beats, now: Ms): void;
}

/** Whether there is a grid, and whose it is. */
export class Transport {
  readonly timeline: Timeline;
  mode: Mode = 'still';
  /** Stays true while an outside clock is lost, so that its return carries on the song. */
  running = false;
  follower: Follower | undefined;
  private stoppedAt = 0;

  constructor(
    bpm: number,
    private readonly listener: TransportListener,
  ) {
    this.timeline = new Timeline(60_000 / bpm);
  }

  get moving(): boolean {
    return this.mode === 'free' || this.mode === 'song';
  }

  /** Changes to another outside clock, or to our own. */
  follow(outside: boolean, now: Ms): void {
    if (this.running) this.stop(now);
    this.follower = outside ? new Follower(this) : undefined;
  }

  setTempo(bpm: number, now: Ms): void {
    if (!this.follower) this.timeline.setBeatTime(60_000 / bpm, now);
  }

  /** Under an outside clock only Stop is obeyed: the song's position is not ours to choose. */
  start(now: Ms): void {
    if (!this.follower) this.roll(now + COUNT_IN, 0, this.timeline.beatTime, now);
  }

  continue(now: Ms): void {
    if (this.running || this.follower) return;
    this.roll(now + COUNT_IN, this.stoppedAt, this.timeline.beatTime, now);
  }

  stop(now: Ms): void {
    // Song Position can name only sixteenths.
    if (this.mode === 'song') {
      this.stoppedAt = Math.max(0, Math.ceil(this.timeline.beatAt(now) * 4 - INSTANT) / 4);
    }
    this.running = false;
    this.halt(now);
  }

  halt(now: Ms): void {
    this.mode = 'still';
    this.listener.left(now, false);
  }

  cue(now: Ms): void {
    this.running = true;
    this.mode = 'cued';
    this.listener.left(now, true);
  }

  roll(time: Ms, beat: Beats, beatTime: Ms, now: Ms): void {
    this.listener.left(now, true);
    this.running = true;
    this.lay('song', time, beat, beatTime);
    this.listener.rolled(time, beat, now);
  }

  runFree(time: Ms): void {
    this.lay('free', time, 0, this.timeline.beatTime);
  }

  /** A grid that a key started lasts only while anything plays. */
  rest(): void {
    if (this.mode === 'free') this.mode = 'still';
  }

  private lay(mode: Mode, time: Ms, beat: Beats, beatTime: Ms): void {
    this.mode = mode;
    this.timeline.horizon = Infinity;
    this.timeline.anchor(time, beat, beatTime);
  }
}
