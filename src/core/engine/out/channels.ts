import type { Part } from '../../preset/preset';
import type { Ms } from '../due';
import type { Played, Touch, Zone } from '../events';
import { BEND, CONTROLLER, KEY_PRESSURE, TIMBRE, kindOf, sameRoute } from '../midi';
import type { Bytes, Route } from '../midi';
import { Controllers, isPedal } from './controllers';
import { PLAIN_BEND_RANGE, messagesOf, readExpression } from './expression';
import { OutputZones, membersOf } from './mpe';
import type { Outbox } from './outbox';
import { isKey, type Note } from './sounding';
import { Thru } from './thru';

/** A part on one of a zone's members counts as this many notes, so that it is chosen last. */
const TAKEN = 1000;

/** Which channel each part and each note plays on, and what is sent there besides notes. */
export class Channels {
  readonly controllers: Controllers;
  readonly thru: Thru;
  readonly zones: OutputZones;
  parts: readonly Part[] = [];
  /** An MPE part's route is its zone's manager. */
  routes: readonly Route[] = [];
  warnings: readonly string[] = [];

  constructor(
    outbox: Outbox,
    private readonly sounding: () => readonly Note[],
    private readonly report: (event: Played) => void,
  ) {
    this.controllers = new Controllers(outbox, (...sent) => this.reportExpression(...sent));
    this.thru = new Thru(this.controllers);
    this.zones = new OutputZones(this.controllers);
  }

  configure(parts: readonly Part[], routes: readonly Route[], zone: Zone, now: Ms): void {
    const left = this.routes.filter((old) => !routes.some((route) => sameRoute(route, old)));
    if (left.length > 0) this.thru.drop((route) => left.some((old) => sameRoute(route, old)), now);
    [this.parts, this.routes] = [parts, routes];
    const zoned = routes.filter((_, i) => parts[i]!.mpe).map(({ port }) => port);
    this.zones.configure(zone, zoned);
    this.warnings = routes.flatMap(({ port, channel }, i) =>
      !parts[i]!.mpe && zoned.includes(port) && membersOf(zone).includes(channel)
        ? `Part ${i + 1} plays on channel ${channel}, which is a member of the MPE zone on its output. Give it another output, or switch MPE on for it.`
        : [],
    );
  }

  /** Puts a route's pedals and wheels back, or one pedal. One that still waits must not go down after. */
  lift(now: Ms, only: Route, controller?: number): void {
    if (controller !== undefined && !isPedal([CONTROLLER, controller])) return;
    const meant = (route: Route, bytes: Bytes): boolean =>
      isPedal(bytes) && sameRoute(route, only) && (controller ?? bytes[1]) === bytes[1];
    this.thru.drop(meant, now);
    this.controllers.lift(now, only, controller);
  }

  choose({ route, zone }: Note): Route {
    if (!zone) return route;
    const { port } = route;
    const notesOn = (channel: number): number => {
      const here = (other: Route): boolean => other.port === port && other.channel === channel;
      const notes = this.sounding().filter((note) => here(note.route)).length;
      return notes + (this.routes.some(here) ? TAKEN : 0);
    };
    return { port, channel: this.zones.choose(port, notesOn) };
  }

  prepare(note: Note, time: Ms): void {
    const { route, zone } = note;
    this.thru.setUp(zone ? { ...route, channel: zone.manager } : route, time);
    if (!zone) return;
    this.thru.forget(route);
    for (const bytes of messagesOf(note.strike.touch, this.sendsPressure(note)))
      this.controllers.send(route, bytes, time);
  }

  free({ route, zone }: Note): void {
    if (zone) this.zones.free(route);
  }

  /** Passes a message on, once to each route of the parts that want it. */
  pass(bytes: Bytes, wants: (part: Part) => boolean, now: Ms): void {
    const routes = this.routes.filter((_, i) => wants(this.parts[i]!));
    routes.forEach((route, i) => {
      if (routes.findIndex((other) => sameRoute(other, route)) === i)
        this.thru.pass(route, bytes, now);
    });
  }

  /** A finger has moved, by this message. The notes that came from its key follow. */
  follow(touch: Touch, bytes: Bytes, plainToo: boolean, now: Ms): void {
    const kind = kindOf(bytes);
    const notes = this.sounding().filter((note) => note.strike.touch === touch);
    notes.forEach((note, i) => {
      const { route, strike, zone } = note;
      const pressure = this.sendsPressure(note);
      if (zone) {
        const all = messagesOf(touch, pressure);
        const [bend, timbre, pressed] = all as [Bytes, Bytes, Bytes];
        if (kind === BEND) this.thru.pass(route, bend, now);
        else if (kind === CONTROLLER)
          for (const each of bytes[1] === TIMBRE ? [timbre] : all) this.thru.pass(route, each, now);
        else if (pressure && (touch.alone || kind === KEY_PRESSURE))
          this.thru.pass(route, pressed, now);
        return;
      }
      const shared = (o: Note): boolean =>
        sameRoute(o.route, route) && o.strike.pitch === strike.pitch;
      if (kind === KEY_PRESSURE && plainToo && pressure && notes.findIndex(shared) === i)
        this.thru.pass(route, [KEY_PRESSURE, strike.pitch, bytes[2]!], now);
    });
  }

  /** Pressure that sets the velocity is used up by that. */
  private sendsPressure(note: Note): boolean {
    return isKey(note) || this.parts[note.part]?.velocity !== 'pressure';
  }

  private reportExpression(route: Route, bytes: Bytes, time: Ms): void {
    const plain = readExpression(bytes, PLAIN_BEND_RANGE);
    if (!plain) return;
    const common = { kind: 'expression', channel: route.channel, time } as const;
    for (const { id, part, zone, route: at } of this.sounding()) {
      if (zone && sameRoute(at, route))
        this.report({ ...common, id, part, ...readExpression(bytes, zone.bendRange)! });
    }
    // On a part's own channel CC 74 is just another controller, which its lane may be sending.
    if (plain.message === 'timbre') return;
    this.routes.forEach((at, part) => {
      if (sameRoute(at, route)) this.report({ ...common, id: null, part, ...plain });
    });
  }
}
