import { clamp } from '../../../core/numbers';
import { LowPass } from './low-pass';
import type { Strike, Touch } from './orders';
import type { Patch } from './patches';
import type { Voice } from './voice-pool';
import { read, tableOf, TURN } from './waves';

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

/** How much of its way each curve covers in a block. */
type Paces = Record<
  'quick' | 'touch' | 'modulation' | 'cutoff' | 'attack' | 'decay' | 'release',
  number
>;

function pacesOf({ modulation, cutoff, attack, decay, release }: Patch, rate: number): Paces {
  const pace = (timeConstant: number): number => 1 - Math.exp(-BLOCK / (rate * timeConstant));
  return {
    quick: pace(QUICK),
    touch: pace(TOUCH_GLIDE),
    modulation: modulation ? pace(modulation.time) : 0,
    cutoff: pace(cutoff.time),
    attack: pace(attack),
    decay: pace(decay),
    release: pace(release),
  };
}

const ratioOf = (octaves: number): number => (octaves === 0 ? 1 : Math.exp(octaves * Math.LN2));

/** Each curve starts from wherever it is, so a stolen voice does not click. */
export class SynthVoice implements Voice<TouchedNote> {
  private note: TouchedNote | undefined;
  private readonly lowPass: LowPass;
  private readonly paces: Paces;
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
    this.paces = pacesOf(patch, rate);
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
    const { gain, depth } = this;
    this.followTouch(this.note);
    const frequency = Math.min(HIGHEST, this.frequency * ratioOf(this.bend / 12));
    this.moveTone(time, frequency);
    this.moveLevel(time);

    const { wave, second } = this.patch;
    const { mix } = second;
    const secondFrequency = Math.min(HIGHEST, frequency * second.ratio);
    const firstTable = tableOf(wave, frequency);
    const secondTable = tableOf(second.wave, secondFrequency);
    const firstStride = (frequency * TURN) | 0;
    const secondStride = (secondFrequency * TURN) | 0;
    const deepening = ((this.depth - depth) * secondStride) / BLOCK;
    const growth = (this.gain - gain) / BLOCK;
    const { lowPass } = this;
    let swing = depth * secondStride;
    let loudness = gain;
    let firstPhase = this.firstPhase | 0;
    let secondPhase = this.secondPhase | 0;
    for (let at = 0; at < BLOCK; at++) {
      const other = read(secondTable, secondPhase);
      const sample = read(firstTable, firstPhase) + mix * other;
      output[at]! += lowPass.next(sample) * (loudness += growth);
      secondPhase = (secondPhase + secondStride) | 0;
      firstPhase = (firstPhase + firstStride + (((swing += deepening) * other) | 0)) | 0;
    }
    this.firstPhase = firstPhase;
    this.secondPhase = secondPhase;
  }

  private followTouch({ own, shared }: TouchedNote): void {
    const pace = this.paces.touch;
    this.bend += (own.bend + shared.bend - this.bend) * pace;
    this.pressure += (Math.max(own.pressure, shared.pressure) - this.pressure) * pace;
    this.timbre += (own.timbre + shared.timbre - this.timbre) * pace;
  }

  private moveTone(time: number, frequency: number): void {
    const { paces } = this;
    const { cutoff, modulation } = this.patch;
    const rising = time - this.struckAt < ARRIVED * QUICK;
    if (modulation) {
      const index = rising ? modulation.start : modulation.end;
      this.depth += (index * this.reach - this.depth) * (rising ? paces.quick : paces.modulation);
    }
    const wanted = clamp((rising ? cutoff.start : cutoff.end) * this.opening, frequency, HIGHEST);
    this.cutoff += (wanted - this.cutoff) * (rising ? paces.quick : paces.cutoff);
    const touched = ratioOf(this.pressure * PRESSED_OCTAVES + this.timbre);
    this.lowPass.tune(Math.min(HIGHEST, this.cutoff * touched));
  }

  private moveLevel(time: number): void {
    const { paces, patch } = this;
    const held = time < this.releasedAt;
    const rising = time - this.struckAt < ARRIVED * patch.attack;
    const wanted = !held ? 0 : rising ? this.peak : this.peak * patch.sustain;
    const pace = !held ? paces.release : rising ? paces.attack : paces.decay;
    this.level += (wanted - this.level) * pace;
    this.gain = this.level * (1 + this.pressure * PRESSED_LEVEL);
    if (wanted === 0 && this.level < INAUDIBLE) this.note = undefined;
  }
}
