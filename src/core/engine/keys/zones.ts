import type { Zone } from '../events';
import { BEND_RANGE_RPN, CONTROLLER, DATA_ENTRY, RPN_HIGH, RPN_LOW, ZONE_RPN } from '../midi';
import { kindOf, type Bytes } from '../midi';

/** The source of the loop's keys. No port has an empty name. */
export const LOOP = '';

/** What an MPE part hears and plays until an input declares another. */
const LOWER_ZONE: Zone = { manager: 1, members: 15, bendRange: 48 };
const NRPN = [98, 99];
const DATA_ENTRY_FINE = 38;

/** Where a message comes from. */
export interface Origin {
  readonly source: string;
  /** 0 for a key from the screen. */
  readonly channel: number;
  /** The channel that ordinary parts hear it on: a declared zone's manager, or 0 for all. */
  readonly heardOn: number;
  /** What the channel is to an MPE part. */
  readonly role: 'manager' | 'member' | 'outside';
  /** Whether the source has declared the zone that the channel lies in. */
  readonly declared: boolean;
}

const covers = ({ manager, members }: Zone, channel: number): boolean =>
  Math.abs(channel - manager) <= members;

/** The MPE zones that the inputs have declared. */
export class InputZones {
  private readonly zones = new Map<string, Zone[]>();
  /** The registered parameter that data entry sets, for each channel of each source. */
  private readonly selected = new Map<string, { high?: number; low?: number }>();
  private undeclared = LOWER_ZONE;
  private played = LOWER_ZONE;

  /**
   * The zone to play: the one declared last, and of two from one input the lower. It stays the same
   * object while it is the same, as controllers repeat themselves for every member.
   */
  get zone(): Zone {
    const zone = [...this.zones.values()].findLast((own) => own.length > 0)?.[0] ?? this.undeclared;
    const { manager, members, bendRange } = this.played;
    const same =
      zone.manager === manager && zone.members === members && zone.bendRange === bendRange;
    return same ? this.played : (this.played = zone);
  }

  originOf(source: string, channel: number): Origin {
    const own = this.zones.get(source);
    const declared = channel === 0 ? undefined : own?.find((zone) => covers(zone, channel));
    const zone = own?.length ? declared : LOWER_ZONE;
    const manager = channel === 0 || channel === zone?.manager;
    const role = manager ? 'manager' : zone ? 'member' : 'outside';
    const heardOn = source === LOOP ? 0 : (declared?.manager ?? channel);
    return { source, channel, heardOn, role, declared: declared !== undefined };
  }

  /** Returns whether the message declares a zone, which is not for a synth to hear. */
  hear({ source, channel, role }: Origin, bytes: Bytes): boolean {
    if (kindOf(bytes) !== CONTROLLER) return false;
    const [, number, value] = bytes as [number, number, number];
    const name = `${channel} ${source}`;
    if (NRPN.includes(number)) this.selected.delete(name);
    if (number === RPN_HIGH || number === RPN_LOW) {
      const half = number === RPN_HIGH ? 'high' : 'low';
      this.selected.set(name, { ...this.selected.get(name), [half]: value });
    } else if (number !== DATA_ENTRY && number !== DATA_ENTRY_FINE) return false;
    const { high, low } = this.selected.get(name) ?? {};
    if (high !== 0) return false;
    if (number === DATA_ENTRY && low === BEND_RANGE_RPN && role === 'member')
      this.setBendRange(source, channel, value);
    if (low !== ZONE_RPN || (channel !== 1 && channel !== 16)) return false;
    if (number === DATA_ENTRY) this.declare(source, channel, Math.min(value, 15));
    return number !== RPN_HIGH;
  }

  forget(source: string): void {
    this.zones.delete(source);
    if (source === LOOP) this.undeclared = LOWER_ZONE;
  }

  /** A zone takes what it needs from the other. */
  private declare(source: string, manager: 1 | 16, members: number): void {
    const others = (this.zones.get(source) ?? [])
      .filter((zone) => zone.manager !== manager)
      .map((zone) => ({ ...zone, members: Math.min(zone.members, members ? 14 - members : 15) }));
    const zones = [...others, { ...LOWER_ZONE, manager, members }]
      .filter((zone) => zone.members > 0)
      .sort((a, b) => a.manager - b.manager);
    this.zones.delete(source);
    this.zones.set(source, zones);
  }

  private setBendRange(source: string, channel: number, bendRange: number): void {
    const own = this.zones.get(source);
    // An input that never declared its zone may still say how far it bends.
    if (!own?.length) return void (this.undeclared = { ...LOWER_ZONE, bendRange });
    const set = (zone: Zone): Zone => (covers(zone, channel) ? { ...zone, bendRange } : zone);
    this.zones.set(source, own.map(set));
  }
}
