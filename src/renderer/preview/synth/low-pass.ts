/** A two-pole state-variable filter, which unlike a biquad stays smooth while its cutoff jumps. */
export class LowPass {
  private readonly damping: number;
  private band = 0;
  private low = 0;

  /** `resonance` is the gain at the cutoff, in dB. */
  constructor(resonance: number) {
    this.damping = 10 ** (-resonance / 20);
  }

  /** Filters in place. `cutoff` is in cycles a sample, and below a half. */
  filter(samples: Float32Array, cutoff: number): void {
    const slope = Math.tan(Math.PI * cutoff);
    const keep = 1 / (1 + slope * (slope + this.damping));
    const take = slope * keep;
    let { band, low } = this;
    for (let at = 0; at < samples.length; at++) {
      const nextBand = keep * band + take * (samples[at]! - low);
      const nextLow = low + slope * nextBand;
      band = 2 * nextBand - band;
      low = 2 * nextLow - low;
      samples[at] = nextLow;
    }
    this.band = band;
    this.low = low;
  }
}
