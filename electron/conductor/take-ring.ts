import type { ControllerStep, Expression, NoteOn, Zone } from '../../src/core/engine/events';
import { modulo } from '../../src/core/numbers';
import { barBeats, parseMetre, type Metre } from '../../src/core/theory/metre';

/** Ten minutes of 800 events a second, in 12 MB. */
export const TAKE_CAPACITY = 500_000;

/** What set the grid that a note was played on: nothing, a first key, or the transport. */
const GRIDS = ['none', 'keys', 'transport'] as const;
const KINDS = [...GRIDS, 'controller', 'bend', 'pressure', 'timbre'] as const;

export type Grid = (typeof GRIDS)[number];

/** Where each field lies in an event's record. The take's file holds these records as they are. */
const AT = {
  time: 0,
  length: 8,
  phase: 12,
  kindAndPart: 16,
  channel: 17,
  number: 18,
  value: 19,
  count: 20,
  unit: 21,
  /** Negative for the upper zone, and 0 for none. */
  members: 22,
  bendRange: 23,
};
export const RECORD_BYTES = 24;

interface Recorded {
  readonly time: number;
  readonly part: number;
  readonly channel: number;
  /** A pitch and its velocity, a controller and its value, or the two halves of an expression. */
  readonly number: number;
  readonly value: number;
}

export interface TakeNote extends Recorded {
  readonly kind: Grid;
  /** In ms, and 0 for a key that is still down. */
  readonly length: number;
  /** The beat within the bar. The time says which bar. */
  readonly phase: number;
  readonly metre: Metre;
  readonly zone?: Zone;
}

export interface TakeMove extends Recorded {
  readonly kind: 'controller' | Expression['message'];
}

export type TakeEvent = TakeNote | TakeMove;

export const isNote = (event: TakeEvent): event is TakeNote => 'phase' in event;

/** The latest events, in a buffer that never grows and gives the garbage collector no work. */
export class TakeRing {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private count = 0;

  constructor(private readonly capacity = TAKE_CAPACITY) {
    // Filling makes the system hand over the memory now, rather than page by page during a show.
    this.bytes = new Uint8Array(capacity * RECORD_BYTES).fill(1);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Returns the number by which to end the note. */
  addNote(note: NoteOn, grid: Grid, time: number): number {
    const { view } = this;
    const { zone, bar } = note;
    const at = this.add(note, grid, time, note.pitch, note.velocity);
    const { count, unit } = parseMetre(bar.metre);
    view.setFloat32(at + AT.length, note.duration, true);
    view.setFloat32(at + AT.phase, modulo(note.beat - bar.start, barBeats(bar.metre)), true);
    view.setUint8(at + AT.count, count);
    view.setUint8(at + AT.unit, unit);
    view.setInt8(at + AT.members, zone ? zone.members * (zone.manager === 1 ? 1 : -1) : 0);
    view.setUint8(at + AT.bendRange, Math.round(zone?.bendRange ?? 0));
    return this.count - 1;
  }

  addMove(move: ControllerStep | Expression, time: number): void {
    const { value } = move;
    if (move.kind === 'controller') this.add(move, 'controller', time, move.controller, value);
    else this.add(move, move.message, time, value >> 7, value & 0x7f);
  }

  endNote(number: number, time: number): void {
    if (number < this.oldest) return;
    const length = Math.max(1, time - this.timeOf(number));
    this.view.setFloat32(this.placeOf(number) + AT.length, length, true);
  }

  /** The time of the last note up to a moment, of one part or of any. */
  lastNote(until: number, part?: number): number | undefined {
    for (let number = this.count - 1; number >= this.oldest; number--) {
      const event = this.read(number);
      if (isNote(event) && event.time <= until && (part ?? event.part) === event.part) {
        return event.time;
      }
    }
    return undefined;
  }

  /** The events from one moment to another, as they came. */
  between(from: number, to: number, part?: number): TakeEvent[] {
    const events: TakeEvent[] = [];
    for (let number = this.firstFrom(from); number < this.count; number++) {
      const event = this.read(number);
      const within = event.time >= from && event.time <= to;
      if (within && (part ?? event.part) === event.part) events.push(event);
    }
    return events;
  }

  /** A copy of the records from a moment on. */
  recordsFrom(time: number): Uint8Array {
    const first = this.firstFrom(time);
    const copy = new Uint8Array((this.count - first) * RECORD_BYTES);
    const head = this.bytes.subarray(this.placeOf(first)).subarray(0, copy.length);
    copy.set(head);
    copy.set(this.bytes.subarray(0, copy.length - head.length), head.length);
    return copy;
  }

  /** Fills a ring that is still empty. */
  restore(records: Uint8Array): void {
    this.bytes.set(records);
    this.count = records.length / RECORD_BYTES;
  }

  private get oldest(): number {
    return Math.max(0, this.count - this.capacity);
  }

  private placeOf(number: number): number {
    return (number % this.capacity) * RECORD_BYTES;
  }

  private timeOf(number: number): number {
    return this.view.getFloat64(this.placeOf(number) + AT.time, true);
  }

  /** Strums arrive a little out of order, so this reads from the start rather than halving. */
  private firstFrom(time: number): number {
    let number = this.oldest;
    while (number < this.count && this.timeOf(number) < time) number++;
    return number;
  }

  private add(
    { part, channel }: Pick<Recorded, 'part' | 'channel'>,
    kind: TakeEvent['kind'],
    time: number,
    number: number,
    value: number,
  ): number {
    const { view } = this;
    const at = this.placeOf(this.count++);
    view.setFloat64(at + AT.time, time, true);
    view.setUint8(at + AT.kindAndPart, (KINDS.indexOf(kind) << 4) | part);
    view.setUint8(at + AT.channel, channel);
    view.setUint8(at + AT.number, number);
    view.setUint8(at + AT.value, value);
    return at;
  }

  private read(index: number): TakeEvent {
    const at = this.placeOf(index);
    const byte = (field: number): number => this.bytes[at + field]!;
    const kind = KINDS[byte(AT.kindAndPart) >> 4]!;
    const time = this.timeOf(index);
    const part = byte(AT.kindAndPart) & 0xf;
    const [channel, number, value] = [byte(AT.channel), byte(AT.number), byte(AT.value)];
    if (kind !== 'none' && kind !== 'keys' && kind !== 'transport') {
      return { kind, time, part, channel, number, value };
    }
    const members = this.view.getInt8(at + AT.members);
    return {
      kind,
      time,
      part,
      channel,
      number,
      value,
      length: this.view.getFloat32(at + AT.length, true),
      phase: this.view.getFloat32(at + AT.phase, true),
      metre: { count: byte(AT.count), unit: byte(AT.unit) },
      zone:
        members === 0
          ? undefined
          : {
              manager: members > 0 ? 1 : 16,
              members: Math.abs(members),
              bendRange: byte(AT.bendRange),
            },
    };
  }
}
