import type { Tone } from '../../pattern/phrase';
import type { Part } from '../../preset/preset';
import { isSilenced } from '../../preset/silence';
import type { Rig } from '../../rig/rig';
import type { Beats, Ms } from '../due';
import type { Played, Stroke } from '../events';
import { ALL_NOTES_OFF, CONTROLLER, SUSTAIN, type Bytes, type Route } from '../midi';
import type { BeatMap } from '../time';
import { ClockOut } from './clock-out';
import { FeedbackGuard } from './feedback';
import { Outbox, type Message } from './outbox';
import { SoundingNotes } from './sounding';
import { Thru } from './thru';

/** Where each part plays, and all that is sent or is left sounding there. */
export class Outputs {
  private readonly outbox = new Outbox();
  private readonly sounding: SoundingNotes;
  private readonly thru: Thru;
  private readonly clockOut: ClockOut;
  readonly feedback: FeedbackGuard;
  private parts: readonly Part[] = [];
  private routes: Route[] = [];

  constructor(timeline: BeatMap, report: (event: Played) => void, echo: (input: string) => void) {
    this.sounding = new SoundingNotes(this.outbox, timeline, report);
    this.thru = new Thru(this.sounding);
    this.clockOut = new ClockOut(timeline, this.outbox);
    this.feedback = new FeedbackGuard(this.outbox, echo);
  }

  /** How far the music's time runs ahead of the wall clock. */
  get lead(): Ms {
    return this.outbox.lead;
  }

  /** When `take` next has a message, on the wall clock. */
  get nextMessage(): Ms {
    return this.outbox.due;
  }

  get nextEnd(): Ms {
    return Math.min(this.clockOut.due, this.sounding.nextEnd);
  }

  get nextStart(): Ms {
    return Math.min(this.sounding.nextStart, this.thru.due);
  }

  get silent(): boolean {
    return this.sounding.silent;
  }

  /** The ports that still have a note to end or a message to send. */
  get busy(): (string | null)[] {
    return [...this.sounding.ports, ...this.outbox.ports];
  }

  configure(parts: readonly Part[], rig: Rig, now: Ms): void {
    const { sounding } = this;
    const routes = parts.map(({ output, channel }) => ({ port: output ?? rig.output, channel }));
    // A device's own clock is never sent back to it.
    const clocked = rig.clockOutputs.filter((output) => output !== rig.clockInput);
    this.clockOut.setOutputs(clocked, now);
    this.parts.forEach((before, i) => {
      const [part, route] = [parts[i], this.routes[i]!];
      const silenced = !part || isSilenced(part, parts);
      if (silenced || part.bypass !== before.bypass) sounding.endPart(i, now);
      const moved = route.port !== routes[i]?.port || route.channel !== routes[i].channel;
      if (moved || part?.inputChannel !== before.inputChannel) sounding.liftPedals(now, route);
      else if (silenced || part.bypass || part.controller !== before.controller)
        this.liftPedal(i, before.controller, now);
    });
    if (JSON.stringify(routes) !== JSON.stringify(this.routes)) this.thru.clear();
    [this.parts, this.routes] = [parts, routes];
    this.outbox.setLatencies(rig.latencies, [...routes.map((r) => r.port), ...rig.clockOutputs]);
  }

  strike(index: number, { strikes, tie, controller }: Stroke, time: Ms): void {
    const [part, route] = [this.parts[index]!, this.routes[index]!];
    this.sounding.tie(index, tie);
    if (isSilenced(part, this.parts)) return;
    if (controller !== undefined)
      this.sounding.control(index, route, part.controller, controller, time);
    for (const strike of strikes) this.sounding.strike(index, route, part.sound, strike);
  }

  setChord(index: number, chord: readonly Tone[], now: Ms): void {
    const { controller, bypass } = this.parts[index]!;
    // The controller lane may work a pedal, under which the synth's notes would ring for ever.
    if (chord.length === 0) this.liftPedal(index, controller, now);
    if (bypass) this.sounding.endKeys(index, chord, now);
  }

  /** Passes a controller on to the parts that hear it. */
  pass(bytes: Bytes, hears: (part: Part) => boolean, now: Ms): void {
    const routes = this.routes.filter((_, i) => hears(this.parts[i]!));
    this.thru.pass(bytes, routes, now);
  }

  liftPedal(part: number, controller: number, now: Ms): void {
    this.sounding.liftPedals(now, this.routes[part], controller);
  }

  /** Puts every pedal and wheel back, as the hands on them have gone. */
  letGo(now: Ms): void {
    this.thru.clear();
    this.sounding.liftPedals(now);
  }

  /** Sends the pulse, or else ends the note, that is due by `moment`. */
  playEnd(moment: Ms, now: Ms): void {
    if (this.clockOut.due <= moment) this.clockOut.play(now);
    else this.sounding.endNext();
  }

  /** Starts the note, or else passes on the controllers, due by `moment`. */
  playStart(moment: Ms, now: Ms, grace: Ms): void {
    if (this.sounding.nextStart <= moment) this.sounding.startNext(now, grace);
    else this.thru.drain(Math.max(now, moment));
  }

  roll(beat: Beats): void {
    this.clockOut.run(beat);
  }

  /** The grid is gone. Unless it is only about to jump, its notes end. */
  halt(now: Ms, jumping: boolean): void {
    this.clockOut.stop(now);
    if (jumping) return;
    this.sounding.endSteps(now);
    this.sounding.liftPedals(now);
  }

  endAll(now: Ms): void {
    this.sounding.endAll(now);
  }

  /** Ends the notes on an output that were not ours. */
  quieten(output: string, now: Ms): void {
    for (let channel = 0; channel < 16; channel++) {
      this.outbox.post(output, [CONTROLLER + channel, SUSTAIN, 0], now);
      this.outbox.post(output, [CONTROLLER + channel, ALL_NOTES_OFF, 0], now);
    }
  }

  /** The synth behind an output that is back missed its note-offs and its place in the song. */
  replug(output: string, now: Ms): void {
    this.quieten(output, now);
    this.clockOut.drop(output, now);
  }

  /** Makes all that waits for its latency offset due at once. */
  hurry(wallTime: Ms): void {
    this.outbox.hurry(wallTime);
  }

  take(wallTime: Ms): Message[] {
    const messages = this.outbox.take(wallTime);
    for (const message of messages) this.feedback.sent(message);
    return messages;
  }
}
