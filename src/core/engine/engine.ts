import type { Preset } from '../preset/preset';
import type { Rig } from '../rig/rig';
import { ChordFeed } from './chord-feed';
import { GRACE, INSTANT, type Beats, type Ms } from './due';
import type { Control, EngineStatus, Place, Played } from './events';
import { MappedControls, listensOn, type CueSheet } from './keys';
import { NOTE_OFF, NOTE_ON, SUSTAIN, SYSTEM, channelOf, isPlayable, kindOf } from './midi';
import type { Bytes } from './midi';
import { Outputs, type Message } from './out';
import { Parts, type PartView } from './part';
import { Transport } from './time';

/** Where a new loop begins: in this bar, where the old one was, or with the next preset. */
export type LoopEntry = 'bar' | 'place' | 'changeover';

export interface EngineListener {
  played(event: Played): void;
  control?(control: Control): void;
}

/**
 * The four rooms as one function of time. Every method takes the wall time; after any of them,
 * call `advance` for the messages to send, and again at `due`.
 */
export class Engine {
  private readonly mapped = new MappedControls();
  private readonly song: Transport;
  private readonly parts: Parts;
  private readonly out: Outputs;
  private readonly feed: ChordFeed;
  /** The music's own time: ahead of the wall clock by the outputs' lead, and never going back. */
  private time: Ms = -Infinity;

  constructor(
    preset: Preset,
    private rig: Rig,
    private readonly listener: EngineListener,
  ) {
    this.song = new Transport(preset.bpm, {
      left: (now, jumping) => this.leaveGrid(now, jumping),
      rolled: (time, beat, now) => this.roll(time, beat, now),
    });
    const { timeline } = this.song;
    const echoed = (input: string): void => this.feed.lift(input, true, this.time);
    this.out = new Outputs(timeline, (event) => listener.played(event), echoed);
    this.parts = new Parts(preset, timeline, (...stroke) => this.out.strike(...stroke));
    this.feed = new ChordFeed(this.song, this.parts, this.out, {
      settled: (now) => this.changeOverInSilence(now),
      hurried: (now) => this.play(now + INSTANT, now),
    });
    this.song.follow(rig.clockInput !== null, this.time);
    this.mapped.configure(rig);
    this.apply(preset, this.time);
  }

  get due(): Ms {
    return Math.min(this.next - this.out.lead, this.out.nextMessage);
  }

  get views(): readonly PartView[] {
    return this.parts.each;
  }

  /** Every output that is in use, is about to be, or still has a note to end. */
  get outputs(): string[] {
    const parts = [...this.parts.preset.parts, ...(this.parts.waiting?.parts ?? [])];
    const wanted = [this.rig.output, ...parts.map((part) => part.output), ...this.rig.clockOutputs];
    return [...new Set([...wanted, ...this.out.busy])].filter((port) => port !== null);
  }

  advance(now: Ms): Message[] {
    const time = this.moveTo(now);
    this.play(time + INSTANT, time);
    return this.out.take(now);
  }

  /** A message from a MIDI input. What is malformed is ignored. */
  receive(input: string, bytes: Bytes, now: Ms): void {
    if (!isPlayable(bytes)) return;
    const { rig, feed, out } = this;
    if (bytes[0]! >= SYSTEM) {
      if (input === rig.clockInput) this.song.follower?.hear(bytes, now, this.reach(now));
      return;
    }
    if (!rig.inputs.includes(input)) return;
    const time = this.reach(now);
    if (out.feedback.isEcho(input, bytes, now, time)) return;
    const control = this.mapped.claim(input, bytes);
    const channel = channelOf(bytes);
    if (control) {
      // The key or pedal may have gone down before it was mapped.
      const pedalUp = control.message === 'controller' && control.value < 64;
      const lifts = kindOf(bytes) === NOTE_OFF || (pedalUp && control.number === SUSTAIN);
      if (lifts) feed.key(input, bytes, channel, time, 0);
      else if (pedalUp) {
        for (const [i, part] of this.parts.preset.parts.entries())
          if (listensOn(part, channel)) out.liftPedal(i, control.number, time);
      }
      if (this.mapped.isPanic(control)) this.panic(now);
      this.listener.control?.(control);
    } else if (!feed.key(input, bytes, channel, time, rig.chordWindow)) {
      out.pass(bytes, (part) => listensOn(part, channel), time);
    }
  }

  /** Keys that come from no port, and so have no channel. Velocity 0 releases them. */
  keys(source: string, pitches: readonly number[], velocity: number, now: Ms): void {
    const time = this.reach(now);
    for (const pitch of pitches) {
      const bytes = [NOTE_ON, pitch, velocity];
      if (isPlayable(bytes)) this.feed.key(source, bytes, 0, time, this.rig.chordWindow);
    }
  }

  lift(source: string, forget: boolean, now: Ms): void {
    this.feed.lift(source, forget, this.reach(now));
  }

  /** An input has gone, and with it the hands on its keys, pedals and wheel. */
  unplug(input: string, now: Ms): void {
    this.lift(input, false, now);
    this.out.letGo(this.time);
  }

  replug(output: string, now: Ms): void {
    this.out.replug(output, this.reach(now));
  }

  edit(preset: Preset, now: Ms): void {
    const time = this.reach(now);
    this.apply(this.parts.edit(preset, this.rig.editTiming, time), time);
  }

  switchTo(preset: Preset, now: Ms): void {
    this.parts.switchTo(preset, this.rig.presetTiming, this.reach(now));
    this.feed.settle(this.time);
  }

  setRig(rig: Rig, now: Ms): void {
    for (const input of this.rig.inputs) if (!rig.inputs.includes(input)) this.unplug(input, now);
    const time = this.reach(now);
    if (rig.clockInput !== this.rig.clockInput) this.song.follow(rig.clockInput !== null, time);
    this.rig = rig;
    this.apply(this.parts.preset, time);
    this.mapped.configure(rig);
    this.out.feedback.keepOnly(rig.inputs, this.outputs);
  }

  setLoop(sheet: CueSheet | null, now: Ms, once = false): void {
    this.feed.setLoop(sheet, once, this.reach(now));
  }

  setLearning(on: boolean): void {
    this.mapped.learning = on;
  }

  transport(action: 'start' | 'stop' | 'continue', now: Ms): void {
    this.song[action](this.reach(now));
  }

  /** After a fault: ends every note, and takes up the held chords again from the next step. */
  recover(now: Ms): void {
    const time = this.moveTo(now);
    this.out.endAll(time);
    this.out.hurry(now);
    this.parts.settle(false, time);
    this.feed.share(time + 2 * INSTANT);
  }

  /** Silence, and Stop for whoever follows the clock, all due at once. */
  finish(now: Ms): void {
    this.silence(now);
    this.song.stop(this.time);
    this.out.hurry(now);
  }

  /** Silence, and All Notes Off too, for notes that were not the instrument's. */
  panic(now: Ms): void {
    this.silence(now);
    for (const output of this.outputs) this.out.quieten(output, this.time);
    this.out.hurry(now);
  }

  beatAt(now: Ms): Beats | null {
    return this.song.moving ? this.song.timeline.beatAt(now) : null;
  }

  loopBeatAt(now: Ms): Beats | null {
    return this.feed.loopBeatAt(now);
  }

  places(): (Place | null)[] {
    return this.parts.each.map((part) => part.place());
  }

  status(): EngineStatus {
    const { song, parts } = this;
    return {
      running: song.running,
      playing: parts.stepping || !this.out.silent,
      bpm: song.follower ? Math.round(600_000 / song.timeline.beatTime) / 10 : parts.preset.bpm,
      sync: song.follower?.sync ?? 'internal',
      link: null,
      countingIn: false,
      throws: [],
      keysDown: this.feed.keysDown,
      parts: parts.each.map((part) => part.status()),
      waiting: parts.waiting !== undefined,
      feedback: this.out.feedback.loop,
    };
  }

  private get clockDeadline(): Ms {
    return (this.song.follower?.deadline ?? Infinity) + this.out.lead;
  }

  private get next(): Ms {
    const { out, parts } = this;
    const change = Math.min(this.clockDeadline, parts.nextChangeover, this.feed.nextCue);
    return Math.min(out.nextEnd, change, out.nextStart, parts.nextStep);
  }

  /** Plays all that is due up to `until`, and judges by `now` what is too late to play. */
  private play(until: Ms, now: Ms): void {
    const { out, song, parts, feed } = this;
    // Nothing foretells an outside Start, so its first step is late by the outputs' lead.
    const grace = GRACE + (song.follower ? out.lead : 0);
    for (let time = this.next; time <= until; time = this.next) {
      // Within one moment: the clock leads, notes end before others start, and presets and keys
      // count for the step that they arrive with.
      const moment = time + INSTANT;
      if (out.nextEnd <= moment) out.playEnd(moment, now);
      else if (this.clockDeadline <= moment) song.follower!.timeOut(time);
      else if (parts.nextChangeover <= moment) this.apply(parts.changeOver(), time);
      else if (feed.nextCue <= moment) feed.playCue(time, now, this.rig.chordWindow);
      else if (out.nextStart <= moment) out.playStart(moment, now, grace);
      else if (!parts.play(time, now, grace)) feed.settle(time);
    }
  }

  private moveTo(now: Ms): Ms {
    return (this.time = Math.max(this.time, now + this.out.lead));
  }

  /** Plays what came before `now`, but not what falls with it, which the caller's change is in time for. */
  private reach(now: Ms): Ms {
    const time = this.moveTo(now);
    this.play(time - 2 * INSTANT, time);
    return time;
  }

  /** Ends every note at once and forgets every chord. */
  private silence(now: Ms): void {
    // Nothing overdue is played first: this must work when playing is what fails.
    const time = this.moveTo(now);
    this.out.endAll(time);
    this.out.letGo(time);
    if (this.feed.looping) this.song.stop(time);
    this.feed.lift(undefined, true, time);
    this.out.hurry(now);
  }

  private apply(preset: Preset | undefined, now: Ms): void {
    if (!preset) return;
    const before = this.parts.preset;
    this.song.setTempo(preset.bpm, now);
    this.out.configure(preset.parts, this.rig, now);
    this.parts.configure(preset, now);
    this.feed.configure(before, now);
  }

  /** In silence there is no beat worth waiting for. */
  private changeOverInSilence(now: Ms): void {
    if (!this.parts.stepping && this.feed.nextCue > now + INSTANT)
      this.apply(this.parts.changeOver(), now);
  }

  private leaveGrid(now: Ms, jumping: boolean): void {
    this.out.halt(now, jumping);
    this.parts.relocate();
    this.feed.dropLoopKeys();
    this.apply(this.parts.changeOver(), now);
    this.feed.share(now);
  }

  private roll(time: Ms, beat: Beats, now: Ms): void {
    this.out.roll(beat);
    this.parts.relocate(beat === 0 ? 'rewind' : undefined);
    this.feed.share(time);
    this.feed.locateLoop(beat, Math.min(time, now), 0);
  }
}
