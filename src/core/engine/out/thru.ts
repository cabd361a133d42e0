import { CONTROLLER, KEY_PRESSURE, kindOf, type Bytes, type Route } from '../midi';
import type { SoundingNotes } from './sounding';

/** A MIDI cable carries about a message a ms. Half of that is kept free for notes. */
const SPACING = 2;
const BURST = 64;

/** Passes controllers on. Under a flood it keeps only the latest value of each, so no note queues. */
export class Thru {
  private readonly backlog = new Map<string, { route: Route; bytes: Bytes }>();
  /** When the cable would be clear of what has been sent. */
  private busyUntil = -Infinity;

  constructor(private readonly sounding: SoundingNotes) {}

  get due(): number {
    return this.backlog.size > 0 ? this.busyUntil - BURST * SPACING : Infinity;
  }

  pass(message: Bytes, routes: readonly Route[], now: number): void {
    const kind = kindOf(message);
    const bytes = message.with(0, kind);
    const number = kind === CONTROLLER || kind === KEY_PRESSURE ? bytes[1] : 0;
    // Keyed by route too, so parts that share a synth send it one copy.
    for (const route of routes) {
      this.backlog.set(`${route.channel} ${kind} ${number} ${route.port}`, { route, bytes });
    }
    this.drain(now);
  }

  drain(now: number): void {
    for (const [name, { route, bytes }] of this.backlog) {
      if (this.due > now) return;
      this.backlog.delete(name);
      this.busyUntil = Math.max(this.busyUntil, now) + SPACING;
      this.sounding.express(route, bytes, now);
    }
  }

  clear(): void {
    this.backlog.clear();
  }
}
