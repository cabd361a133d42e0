import { INSTANT } from '../../core/engine/due';
import type { Bar } from '../../core/engine/events';
import { parseMetre, barBeats } from '../../core/theory/metre';

/** A line across the picture, on a count of the metre. */
export interface Rule {
  readonly time: number;
  readonly startsBar: boolean;
}

/** With more counts than this in the picture, only the bars are ruled. */
const MOST_COUNTS_SHOWN = 48;
const MOST_SECTIONS = 8;

/** Bars of one metre, from a beat on. */
interface Section {
  readonly start: number;
  readonly metre: string;
  readonly counts: number;
}

/** Where the bars fall. Those that have passed stay in place when the metre changes. */
export class BarLines {
  private sections: Section[] = [];
  /** A beat and its time, or null while no grid runs. */
  private pulse: { readonly beat: number; readonly time: number } | null = null;

  hear(beat: number | null, time: number, bar: Pick<Bar, 'start' | 'metre'> | undefined): void {
    this.pulse = beat === null ? null : { beat, time };
    if (!bar) return;
    const { start, metre } = bar;
    const last = this.sections.at(-1);
    if (last?.metre === metre) {
      const bars = (start - last.start) / barBeats(metre);
      if (bars >= 0 && Math.abs(bars - Math.round(bars)) < INSTANT) return;
    }
    const earlier = this.sections.filter((section) => section.start < start).slice(-MOST_SECTIONS);
    this.sections = [...earlier, { start, metre, counts: parseMetre(metre).count }];
  }

  /** The bar lines and the counts between them, such as the seven eighths of 7/8. */
  within(from: number, span: number, beatTime: number): Rule[] {
    const { pulse, sections } = this;
    const rules: Rule[] = [];
    if (!pulse) return rules;
    const left = pulse.beat + (from - pulse.time) / beatTime;
    const width = span / beatTime;
    sections.forEach(({ start, metre, counts: written }, index) => {
      const counts = (written * width) / barBeats(metre) > MOST_COUNTS_SHOWN ? 1 : written;
      const apart = barBeats(metre) / counts;
      const end = Math.min(left + width, (sections[index + 1]?.start ?? Infinity) - INSTANT);
      const first = Math.max(index === 0 ? -Infinity : 0, Math.ceil((left - start) / apart));
      for (let count = first; start + count * apart <= end; count++) {
        const time = pulse.time + (start + count * apart - pulse.beat) * beatTime;
        rules.push({ time, startsBar: count % counts === 0 });
      }
    });
    return rules;
  }
}
