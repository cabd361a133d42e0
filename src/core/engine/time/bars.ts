import { barBeats } from '../../theory/metre';
import { INSTANT, type Beats } from '../due';
import type { Bar, ChordSource } from '../events';

/** A run of bars in one metre, and the number of its first. */
type Section = Omit<Bar, 'beats'> & { readonly end: Beats };

const barsIn = ({ start, end, metre }: Section): number =>
  Math.ceil((end - start) / barBeats(metre) - INSTANT);

/** Where the bar lines fall: by the preset's metre, or by those of a loop that has its own. */
export class Bars {
  /** The beat and the number of a bar from which the others are counted. */
  origin: Beats = 0;
  private first = 0;
  private loop: { sections: Section[]; beats: Beats; bars: number } | undefined;
  private latest: Bar | undefined;

  constructor(public metre: string) {}

  at(beat: Beats): Bar {
    const { latest } = this;
    const into = latest ? beat + INSTANT - latest.start : -1;
    return into >= 0 && into < latest!.beats ? latest! : (this.latest = this.find(beat + INSTANT));
  }

  countFrom(origin: Beats, first: number): void {
    [this.origin, this.first, this.latest] = [origin, first, undefined];
  }

  /** Follow it with `countFrom`, at the beat where the loop begins. */
  follow(source: Pick<ChordSource, 'beats' | 'metres'> | undefined): void {
    this.loop = this.latest = undefined;
    if (!source?.metres?.length) return;
    const { beats, metres } = source;
    let bars = 0;
    const sections = metres.map(({ beat: start, metre }, i) => {
      const end = Math.max(start, Math.min(metres[i + 1]?.beat ?? beats, beats));
      const section = { start, end, metre, number: bars };
      bars += barsIn(section);
      return section;
    });
    this.loop = { sections, beats, bars };
  }

  get looping(): boolean {
    return this.loop !== undefined;
  }

  private find(beat: Beats): Bar {
    const { loop, metre } = this;
    const round = loop ? Math.floor((beat - this.origin) / loop.beats) : 0;
    const origin = this.origin + round * (loop?.beats ?? 0);
    const own: Section = { start: 0, end: Infinity, metre, number: 0 };
    const section = loop?.sections.findLast(({ start }) => start <= beat - origin) ?? own;
    const beats = barBeats(section.metre);
    const along = Math.floor((beat - origin - section.start) / beats);
    const start = section.start + along * beats;
    return {
      number: this.first + round * (loop?.bars ?? 0) + section.number + along,
      start: origin + start,
      beats: Math.min(beats, section.end - start),
      metre: section.metre,
    };
  }
}
