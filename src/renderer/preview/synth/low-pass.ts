/** A two-pole state-variable filter, which unlike a biquad stays smooth while its cutoff jumps. */
export class LowPass {
  private readonly damping: number;
  private slope = 0;
  private keep = 0;
  private band = 0;
  private low = 0;

  /** `resonance` is the gain at the cutoff, in dB. */
  constructor(resonance: number) {
    this.damping = 10 ** (-resonance / 20);
  }

  /** `cutoff` is in cycles a sample, and below a half. */
  tune(cutoff: number): void {
    this.slope = Math.tan(Math.PI * cutoff);
    this.keep = 1 / (1 + this.slope * (this.slope + this.damping));
  }

  next(sample: number): number {
    const band = this.keep * (this.band + this.slope * (sample - this.low));
    const low = this.low + this.slope * band;
    this.band = 2 * band - this.band;
    this.low = 2 * low - this.low;
    return low;
  }
}
