import type { Preset } from '../preset/preset';
import { INSTANT, ONE_CHANGE, type Ms } from './due';
import type { HeldTone, Touch, Zone } from './events';
import { InputZones, Keyboard, LOOP, Touches, hears, hearsKey, newTouch, passesOn } from './keys';
import type { Key, Origin } from './keys';
import { CONTROLLER, NOTE_OFF, NOTE_ON, kindOf, type Bytes } from './midi';
import type { Outputs } from './out';
import type { Arrival, Parts } from './part';
import type { Transport } from './time';

interface FeedListener {
  /** The chords may have changed, and with them whether anything plays. */
  settled(now: Ms): void;
  /** The step that is due must be played before the chord changes again. */
  hurried(now: Ms): void;
  rezoned(now: Ms): void;
}

/** The way from keys to parts: messages press keys, and the parts get their chords. */
export class ChordFeed {
  /** Chords that the loop has read ahead for a step, by part, until its keys have caught up. */
  readonly foretold = new Map<number, readonly HeldTone[]>();
  /** Until then a part keeps a chord that a sequencer has released, as the next may be coming. */
  private lingerEnd: Ms = Infinity;
  private wereDown: readonly Key[] = [];
  private readonly keyboard = new Keyboard();
  private readonly zones = new InputZones();
  private readonly touches = new Touches();
  /** Whether no part had anything to play, as opposed to having been stopped. */
  private resting = true;

  constructor(
    private readonly transport: Transport,
    private readonly parts: Parts,
    private readonly outputs: Outputs,
    private readonly listener: FeedListener,
  ) {}

  get due(): Ms {
    return Math.min(this.lingerEnd, this.keyboard.overlapEnd);
  }

  get lingering(): boolean {
    return this.lingerEnd < Infinity;
  }

  get keysDown(): number[] {
    return [...new Set(this.keyboard.down.map((key) => key.pitch))];
  }

  get zone(): Zone {
    return this.zones.zone;
  }

  latchedIn(part: number): number[] {
    return [...new Set(this.keyboard.of(part).latched.map((key) => key.pitch))];
  }

  originOf(source: string, channel: number): Origin {
    return this.zones.originOf(source, channel);
  }

  copyKeyboard(): Keyboard {
    return this.keyboard.copy();
  }

  /** Call once the parts have their new preset. */
  configure(before: Preset, now: Ms): void {
    const { parts } = this.parts.preset;
    const wakes = this.resting || parts.some((part, i) => !part.bypass && before.parts[i]?.bypass);
    this.keyboard.setParts(parts);
    this.share(now);
    if (wakes) this.wake(now);
  }

  /** Plays a key or a pedal, or passes a controller on. A loop may bring a key's `touch`. */
  hear(origin: Origin, bytes: Bytes, now: Ms, arrival: Arrival, touch?: Touch): void {
    const kind = kindOf(bytes);
    const live = origin.source !== LOOP;
    if (kind === NOTE_ON) this.press(origin, bytes, now, arrival, touch ?? newTouch());
    else {
      if (kind === NOTE_OFF) this.closeWindow(origin, bytes, now);
      else this.express(origin, bytes, now);
      const { keyboard, parts } = this;
      const began = kind === NOTE_OFF ? parts.each.map((_, i) => keyboard.beginsChord(i)) : [];
      if (!keyboard.hear(origin, bytes, now - arrival.lead)) return;
      began.forEach((already, i) => {
        if (!already && keyboard.beginsChord(i) && !this.foretold.has(i))
          parts.each[i]!.pressed(true);
      });
      if (live && arrival.sequenced && this.parts.stepping) this.lingerEnd = now + ONE_CHANGE;
    }
    this.settle(now);
    if (live) for (const part of this.parts.each) part.reconsider(now, arrival);
  }

  /** A key or pedal that is mapped now may have gone down before it was. */
  letGoOf(origin: Origin, bytes: Bytes, now: Ms): void {
    const kind = kindOf(bytes);
    if (kind !== NOTE_OFF && (kind !== CONTROLLER || bytes[2]! >= 64)) return;
    if (kind === CONTROLLER) {
      for (const [i, part] of this.parts.preset.parts.entries())
        if (hears(part, origin)) this.outputs.liftPedal(i, bytes[1]!, now);
    }
    if (this.keyboard.hear(origin, bytes, now)) this.settle(now);
  }

  /** Lifts the keys of one source, or of all. With `forget`, what they latched goes too. */
  lift(source: string | undefined, forget: boolean, now: Ms): void {
    this.drop(source, forget);
    this.settle(now);
  }

  /** Like `lift`, but the parts hear of it only when the chords are next shared. */
  drop(source: string | undefined, forget: boolean): void {
    if (source === undefined || source === LOOP) this.foretold.clear();
    if (source === undefined) this.lingerEnd = Infinity;
    this.keyboard.lift(source, forget);
    this.touches.forget(source);
  }

  forgetZone(source: string, now: Ms): void {
    const { zone } = this;
    this.zones.forget(source);
    if (zone !== this.zone) this.listener.rezoned(now);
  }

  unlatch(now: Ms): void {
    this.keyboard.unlatch();
    this.settle(now);
  }

  /** Stops waiting for more keys. Call at `due`, and before any step while `lingering`. */
  decide(now: Ms): void {
    this.lingerEnd = Infinity;
    if (this.keyboard.overlapEnd <= now + INSTANT) this.keyboard.join(now + INSTANT);
    this.settle(now);
  }

  /** Brings the parts into line with the keyboard and the transport. */
  share(now: Ms, arrival?: Arrival): void {
    this.giveChords(now);
    this.resting = !this.parts.eager;
    this.parts.settle(this.transport.moving, now, arrival);
    if (!this.parts.stepping) this.transport.rest();
  }

  settle(now: Ms): void {
    this.share(now);
    this.listener.settled(now);
  }

  /** With the transport stopped, a chord starts a grid of its own. */
  wake(now: Ms, arrival?: Arrival): void {
    if (this.transport.mode === 'still' && this.parts.eager) this.runFree(now, arrival);
  }

  private press(origin: Origin, bytes: Bytes, time: Ms, arrival: Arrival, touch: Touch): void {
    const { keyboard } = this;
    const { parts } = this.parts.preset;
    const [, pitch, velocity] = bytes as [number, number, number];
    const before = parts.map((_, i) => ({
      straight: this.heldBy(i).straight,
      first: !keyboard.of(i).anyDown,
    }));
    this.touches.begin(origin, touch);
    const arrived = time - arrival.lead;
    const key = keyboard.press(
      { origin, pitch, velocity, touch, time, arrived },
      arrival.sequenced,
    );
    this.giveChords(time);
    let heard = false;
    parts.forEach((part, i) => {
      if (!hearsKey(part, key)) return;
      const strikes = this.heldBy(i)
        .straight.filter((tone) => !before[i]!.straight.includes(tone))
        .map(({ pitch, velocity, touch }) => ({
          pitch,
          velocity,
          touch,
          time,
          duration: Infinity,
        }));
      if (strikes.length > 0) this.outputs.strike(i, { strikes }, time);
      if (part.bypass || strikes.length > 0) return;
      heard = true;
      if (!this.foretold.has(i)) this.parts.each[i]!.pressed(before[i]!.first);
    });
    if (heard) this.wake(time, arrival);
    this.share(time, arrival);
  }

  private express(origin: Origin, bytes: Bytes, now: Ms): void {
    const { keyboard, zone } = this;
    const { thru } = this.outputs;
    const declares = this.zones.hear(origin, bytes);
    if (zone !== this.zone) this.listener.rezoned(now);
    if (declares) return;
    // An MPE key keeps its last values, while a channel's pressure is for all that it holds.
    const zoned = origin.declared || this.parts.preset.parts.some((part) => part.mpe);
    const frozen = zoned && origin.role === 'member';
    const keys = frozen ? keyboard.down : [...keyboard.down, ...keyboard.kept];
    for (const touch of new Set(this.touches.hear(origin, bytes, keys)))
      thru.follow(touch, bytes, origin.source !== LOOP, now);
    thru.pass(bytes, (part) => passesOn(part, origin, bytes), now);
  }

  /** A drum pad lets go within the chord window, and must still be heard. */
  private closeWindow(origin: Origin, bytes: Bytes, now: Ms): void {
    const { mode, timeline } = this.transport;
    const gathering = mode === 'free' && timeline.timeAt(0) + timeline.lag > now;
    if (!gathering || !this.keyboard.isDown({ origin, pitch: bytes[1]! })) return;
    this.runFree(now);
    this.listener.hurried(now);
  }

  /** The keys that a part lets straight through, and those that it plays its pattern on. */
  private heldBy(part: number): { straight: readonly HeldTone[]; chord: readonly HeldTone[] } {
    const { chord, melody } = this.keyboard.of(part);
    if (this.parts.preset.parts[part]!.bypass) return { straight: [...chord, ...melody], chord };
    return { straight: melody, chord: this.foretold.get(part) ?? chord };
  }

  private giveChords(now: Ms): void {
    const { down } = this.keyboard;
    for (const key of this.wereDown) key.touch.lifted = !down.includes(key);
    this.wereDown = down;
    this.parts.preset.parts.forEach(({ controller, bypass }, i) => {
      const { straight, chord } = this.heldBy(i);
      const empty = chord.length === 0;
      const lingers = empty && !bypass && this.lingering;
      const changed =
        !lingers && this.parts.each[i]!.setChord(chord, now, this.keyboard.of(i).moved);
      // The controller lane may work a pedal, under which the synth's notes would ring for ever.
      if (changed && empty) this.outputs.liftPedal(i, controller, now);
      this.outputs.keepKeys(i, straight, now);
    });
  }

  private runFree(now: Ms, arrival?: Arrival): void {
    // Only a sequencer's keys wait for the lag.
    const wait = (arrival?.window ?? 0) - (arrival?.sequenced ? 0 : this.transport.timeline.lag);
    this.transport.runFree(now + wait, now);
    this.parts.relocate('restart');
    this.share(now, arrival);
  }
}
