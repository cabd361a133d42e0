/** Covers the batching of frames and their trip from the clock thread. In seconds, as all below. */
export const PREVIEW_DELAY = 0.02;
/** A note later than this would be heard as a wrong one. */
const HOPELESS = 0.06;
/** How fast the mapping follows a sound card that runs slow: well above any real drift. */
const SINK_RATE = 0.001;
/** More than any audio buffer, so the audio clock must have stood still. */
const STALL = 0.1;

/**
 * Maps the page's clock to the audio clock. The audio clock moves a buffer at a time, so the gap
 * between the two is a sawtooth. Its upper edge is steady, and is what this follows.
 */
export class AudioClock {
  private offset = -Infinity;
  private pageNow = 0;
  private audioNow = 0;

  /** Takes a reading of both clocks. */
  observe(pageMs: number, audioNow: number): void {
    const pageNow = pageMs / 1000;
    const gap = audioNow - pageNow;
    const sunk = this.offset - (pageNow - this.pageNow) * SINK_RATE;
    this.offset = sunk - gap > STALL ? gap : Math.max(gap, sunk);
    this.pageNow = pageNow;
    this.audioNow = audioNow;
  }

  /** When to play an event, which is at once if its time has passed. */
  timeOf(pageMs: number): number {
    return Math.max(this.audioNow, this.idealTimeOf(pageMs));
  }

  isHopeless(pageMs: number): boolean {
    return this.idealTimeOf(pageMs) < this.audioNow - HOPELESS;
  }

  private idealTimeOf(pageMs: number): number {
    return pageMs / 1000 + this.offset + PREVIEW_DELAY;
  }
}
