import type { Ms } from '../due';
import {
  BEND,
  CONTROLLER,
  PRESSURE,
  RESET_CONTROLLERS,
  sameRoute,
  type Bytes,
  type Route,
} from '../midi';
import type { Outbox } from './outbox';

/** Sustain, sostenuto and hold 2: while one of them is down, a synth ignores note-offs. */
const PEDALS = [64, 66, 69];

export const isPedal = ([kind, number]: Bytes): boolean =>
  kind === CONTROLLER && PEDALS.includes(number!);

function restOf(bytes: Bytes): Bytes | undefined {
  const [kind, first] = bytes;
  if (kind === BEND) return [BEND, 0, 64];
  if (kind === PRESSURE) return [PRESSURE, 0];
  return isPedal(bytes) ? [CONTROLLER, first!, 0] : undefined;
}

/** Sends every channel message but the notes, and remembers what that leaves pressed. */
export class Controllers {
  /** Pedals, bends and pressures left away from rest on a synth, each with the message that puts it back. */
  private readonly pressed = new Map<string, { route: Route; rest: Bytes }>();

  constructor(
    private readonly outbox: Outbox,
    private readonly sent: (route: Route, bytes: Bytes, time: Ms) => void,
  ) {}

  /** The message is given on channel 1. */
  send(route: Route, bytes: Bytes, time: Ms): void {
    const [kind, first, second] = bytes;
    // Not every synth knows this message, and a pedal left down is a stuck note.
    if (kind === CONTROLLER && first === RESET_CONTROLLERS) this.lift(time, route);
    const rest = restOf(bytes);
    if (rest) {
      const name = `${route.channel} ${rest[0]} ${rest[1]} ${route.port}`;
      if (first === rest[1] && second === rest[2]) this.pressed.delete(name);
      else this.pressed.set(name, { route, rest });
    }
    const { port, channel } = route;
    if (port !== null) this.outbox.post(port, bytes.with(0, kind! + channel - 1), time);
    this.sent(route, bytes, time);
  }

  /** Puts what is pressed back to rest: on one route or on all, and one controller or all. */
  lift(now: Ms, only?: Route, controller?: number): void {
    for (const { route, rest } of [...this.pressed.values()]) {
      const meant = controller === undefined || (rest[0] === CONTROLLER && rest[1] === controller);
      if (meant && (!only || sameRoute(route, only))) this.send(route, rest, now);
    }
  }
}
