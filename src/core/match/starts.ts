import { SOURCES } from '../pattern/operators/sources';
import { useOf } from '../pattern/pipeline';
import { STYLES } from '../pattern/styles';
import { GLOBALS } from '../pattern/vocabulary';
import { isRising, pitchesIn, type Figure } from './figure';
import { counts, isOrdered, numbersFrom, pieceOf, PRICE, usesOf, type Piece } from './pieces';
import { placeOf } from './plain-list';

/** What a pipeline may begin with. Its spellings all give the same on this chord. */
export interface Start {
  readonly spellings: readonly Piece[];
  /** How many stages are tried after it. */
  readonly stages: 1 | 2;
}

export const ORDERED_STYLES = STYLES.filter(({ pattern }) => isOrdered(pattern));

const LONGEST_RUN = 16;
const FURTHEST_SHIFT = 24;

/** The indexes that the figure's notes have in the chord, under each transposition that fits them. */
function indexesOf(figure: Figure, rising: readonly number[]): number[][] {
  const pitches = [...new Set(pitchesIn(figure))];
  return numbersFrom(-FURTHEST_SHIFT, FURTHEST_SHIFT)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .flatMap((shift) => {
      const places = pitches.map((pitch) => placeOf(pitch - shift, rising));
      const onChord = places.filter(({ semitones }) => semitones === 0);
      const fitting = onChord.length >= (shift === 0 ? 1 : Math.max(3, places.length - 1));
      return fitting ? [onChord.map(({ index, octaves }) => index + octaves * rising.length)] : [];
    });
}

/** There are too many ranges to try two stages on each, so the figure says which are likely. */
function ranges(figure: Figure, rising: readonly number[]): Start[] {
  const n = rising.length;
  const likely = new Map<string, [number, number]>();
  const add = (from: number, until: number): unknown =>
    likely.set(`${from} ${until}`, [from, until]);
  for (const until of [...numbersFrom(2, 8), n + 1, 2 * n, 2 * n + 1]) add(0, until);
  const indexes = indexesOf(figure, rising);
  indexes.slice(0, 6).forEach((fitting, rank) => {
    const [low, next = low, ...rest] = fitting.toSorted((a, b) => a - b) as [number, ...number[]];
    const [high, below] = [rest.at(-1) ?? next, rest.at(-2) ?? next];
    add(low, high + 1);
    if (rank > 0) return;
    for (const from of [0, low - 1, low, next]) {
      for (const until of [below + 1, high + 1, high + 2, high + 1 - n]) add(from, until);
    }
    // The figure may have climbed by more octaves than one.
    for (const octaves of [2, 3]) if (high - octaves * n >= low) add(low, high + 1 - octaves * n);
  });
  const startOf = ([from, until]: [number, number], stages: 1 | 2): Start => ({
    spellings: counts(until, n, (count) => `range(${from}, ${count})`).map(({ text, cost }) => ({
      text,
      cost: cost + (from === 0 ? 0 : PRICE.fixedCount / 2),
    })),
    stages,
  });
  const near = [0, ...(indexes[0] ?? [])];
  const [least, most] = [Math.min(...near) - 2, Math.max(...near) + 3];
  const others = numbersFrom(-LONGEST_RUN, LONGEST_RUN)
    .flatMap((from) =>
      numbersFrom(from + 1, from + LONGEST_RUN).map((until): [number, number] => [from, until]),
    )
    .filter(([from, until]) => (from >= least && until <= most) || until - from === figure.length);
  return [
    ...[...likely.values()].map((range) => startOf(range, 2)),
    ...others.filter((range) => !likely.has(range.join(' '))).map((range) => startOf(range, 1)),
  ];
}

/** Played as it is, a hit of `euclid` is the whole chord. */
function rhythms(figure: Figure, n: number): Start[] {
  if (!figure.some((step) => typeof step === 'object' && step.length >= n)) return [];
  const lengths = new Set([...numbersFrom(2, LONGEST_RUN), figure.length]);
  return [...lengths].flatMap((steps) =>
    numbersFrom(1, steps).map((hits): Start => ({
      spellings: [pieceOf(`euclid(${hits}, ${steps})`, PRICE.fixedCount / 2)],
      stages: steps <= 8 ? 2 : 1,
    })),
  );
}

function hasSemitone(figure: Figure): boolean {
  const pitches = new Set(pitchesIn(figure));
  return [...pitches].some((pitch) => pitches.has(pitch + 1));
}

const start = (text: string, stages: 1 | 2 = 2, extra = 0): Start => ({
  spellings: [pieceOf(text, extra)],
  stages,
});

/** The styles and these sources. A style is one idea to a player, however long its text. */
function stylesAnd(sources: readonly string[], chord: readonly number[]): Start[] {
  const styles = ORDERED_STYLES.map(({ pattern }) => pattern).filter(
    (text) => !isRising(chord) || text !== 'played',
  );
  return [...new Set([...styles, ...sources])].map((text) =>
    start(text, 2, (-PRICE.character * text.length) / 2),
  );
}

/** The styles, and each source as a card begins with it. */
export function paletteStarts(chord: readonly number[]): Start[] {
  return stylesAnd(SOURCES.map(useOf), chord);
}

export function startsFor(figure: Figure, chord: readonly number[]): Start[] {
  const rising = chord.toSorted((a, b) => a - b);
  const uses = (name: string): string[] => usesOf(GLOBALS.get(name)!);
  const { index, octaves } = placeOf(pitchesIn(figure)[0]!, rising);
  const firsts = [0, index + octaves * rising.length].map((first) => `successors(${first},`);
  return [
    ...stylesAnd([...uses('once'), ...uses('repeat'), 'range(0)'], chord),
    // A fixed pitch would not carry over to another chord.
    ...uses('noteRange').map((text) =>
      start(text, hasSemitone(figure) ? 2 : 1, text.includes('"') ? 2 * PRICE.fixedCount : 0),
    ),
    ...uses('successors')
      .filter((text) => firsts.some((first) => text.startsWith(first)))
      .map((text) => start(text)),
    ...ranges(figure, rising),
    ...rhythms(figure, rising.length),
  ];
}
