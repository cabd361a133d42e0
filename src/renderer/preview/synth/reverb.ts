import { LowPass } from './low-pass';
import { BLOCK } from './synth-voice';

// Times are in seconds. No two delays have a common measure, so that their echoes do not pile up.
const SMEARS = [0.0047, 0.0036, 0.0127, 0.0093];
const SMEAR = 0.65;
const ECHOES = [0.0211, 0.0337, 0.0431, 0.0557, 0.0673, 0.0797, 0.0919, 0.1063];
/** The tail's time constant: it is 60 dB down after 1.3 s. */
const DECAY = 0.194;
const DARKEST_HZ = 4500;
const LEVEL = 0.125;

/** A ring of samples, which gives each back as the next one takes its place. */
class Delay {
  readonly ring: Float32Array;
  at = 0;

  constructor(seconds: number, rate: number) {
    this.ring = new Float32Array(Math.round(seconds * rate));
  }

  /** Spreads each sample over time, and leaves the tone as it is. */
  smear(samples: Float32Array): void {
    const { ring } = this;
    let { at } = this;
    for (let index = 0; index < BLOCK; index++) {
      const fed = samples[index]! + SMEAR * ring[at]!;
      samples[index] = ring[at]! - SMEAR * fed;
      ring[at] = fed;
      if (++at === ring.length) at = 0;
    }
    this.at = at;
  }
}

/** A delay in the network, a block at a time. */
class Echo extends Delay {
  readonly block = new Float32Array(BLOCK);
  private readonly kept: number;

  constructor(seconds: number, rate: number) {
    super(seconds, rate);
    this.kept = Math.exp(-seconds / DECAY);
  }

  hear(output: Float32Array): void {
    const { ring, block, kept } = this;
    let { at } = this;
    for (let index = 0; index < BLOCK; index++) {
      output[index]! += LEVEL * (block[index] = kept * ring[at]!);
      if (++at === ring.length) at = 0;
    }
  }

  feed(input: Float32Array, sign: number): void {
    const { ring, block } = this;
    let { at } = this;
    for (let index = 0; index < BLOCK; index++) {
      ring[at] = block[index]! + sign * input[index]!;
      if (++at === ring.length) at = 0;
    }
    this.at = at;
  }
}

/** Eight delays that feed each other: a hall for a small share of what a convolution costs. */
export class Reverb {
  private readonly lowPass = new LowPass(-3);
  private readonly smears: Delay[];
  private readonly echoes: Echo[];

  constructor(rate: number) {
    this.lowPass.tune(Math.min(0.45, DARKEST_HZ / rate));
    this.smears = SMEARS.map((seconds) => new Delay(seconds, rate));
    this.echoes = ECHOES.map((seconds) => new Echo(seconds, rate));
  }

  /** Adds a block to both sides, and spoils the input. */
  addTo(left: Float32Array, right: Float32Array, input: Float32Array): void {
    const { echoes } = this;
    for (let at = 0; at < BLOCK; at++) input[at] = this.lowPass.next(input[at]!);
    for (const delay of this.smears) delay.smear(input);
    for (let line = 0; line < echoes.length; line++) {
      echoes[line]!.hear((line ^ (line >> 1)) & 1 ? right : left);
    }
    // A Hadamard matrix, which gives every delay an equal share of every other.
    for (let apart = 1; apart < echoes.length; apart *= 2) {
      for (let line = 0; line < echoes.length; line++) {
        if (line & apart) cross(echoes[line - apart]!.block, echoes[line]!.block);
      }
    }
    for (let line = 0; line < echoes.length; line++) echoes[line]!.feed(input, line % 3 ? 1 : -1);
  }
}

function cross(one: Float32Array, other: Float32Array): void {
  for (let at = 0; at < BLOCK; at++) {
    const sum = one[at]! + other[at]!;
    other[at] = Math.SQRT1_2 * (one[at]! - other[at]!);
    one[at] = Math.SQRT1_2 * sum;
  }
}
