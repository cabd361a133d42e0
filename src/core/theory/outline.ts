import type { ChordSource } from '../engine/events';
import { barsOf, countBars, ROUNDING } from '../offline/bars';
import { heardChords, heldKeys } from './heard-chords';
import type { Progression, Song, Span } from './progression';

/** More than a song has, and little enough to send with every change of state. */
const MOST_BARS = 500;

type Metres = NonNullable<ChordSource['metres']>;

export interface OutlineBar extends Span {
  /** At least one, from the bar's first beat. Silence is N.C. */
  readonly chords: readonly { readonly name: string; readonly from: number }[];
  /** Where the loop sets a metre of its own, or changes it. */
  readonly metre?: string;
}

/** A loop as it was understood, to draw. */
export interface Outline {
  /** Only the opening of a very long loop. */
  readonly bars: readonly OutlineBar[];
  readonly barCount: number;
}

function openingBars(metres: Metres, end: number, usual: string): Omit<OutlineBar, 'chords'>[] {
  const bars: Omit<OutlineBar, 'chords'>[] = [];
  let before = usual;
  for (const { beat, beats, metre } of barsOf(metres)) {
    if (beat >= end - ROUNDING || bars.length === MOST_BARS) break;
    bars.push({ from: beat, to: Math.min(beat + beats, end), ...(metre !== before && { metre }) });
    before = metre;
  }
  return bars;
}

export function outlineOf(source: ChordSource | Progression, song: Song): Outline {
  const usual = song.metre ?? '4/4';
  const metres = source.metres?.length ? source.metres : [{ beat: 0, metre: usual }];
  const bars = openingBars(metres, source.beats, usual);
  const barCount = countBars(metres, source.beats);
  const end = bars.at(-1)?.to ?? 0;
  const written = 'chords' in source && source.chords.filter(({ from }) => from < end);
  const keys = written ? [] : heldKeys(source.cues, end);
  const chordsOf = (bar: Span): OutlineBar['chords'] =>
    written
      ? written
          .filter(({ from }) => from >= bar.from && from < bar.to)
          .map(({ name, from }) => ({ name, from }))
      : heardChords(keys, bar, source.keys?.findLast(({ beat }) => beat <= bar.from) ?? song);
  return { bars: bars.map((bar) => ({ ...bar, chords: chordsOf(bar) })), barCount };
}

/** The first chord after a beat that is not the one there, going round the loop's end. */
export function nextChord({ bars, barCount }: Outline, beat: number): string | undefined {
  const chords = bars.flatMap((bar) => bar.chords);
  const now = chords.findLastIndex(({ from }) => from <= beat);
  const coming = [...chords.slice(now + 1), ...(bars.length === barCount ? chords : [])];
  return coming.find(({ name }) => name !== chords[now]?.name)?.name;
}
