import { Agenda, INSTANT } from '../due';
import type { NoteOn, Played, Strike, Stroke } from '../events';
import { BEND, CONTROLLER, NOTE_OFF, NOTE_ON, type Bytes, type Route } from '../midi';
import type { Outbox } from './outbox';
import type { BeatMap } from '../time';

/** Sustain, sostenuto and hold 2: while one of them is down, a synth ignores note-offs. */
const PEDALS = [64, 66, 69];
const RELEASE_VELOCITY = 64;
/** A note that starts late still lasts this long, in ms, unless it was meant to be shorter. */
const SHORTEST_LATE_NOTE = 5;

interface Note {
  readonly id: number;
  readonly part: number;
  readonly route: Route;
  readonly strike: Strike;
  readonly sound: NoteOn['sound'];
  /** When it starts while it waits, and when it ends once it sounds. */
  time: number;
  tied: boolean;
}

const sameRoute = (a: Route, b: Route): boolean => a.port === b.port && a.channel === b.channel;
const sameString = (a: Note, b: Note): boolean =>
  a.strike.pitch === b.strike.pitch && sameRoute(a.route, b.route);

/** The one owner of sounding notes. It knows where each began, and sends every note-off. */
export class SoundingNotes {
  private readonly waiting = new Agenda<Note>();
  private readonly sounding = new Agenda<Note>();
  /** Pedals and bends left away from rest on a synth, each with the message that puts it back. */
  private readonly pressed = new Map<string, { route: Route; rest: Bytes }>();
  private lastId = 0;

  constructor(
    private readonly outbox: Outbox,
    private readonly timeline: BeatMap,
    private readonly report: (event: Played) => void,
  ) {}

  get nextEnd(): number {
    return this.sounding.due;
  }

  get nextStart(): number {
    return this.waiting.due;
  }

  get silent(): boolean {
    return this.sounding.all.length === 0 && this.waiting.all.length === 0;
  }

  get ports(): (string | null)[] {
    return [...this.sounding.all, ...this.waiting.all].map((note) => note.route.port);
  }

  strike(part: number, route: Route, sound: NoteOn['sound'], strike: Strike): void {
    const { time, tied = false } = strike;
    this.waiting.add({ id: ++this.lastId, part, route, sound, strike, time, tied });
  }

  /** Starts the next waiting note, unless a stall has left it past `grace` or past its own step. */
  startNext(now: number, grace: number): void {
    const note = this.waiting.next()!;
    const { pitch, velocity, time, duration, written } = note.strike;
    const late = now - time > INSTANT;
    const room = (written?.length ?? Infinity) * this.timeline.beatTime;
    if (now - time > Math.min(grace, room)) return;

    const together = this.isSounding(note) && this.makeWayFor(note);
    note.time = late
      ? Math.max(time + duration, now + Math.min(duration, SHORTEST_LATE_NOTE))
      : time + duration;
    this.sounding.add(note);
    if (!together) this.sendNote(NOTE_ON, note, velocity, time);
    this.report({
      kind: 'on',
      id: note.id,
      part: note.part,
      channel: note.route.channel,
      pitch,
      velocity,
      sound: note.sound,
      time,
      beat: this.timeline.beatAt(time),
      duration: duration === Infinity ? 0 : duration,
      written,
    });
  }

  endNext(): void {
    const note = this.sounding.next()!;
    this.finish(note, note.time);
  }

  /** Lengthens the part's tied notes if its step is a tie. Any other step unties them. */
  tie(part: number, tie: Stroke['tie']): void {
    if (!this.sounding.all.some((note) => note.tied)) return;
    for (const note of this.sounding.remove((other) => other.tied && other.part === part)) {
      note.tied = tie?.again ?? false;
      if (tie) note.time = tie.end;
      if (tie && note.strike.written) note.strike.written.length += tie.beats;
      this.sounding.add(note);
    }
  }

  /** Ends the notes of a bypassed part that have left its chord. */
  endKeys(part: number, chord: readonly { pitch: number }[], now: number): void {
    const held = new Set(chord.map((tone) => tone.pitch));
    this.end((note) => note.part === part && !held.has(note.strike.pitch), now);
  }

  endPart(part: number, now: number): void {
    this.end((note) => note.part === part, now);
  }

  /** Ends what the patterns play, and leaves keys that bypass them. */
  endSteps(now: number): void {
    this.end((note) => note.strike.duration < Infinity, now);
  }

  endAll(now: number): void {
    this.end(() => true, now);
    this.liftPedals(now);
  }

  /** Sends a value of the controller lane. */
  control(part: number, route: Route, controller: number, value: number, time: number): void {
    this.express(route, [CONTROLLER, controller, value], time);
    this.report({ kind: 'controller', part, channel: route.channel, controller, value, time });
  }

  /** Sends any message but a note, given on channel 1, and remembers what it leaves pressed. */
  express(route: Route, bytes: Bytes, time: number): void {
    const [kind, first, second] = bytes;
    if (kind === BEND || (kind === CONTROLLER && PEDALS.includes(first!))) {
      const rest = kind === BEND ? [BEND, 0, 64] : [CONTROLLER, first!, 0];
      const name = `${route.channel} ${rest[0]} ${rest[1]} ${route.port}`;
      if (first === rest[1] && second === rest[2]) this.pressed.delete(name);
      else this.pressed.set(name, { route, rest });
    }
    const { port, channel } = route;
    if (port !== null) this.outbox.post(port, bytes.with(0, kind! + channel - 1), time);
  }

  /** Puts pedals and bends back to rest: on one route or on all, and one controller or all. */
  liftPedals(now: number, only?: Route, controller?: number): void {
    for (const { route, rest } of [...this.pressed.values()]) {
      const meant = controller === undefined || (rest[0] === CONTROLLER && rest[1] === controller);
      if (meant && (!only || sameRoute(route, only))) this.express(route, rest, now);
    }
  }

  private end(matches: (note: Note) => boolean, now: number): void {
    this.waiting.remove(matches);
    // One at a time, so that the last sharer of a pitch sends its one note-off.
    for (const note of this.sounding.all.filter(matches)) {
      this.sounding.remove((other) => other === note);
      this.finish(note, now);
    }
  }

  private finish(note: Note, time: number): void {
    if (!this.isSounding(note)) this.sendNote(NOTE_OFF, note, RELEASE_VELOCITY, time);
    this.report({ kind: 'off', id: note.id, time });
  }

  private isSounding(note: Note): boolean {
    for (const other of this.sounding.all) if (sameString(other, note)) return true;
    return false;
  }

  /**
   * A pitch that sounds again is ended first. Another part's share of it lives on in the new note,
   * and two parts that strike it together make one note. Returns whether they do.
   */
  private makeWayFor(note: Note): boolean {
    const { part, time } = note;
    const together = this.sounding.all.some(
      (other) =>
        sameString(other, note) && other.part !== part && time - other.strike.time <= INSTANT,
    );
    if (!together) this.sendNote(NOTE_OFF, note, RELEASE_VELOCITY, time);
    for (const { id } of this.sounding.remove(
      (other) => other.part === part && sameString(other, note),
    )) {
      this.report({ kind: 'off', id, time });
    }
    return together;
  }

  private sendNote(kind: number, { route, strike }: Note, velocity: number, time: number): void {
    if (route.port === null) return;
    this.outbox.post(route.port, [kind + route.channel - 1, strike.pitch, velocity], time);
  }
}
