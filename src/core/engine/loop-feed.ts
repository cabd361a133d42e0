import type { ChordFeed } from './chord-feed';
import { GRACE, INSTANT, reachOfStep, type Beats, type Ms } from './due';
import type { ComingChord, Cue, Touch } from './events';
import { ChordLoop, LOOP, hearsKey, newTouch, type CueSheet, type Keyboard } from './keys';
import { NOTE_OFF, NOTE_ON, channelOf, kindOf, type Bytes } from './midi';
import type { Parts } from './part';
import type { Transport } from './time';

/** After a stall this long the loop jumps ahead instead of catching up. */
const LONG_STALL: Ms = 1000;
/** How far the look-ahead is told of the loop. */
const COMING = { beats: 32, cues: 96 };

/** A new loop begins in this bar and at once, unless it says otherwise. */
export interface LoopEntry {
  /** It goes on from where the old one is, if it is as long. */
  readonly inPlace?: boolean;
  /** It takes over with the preset that is about to be switched to. */
  readonly withPreset?: boolean;
}

/** Presses the loop's keys in time with the song, and reads ahead for keys that just miss a step. */
export class LoopFeed {
  private loop: ChordLoop | undefined;
  private waiting: { readonly loop: ChordLoop | undefined; readonly entry: LoopEntry } | undefined;
  /** The beat of the song at which the loop's first round began. */
  private start: Beats = 0;
  /** The beat of the loop to go to, at a bar line of the song or when that next starts. */
  private jump: { readonly to: Beats; readonly at: Beats } | undefined;
  /** By part: the step that was last read ahead for, and the cue with which its keys catch up. */
  private readAhead: { step: number; taken: number }[] = [];
  /** The touches of the keys that have been read ahead, by the count of their cue. */
  private readonly touches = new Map<number, Touch>();
  private coming: { taken: number; parts: unknown; chords: ComingChord[][] } | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly parts: Parts,
    private readonly feed: ChordFeed,
  ) {}

  /** Whether there is a loop, or one is about to come with a preset. */
  get looping(): boolean {
    return (this.loop ?? this.waiting?.loop) !== undefined;
  }

  get due(): Ms {
    if (!this.playing) return Infinity;
    const { timeline } = this.transport;
    let due: Ms = timeline.dueAt(Math.min(this.loop!.nextBeat, this.jump?.at ?? Infinity));
    for (let part = 0; part < this.parts.each.length; part++)
      due = Math.min(due, this.readDue(part));
    return due;
  }

  private get playing(): boolean {
    return this.loop !== undefined && this.transport.mode === 'song';
  }

  placeAt(now: Ms): Beats | null {
    return this.playing ? this.loop!.placeOf(this.transport.timeline.beatAt(now)) : null;
  }

  set(sheet: CueSheet | null, once: boolean, entry: LoopEntry, now: Ms): void {
    const loop = sheet ? new ChordLoop(sheet, once) : undefined;
    this.waiting = entry.withPreset ? { loop, entry } : undefined;
    if (!this.waiting) this.enter(loop, entry, now);
  }

  /** A new preset has taken over. */
  changeOver(now: Ms): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) this.enter(waiting.loop, waiting.entry, now);
  }

  goTo(to: Beats, now: Ms): void {
    const { timeline } = this.transport;
    const { start, beats } = timeline.barAt(timeline.beatAt(now));
    this.jump = { to, at: start + beats };
    this.coming = undefined;
  }

  /** The song runs from `beat`. Our own Continue finds the loop where Stop left it. */
  roll(beat: Beats, now: Ms): void {
    if (this.jump) this.start = beat - this.jump.to;
    else if (beat === 0 || this.transport.follower) this.start = 0;
    this.jump = undefined;
    this.locate(beat, now);
  }

  /** Does one thing that is due at `time`. */
  play(time: Ms, now: Ms, window: Ms): void {
    const { timeline } = this.transport;
    const { loop, jump, feed } = this;
    if (jump && timeline.dueAt(jump.at) <= time + INSTANT) {
      this.start = jump.at - jump.to;
      this.jump = undefined;
      feed.drop(LOOP, true);
      this.locate(jump.at, time);
      return feed.share(time);
    }
    if (now - time >= LONG_STALL) {
      feed.lift(LOOP, true, now);
      return this.locate(timeline.beatAt(now), now);
    }
    const part = this.parts.each.findIndex((_, i) => this.readDue(i) <= time + INSTANT);
    if (part >= 0) return this.foretell(part, time);
    const touch = this.touches.get(loop!.taken);
    this.touches.delete(loop!.taken);
    const bytes = loop!.take();
    const last = loop!.lastPressBy(timeline.beatAt(time + window));
    this.cue(bytes, time, Math.max(0, timeline.timeAt(last) - time), touch);
    for (const i of [...feed.foretold.keys()]) {
      if (this.readAhead[i]!.taken > loop!.taken) continue;
      feed.foretold.delete(i);
      feed.share(time);
    }
  }

  /** The chords that a part is about to get, if nothing else is played. */
  comingTo(part: number): ComingChord[] | undefined {
    if (!this.playing) return undefined;
    const { taken } = this.loop!;
    const { parts } = this.parts.preset;
    if (this.coming?.taken !== taken || this.coming.parts !== parts)
      this.coming = { taken, parts, chords: this.listComing() };
    return this.coming.chords[part];
  }

  private enter(loop: ChordLoop | undefined, entry: LoopEntry, now: Ms): void {
    const inPlace = entry.inPlace && loop?.sheet.beats === this.loop?.sheet.beats;
    const { timeline, mode } = this.transport;
    const beat = Math.max(0, timeline.beatAt(now));
    this.loop = loop;
    this.jump = undefined;
    this.feed.forgetZone(LOOP, now);
    this.feed.lift(LOOP, true, now);
    if (!inPlace) this.start = mode === 'song' ? timeline.barAt(beat).start : 0;
    if (mode === 'song') this.locate(beat, now);
  }

  private locate(beat: Beats, now: Ms): void {
    this.readAhead = [];
    this.coming = undefined;
    this.touches.clear();
    this.transport.setLoop(this.loop?.sheet, this.start);
    for (const bytes of this.loop?.locate(beat, this.start) ?? []) this.cue(bytes, now, 0);
  }

  private cue(bytes: Bytes, now: Ms, window: Ms, touch?: Touch): void {
    const origin = this.feed.originOf(LOOP, channelOf(bytes));
    this.feed.hear(origin, bytes, now, { sequenced: true, window, lead: 0 }, touch);
  }

  /** The step of a part that the loop's next key comes just after, unless that has been seen to. */
  private stepToRead(part: number): number | undefined {
    const { nextPress } = this.loop!;
    if (nextPress === Infinity) return undefined;
    const step = this.parts.each[part]!.stepBefore(this.transport.timeline.timeAt(nextPress));
    return step === this.readAhead[part]?.step ? undefined : step;
  }

  private readDue(part: number): Ms {
    const step = this.stepToRead(part);
    return step === undefined ? Infinity : this.parts.each[part]!.grid.dueAt(step);
  }

  /** Gives a part the chord that it will have a moment after its step. */
  private foretell(index: number, time: Ms): void {
    const { timeline } = this.transport;
    const part = this.parts.each[index]!;
    const step = this.stepToRead(index)!;
    const end = time + reachOfStep(part.grid.stepTime) + INSTANT;
    const keyboard = this.feed.copyKeyboard();
    let { taken } = this.loop!;
    let press: ComingChord['press'];
    for (const cue of this.loop!.ahead()) {
      const at = timeline.timeAt(cue.beat);
      // A short note around the step must not be over before it is heard.
      const short = (key: { pitch: number; time: Ms }): boolean =>
        key.pitch === cue.bytes[1] && key.time >= time - GRACE;
      const cut =
        kindOf(cue.bytes) === NOTE_OFF && at > time + INSTANT && keyboard.down.some(short);
      if (at > end || cut) break;
      const touch = this.touches.get(taken) ?? newTouch();
      if (kindOf(cue.bytes) === NOTE_ON) this.touches.set(taken, touch);
      const pressed = this.tryCue(keyboard, cue, touch)[index];
      press = press === 'first' ? press : (pressed ?? press);
      taken++;
    }
    this.readAhead[index] = { step, taken };
    if (!press) return;
    this.feed.foretold.set(index, keyboard.of(index).chord);
    part.setChord(keyboard.of(index).chord, time);
    part.pressed(press === 'first');
    this.feed.share(time);
  }

  private listComing(): ComingChord[][] {
    const keyboard = this.feed.copyKeyboard();
    const chords = this.parts.each.map((): ComingChord[] => []);
    const end = this.loop!.nextBeat + COMING.beats;
    let count = 0;
    for (const cue of this.cuesAhead(keyboard)) {
      if (cue.beat > end || count++ >= COMING.cues) break;
      this.tryCue(keyboard, cue, newTouch()).forEach((pressed, part) => {
        const list = chords[part]!;
        const same = list.at(-1)?.beat === cue.beat ? list.pop()!.press : undefined;
        const chord = keyboard.of(part).chord.map(({ pitch, velocity }) => ({ pitch, velocity }));
        list.push({ beat: cue.beat, chord, press: same === 'first' ? same : (pressed ?? same) });
      });
    }
    return chords;
  }

  /** The cues to come, through a jump that is waiting. That lifts the keys on the copy. */
  private *cuesAhead(keyboard: Keyboard): Generator<Cue> {
    const { loop, jump } = this;
    for (const cue of loop!.ahead()) {
      if (jump && cue.beat >= jump.at - INSTANT) break;
      yield cue;
    }
    if (!jump) return;
    keyboard.lift(LOOP, true);
    const landed = new ChordLoop(loop!.sheet, false);
    for (const bytes of landed.locate(jump.at, jump.at - jump.to)) yield { beat: jump.at, bytes };
    yield* landed.ahead();
  }

  /** Plays a cue on a copy of the keyboard. Returns what kind of press it is to each part. */
  private tryCue(keyboard: Keyboard, { beat, bytes }: Cue, touch: Touch): ComingChord['press'][] {
    const { parts } = this.parts.preset;
    const origin = this.feed.originOf(LOOP, channelOf(bytes));
    const time = this.transport.timeline.timeAt(beat);
    const kinds = parts.map((_, i): ComingChord['press'] =>
      keyboard.of(i).anyDown ? 'further' : 'first',
    );
    if (kindOf(bytes) !== NOTE_ON) {
      keyboard.hear(origin, bytes, time);
      return parts.map(() => undefined);
    }
    const key = keyboard.press(
      { origin, pitch: bytes[1]!, velocity: bytes[2]!, touch, time, arrived: time },
      true,
    );
    return parts.map((part, i) => (hearsKey(part, key) ? kinds[i] : undefined));
  }
}
