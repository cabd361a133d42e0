import { barBeats } from '../../theory/metre';
import { INSTANT, type Beats, type Ms } from '../due';
import type { ChordSource, EngineStatus, LinkRequest, LinkTimeline, Pulse } from '../events';
import { Bars } from './bars';
import { Follower } from './follower';
import { LinkSession } from './session';
import { Timeline } from './timeline';

/** A receiver needs a moment between Start and the first pulse. */
export const START_GAP: Ms = 1;

/** A Link session that moves the grid forward by less is only correcting it. */
const LEAP: Ms = 10;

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
  /** The grid has leapt forward, and what it passed over is not to be caught up with. */
  leapt(now: Ms): void;
  linkRequest(request: LinkRequest): void;
}

/** Whether there is a grid, and whose it is: ours, an outside clock's or a Link session's. */
export class Transport {
  readonly timeline: Timeline;
  mode: Mode = 'still';
  /** Stays true while an outside clock is lost, so that its return carries on the song. */
  running = false;
  follower: Follower | undefined;
  private session: LinkSession | undefined;
  private readonly bars: Bars;
  /** A start that waits for a bar line of the session, and the beat of the song that begins there. */
  private countIn: { bar: Beats; from: Beats } | undefined;
  private stoppedAt: Beats = 0;
  private stoppedIn = { start: 0, number: 0 };

  /** `bpm` is the tempo whenever no outside clock is followed. */
  constructor(
    private bpm: number,
    metre: string,
    private readonly listener: TransportListener,
  ) {
    this.bars = new Bars(metre);
    this.timeline = new Timeline(60_000 / bpm, this.bars);
  }

  get moving(): boolean {
    return this.mode === 'free' || this.mode === 'song';
  }

  /** When to call `endCountIn`. */
  get nextStart(): Ms {
    return this.countIn ? this.session!.timeAt(this.countIn.bar) - START_GAP : Infinity;
  }

  private get quantum(): Beats {
    return barBeats(this.bars.metre);
  }

  status(): Pick<EngineStatus, 'running' | 'countingIn' | 'bpm' | 'sync' | 'link'> {
    const { follower, session } = this;
    const countingIn = this.countIn !== undefined;
    return {
      running: this.running || countingIn,
      countingIn,
      bpm: follower ? Math.round(600_000 / this.timeline.beatTime) / 10 : this.bpm,
      sync: follower?.sync ?? 'internal',
      link: session ? { peers: session.shared.peers } : null,
    };
  }

  /** Null with no grid. A Link session has one even in silence. */
  beatAt(time: Ms): Beats | null {
    return this.moving ? this.timeline.beatAt(time) : (this.session?.beatAt(time) ?? null);
  }

  /** What a new Link session needs to carry on from us. */
  pulseAt(time: Ms): Pulse {
    const beat = this.moving ? this.timeline.beatAt(time) - this.bars.origin : 0;
    return { time, beat: this.session?.beatAt(time) ?? beat, bpm: this.bpm };
  }

  /** Changes to another outside clock, or to our own. A running song goes on as a free grid. */
  follow(outside: boolean, now: Ms): void {
    if (outside) this.followLink(null, false, now);
    if (this.running) this.mode = this.moving ? 'free' : 'still';
    this.running = false;
    this.timeline.horizon = Infinity;
    this.follower = outside ? new Follower(this) : undefined;
    if (!outside) this.timeline.setBeatTime(60_000 / this.bpm, now);
  }

  /** Leaving a session keeps its tempo and beat. */
  followLink(shared: LinkTimeline | null, startStop: boolean, now: Ms): void {
    if (this.follower) return;
    const before = this.session;
    if (!shared) {
      const { countIn } = this;
      this.session = this.countIn = undefined;
      if (countIn) this.begin(countIn.from, now);
      return;
    }
    const session = (this.session = new LinkSession(shared));
    session.offset = before?.offset ?? -this.bars.origin;
    this.bpm = Math.round(shared.bpm * 100) / 100;
    if (this.moving && session.pull(this.timeline, this.quantum, now) > LEAP)
      this.listener.leapt(now);
    // Another session has other bar lines.
    if (this.countIn && Math.abs(session.beatAt(now) - before!.beatAt(now)) > 0.25)
      this.countIn.bar = session.barFrom(now, this.quantum);

    const change = shared.transport;
    if (!startStop || !before || !change || change.time === before.shared.transport?.time) return;
    if (change.playing === (this.running || this.countIn !== undefined)) return;
    if (!change.playing) this.stop(now);
    else this.countIn = { bar: session.barFrom(change.time, this.quantum), from: 0 };
  }

  /** A preset's tempo reaches a Link session only while nobody else is in it. */
  setTempo(bpm: number, by: 'player' | 'preset', now: Ms): void {
    if (this.session) {
      if (by === 'player' || this.session.shared.peers === 0)
        this.listener.linkRequest({ type: 'tempo', bpm, time: now });
      return;
    }
    this.bpm = bpm;
    if (!this.follower) this.timeline.setBeatTime(60_000 / bpm, now);
  }

  /** The new metre counts from the start of this bar, or from the session's own bar lines. */
  setMetre(metre: string, now: Ms): void {
    const { bars, session } = this;
    if (metre === bars.metre) return;
    const { start, number } = bars.at(this.moving ? Math.max(0, this.timeline.beatAt(now)) : 0);
    bars.metre = metre;
    if (this.countIn) this.countIn.bar = session!.barFrom(now, this.quantum);
    if (!bars.looping) bars.countFrom(session ? -session.offset : start, number);
  }

  /** Under Link a new metre has the session's bar lines, so a song in it waits for the next. */
  firstBarIn(metre: string, now: Ms): Beats | undefined {
    const { session } = this;
    if (!session || metre === this.bars.metre) return undefined;
    return session.barFrom(now, barBeats(metre)) - session.offset;
  }

  /** Counts bars by a loop's own metres from its `start`, or by the preset's again. */
  setLoop(loop: Pick<ChordSource, 'beats' | 'metres'> | undefined, start: Beats): void {
    const { bars, session } = this;
    if (!bars.looping && !loop?.metres?.length) return;
    const { number } = bars.at(start);
    bars.follow(loop);
    bars.countFrom(session && !bars.looping ? -session.offset : start, number);
  }

  /** Under an outside clock only Stop is obeyed: the song's position is not ours to choose. */
  start(now: Ms): void {
    if (!this.follower) this.begin(0, now);
  }

  continue(now: Ms): void {
    if (!this.running && !this.countIn && !this.follower) this.begin(this.stoppedAt, now);
  }

  stop(now: Ms): void {
    // Song Position can name only sixteenths.
    if (this.mode === 'song') {
      this.stoppedAt = Math.max(0, Math.ceil(this.timeline.beatAt(now) * 4 - INSTANT) / 4);
      this.stoppedIn = this.bars.at(this.stoppedAt);
    }
    this.running = false;
    this.countIn = undefined;
    this.halt(now);
  }

  endCountIn(now: Ms): void {
    const session = this.session!;
    const { bar, from } = this.countIn!;
    this.countIn = undefined;
    const beat = from > 0 ? this.stoppedIn.start : 0;
    session.offset = bar - beat;
    this.roll(session.timeAt(bar), beat, session.beatTime, now);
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

  /** With no `beatTime`, at our own tempo, which a preset that was waiting may yet change. */
  roll(time: Ms, beat: Beats, beatTime: Ms | undefined, now: Ms): void {
    this.listener.left(now, true);
    this.running = true;
    this.lay('song', time, beat, beatTime ?? 60_000 / this.bpm);
    // A change of metre may have moved the bar lines before our own Stop.
    if (beat > 0 && !this.follower)
      this.bars.countFrom(this.stoppedIn.start, this.stoppedIn.number);
    this.listener.rolled(time, beat, now);
  }

  /** Begins a grid at `time`, or takes up the Link session's. */
  runFree(time: Ms, now: Ms): void {
    const { session, quantum } = this;
    const beatTime = this.follower ? this.timeline.beatTime : 60_000 / this.bpm;
    if (!session) return this.lay('free', time, 0, beatTime);
    session.offset = Math.floor(session.beatAt(now) / quantum + INSTANT) * quantum;
    this.lay('free', session.timeAt(session.offset), 0, session.beatTime);
  }

  /** A grid that a key started lasts only while anything plays. */
  rest(): void {
    if (this.mode === 'free') this.mode = 'still';
  }

  private begin(from: Beats, now: Ms): void {
    if (this.session) this.countIn = { bar: this.session.barFrom(now, this.quantum), from };
    else this.roll(now + START_GAP, from, undefined, now);
  }

  private lay(mode: Mode, time: Ms, beat: Beats, beatTime: Ms): void {
    this.mode = mode;
    this.timeline.horizon = Infinity;
    this.timeline.anchor(time, beat, beatTime);
    this.bars.follow(undefined);
    this.bars.countFrom(0, 0);
  }
}
