import type { ChordSource } from '../engine/events';
import { heardChords, heldKeys } from './heard-chords';
import { barBeats } from './metre';
import type { Progression, Song, Span } from './progression';

/** More than a song has, and little enough to send with every change of state. */
const MOST_BARS = 500;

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

function barsOf(
  { beats, metres = [] }: ChordSource,
  usual: string,
): { bars: Omit<OutlineBar, 'chords'>[]; barCount: number } {
  const stretches = metres.length > 0 ? metres : [{ beat: 0, metre: usual }];
  const bars: Omit<OutlineBar, 'chords'>[] = [];
  let barCount = 0;
  stretches.forEach(({ beat, metre }, at) => {
    const end = Math.min(stretches[at + 1]?.beat ?? beats, beats);
    const length = barBeats(metre);
    const count = Math.max(0, Math.ceil((end - beat) / length - 1e-6));
    const changed = metre !== (stretches[at - 1]?.metre ?? usual);
    for (let bar = 0; bar < count && bars.length < MOST_BARS; bar++) {
      const from = beat + bar * length;
      bars.push({ from, to: Math.min(from + length, end), ...(bar === 0 && changed && { metre }) });
    }
    barCount += count;
  });
  return { bars, barCount };
}

export function outlineOf(source: ChordSource | Progression, song: Song): Outline {
  const { bars, barCount } = barsOf(source, song.metre ?? '4/4');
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
