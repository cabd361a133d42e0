import type { Tone } from '../../pattern/phrase';
import type { Part } from '../../preset/preset';
import { isSilenced } from '../../preset/silence';
import type { Rig } from '../../rig/rig';
import type { Beats, Ms } from '../due';
import type { Played, Stroke, Zone } from '../events';
import { ALL_NOTES_OFF, CONTROLLER, SUSTAIN, sameRoute } from '../midi';
import type { BeatMap } from '../time';
import { Channels } from './channels';
import { ClockOut } from './clock-out';
import { FeedbackGuard } from './feedback';
import { Outbox, type Message } from './outbox';
import { SoundingNotes, isKey } from './sounding';

/** All that is sent to the outputs, or is left sounding there. */
export class Outputs {
  readonly feedback: FeedbackGuard;
  private readonly outbox = new Outbox();
  private readonly channels: Channels;
  private readonly sounding: SoundingNotes;
  private readonly clockOut: ClockOut;
  private zone: Zone | undefined;

  constructor(
    timeline: BeatMap,
    private readonly report: (event: Played) => void,
    echo: (input: string) => void,
  ) {
    this.channels = new Channels(this.outbox, () => this.sounding.notes, report);
    this.sounding = new SoundingNotes(this.outbox, timeline, report, this.channels);
    this.clockOut = new ClockOut(timeline, this.outbox);
    this.feedback = new FeedbackGuard(this.outbox, echo);
  }

  /** Where controllers and the movements of fingers go in. */
  get thru(): Pick<Channels, 'pass' | 'follow'> {
    return this.channels;
  }

  get warnings(): readonly string[] {
    return this.channels.warnings;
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
    if (this.channels.zones.pending) return -Infinity;
    return Math.min(this.clockOut.due, this.sounding.nextEnd);
  }

  get nextStart(): Ms {
    return Math.min(this.sounding.nextStart, this.channels.thru.due);
  }

  get silent(): boolean {
    return this.sounding.silent;
  }

  /** The ports that still have a note to end or a message to send. */
  get busy(): (string | null)[] {
    return [...this.sounding.ports, ...this.outbox.ports];
  }

  configure(parts: readonly Part[], rig: Rig, zone: Zone, now: Ms): void {
    const { sounding, channels } = this;
    const routes = parts.map(({ output, channel, mpe }) => ({
      port: output ?? rig.output,
      channel: mpe ? zone.manager : channel,
    }));
    // A device's own clock is never sent back to it.
    const clocked = rig.clockOutputs.filter((output) => output !== rig.clockInput);
    this.clockOut.setOutputs(clocked, now);
    channels.parts.forEach((before, i) => {
      const [part, route] = [parts[i], channels.routes[i]!];
      const silenced = !part || isSilenced(part, parts);
      const moved = !part || !sameRoute(route, routes[i]!);
      // A synth drops the notes of a zone that changes.
      const rezoned = before.mpe && (moved || !part.mpe || zone !== this.zone);
      if (silenced || rezoned || part.bypass !== before.bypass)
        sounding.end((note) => note.part === i, now);
      if (rezoned) this.letGo(now);
      else if (moved || part.inputChannel !== before.inputChannel || part.mpe !== before.mpe)
        channels.lift(now, route);
      else if (silenced || part.bypass || part.controller !== before.controller)
        this.liftPedal(i, before.controller, now);
    });
    this.zone = zone;
    channels.configure(parts, routes, zone, now);
    this.outbox.setLatencies(rig.latencies, [...routes.map((r) => r.port), ...rig.clockOutputs]);
  }

  strike(index: number, { strikes, tie, controller: value, recalled }: Stroke, time: Ms): void {
    const { parts, routes, controllers } = this.channels;
    const [part, route] = [parts[index]!, routes[index]!];
    if (recalled) this.sounding.end((note) => recalled.includes(note.strike), time);
    else if (strikes[0]?.duration !== Infinity) this.sounding.tie(index, tie);
    if (isSilenced(part, parts)) return;
    if (value !== undefined) {
      const { controller } = part;
      controllers.send(route, [CONTROLLER, controller, value], time);
      this.report({
        kind: 'controller',
        part: index,
        channel: route.channel,
        controller,
        value,
        time,
      });
    }
    const voice = { part: index, route, sound: part.sound, zone: part.mpe ? this.zone : undefined };
    for (const strike of strikes) this.sounding.strike(voice, strike);
  }

  /** Ends the keys that a part has let straight through, but for these. */
  keepKeys(part: number, keys: readonly Tone[], now: Ms): void {
    const kept = (pitch: number): boolean => keys.some((key) => key.pitch === pitch);
    this.sounding.end((note) => note.part === part && isKey(note) && !kept(note.strike.pitch), now);
  }

  liftPedal(part: number, controller: number, now: Ms): void {
    this.channels.lift(now, this.channels.routes[part]!, controller);
  }

  /** Puts every pedal and wheel back, as the hands on them have gone. */
  letGo(now: Ms): void {
    this.channels.thru.drop(() => true, now);
    this.channels.controllers.lift(now);
  }

  /** Declares the zones, or else sends the pulse or ends the note that is due by `moment`. */
  playEnd(moment: Ms, now: Ms): void {
    if (this.channels.zones.pending) this.channels.zones.declare(now);
    else if (this.clockOut.due <= moment) this.clockOut.play(now);
    else this.sounding.endNext();
  }

  /** Starts the note, or else passes on the controllers, due by `moment`. */
  playStart(moment: Ms, now: Ms, grace: Ms): void {
    if (this.sounding.nextStart <= moment) this.sounding.startNext(now, grace);
    else this.channels.thru.drain(Math.max(now, moment));
  }

  roll(beat: Beats): void {
    this.clockOut.run(beat);
  }

  /** The grid is gone. Unless it is only about to jump, its notes end. */
  halt(now: Ms, jumping: boolean): void {
    this.clockOut.stop(now);
    if (jumping) return;
    this.sounding.end((note) => !isKey(note), now);
    this.channels.controllers.lift(now);
  }

  endAll(now: Ms): void {
    this.sounding.end(() => true, now);
    this.channels.controllers.lift(now);
  }

  /** Ends the notes on an output that were not ours. */
  quieten(output: string, now: Ms): void {
    for (let channel = 0; channel < 16; channel++) {
      this.outbox.post(output, [CONTROLLER + channel, SUSTAIN, 0], now);
      this.outbox.post(output, [CONTROLLER + channel, ALL_NOTES_OFF, 0], now);
    }
    this.opened(output);
  }

  /** The synth behind an output that has just opened has heard of no zone. */
  opened(output: string): void {
    this.channels.zones.forget(output);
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
