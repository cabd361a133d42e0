/** How many notes back a place is compared with what was heard. */
const MEMORY = 12;

/**
 * Keeps its place in one staff by ear. The score starts from the first step, while the line that
 * sounds may be anywhere in its cycle, so the beat cannot say which note it is.
 */
export class Reader {
  private place = -1;
  private heard: number[] = [];

  /** The pitches of each note or chord, in order. */
  constructor(private readonly written: readonly (readonly number[])[]) {}

  /** The place of a note that has just been struck, or null if the staff has no such pitch. */
  hear(pitch: number): number | null {
    const { written } = this;
    this.heard = [pitch, ...this.heard.slice(0, MEMORY - 1)];
    const next = this.place + 1;
    if (written[next]?.includes(pitch)) return ++this.place;
    let best = { place: -1, fit: 0 };
    // Among equals the earliest wins, which leaves the most to read before the next jump.
    for (let place = 0; place < written.length; place++) {
      const fit = this.fitAt(place);
      if (fit > best.fit) best = { place, fit };
    }
    if (best.place < 0) return null;
    return (this.place = best.place);
  }

  /** The next note is looked for at the start. */
  rewind(): void {
    this.place = -1;
    this.heard = [];
  }

  /** How many of the last notes lead up to a place. Nothing comes before the start to differ. */
  private fitAt(place: number): number {
    const differs = this.heard.findIndex(
      (pitch, back) => back <= place && !this.written[place - back]!.includes(pitch),
    );
    return differs < 0 ? MEMORY : differs;
  }
}
