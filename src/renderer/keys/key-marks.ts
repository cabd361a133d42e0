import type { NoteOn, Played } from '../../core/engine/events';

/** Marks that changed quicker than this would only flicker, and each change repaints the keys. */
const QUICKEST_STEP_MS = 50;
/** So a part that runs quicker marks all the keys that it has played in this long. */
const LINGER_MS = 500;

/** Which part to mark on each key. Times are the clock thread's. */
export class KeyMarks {
  private readonly sounding = new Map<number, NoteOn>();
  private readonly lingering = new Map<number, { part: number; until: number }>();

  /** Gives the part for each pitch that has a mark at `now`. */
  hear(
    played: readonly Played[],
    now: number,
    stepTimeOf: (part: number) => number | undefined,
  ): Map<number, number> {
    for (const event of played) {
      if (event.kind === 'off') this.sounding.delete(event.id);
      if (event.kind !== 'on') continue;
      const { id, pitch, part, time } = event;
      this.sounding.set(id, event);
      if ((stepTimeOf(part) ?? Infinity) < QUICKEST_STEP_MS) {
        this.lingering.set(pitch, { part, until: time + LINGER_MS });
      }
    }
    const marks = new Map<number, number>();
    for (const { pitch, part } of this.sounding.values()) marks.set(pitch, part);
    for (const [pitch, { part, until }] of this.lingering) {
      if (until <= now) this.lingering.delete(pitch);
      else if (!marks.has(pitch)) marks.set(pitch, part);
    }
    return marks;
  }

  clear(): void {
    this.sounding.clear();
    this.lingering.clear();
  }
}
