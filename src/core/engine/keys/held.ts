import type { PartControls } from '../../preset/controls';
import { foldPitch } from '../../theory/pitch';
import type { Ms } from '../due';
import type { HeldTone, Touch } from '../events';
import type { Origin } from './zones';

export interface Key extends HeldTone {
  readonly origin: Origin;
  readonly touch: Touch;
  readonly time: Ms;
  /** On the wall clock, which unlike the music's never waits for a changed latency offset. */
  readonly arrived: Ms;
  /** Counts presses, to keep key order when parts trade notes. */
  readonly order: number;
}

interface HeldKey {
  readonly key: Key;
  /** The key as it sounds, and how far the latch has moved it from where it was played. */
  tone: Key;
  shift: number;
  down: boolean;
  sustained: boolean;
  /** It was down when the sostenuto pedal was pressed. */
  caught: boolean;
  latched: boolean;
  /** An `eraser` took its note out of a latched chord and a `lever` moved one: neither sounds. */
  role: 'chord' | 'melody' | 'eraser' | 'lever';
}

type Kept = Pick<HeldKey, 'key' | 'tone' | 'shift'>;

/** Keys are together if they go down this close, or stay down for longer than legato does. */
const TOGETHER: Ms = 50;
const LEGATO: Ms = 100;

export function sameKey(a: Pick<Key, 'pitch' | 'origin'>, b: Key): boolean {
  const { source, channel } = a.origin;
  return a.pitch === b.pitch && channel === b.origin.channel && source === b.origin.source;
}

const isPlayed = (held: HeldKey): boolean => held.down || held.sustained || held.caught;

/** Distinct pitches in key order, and `before` itself if they are the same. */
function tonesOf(keys: readonly HeldKey[], before: readonly HeldTone[]): readonly HeldTone[] {
  if (keys.length === 0 && before.length === 0) return before;
  const tones = [...new Map(keys.map(({ tone }) => [tone.pitch, tone])).values()];
  const same = tones.length === before.length && tones.every((tone, i) => tone === before[i]);
  return same ? before : tones;
}

/** The chord of one part: keys that are down, kept by a pedal, or latched by hold. */
export class HeldNotes {
  /** A new array whenever it changes. */
  chord: readonly HeldTone[] = [];
  /** Keys that play straight through, over the latched chord. */
  melody: readonly HeldTone[] = [];
  /** Whether the chord is the one before, moved as a whole. */
  moved = false;
  /** When two transposing keys that are both down become a chord. */
  overlapEnd: Ms = Infinity;
  private keys: HeldKey[] = [];
  private hold = false;
  private latch: PartControls['latch'] = 'replace';
  private sustain = false;
  private sostenuto = false;
  /** A chord is latched and all keys have been up, so the latch mode says what a key does. */
  private closed = false;

  get anyDown(): boolean {
    return this.keys.some((held) => held.down);
  }

  /** The latched keys that are up. */
  get latched(): Key[] {
    return this.keys.filter((held) => held.latched && !held.down).map((held) => held.tone);
  }

  /** The keys that are up but still in the chord. */
  get kept(): Kept[] {
    return this.keys.filter((held) => !held.down && held.role === 'chord');
  }

  private get levers(): HeldKey[] {
    return this.keys.filter((held) => held.down && held.role === 'lever');
  }

  copy(): HeldNotes {
    return Object.assign(new HeldNotes(), this, { keys: this.keys.map((held) => ({ ...held })) });
  }

  press(key: Key): void {
    const mode = this.closed ? this.latch : 'add';
    if (mode === 'transpose' || mode === 'gated-transpose') return this.transpose(key);
    if (mode === 'replace') {
      for (const held of this.keys) held.latched = false;
      this.closed = false;
    }
    if (mode === 'replace' || mode === 'add') this.join(key);
    else this.addOver(key, mode === 'through' ? 'melody' : 'chord');
    this.settle();
  }

  release(matches: (key: Key) => boolean): void {
    for (const held of this.keys) {
      if (!held.down || !matches(held.key)) continue;
      held.down = false;
      held.sustained = this.sustain && held.role !== 'eraser';
    }
    this.settle();
  }

  /** Takes keys from the pedals, and with `latched` from the latch too. */
  drop(matches: (key: Key) => boolean, latched: boolean): void {
    for (const held of this.keys.filter(({ key }) => matches(key))) {
      held.down = held.sustained = held.caught = false;
      if (latched) held.latched = false;
    }
    this.settle();
  }

  /** Hold stays on, so the keys that are down begin the next chord. */
  unlatch(): void {
    for (const held of this.keys) held.latched &&= held.down;
    this.closed = false;
    this.settle();
  }

  setPedals(sustain: boolean, sostenuto: boolean): void {
    for (const held of this.keys) {
      held.sustained &&= sustain;
      if (sostenuto !== this.sostenuto) held.caught = sostenuto && held.down;
    }
    [this.sustain, this.sostenuto] = [sustain, sostenuto];
    this.settle();
  }

  setHold(on: boolean, latch: PartControls['latch']): void {
    this.latch = latch;
    if (on !== this.hold) {
      for (const held of this.keys) {
        held.latched = on;
        held.role = 'chord';
      }
    }
    this.hold = on;
    this.settle();
  }

  /** The part's range has changed. It takes over new keys as far as its own hold and pedal allow. */
  adopt(heard: (key: Key) => boolean, down: readonly Key[], kept: readonly Kept[]): void {
    const fresh = [...new Map(kept.map((held) => [held.key, held])).values()];
    this.keys = [
      ...this.keys.filter(({ key }) => heard(key)),
      ...down.map((key) => this.entry(key, 'chord', this.hold)),
      ...fresh.map(({ key, tone, shift }) => {
        const entry = this.entry(key, 'chord', this.hold);
        return { ...entry, tone, shift, down: false, sustained: this.sustain };
      }),
    ];
    this.keys.sort((a, b) => a.key.order - b.key.order);
    this.settle();
  }

  /** The keys that are down take the latched chord's place. */
  beginChord(): void {
    const down = this.keys.filter((held) => held.down);
    this.keys = down.map(({ key }) => this.entry(key, 'chord', true));
    this.closed = false;
    this.settle();
  }

  private entry(key: Key, role: HeldKey['role'], latched: boolean): HeldKey {
    // As on a piano, a key that the sostenuto pedal has caught stays so when it is struck again.
    const caught = this.keys.some((held) => held.caught && sameKey(key, held.key));
    return { key, tone: key, shift: 0, down: true, sustained: false, caught, latched, role };
  }

  /** The key joins the chord, or takes its pitch out if that is latched. */
  private join(key: Key): void {
    const isTwin = (held: HeldKey): boolean => held.tone.pitch === key.pitch;
    const twins = this.keys.filter(isTwin);
    const erasing =
      twins.some((held) => held.latched) &&
      !twins.some((held) => held.down && held.role === 'chord');
    const entry = this.entry(key, erasing ? 'eraser' : 'chord', this.hold && !erasing);
    this.keys = this.keys.filter((held) => !(isTwin(held) && (erasing || sameKey(key, held.key))));
    this.keys.push(entry);
  }

  /** The latched chord stays as it is. */
  private addOver(key: Key, role: HeldKey['role']): void {
    const entry = this.entry(key, role, false);
    this.keys = [...this.keys.filter((held) => held.latched || !sameKey(key, held.key)), entry];
  }

  private transpose(key: Key): void {
    this.addOver(key, 'lever');
    const [first, second, third] = this.levers;
    if (third || (second && key.time - first!.key.time <= TOGETHER)) return this.beginChord();
    const latched = this.keys.filter((held) => held.latched);
    const shift = key.pitch - Math.min(...latched.map((held) => held.key.pitch + held.shift));
    for (const held of latched) {
      held.shift += shift;
      held.tone = { ...held.key, pitch: foldPitch(held.key.pitch + held.shift) };
    }
    this.settle(true);
  }

  private settle(moved = false): void {
    const keys = (this.keys = this.keys.filter((held) => isPlayed(held) || held.latched));
    this.closed = keys.some((held) => held.latched) && (this.closed || !this.anyDown);
    const transposing = this.closed && this.latch.endsWith('transpose');
    this.overlapEnd = transposing ? (this.levers[1]?.key.time ?? Infinity) + LEGATO : Infinity;
    const shut = this.closed && this.latch === 'gated-transpose' && !keys.some(isPlayed);
    const inRole = (role: HeldKey['role']): HeldKey[] => keys.filter((held) => held.role === role);
    const chord = tonesOf(shut ? [] : inRole('chord'), this.chord);
    if (chord !== this.chord) [this.chord, this.moved] = [chord, moved];
    this.melody = tonesOf(inRole('melody'), this.melody);
  }
}
