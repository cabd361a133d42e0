import type { Tone } from '../../pattern/phrase';

export interface Key extends Tone {
  readonly source: string;
  /** 0 for a key from the screen or a chord source, which every part listens to. */
  readonly channel: number;
  /** Counts presses, to keep key order when parts trade notes. */
  readonly order: number;
}

interface HeldKey {
  readonly key: Key;
  down: boolean;
  sustained: boolean;
  latched: boolean;
  /** Pressed to take its note out of a latched chord: it is down, but does not sound. */
  erasing: boolean;
}

export function sameKey(a: Omit<Key, 'order' | 'velocity'>, b: Key): boolean {
  return a.pitch === b.pitch && a.channel === b.channel && a.source === b.source;
}

/** The chord of one part: keys that are down, sustained by the pedal, or latched by hold. */
export class HeldNotes {
  /** Distinct pitches in key order. A new array whenever it changes. */
  chord: readonly Tone[] = [];
  private keys: HeldKey[] = [];
  private hold = false;
  private pedal = false;

  press(key: Key): void {
    const joining = this.keys.some((held) => held.down);
    if (this.hold && !joining) for (const held of this.keys) held.latched = false;
    const twins = this.keys.filter((held) => held.key.pitch === key.pitch);
    const erasing =
      twins.some((held) => held.latched) && !twins.some((held) => held.down && !held.erasing);
    this.keys = this.keys.filter(
      (held) => !sameKey(key, held.key) && !(erasing && held.key.pitch === key.pitch),
    );
    this.keys.push({ key, down: true, sustained: false, latched: this.hold && !erasing, erasing });
    this.settle();
  }

  release(matches: (key: Key) => boolean): void {
    for (const held of this.keys) {
      if (!held.down || !matches(held.key)) continue;
      held.down = false;
      held.sustained = this.pedal && !held.erasing;
    }
    this.settle();
  }

  /** Drops keys even if they are sustained or latched. */
  forget(matches: (key: Key) => boolean): void {
    this.keys = this.keys.filter((held) => !matches(held.key));
    this.settle();
  }

  setPedal(down: boolean): void {
    this.pedal = down;
    if (!down) for (const held of this.keys) held.sustained = false;
    this.settle();
  }

  setHold(on: boolean): void {
    if (on === this.hold) return;
    this.hold = on;
    for (const held of this.keys) {
      held.latched = on;
      held.erasing = false;
    }
    this.settle();
  }

  /** The keys that are up but still in the chord. */
  kept(): Key[] {
    return this.keys.filter((held) => !held.down).map((held) => held.key);
  }

  /** Takes over a chord when the parts' ranges change, as far as its own hold and pedal allow. */
  adopt(down: readonly Key[], kept: readonly Key[]): void {
    const take = (key: Key, isDown: boolean): HeldKey => ({
      key,
      down: isDown,
      sustained: !isDown && this.pedal,
      latched: this.hold,
      erasing: false,
    });
    this.keys = [...down.map((key) => take(key, true)), ...kept.map((key) => take(key, false))];
    this.keys.sort((a, b) => a.key.order - b.key.order);
    this.settle();
  }

  private settle(): void {
    this.keys = this.keys.filter((held) => held.down || held.sustained || held.latched);
    const tones = new Map<number, Tone>();
    for (const { key, erasing } of this.keys) if (!erasing) tones.set(key.pitch, key);
    const chord = [...tones.values()];
    const same = chord.length === this.chord.length && chord.every((t, i) => t === this.chord[i]);
    if (!same) this.chord = chord;
  }
}
