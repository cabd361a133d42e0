import { isTriple, type Pulsed } from './measures';
import { BEAT, SHORTEST, WHOLE } from './score';
import type { Figure, NoteValue, Span, Spelling, Tuplet } from './score';
import { findTuplets } from './tuplets';

/** A note, chord or rest of any length, which lasts until the next. */
export interface Sound {
  readonly tick: number;
  readonly spellings: readonly Spelling[];
}

interface Length extends NoteValue {
  readonly ticks: number;
}

/** From the longest. */
const LENGTHS: readonly Length[] = [1, 2, 4, 8, 16, 32, 64, 128]
  .flatMap((value) => [
    { value, dotted: true, ticks: (1.5 * WHOLE) / value },
    { value, dotted: false, ticks: WHOLE / value },
  ])
  .filter(({ ticks }) => ticks % SHORTEST === 0);

/** Whether a note may stand at this place in its group without hiding a beat the reader needs. */
function noteMayStand(length: Length, at: number, group: Span, remaining: number): boolean {
  const { value, dotted, ticks } = length;
  const triple = isTriple(group);
  const beat = triple ? Math.min(BEAT, group.length / 3) : BEAT;
  if ((at % beat) + ticks <= beat) return ticks === remaining || at % (WHOLE / value / 2) === 0;
  if (beat < BEAT) {
    // Two dotted notes may halve a dotted beat.
    return at % beat === 0 ? ticks % beat === 0 || ticks === remaining : at === ticks;
  }
  if (value <= 2 || (triple && dotted && value === 4)) return at % BEAT === 0;
  const withinHalf = (at % (WHOLE / 2)) + ticks <= WHOLE / 2;
  return value === 4 && withinHalf && at % (BEAT / 2) === 0 && (dotted || ticks === remaining);
}

/** Rests are never syncopated, and dotted only within a beat. Those of 3/4 show every beat. */
function restMayStand({ value, dotted, ticks }: Length, at: number, group: Span): boolean {
  const beat = isTriple(group) ? group.length / 3 : BEAT;
  if (dotted) return ticks < Math.min(beat, BEAT) && at % ((2 * WHOLE) / value) === 0;
  return at % ticks === 0 && !(isTriple(group) && beat >= BEAT && ticks > beat);
}

function nextLength(
  { groups, start }: Pulsed,
  from: number,
  to: number,
  rest: boolean,
  tuplet: Tuplet | null,
): Length {
  if (tuplet) {
    const { count, normal } = tuplet;
    const length = LENGTHS.find(({ ticks }) => ticks * normal <= (to - from) * count)!;
    return { ...length, ticks: (length.ticks * normal) / count };
  }
  const group = groups.findLast((each) => each.start <= from)!;
  const at = from - group.start;
  const mayStand = rest ? restMayStand : noteMayStand;
  return LENGTHS.find((each) => {
    if (each.ticks > to - from) return false;
    if (at + each.ticks <= group.length && each.ticks < group.length) {
      return mayStand(each, at, group, to - from);
    }
    const wholeGroups = at === 0 && groups.some((g) => g.start + g.length === from + each.ticks);
    return (
      wholeGroups && (!rest || each.ticks === group.length || (from - start) % each.ticks === 0)
    );
  })!;
}

/** Writes sounds as note values, tied where one will not do. The first sound is at tick 0. */
export function toBars(
  sounds: readonly Sound[],
  measures: readonly Pulsed[],
  counts: readonly number[],
): Figure[][] {
  const last = measures.at(-1)!;
  const endOf = (index: number): number => sounds[index + 1]?.tick ?? last.start + last.length;
  let index = 0;
  return measures.map((measure) => {
    const barEnd = measure.start + measure.length;
    const points: number[] = [];
    for (let ahead = index; endOf(ahead) < barEnd; ahead++) points.push(endOf(ahead));
    const tuplets = measure.groups.flatMap(({ start, length }) =>
      findTuplets(points, start, length, counts)!,
    );

    const figures: Figure[] = [];
    for (let start = measure.start; start < barEnd;) {
      const { tick, spellings } = sounds[index]!;
      const coming = tuplets.find((each) => each.start + each.length > start);
      const tuplet = coming && coming.start <= start ? coming : null;
      const border = tuplet ? tuplet.start + tuplet.length : (coming?.start ?? barEnd);
      const rest = spellings.length === 0;
      const barRest = rest && points.length === 0;
      const end = endOf(index);
      const { value, dotted, ticks } = barRest
        ? { value: 1, dotted: false, ticks: measure.length }
        : nextLength(measure, start, Math.min(end, border), rest, tuplet);
      figures.push({
        start,
        length: ticks,
        value,
        dotted,
        tuplet,
        barRest,
        heads: spellings.map((spelling) => ({ ...spelling, accidental: false })),
        tiedFrom: !rest && start > tick,
        tiedTo: !rest && start + ticks < end,
      });
      start += ticks;
      if (start === end) index++;
    }
    return figures;
  });
}
