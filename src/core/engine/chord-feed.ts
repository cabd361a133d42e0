import { BEATS_PER_BAR } from '../preset/controls';
import type { Preset } from '../preset/preset';
import type { Beats, Ms } from './due';
import { ChordLoop, Keyboard, listensTo, type CueSheet } from './keys';
import { NOTE_ON, channelOf, kindOf, type Bytes } from './midi';
import type { Outputs } from './out';
import type { Parts } from './part';
import type { Transport } from './time';

/** No port has an empty name, so this one is the loop's own. */
const LOOP = '';
/** After a stall this long the loop jumps ahead instead of catching up. */
const LONG_STALL: Ms = 1000;

interface FeedListener {
  /** The chords may have changed, and with them whether anything plays. */
  settled(now: Ms): void;
  /** The step that is due must be played before the chord changes again. */
  hurried(now: Ms): void;
}

/** The way from keys to parts: hands and the loop press keys, and the parts get their chords. */
export class ChordFeed {
  private readonly keyboard = new Keyboard();
  private loop: ChordLoop | undefined;
  private loopStart: Beats = 0;
  /** Whether no part had anything to play, as opposed to having been stopped. */
  private resting = true;

  constructor(
    private readonly transport: Transport,
    private readonly parts: Parts,
    private readonly outputs: Outputs,
    private readonly listener: FeedListener,
  ) {}

  get looping(): boolean {
    return this.loop !== undefined;
  }

  get nextCue(): Ms {
    const { mode, timeline } = this.transport;
    return this.loop && mode === 'song' ? timeline.dueAt(this.loop.nextBeat) : Infinity;
  }

  get keysDown(): number[] {
    return [...new Set(this.keyboard.down.map((key) => key.pitch))];
  }

  loopBeatAt(now: Ms): Beats | null {
    const { mode, timeline } = this.transport;
    return this.loop && mode === 'song' ? this.loop.placeOf(timeline.beatAt(now)) : null;
  }

  /** Call once the parts have their new preset. */
  configure(before: Preset, now: Ms): void {
    const { parts } = this.parts.preset;
    const wakes = this.resting || parts.some((part, i) => !part.bypass && before.parts[i]?.bypass);
    this.keyboard.setZones(parts);
    this.share(now);
    if (wakes) this.wake(now, 0);
  }

  /** Plays a key or the pedal. Returns whether the message was used up by that. */
  key(source: string, bytes: Bytes, channel: number, now: Ms, window: Ms): boolean {
    const { keyboard, transport } = this;
    // A drum pad lets go within the chord window, and must still be heard.
    const gathering = transport.mode === 'free' && transport.timeline.timeAt(0) > now;
    if (gathering && keyboard.releases(source, channel, bytes)) {
      this.runFree(now, 0);
      this.listener.hurried(now);
    }
    const pressed = kindOf(bytes) === NOTE_ON;
    if (pressed) this.press(source, channel, bytes, now, window);
    const used = pressed || keyboard.hear(source, channel, bytes);
    this.settle(now);
    return used;
  }

  /** Lifts the keys of one source, or of all. With `forget`, what they latched goes too. */
  lift(source: string | undefined, forget: boolean, now: Ms): void {
    this.keyboard.lift(source, forget);
    this.settle(now);
  }

  /** Brings the parts into line with the keyboard and the transport. */
  share(now: Ms, window?: Ms): void {
    this.giveChords(now);
    this.resting = !this.parts.eager;
    this.parts.settle(this.transport.moving, now, window);
    if (!this.parts.stepping) this.transport.rest();
  }

  settle(now: Ms): void {
    this.share(now);
    this.listener.settled(now);
  }

  setLoop(sheet: CueSheet | null, once: boolean, now: Ms): void {
    this.loop = sheet ? new ChordLoop(sheet, once) : undefined;
    this.lift(LOOP, true, now);
    if (this.transport.mode !== 'song') return;
    const beat = Math.max(0, this.transport.timeline.beatAt(now));
    this.locateLoop(beat, now, Math.floor(beat / BEATS_PER_BAR) * BEATS_PER_BAR);
  }

  /** The parts hear of it when the chords are next shared. */
  dropLoopKeys(): void {
    this.keyboard.lift(LOOP, true);
  }

  locateLoop(beat: Beats, now: Ms, start: Beats): void {
    this.loopStart = start;
    for (const bytes of this.loop?.locate(beat, start) ?? []) this.cue(bytes, now, 0);
  }

  playCue(time: Ms, now: Ms, window: Ms): void {
    const { timeline } = this.transport;
    if (now - time >= LONG_STALL) {
      this.lift(LOOP, true, now);
      return this.locateLoop(timeline.beatAt(now), now, this.loopStart);
    }
    const bytes = this.loop!.take();
    const last = this.loop!.lastPressBy(timeline.beatAt(time + window));
    this.cue(bytes, time, Math.max(0, timeline.timeAt(last) - time));
  }

  /** A file's channels are kept apart as sources, while every part hears them all. */
  private cue(bytes: Bytes, now: Ms, window: Ms): void {
    this.key(`${LOOP}\n${channelOf(bytes)}`, bytes, 0, now, window);
  }

  private press(source: string, channel: number, bytes: Bytes, now: Ms, window: Ms): void {
    const key = this.keyboard.press(source, channel, bytes[1]!, bytes[2]!);
    this.giveChords(now);
    let heard = false;
    this.parts.preset.parts.forEach((part, i) => {
      if (!listensTo(part, key)) return;
      heard ||= !part.bypass;
      if (!part.bypass) this.parts.each[i]!.pressed();
      else if (this.keyboard.chordOf(i).includes(key))
        this.outputs.strike(i, { strikes: [{ ...key, time: now, duration: Infinity }] }, now);
    });
    if (heard) this.wake(now, window);
    this.share(now, window);
  }

  private giveChords(now: Ms): void {
    this.parts.each.forEach((part, i) => {
      const chord = this.keyboard.chordOf(i);
      if (part.setChord(chord, now)) this.outputs.setChord(i, chord, now);
    });
  }

  /** With the transport stopped, the keys start a grid of their own. */
  private wake(now: Ms, window: Ms): void {
    if (this.transport.mode === 'still' && this.parts.eager) this.runFree(now, window);
  }

  private runFree(now: Ms, window: Ms): void {
    this.transport.runFree(now + window);
    this.parts.relocate('restart');
    this.share(now, window);
  }
}
