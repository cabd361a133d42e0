import type { Tone } from '../../pattern/phrase';
import type { PartControls } from '../../preset/controls';
import { ALL_NOTES_OFF, ALL_SOUND_OFF, CONTROLLER, NOTE_OFF, SUSTAIN, kindOf } from '../midi';
import type { Bytes } from '../midi';
import { HeldNotes, sameKey, type Key } from './held';

type Zone = Pick<PartControls, 'inputChannel' | 'lowestKey' | 'highestKey' | 'hold'>;

export function listensOn(zone: Zone, channel: number): boolean {
  return zone.inputChannel === 0 || channel === 0 || channel === zone.inputChannel;
}

export function listensTo(zone: Zone, key: Key): boolean {
  // The ends may be set in either order.
  const between = (key.pitch - zone.lowestKey) * (key.pitch - zone.highestKey) <= 0;
  return between && listensOn(zone, key.channel);
}

const coverage = (zones: readonly Zone[]): string =>
  zones.map((zone) => [zone.inputChannel, zone.lowestKey, zone.highestKey]).join();

/** Every key and pedal of every source, shared out into a chord for each part. */
export class Keyboard {
  down: Key[] = [];
  private held: HeldNotes[] = [];
  private zones: readonly Zone[] = [];
  private pedals: { source: string; channel: number }[] = [];
  private presses = 0;

  /** A new array whenever it changes. */
  chordOf(part: number): readonly Tone[] {
    return this.held[part]!.chord;
  }

  setZones(zones: readonly Zone[]): void {
    const moved = coverage(zones) !== coverage(this.zones);
    const kept = [...new Set(this.held.flatMap((held) => held.kept()))];
    this.zones = zones;
    this.held = zones.map((zone, part) => {
      const held = this.held[part] ?? new HeldNotes();
      held.setHold(zone.hold);
      return held;
    });
    this.applyPedals();
    if (!moved) return;
    zones.forEach((zone, part) => {
      const heard = (key: Key): boolean => listensTo(zone, key);
      this.held[part]!.adopt(this.down.filter(heard), kept.filter(heard));
    });
  }

  press(source: string, channel: number, pitch: number, velocity: number): Key {
    const key = { source, channel, pitch, velocity, order: this.presses++ };
    this.down = [...this.down.filter((other) => !sameKey(key, other)), key];
    this.zones.forEach((zone, part) => {
      if (listensTo(zone, key)) this.held[part]!.press(key);
    });
    return key;
  }

  /** Whether a message lets go of a key that is down. */
  releases(source: string, channel: number, bytes: Bytes): boolean {
    const named = { source, channel, pitch: bytes[1]! };
    return kindOf(bytes) === NOTE_OFF && this.down.some((key) => sameKey(named, key));
  }

  /** Takes any message but a press. Returns whether that has used it up. */
  hear(source: string, channel: number, bytes: Bytes): boolean {
    const [kind, number, value = 0] = bytes.with(0, kindOf(bytes));
    const theirs = (key: Key): boolean => key.source === source && key.channel === channel;
    if (kind === NOTE_OFF) this.release((key) => key.pitch === number && theirs(key));
    if (kind !== CONTROLLER) return kind === NOTE_OFF;
    if (number === SUSTAIN) this.setPedal(source, channel, value >= 64);
    if (number === ALL_NOTES_OFF || number === ALL_SOUND_OFF) this.release(theirs);
    return number === SUSTAIN;
  }

  private release(matches: (key: Key) => boolean): void {
    this.down = this.down.filter((key) => !matches(key));
    for (const held of this.held) held.release(matches);
  }

  private setPedal(source: string, channel: number, down: boolean): void {
    this.pedals = this.pedals.filter((p) => p.source !== source || p.channel !== channel);
    if (down) this.pedals.push({ source, channel });
    this.applyPedals();
  }

  /** Lifts the keys and pedals of one source, or of all. With `forget`, what they latched goes too. */
  lift(owner: string | undefined, forget: boolean): void {
    const matches = (source: string): boolean =>
      owner === undefined || source === owner || source.startsWith(`${owner}\n`);
    const theirs = (key: Key): boolean => matches(key.source);
    this.release(theirs);
    this.pedals = this.pedals.filter((pedal) => !matches(pedal.source));
    this.applyPedals();
    if (forget) for (const held of this.held) held.forget(theirs);
  }

  private applyPedals(): void {
    this.zones.forEach((zone, part) => {
      this.held[part]!.setPedal(this.pedals.some((pedal) => listensOn(zone, pedal.channel)));
    });
  }
}
