import type { PartControls } from '../../preset/controls';
import { ONE_CHANGE, type Ms } from '../due';
import { ALL_NOTES_OFF, ALL_SOUND_OFF, CONTROLLER, NOTE_OFF, RESET_CONTROLLERS } from '../midi';
import { SOSTENUTO, SUSTAIN, kindOf, type Bytes } from '../midi';
import { HeldNotes, sameKey, type Key } from './held';
import { hears, hearsKey } from './listening';
import type { Origin } from './zones';

type Held = Pick<HeldNotes, 'chord' | 'melody' | 'moved' | 'latched' | 'anyDown'>;

const coverage = (parts: readonly PartControls[]): string =>
  parts.map((part) => [part.mpe || part.inputChannel, part.lowestKey, part.highestKey]).join();

/** Every key and pedal of every source, shared out into a chord for each part. */
export class Keyboard {
  down: Key[] = [];
  private held: HeldNotes[] = [];
  private parts: readonly PartControls[] = [];
  private pedals: { origin: Origin; number: number }[] = [];
  private presses = 0;
  /**
   * A sequencer may press the new chord before it releases the old. So its latest presses are kept
   * with the keyboard as it is without them, and a release that follows closely is put first.
   */
  private change: { presses: Key[]; without: Keyboard } | undefined;

  of(part: number): Held {
    return this.held[part]!;
  }

  /** The keys that are up, but still in a chord. */
  get kept(): Key[] {
    return [...new Set(this.held.flatMap((held) => held.kept.map(({ key }) => key)))];
  }

  /** When to call `join`, unless a key comes up before. */
  get overlapEnd(): Ms {
    let end: Ms = Infinity;
    for (const held of this.held) end = Math.min(end, held.overlapEnd);
    return end;
  }

  /** Whether the latest presses begin a chord in a part, now that the releases are put first. */
  beginsChord(part: number): boolean {
    const { change } = this;
    if (!change || change.without.of(part).anyDown) return false;
    return change.presses.some((key) => hearsKey(this.parts[part]!, key));
  }

  /** Keys that have overlapped for too long to be legato become a chord. */
  join(now: Ms): void {
    this.change = undefined;
    for (const held of this.held) if (held.overlapEnd <= now) held.beginChord();
  }

  /** A keyboard on which to try what is coming. */
  copy(): Keyboard {
    const { change } = this;
    return Object.assign(new Keyboard(), this, {
      held: this.held.map((held) => held.copy()),
      change: change && { presses: [...change.presses], without: change.without.copy() },
    });
  }

  setParts(parts: readonly PartControls[]): void {
    this.change?.without.setParts(parts);
    const before = this.parts;
    const kept = this.held.flatMap((held) => held.kept);
    const moved = coverage(parts) !== coverage(before);
    this.parts = parts;
    this.held = parts.map((part, i) => {
      const held = this.held[i] ?? new HeldNotes();
      held.setHold(part.hold, part.latch);
      return held;
    });
    this.applyPedals();
    if (!moved) return;
    parts.forEach((part, i) => {
      const heard = (key: Key): boolean => hearsKey(part, key);
      const isNew = (key: Key): boolean => heard(key) && !(before[i] && hearsKey(before[i], key));
      this.held[i]!.adopt(
        heard,
        this.down.filter(isNew),
        kept.filter(({ key }) => isNew(key)),
      );
    });
  }

  press(pressed: Omit<Key, 'order'>, sequenced: boolean): Key {
    const { origin, pitch, velocity, touch, time, arrived } = pressed;
    const key = { origin, pitch, velocity, touch, time, arrived, order: this.presses++ };
    this.forgetOldPresses(arrived);
    // Only a sequencer presses a key that is down already.
    if (sequenced || this.isDown(key)) this.change ??= { presses: [], without: this.copy() };
    this.change?.presses.push(key);
    this.put(key);
    return key;
  }

  isDown(named: Pick<Key, 'pitch' | 'origin'>): boolean {
    return this.down.some((key) => sameKey(named, key));
  }

  /** Takes any message but a press. Returns whether it was one that can change a chord. */
  hear(origin: Origin, bytes: Bytes, arrived: Ms): boolean {
    const kind = kindOf(bytes);
    const [, number, value] = bytes as [number, number, number];
    if (kind === NOTE_OFF) this.releaseKey({ origin, pitch: number }, arrived);
    if (kind !== CONTROLLER) return kind === NOTE_OFF;
    if (number === SUSTAIN || number === SOSTENUTO) this.setPedal(origin, number, value >= 64);
    else if (number >= ALL_SOUND_OFF) this.obeyMode(origin, number);
    else return false;
    return true;
  }

  /** Lifts the keys and pedals of one source, or of all. With `forget`, what they latched goes too. */
  lift(owner: string | undefined, forget: boolean): void {
    const theirs = ({ origin }: { origin: Origin }): boolean =>
      owner === undefined || origin.source === owner;
    if (this.change?.presses.some(theirs)) this.change = undefined;
    this.change?.without.lift(owner, forget);
    this.release(theirs);
    this.liftPedals(theirs);
    if (forget) for (const held of this.held) held.drop(theirs, true);
  }

  unlatch(): void {
    this.change = undefined;
    for (const held of this.held) held.unlatch();
  }

  private put(key: Key): void {
    this.down = [...this.down.filter((other) => !sameKey(key, other)), key];
    this.parts.forEach((part, i) => hearsKey(part, key) && this.held[i]!.press(key));
  }

  private releaseKey(named: Pick<Key, 'pitch' | 'origin'>, now: Ms): void {
    const matches = (key: Key): boolean => sameKey(named, key);
    this.forgetOldPresses(now);
    if (!this.change?.without.isDown(named)) {
      if (this.isDown(named)) this.change = undefined;
      return this.release(matches);
    }
    const { without, presses } = this.change;
    without.release(matches);
    ({ down: this.down, held: this.held } = without.copy());
    for (const key of presses) this.put(key);
  }

  private forgetOldPresses(now: Ms): void {
    const { change } = this;
    if (!change) return;
    const { presses, without } = change;
    const old = 1 + presses.findLastIndex(({ arrived }) => now - arrived > ONE_CHANGE);
    if (old === presses.length || presses.length > 128) this.change = undefined;
    else for (const key of presses.splice(0, old)) without.put(key);
  }

  private release(matches: (key: Key) => boolean): void {
    this.down = this.down.filter((key) => !matches(key));
    for (const held of this.held) held.release(matches);
  }

  /** A channel mode message. One on a zone's manager channel is for the whole zone. */
  private obeyMode(from: Origin, number: number): void {
    const zoned = from.role === 'manager' && (from.declared || this.parts.some(({ mpe }) => mpe));
    const theirs = ({ origin }: { origin: Origin }): boolean =>
      origin.source === from.source &&
      (origin.channel === from.channel ||
        (zoned && (from.declared ? origin.heardOn === from.heardOn : true)));
    this.change = undefined;
    if (number === RESET_CONTROLLERS) this.liftPedals(theirs);
    if (number === ALL_SOUND_OFF || number >= ALL_NOTES_OFF) this.release(theirs);
    if (number === ALL_SOUND_OFF) for (const held of this.held) held.drop(theirs, false);
  }

  private setPedal(origin: Origin, number: number, down: boolean): void {
    this.change?.without.setPedal(origin, number, down);
    this.pedals = this.pedals.filter(
      (pedal) =>
        pedal.number !== number ||
        pedal.origin.source !== origin.source ||
        pedal.origin.channel !== origin.channel,
    );
    if (down) this.pedals.push({ origin, number });
    this.applyPedals();
  }

  private liftPedals(matches: (pedal: { origin: Origin }) => boolean): void {
    this.pedals = this.pedals.filter((pedal) => !matches(pedal));
    this.applyPedals();
  }

  private applyPedals(): void {
    this.parts.forEach((part, i) => {
      const isDown = (number: number): boolean =>
        this.pedals.some((pedal) => pedal.number === number && hears(part, pedal.origin));
      this.held[i]!.setPedals(isDown(SUSTAIN), isDown(SOSTENUTO));
    });
  }
}
