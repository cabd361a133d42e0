import { Agenda, HICCUP, INSTANT, SHORTEST_LATE_NOTE, type Ms } from '../due';
import type { NoteOn, Played, Strike, Stroke } from '../events';
import { NOTE_OFF, NOTE_ON, sameRoute, type Route } from '../midi';
import type { BeatMap } from '../time';
import type { Outbox } from './outbox';

const RELEASE_VELOCITY = 64;

export interface Note extends Pick<NoteOn, 'part' | 'sound' | 'zone'> {
  readonly id: number;
  readonly strike: Strike;
  /** A note in a zone gets its member channel as it starts. */
  route: Route;
  /** When it starts while it waits, and when it ends once it sounds. */
  time: Ms;
  tied: boolean;
}

interface Channels {
  choose(note: Note): Route;
  /** The note counts as sounding, and its note-on is about to be sent. */
  prepare(note: Note, time: Ms): void;
  free(note: Note): void;
}

/** A key that plays straight through, as opposed to a pattern's step. */
export const isKey = (note: Note): boolean => note.strike.duration === Infinity;

const sameString = (a: Note, b: Note): boolean =>
  a.strike.pitch === b.strike.pitch && sameRoute(a.route, b.route);
const sameVoice = (a: Note, b: Note): boolean => a.part === b.part && isKey(a) === isKey(b);

/** The one owner of sounding notes. It knows where each began, and sends every note-off. */
export class SoundingNotes {
  private readonly waiting = new Agenda<Note>();
  private readonly sounding = new Agenda<Note>();
  private lastId = 0;

  constructor(
    private readonly outbox: Outbox,
    private readonly timeline: BeatMap,
    private readonly report: (event: Played) => void,
    private readonly channels: Channels,
  ) {}

  get notes(): readonly Readonly<Note>[] {
    return this.sounding.all;
  }

  get nextEnd(): Ms {
    return this.sounding.due;
  }

  get nextStart(): Ms {
    return this.waiting.due;
  }

  get silent(): boolean {
    return this.sounding.all.length === 0 && this.waiting.all.length === 0;
  }

  get ports(): (string | null)[] {
    return [...this.sounding.all, ...this.waiting.all].map((note) => note.route.port);
  }

  strike(
    { part, route, sound, zone }: Pick<Note, 'part' | 'route' | 'sound' | 'zone'>,
    strike: Strike,
  ): void {
    const { time, tied = false } = strike;
    this.waiting.add({ id: ++this.lastId, part, route, sound, zone, strike, time, tied });
  }

  /** Starts the next waiting note, unless a stall has left it past `grace` or past its own step. */
  startNext(now: Ms, grace: Ms): void {
    const note = this.waiting.next()!;
    const { pitch, velocity, time, duration, written } = note.strike;
    const late = now - time > INSTANT;
    const room = (written?.length ?? Infinity) * this.timeline.beatTime;
    if (now - time > Math.min(grace, Math.max(room, HICCUP))) return;

    if (note.zone && isKey(note)) {
      // On another member channel, a key that is struck again would sound twice.
      const again = this.notes.filter((o) => sameVoice(o, note) && o.strike.pitch === pitch);
      this.end((other) => again.includes(other), time);
    }
    note.route = this.channels.choose(note);
    const together = this.isSounding(note) && this.makeWayFor(note);
    note.time = late
      ? Math.max(time + duration, now + Math.min(duration, SHORTEST_LATE_NOTE))
      : time + duration;
    this.sounding.add(note);
    this.channels.prepare(note, time);
    if (!together) this.sendNote(NOTE_ON, note, velocity, time);
    const beat = this.timeline.beatAt(time - this.timeline.lag);
    this.report({
      kind: 'on',
      id: note.id,
      part: note.part,
      channel: note.route.channel,
      pitch,
      velocity,
      sound: note.sound,
      zone: note.zone,
      time,
      beat,
      bar: this.timeline.barAt(beat),
      duration: isKey(note) ? 0 : duration,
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

  /** Ends the matching notes, and drops those that have yet to begin. */
  end(matches: (note: Note) => boolean, now: Ms): void {
    this.waiting.remove(matches);
    // One at a time, so that the last sharer of a pitch sends its one note-off.
    for (const note of this.sounding.all.filter(matches)) {
      this.sounding.remove((other) => other === note);
      this.finish(note, now);
    }
  }

  private finish(note: Note, time: Ms): void {
    if (!this.isSounding(note)) this.sendNote(NOTE_OFF, note, RELEASE_VELOCITY, time);
    this.channels.free(note);
    this.report({ kind: 'off', id: note.id, time });
  }

  private isSounding(note: Note): boolean {
    for (const other of this.sounding.all) if (sameString(other, note)) return true;
    return false;
  }

  /**
   * A pitch that sounds again is ended first. Another voice's share of it lives on in the new note,
   * and two voices that strike it together make one note. Returns whether they do.
   */
  private makeWayFor(note: Note): boolean {
    const { time } = note;
    const together = this.sounding.all.some(
      (other) =>
        sameString(other, note) && !sameVoice(other, note) && time - other.strike.time <= INSTANT,
    );
    if (!together) this.sendNote(NOTE_OFF, note, RELEASE_VELOCITY, time);
    for (const { id } of this.sounding.remove(
      (other) => sameVoice(other, note) && sameString(other, note),
    )) {
      this.report({ kind: 'off', id, time });
    }
    return together;
  }

  private sendNote(kind: number, { route, strike }: Note, velocity: number, time: Ms): void {
    if (route.port === null) return;
    this.outbox.post(route.port, [kind + route.channel - 1, strike.pitch, velocity], time);
  }
}
