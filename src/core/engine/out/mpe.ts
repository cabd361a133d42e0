import type { Ms } from '../due';
import type { Zone } from '../events';
import { BEND_RANGE_RPN, CONTROLLER, DATA_ENTRY, RPN_HIGH, RPN_LOW, ZONE_RPN } from '../midi';
import type { Route } from '../midi';
import type { Controllers } from './controllers';

const USUAL_BEND_RANGE = 48;
const NO_RPN = 127;

export function membersOf({ manager, members }: Zone): number[] {
  return Array.from({ length: members }, (_, i) => (manager === 1 ? 2 + i : 15 - i));
}

/** The MPE zone on each output that an MPE part plays, and which member a new note gets. */
export class OutputZones {
  /** Whether `declare` has anything to send. */
  pending = false;
  private zone: Zone | undefined;
  private ports: readonly (string | null)[] = [];
  /** The zones that the synths have been told of. */
  private readonly declared = new Map<string | null, Zone>();
  private readonly freedAt = new Map<string | null, number[]>();
  private endings = 0;

  constructor(private readonly controllers: Controllers) {}

  configure(zone: Zone, ports: readonly (string | null)[]): void {
    this.zone = zone;
    this.ports = [...new Set(ports)];
    const { declared } = this;
    this.pending =
      declared.size !== this.ports.length || ports.some((port) => declared.get(port) !== zone);
  }

  /** The synth behind this output must be told again. */
  forget(port: string): void {
    if (!this.ports.includes(port)) return;
    this.declared.delete(port);
    this.pending = true;
  }

  declare(now: Ms): void {
    const zone = this.zone!;
    this.pending = false;
    for (const [port, { manager }] of this.declared) {
      if (this.ports.includes(port) && manager === zone.manager) continue;
      this.set({ port, channel: manager }, ZONE_RPN, 0, now);
      this.declared.delete(port);
    }
    for (const port of this.ports) {
      if (this.declared.get(port) === zone) continue;
      this.declared.set(port, zone);
      this.set({ port, channel: zone.manager }, ZONE_RPN, zone.members, now);
      if (zone.bendRange === USUAL_BEND_RANGE) continue;
      for (const channel of membersOf(zone))
        this.set({ port, channel }, BEND_RANGE_RPN, zone.bendRange, now);
    }
  }

  /** The member with the fewest notes, and of those the one free longest, so that releases ring. */
  choose(port: string | null, notesOn: (channel: number) => number): number {
    const freedAt = this.freedAt.get(port) ?? [];
    let best = { channel: 0, notes: Infinity, freed: 0 };
    for (const channel of membersOf(this.zone!)) {
      const [notes, freed] = [notesOn(channel), freedAt[channel] ?? 0];
      if (notes < best.notes || (notes === best.notes && freed < best.freed))
        best = { channel, notes, freed };
    }
    return best.channel;
  }

  free({ port, channel }: Route): void {
    if (!this.freedAt.has(port)) this.freedAt.set(port, []);
    this.freedAt.get(port)![channel] = ++this.endings;
  }

  private set(route: Route, parameter: number, value: number, now: Ms): void {
    const numbers = [RPN_HIGH, RPN_LOW, DATA_ENTRY, RPN_HIGH, RPN_LOW];
    const values = [0, parameter, value, NO_RPN, NO_RPN];
    numbers.forEach((number, i) =>
      this.controllers.send(route, [CONTROLLER, number, values[i]!], now),
    );
  }
}
