import { clamp } from '../../../core/numbers';
import { LowPass } from './low-pass';
import type { Strike, Touch } from './orders';
import type { Patch } from './patches';
import type { Voice } from './voice-pool';
import { CYCLE, tableOf } from './waves';

/** The samples between two looks at the controls. It divides the audio thread's 128. */
export const BLOCK = 32;

/** A note with the touch of its own key and that of its whole part. Both change as it sounds. */
export interface TouchedNote extends Strike {
  readonly own: Touch;
  readonly shared: Touch;
}

const MIDDLE_C_HZ = 440 * 2 ** (-9 / 12);
/** In cycles a sample. */
const HIGHEST = 0.45;
/** After this many time constants a curve has all but arrived. */
const ARRIVED = 4;
const QUICK = 0.001;
/** Rounds off the steps of a controller. */
const TOUCH_GLIDE = 0.005;
/** What full pressure adds: a share of the level, and octaves of cutoff. */
const PRESSED_LEVEL = 0.5;
const PRESSED_OCTAVES = 1.5;
/** 90 dB down, where a voice stops costing anything. */
const INAUDIBLE = 3e-5;

const samples = new Float32Array(BLOCK);

/** Two oscillators, a filter and an amplifier. Each curve starts from where it is, so a stolen voice does not click. */
export class SynthVoice implements Voice<TouchedNote> {
  private note: TouchedNote | undefined;
  private readonly lowPass: LowPass;
  private struckAt = 0;
  private releasedAt = 0;
  // Frequencies are in cycles a sample.
  private frequency = 0;
  private peak = 0;
  private opening = 0;
  private reach = 0;
  // Where the curves and the oscillators are.
  private level = 0;
  private gain = 0;
  private cutoff: number;
  private depth = 0;
  private bend = 0;
  private pressure = 0;
  private timbre = 0;
  private firstPhase = 0;
  private secondPhase = 0;

  constructor(
    private readonly patch: Patch,
    private readonly rate: number,
  ) {
    this.lowPass = new LowPass(patch.resonance);
    this.cutoff = patch.cutoff.end / rate;
  }

  strike(note: TouchedNote, time: number): void {
    const { pitch, velocity, brightness, own, shared } = (this.note = note);
    const force = velocity / 127;
    const height = 2 ** ((pitch - 60) / 12);
    this.struckAt = time;
    this.releasedAt = Infinity;
    this.frequency = (MIDDLE_C_HZ * height) / this.rate;
    this.bend = own.bend + shared.bend;
    this.peak = this.patch.level * force ** 1.5;
    // Harder and higher notes are brighter, as on an acoustic instrument.
    this.opening = (Math.sqrt(height) * 2 ** (brightness + 1.5 * (force - 0.8))) / this.rate;
    // Less modulation high up, where its sidebands would alias.
    this.reach = (0.35 + 0.8 * force) / Math.max(1, Math.sqrt(height));
  }

  release(time: number): void {
    this.releasedAt = time;
  }

  /** Adds the block that begins at `time`. */
  addTo(output: Float32Array, time: number): void {
    if (!this.note) return;
    const { cutoff, modulation } = this.patch;
    const { own, shared } = this.note;
    const glide = this.share(TOUCH_GLIDE);
    this.bend += (own.bend + shared.bend - this.bend) * glide;
    this.pressure += (Math.max(own.pressure, shared.pressure) - this.pressure) * glide;
    this.timbre += (own.timbre + shared.timbre - this.timbre) * glide;
    const frequency = Math.min(HIGHEST, this.frequency * Math.exp((this.bend * Math.LN2) / 12));

    const rising = time - this.struckAt < ARRIVED * QUICK;
    const { depth } = this;
    if (modulation) {
      const index = rising ? modulation.start : modulation.end;
      this.depth += (index * this.reach - depth) * this.share(rising ? QUICK : modulation.time);
    }
    this.oscillate(frequency, depth);

    const wanted = clamp((rising ? cutoff.start : cutoff.end) * this.opening, frequency, HIGHEST);
    this.cutoff += (wanted - this.cutoff) * this.share(rising ? QUICK : cutoff.time);
    const touched = Math.exp((this.pressure * PRESSED_OCTAVES + this.timbre) * Math.LN2);
    this.lowPass.filter(samples, Math.min(HIGHEST, this.cutoff * touched));
    this.amplify(output, time);
  }

  /** How much of its way a curve with this time constant covers in a block. */
  private share(timeConstant: number): number {
    return 1 - Math.exp(-BLOCK / (this.rate * timeConstant));
  }

  private oscillate(frequency: number, depthBefore: number): void {
    const { wave, second } = this.patch;
    const secondFrequency = Math.min(HIGHEST, frequency * second.ratio);
    const firstTable = tableOf(wave, frequency);
    const secondTable = tableOf(second.wave, secondFrequency);
    const firstStride = frequency * CYCLE;
    const secondStride = secondFrequency * CYCLE;
    const { mix } = second;
    const deepening = ((this.depth - depthBefore) * secondStride) / BLOCK;
    let swing = depthBefore * secondStride;
    let { firstPhase, secondPhase } = this;
    for (let at = 0; at < BLOCK; at++) {
      const other = read(secondTable, secondPhase);
      samples[at] = read(firstTable, firstPhase) + mix * other;
      secondPhase += secondStride;
      firstPhase += firstStride + (swing += deepening) * other;
    }
    this.firstPhase = firstPhase % CYCLE;
    this.secondPhase = secondPhase % CYCLE;
  }

  private amplify(output: Float32Array, time: number): void {
    const { attack, decay, sustain, release } = this.patch;
    const held = time < this.releasedAt;
    const rising = time - this.struckAt < ARRIVED * attack;
    const wanted = !held ? 0 : rising ? this.peak : this.peak * sustain;
    this.level += (wanted - this.level) * this.share(!held ? release : rising ? attack : decay);
    let { gain } = this;
    this.gain = this.level * (1 + this.pressure * PRESSED_LEVEL);
    const growth = (this.gain - gain) / BLOCK;
    for (let at = 0; at < BLOCK; at++) output[at]! += samples[at]! * (gain += growth);
    if (wanted === 0 && this.level < INAUDIBLE) this.note = undefined;
  }
}

/** The phase may have run past either end of the cycle. */
function read(table: Float32Array, phase: number): number {
  const whole = Math.floor(phase);
  const at = whole & (CYCLE - 1);
  return table[at]! + (phase - whole) * (table[at + 1]! - table[at]!);
}
