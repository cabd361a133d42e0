import type { Preset } from '../preset/preset';
import { isSequenced, type Rig } from '../rig/rig';
import { ChordFeed } from './chord-feed';
import { GRACE, INSTANT, SEQUENCER_LAG, type Beats, type Ms } from './due';
import type { Control, EngineStatus, LinkRequest, LinkTimeline, Place } from './events';
import type { Played, Pulse } from './events';
import { HeldThrows, LOOP, MappedControls, type CueSheet } from './keys';
import { LoopFeed, type LoopEntry } from './loop-feed';
import { NOTE_ON, SYSTEM, channelOf, isPlayable, kindOf, type Bytes } from './midi';
import { Outputs, type Message } from './out';
import { Parts, type PartView } from './part';
import { START_GAP, Transport } from './time';

export interface EngineListener {
  played(event: Played): void;
  control?(control: Control): void;
  linkRequest?(request: LinkRequest): void;
}

/**
 * The four rooms as one function of time. Every method takes the wall time; after any of them,
 * call `advance` for the messages to send, and again at `due`.
 */
export class Engine {
  private readonly throws = new HeldThrows();
  private readonly mapped = new MappedControls(this.throws);
  private readonly song: Transport;
  private readonly parts: Parts;
  private readonly out: Outputs;
  private readonly feed: ChordFeed;
  private readonly loop: LoopFeed;
  /** The sequenced inputs that have sent keys, for whose sake the steps lag. */
  private readonly sequencers = new Set<string>();
  /** The music's own time: ahead of the wall clock by the outputs' lead, and never going back. */
  private time: Ms = -Infinity;

  constructor(
    preset: Preset,
    private rig: Rig,
    private readonly listener: EngineListener,
  ) {
    this.song = new Transport(preset.bpm, preset.metre, {
      left: (now, jumping) => this.leaveGrid(now, jumping),
      rolled: (time, beat, now) => this.roll(time, beat, now),
      leapt: (now) => this.leap(now),
      linkRequest: (request) => listener.linkRequest?.(request),
    });
    const { timeline } = this.song;
    const echoed = (input: string): void => this.feed.lift(input, true, this.time);
    this.out = new Outputs(timeline, (event) => listener.played(event), echoed);
    this.parts = new Parts(preset, timeline, (...stroke) => this.out.strike(...stroke));
    this.feed = new ChordFeed(this.song, this.parts, this.out, {
      settled: (now) => this.changeOverInSilence(now),
      hurried: (now) => this.play(now + INSTANT, now),
      rezoned: (now) => this.out.configure(this.parts.preset.parts, this.rig, this.feed.zone, now),
    });
    this.loop = new LoopFeed(this.song, this.parts, this.feed);
    if (rig.clockInput !== null) this.song.follow(true, this.time);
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
    const { rig, feed, out, mapped } = this;
    if (bytes[0]! >= SYSTEM) {
      if (input === rig.clockInput) this.song.follower?.hear(bytes, now, this.reach(now));
      return;
    }
    if (!rig.inputs.includes(input)) return;
    const time = this.reach(now);
    if (out.feedback.isEcho(input, bytes, now, time)) return;
    const control = mapped.claim(input, bytes);
    const origin = feed.originOf(input, channelOf(bytes));
    if (control) {
      feed.letGoOf(origin, bytes, time);
      if (mapped.playThrow(control)) this.parts.setThrows(this.throws.pads);
      if (mapped.isPanic(control)) this.panic(now);
      this.listener.control?.(control);
    } else if (!mapped.swallows(bytes)) {
      const sequenced = isSequenced(rig, input);
      if (sequenced && kindOf(bytes) === NOTE_ON) this.setSequencer(input, true);
      feed.hear(origin, bytes, time, { sequenced, window: rig.chordWindow, lead: time - now });
    }
  }

  /** Keys that come from no port, and so have no channel. Velocity 0 releases them. */
  keys(source: string, pitches: readonly number[], velocity: number, now: Ms): void {
    const time = this.reach(now);
    const arrival = { sequenced: false, window: this.rig.chordWindow, lead: time - now };
    for (const pitch of pitches) {
      const bytes = [NOTE_ON, pitch, velocity];
      if (isPlayable(bytes)) this.feed.hear(this.feed.originOf(source, 0), bytes, time, arrival);
    }
  }

  throwPad(source: string, pad: number, down: boolean, now: Ms): void {
    this.reach(now);
    this.throws.set(source, '', pad, down);
    this.parts.setThrows(this.throws.pads);
  }

  unlatch(now: Ms): void {
    this.feed.unlatch(this.reach(now));
  }

  /** Lifts a source's keys, pedals and throws. With `forget`, what it latched goes too. */
  lift(source: string, forget: boolean, now: Ms): void {
    this.liftAll(source, forget, this.reach(now));
  }

  /** An input has gone, and with it the hands on its keys, pedals and wheel. */
  unplug(input: string, now: Ms): void {
    this.lift(input, false, now);
    this.out.letGo(this.time);
    this.setSequencer(input, false);
  }

  opened(output: string, now: Ms): void {
    this.reach(now);
    this.out.opened(output);
  }

  replug(output: string, now: Ms): void {
    this.out.replug(output, this.reach(now));
  }

  edit(preset: Preset, now: Ms): void {
    const time = this.reach(now);
    const atOnce = this.parts.edit(preset, this.rig.editTiming, time);
    if (atOnce) this.apply(atOnce, time);
  }

  switchTo(preset: Preset, now: Ms): void {
    const time = this.reach(now);
    const beat = this.song.firstBarIn(preset.metre, time);
    this.parts.switchTo(preset, beat ?? this.rig.presetTiming, time);
    this.feed.settle(time);
  }

  setRig(rig: Rig, now: Ms): void {
    const before = this.rig;
    const gone = before.inputs.filter((input) => !rig.inputs.includes(input));
    for (const input of gone) this.unplug(input, now);
    const time = this.reach(now);
    for (const input of gone) this.feed.forgetZone(input, time);
    this.rig = rig;
    for (const input of this.sequencers) this.setSequencer(input, isSequenced(rig, input));
    if (rig.clockInput !== before.clockInput) this.changeClock(rig.clockInput !== null, time);
    this.mapped.configure(rig);
    this.parts.setThrows(this.throws.pads);
    this.apply(this.parts.preset, time);
    this.out.feedback.keepOnly(rig.inputs, this.outputs);
  }

  setLoop(sheet: CueSheet | null, now: Ms, once = false, entry: LoopEntry = {}): void {
    this.loop.set(sheet, once, entry, this.reach(now));
  }

  /** Goes to a beat of the loop on the next bar line, or starts the song from there. */
  locateLoop(beat: Beats, now: Ms): void {
    this.loop.goTo(beat, this.reach(now));
    if (!this.song.status().running) this.transport('start', now);
  }

  setLearning(on: boolean): void {
    this.mapped.learning = on;
  }

  /** A tempo from the player's hand, which unlike a preset's changes a Link session. */
  setTempo(bpm: number, now: Ms): void {
    this.song.setTempo(bpm, 'player', this.reach(now));
  }

  transport(action: 'start' | 'stop' | 'continue', now: Ms): void {
    const time = this.reach(now);
    this.song[action](time);
    if (this.rig.linkStartStop && this.song.status().link)
      this.listener.linkRequest?.({ type: 'transport', playing: action !== 'stop', time });
  }

  /** Null leaves the session. */
  followLink(timeline: LinkTimeline | null, now: Ms): void {
    this.song.followLink(timeline, this.rig.linkStartStop, this.reach(now));
  }

  pulseAt(now: Ms): Pulse {
    return this.song.pulseAt(now);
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
    return this.song.beatAt(now);
  }

  loopBeatAt(now: Ms): Beats | null {
    return this.loop.placeAt(now);
  }

  places(): (Place | null)[] {
    return this.parts.each.map((part, i) => {
      const place = part.place();
      return place && { ...place, coming: this.loop.comingTo(i) };
    });
  }

  status(): EngineStatus {
    const { parts, feed, out } = this;
    return {
      ...this.song.status(),
      playing: parts.stepping || !out.silent,
      throws: this.throws.pads,
      keysDown: feed.keysDown,
      parts: parts.each.map((part, i) => ({ ...part.status(), latched: feed.latchedIn(i) })),
      waiting: parts.waiting !== undefined,
      warnings: out.warnings,
      feedback: out.feedback.loop,
    };
  }

  private get clockDeadline(): Ms {
    return (this.song.follower?.deadline ?? Infinity) + this.out.lead;
  }

  private get next(): Ms {
    const { out, parts } = this;
    const time = Math.min(this.clockDeadline, this.song.nextStart, parts.nextChangeover);
    const keys = Math.min(this.loop.due, this.feed.due);
    return Math.min(out.nextEnd, time, keys, out.nextStart, parts.nextStep);
  }

  /** Plays all that is due up to `until`, and judges by `now` what is too late to play. */
  private play(until: Ms, now: Ms): void {
    const { out, song, parts, feed, loop } = this;
    // Nothing foretells an outside Start, so its first step is late by the outputs' lead.
    const grace = GRACE + (song.follower ? out.lead : 0);
    for (let time = this.next; time <= until; time = this.next) {
      // Within one moment: the clock leads, notes end before others start, and presets and keys
      // count for the step that they arrive with.
      const moment = time + INSTANT;
      if (out.nextEnd <= moment) out.playEnd(moment, now);
      else if (this.clockDeadline <= moment) song.follower!.timeOut(time);
      else if (song.nextStart <= moment) song.endCountIn(time);
      else if (parts.nextChangeover <= moment) this.changeOver(time);
      else if (loop.due <= moment) loop.play(time, now, this.rig.chordWindow);
      else if (out.nextStart <= moment) out.playStart(moment, now, grace);
      else if (feed.due <= moment || feed.lingering) feed.decide(time);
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
    if (this.loop.looping) this.song.stop(time);
    this.liftAll(undefined, true, time);
    this.out.hurry(now);
  }

  private liftAll(source: string | undefined, forget: boolean, now: Ms): void {
    this.throws.lift(source);
    this.parts.setThrows(this.throws.pads);
    this.feed.lift(source, forget, now);
  }

  private setSequencer(input: string, sending: boolean): void {
    this.sequencers[sending ? 'add' : 'delete'](input);
    this.song.timeline.lag = this.sequencers.size > 0 ? SEQUENCER_LAG : 0;
  }

  /** The song ends with its clock, while a held chord plays on. */
  private changeClock(outside: boolean, now: Ms): void {
    const { running } = this.song.status();
    this.song.follow(outside, now);
    if (!running) return;
    this.out.halt(now, true);
    this.feed.lift(LOOP, true, now);
    this.feed.wake(now);
  }

  private apply(preset: Preset, now: Ms, loaded = false): void {
    const before = this.parts.preset;
    if (loaded || preset.bpm !== before.bpm) this.song.setTempo(preset.bpm, 'preset', now);
    this.song.setMetre(preset.metre, now);
    this.out.configure(preset.parts, this.rig, this.feed.zone, now);
    this.parts.configure(preset, now);
    this.feed.configure(before, now);
  }

  private changeOver(now: Ms): void {
    const next = this.parts.changeOver();
    if (next) this.apply(next.preset, now, next.whole);
    if (next?.whole) this.loop.changeOver(now);
  }

  /** In silence there is no beat worth waiting for. */
  private changeOverInSilence(now: Ms): void {
    if (this.parts.waiting && !this.parts.stepping && this.loop.due > now + INSTANT)
      this.changeOver(now);
  }

  private leaveGrid(now: Ms, jumping: boolean): void {
    this.out.halt(now, jumping);
    this.parts.relocate();
    this.feed.drop(LOOP, true);
    this.changeOver(now);
    // A preset that has just taken over may have brought a loop of its own.
    this.feed.drop(LOOP, true);
    this.feed.share(now);
  }

  private leap(now: Ms): void {
    this.parts.skipTo(now);
    this.out.halt(now, true);
    if (this.song.mode === 'song') this.out.roll(this.song.timeline.beatAt(now + START_GAP));
  }

  private roll(time: Ms, beat: Beats, now: Ms): void {
    this.out.roll(beat);
    this.parts.relocate(beat === 0 ? 'rewind' : undefined);
    this.feed.share(time);
    this.loop.roll(beat, Math.min(time, now));
  }
}
