import type { Order, Touch } from './orders';
import { PATCHES, type Sound } from './patches';
import { Reverb } from './reverb';
import { BLOCK, SynthVoice, type TouchedNote } from './synth-voice';
import { VoicePool } from './voice-pool';

/** A release has fallen by 48 dB after this many time constants, and its voice is free. */
const TAIL = 5.5;

/** The voices of one sound. */
interface Section {
  readonly sound: Sound;
  readonly voices: SynthVoice[];
  readonly pool: VoicePool<TouchedNote>;
}

function touchOf(touches: Map<number, Touch>, key: number): Touch {
  if (!touches.has(key)) touches.set(key, { bend: 0, pressure: 0, timbre: 0 });
  return touches.get(key)!;
}

/**
 * Turns orders into samples. It is plain arithmetic, because a graph of audio nodes for each voice
 * costs several times as much, and goes on costing while the voice is silent.
 */
export class Synth {
  /** In order of time. */
  private waiting: Order[] = [];
  private sections: Section[] = [];
  private reverb: Reverb;
  private readonly noteTouches = new Map<number, Touch>();
  private readonly partTouches = new Map<number, Touch>();
  private readonly dry = new Float32Array(BLOCK);
  private readonly sent = new Float32Array(BLOCK);
  private readonly left = new Float32Array(BLOCK);
  private readonly right = new Float32Array(BLOCK);

  constructor(private readonly rate: number) {
    this.reverb = new Reverb(rate);
  }

  take(order: Order): void {
    if (order.kind === 'clear') return this.clear();
    let { time } = order;
    if (order.kind === 'release') {
      // The page's idea of the audio clock can step back, and a release must not pass its note.
      const last = this.waiting.findLast(
        (other) => other.kind === 'strike' && (order.id === null || other.id === order.id),
      );
      time = Math.max(time, last?.time ?? time);
    }
    const before = this.waiting.findLastIndex((other) => other.time <= time);
    this.waiting.splice(before + 1, 0, { ...order, time });
  }

  /** Fills both sides, of a whole number of blocks, from the time `from`. */
  render(left: Float32Array, right: Float32Array, from: number): void {
    for (let at = 0; at < left.length; at += BLOCK) {
      const time = from + at / this.rate;
      while (this.waiting.length > 0 && this.waiting[0]!.time <= time) {
        this.obey(this.waiting.shift()!, time);
      }
      this.renderBlock(time);
      left.set(this.left, at);
      right.set(this.right, at);
    }
  }

  private renderBlock(time: number): void {
    const { dry, sent, left, right } = this;
    left.fill(0);
    sent.fill(0);
    for (const { sound, voices } of this.sections) {
      const { space } = PATCHES[sound];
      dry.fill(0);
      for (const voice of voices) voice.addTo(dry, time);
      for (let at = 0; at < BLOCK; at++) {
        left[at]! += dry[at]!;
        sent[at]! += space * dry[at]!;
      }
    }
    right.set(left);
    this.reverb.addTo(left, right, sent);
  }

  private obey(order: Order, time: number): void {
    const { noteTouches, partTouches } = this;
    if (order.kind === 'strike') {
      const { id, part, pitch, velocity, brightness } = order;
      const own = touchOf(noteTouches, id);
      const note = { pitch, velocity, brightness, own, shared: touchOf(partTouches, part) };
      this.sectionOf(order.sound).pool.strike(id, note, time);
    } else if (order.kind === 'touch') {
      const { id, part, what, amount } = order;
      (id === null ? touchOf(partTouches, part) : touchOf(noteTouches, id))[what] = amount;
    } else if (order.kind === 'release' && order.id !== null) {
      for (const { pool } of this.sections) pool.release(order.id, time);
      noteTouches.delete(order.id);
    } else {
      for (const { pool } of this.sections) pool.releaseAll(time);
      noteTouches.clear();
    }
  }

  private sectionOf(sound: Sound): Section {
    const known = this.sections.find((section) => section.sound === sound);
    if (known) return known;
    const patch = PATCHES[sound];
    const voices: SynthVoice[] = [];
    const makeVoice = (): SynthVoice => {
      voices.push(new SynthVoice(patch, this.rate));
      return voices.at(-1)!;
    };
    const pool = new VoicePool(makeVoice, patch.voices, patch.release * TAIL);
    this.sections.push({ sound, voices, pool });
    return this.sections.at(-1)!;
  }

  private clear(): void {
    this.waiting = [];
    this.sections = [];
    this.reverb = new Reverb(this.rate);
    this.noteTouches.clear();
    this.partTouches.clear();
  }
}
