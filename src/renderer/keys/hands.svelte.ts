import type { EngineStatus } from '../../core/engine/events';
import { clamp } from '../../core/numbers';
import { padChords, type Pad } from '../../core/theory/pads';
import { voicePad } from '../loop/last-chord';
import { instrument } from '../state/instrument.svelte';
import { keep, recall } from '../state/kept';
import { heldPitches } from '../visualizer/held-chord';
import { endsStandingChord, Holders } from './holders';

const VELOCITY = 100;
const STANDING = 'standing';
const PAD = 'pad';
export const LOWEST_BASE = 12;
export const HIGHEST_BASE = 108;

/** Everything that plays from this window: fingers, the mouse, computer keys and typed chords. */
class Hands {
  /** The pitch of the computer keyboard's first key. */
  base = $state(recall('base', 60));
  /** A chord that plays with no finger on it, until the next key or until the music stops. */
  standing: readonly number[] = $state.raw([]);

  readonly #holders = new Holders();
  readonly #throwers = new Holders();
  #padFinger: string | undefined;
  #lastStatus: EngineStatus | undefined;

  get pads(): Pad[] {
    const { preset, rig } = instrument.state;
    return padChords(preset, rig.padNotes, rig.padInversion);
  }

  /** Hold would keep a chord in every part. */
  get latching(): boolean {
    return instrument.state.preset.parts.every((part) => part.hold && !part.bypass);
  }

  hold(finger: string, pitch: number): void {
    this.stand([]);
    this.#set(finger, [pitch]);
  }

  /** One pad plays at a time, so that rolling from one to the next never mixes them. */
  holdPad(finger: string, degree: number): void {
    const pad = this.pads[degree - 1];
    if (!pad) return;
    this.stand([]);
    this.#padFinger = finger;
    this.#replace(PAD, voicePad(pad.pitches));
  }

  holdThrow(finger: string, pad: number): void {
    this.#throw(finger, [pad]);
  }

  letGo(finger: string): void {
    this.#throw(finger, []);
    this.#set(finger, []);
    if (finger === this.#padFinger) this.#set(PAD, []);
  }

  /** Lifts every finger. A standing chord plays on, as it should behind another window. */
  lift(): void {
    for (const holder of this.#holders.names) if (holder !== STANDING) this.#set(holder, []);
    for (const finger of this.#throwers.names) this.#throw(finger, []);
  }

  stand(pitches: readonly number[]): void {
    this.#replace(STANDING, pitches);
    this.standing = pitches;
  }

  /** Adds a key to the standing chord or takes it out, so that a mouse can build a chord. */
  pin(pitch: number): void {
    const chord = this.latching ? heldPitches() : this.standing;
    const others = chord.filter((other) => other !== pitch);
    this.stand(others.length < chord.length ? others : [...others, pitch]);
  }

  shiftOctave(octaves: number): void {
    this.base = clamp(this.base + 12 * octaves, LOWEST_BASE, HIGHEST_BASE);
    keep('base', this.base);
  }

  follow(status: EngineStatus): void {
    const before = this.#lastStatus;
    this.#lastStatus = status;
    if (before && endsStandingChord(this.standing, before, status)) this.stand([]);
  }

  #replace(holder: string, pitches: readonly number[]): void {
    // Under Hold, only a chord that follows lifted keys replaces the old one.
    if (instrument.state.preset.parts.some((part) => part.hold)) this.#set(holder, []);
    this.#set(holder, pitches);
  }

  #throw(finger: string, pads: readonly number[]): void {
    const { down, up } = this.#throwers.set(finger, pads);
    for (const pad of down) void instrument.send({ type: 'throw', pad, down: true });
    for (const pad of up) void instrument.send({ type: 'throw', pad, down: false });
  }

  #set(holder: string, pitches: readonly number[]): void {
    const { down, up } = this.#holders.set(holder, pitches);
    // Down first, so that a glide is legato and the pattern goes on.
    if (down.length > 0) void instrument.send({ type: 'press', pitches: down, velocity: VELOCITY });
    if (up.length > 0) void instrument.send({ type: 'release', pitches: up });
  }
}

export const hands = new Hands();
