import type { Ms } from '../due';
import { ALL_SOUND_OFF, BANK_SELECT, CONTROLLER, KEY_PRESSURE, PROGRAM } from '../midi';
import { RESET_CONTROLLERS, kindOf, type Bytes, type Route } from '../midi';
import { isPedal, type Controllers } from './controllers';

/** A MIDI cable carries about a message a ms. Half of that is kept free for notes. */
const SPACING: Ms = 2;
const BURST = 64;
/** The most messages that set a synth up ahead of a note. More are a flood. */
const LONGEST_SET_UP = 512;
/** Two minutes' worth. Beyond it the oldest are lost. */
const LONGEST_QUEUE = 60_000;
/** Data entry, the switches, portamento control, the velocity prefix, and parameter numbers. */
const IN_ORDER = [...BANK_SELECT, 6, 38, 64, 65, 66, 67, 68, 69, 84, 88, 96, 97, 98, 99, 100, 101];
/** Controllers below this have a fine half this much above, which the coarse half resets. */
const FINE = 32;

interface Waiting {
  readonly route: Route;
  readonly name: number;
  /** Undefined once it is sent or no longer wanted. */
  bytes: Bytes | undefined;
}

const nameOf = (channel: number, kind: number, number: number): number =>
  (channel << 16) | (kind << 8) | (kind === CONTROLLER || kind === KEY_PRESSURE ? number : 0);

const keepsOrder = ([kind, number]: Bytes): boolean =>
  kind === PROGRAM ||
  (kind === CONTROLLER && (number! >= ALL_SOUND_OFF || IN_ORDER.includes(number!)));

const setsUp = ([kind, number]: Bytes): boolean =>
  kind === PROGRAM || (kind === CONTROLLER && number === RESET_CONTROLLERS);

/** What waits for one output. */
class Cable {
  /** When the cable would be clear of what has been sent. */
  private busyUntil: Ms = -Infinity;
  private queue: Waiting[] = [];
  private head = 0;
  /** The waiting messages that a newer value may take the place of. */
  private readonly latest = new Map<number, Waiting>();
  /** The channels whose set-up has gone ahead of its turn since the cable was last clear. */
  private readonly hurried = new Set<number>();

  constructor(private readonly controllers: Controllers) {}

  get due(): Ms {
    return this.head < this.queue.length ? this.busyUntil - BURST * SPACING : Infinity;
  }

  add(route: Route, bytes: Bytes, now: Ms): void {
    const { latest } = this;
    const [kind, number] = bytes as [number, number];
    const name = nameOf(route.channel, kind, number);
    const waiting: Waiting = { route, name, bytes };
    const earlier = latest.get(name);
    if (this.busyUntil <= now) this.hurried.clear();
    if (kind === CONTROLLER && number < FINE) {
      const fine = latest.get(name + FINE);
      if (fine) fine.bytes = undefined;
      latest.delete(name + FINE);
    }
    if (earlier) earlier.bytes = bytes;
    else this.queue.push(waiting);
    if (!keepsOrder(bytes)) latest.set(name, earlier ?? waiting);
    else
      for (const [other, { route: at }] of latest)
        if (at.channel === route.channel) latest.delete(other);
    if (this.queue.length - this.head > LONGEST_QUEUE) this.dropOldest(now);
    this.drain(now);
  }

  drain(now: Ms): void {
    while (this.due <= now) this.send(this.queue[this.head++]!, now);
    if (this.head < Math.max(BURST, this.queue.length / 2)) return;
    this.queue = this.queue.slice(this.head);
    this.head = 0;
  }

  /** A note must not overtake its sound. This is done once, or a flood would make notes queue. */
  setUp(channel: number, now: Ms): void {
    const count = this.queue.length - this.head;
    if (count === 0 || count > LONGEST_SET_UP || this.hurried.has(channel)) return;
    const own = this.queue.slice(this.head).filter(({ route }) => route.channel === channel);
    if (!own.some(({ bytes }) => bytes && setsUp(bytes))) return;
    this.hurried.add(channel);
    for (const waiting of own) this.send(waiting, now);
  }

  forget(channel: number): void {
    for (const waiting of this.latest.values())
      if (waiting.route.channel === channel) this.take(waiting);
  }

  /** A pedal that is dropped on its way up is lifted all the same. */
  drop(matches: (route: Route, bytes: Bytes) => boolean, now: Ms): void {
    for (const waiting of this.queue.slice(this.head)) {
      const { route, bytes } = waiting;
      if (!bytes || !matches(route, bytes)) continue;
      this.take(waiting);
      if (isPedal(bytes)) this.controllers.lift(now, route, bytes[1]);
    }
  }

  private dropOldest(now: Ms): void {
    const oldest = this.queue[this.head++]!;
    if (oldest.bytes && isPedal(oldest.bytes)) this.send(oldest, now);
    else this.take(oldest);
  }

  private send(waiting: Waiting, now: Ms): void {
    const bytes = this.take(waiting);
    if (!bytes) return;
    this.busyUntil = Math.max(this.busyUntil, now) + SPACING;
    this.controllers.send(waiting.route, bytes, now);
  }

  private take(waiting: Waiting): Bytes | undefined {
    const { bytes, name } = waiting;
    waiting.bytes = undefined;
    if (this.latest.get(name) === waiting) this.latest.delete(name);
    return bytes;
  }
}

/**
 * Passes controllers on, no faster than leaves each output room for its notes. Under a flood a
 * wheel or knob keeps only its latest value. What means something only in order waits in order.
 */
export class Thru {
  private cables: { readonly port: string | null; readonly cable: Cable }[] = [];

  constructor(private readonly controllers: Controllers) {}

  get due(): Ms {
    let due: Ms = Infinity;
    for (const { cable } of this.cables) due = Math.min(due, cable.due);
    return due;
  }

  pass(route: Route, message: Bytes, now: Ms): void {
    const { port } = route;
    if (!this.cableTo(route)) this.cables.push({ port, cable: new Cable(this.controllers) });
    this.cableTo(route)!.add(route, message.with(0, kindOf(message)), now);
  }

  drain(now: Ms): void {
    for (const { cable } of this.cables) cable.drain(now);
  }

  /** Call before a note begins on the route. */
  setUp(route: Route, now: Ms): void {
    this.cableTo(route)?.setUp(route.channel, now);
  }

  /** Drops the values that wait for a member channel, as it goes to another note. */
  forget(route: Route): void {
    this.cableTo(route)?.forget(route.channel);
  }

  drop(matches: (route: Route, bytes: Bytes) => boolean, now: Ms): void {
    for (const { cable } of this.cables) cable.drop(matches, now);
  }

  private cableTo({ port }: Route): Cable | undefined {
    return this.cables.find((known) => known.port === port)?.cable;
  }
}
