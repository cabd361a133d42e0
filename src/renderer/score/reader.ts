import type { Spot } from '../../core/notation/engrave';

/** How many notes back a place is compared with what was heard. */
const MEMORY = 12;
/** In beats: a free rate is written only nearly as it sounds. */
const LEEWAY = 0.1;

/**
 * Keeps its place in one staff by ear. The score starts from the first step, while the line that
 * sounds may be anywhere in its cycle, so the beat alone cannot say which note it is.
 */
export class Reader {
  private place = -1;
  /** The latest first. */
  private heard: { pitch: number; beat: number }[] = [];

  constructor(private readonly written: readonly Pick<Spot, 'pitches' | 'beat'>[]) {}

  /** The place of a note that has just been struck, or null if the staff has no such pitch. */
  hear(pitch: number, beat: number): number | null {
    this.heard = [{ pitch, beat }, ...this.heard.slice(0, MEMORY - 1)];
    const next = this.place + 1;
    const wraps = next === this.written.length;
    let best = { place: next, fit: wraps ? 0 : this.fitAt(next) };
    if (best.fit > 1) return ++this.place;
    for (let place = 0; place < this.written.length; place++) {
      const fit = this.fitAt(place);
      // After the last note, the earliest place that fits as far as it can is the way round.
      if (wraps && fit > place) return (this.place = place);
      if (fit > best.fit) best = { place, fit };
    }
    return best.fit === 0 ? null : (this.place = best.place);
  }

  /** The next note is looked for at the start. */
  rewind(): void {
    this.place = -1;
    this.heard = [];
  }

  /** How many of the last notes lead up to a place, in pitch and rhythm. */
  private fitAt(place: number): number {
    const { heard, written } = this;
    const differs = heard.findIndex(({ pitch, beat }, back) => {
      const spot = written[place - back];
      if (!spot?.pitches.includes(pitch)) return true;
      return Math.abs(heard[0]!.beat - beat - (written[place]!.beat - spot.beat)) > LEEWAY;
    });
    return differs < 0 ? heard.length : differs;
  }
}
