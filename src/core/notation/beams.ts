import { spanAt, isTriple, type Pulsed } from './measures';
import { BEAT, runsOf, type Figure } from './score';

export interface Beamed extends Figure {
  readonly beam: number | null;
}

/** A longer beam hides where the reader is in the beat. */
const MAX_UNDER_A_BEAM = 8;

const isPlainEighth = ({ value, dotted, tuplet, heads }: Figure): boolean =>
  value === 8 && !dotted && !tuplet && heads.length > 0;

/**
 * Divides a span until it is a beat, plain or dotted, or less if crowded. Four eighths and tuplets
 * stay whole. `origin` is where its group begins.
 */
function divide(figures: readonly Figure[], origin: number, length: number): (readonly Figure[])[] {
  const fourEighths = length === 2 * BEAT && figures.length === 4 && figures.every(isPlainEighth);
  const oneTuplet = (figures[0]!.tuplet?.length ?? 0) >= length;
  const short = length < 2 * BEAT && figures.length <= MAX_UNDER_A_BEAM;
  if (fourEighths || oneTuplet || short) return [figures];
  const part = length / (isTriple({ length }) ? 3 : 2);
  const parts = runsOf(figures, ({ start, tuplet }) =>
    tuplet && tuplet.length > part ? tuplet : Math.floor((start - origin) / part),
  );
  return parts.flatMap((each) => divide(each, origin, part));
}

/** Beams one bar. A beam passes over rests, but starts and ends on notes. */
export function addBeams(bar: readonly Figure[], { groups }: Pulsed): Beamed[] {
  const beams = new Map<Figure, number>();
  const divided = runsOf(bar, ({ start }) => spanAt(groups, start)).flatMap((figures) => {
    const { start, length } = groups[spanAt(groups, figures[0]!.start)]!;
    return divide(figures, start, length);
  });
  for (const group of divided) {
    for (const run of runsOf(group, ({ value }) => (value >= 8 ? 'flagged' : null))) {
      const notes = run.filter(({ heads }) => heads.length > 0);
      if (notes.length < 2) continue;
      const under = run.slice(run.indexOf(notes[0]!), run.indexOf(notes.at(-1)!) + 1);
      for (const figure of under) beams.set(figure, notes[0]!.start);
    }
  }
  return bar.map((figure) => ({ ...figure, beam: beams.get(figure) ?? null }));
}
