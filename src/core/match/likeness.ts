import { modulo } from '../numbers';
import type { Figure } from './figure';

/** A run of steps in brief, so that thousands can be compared with a figure in a moment. */
export interface Outline {
  /** A bit for each pitch. Pitches 31 apart share one, which only lets more through. */
  readonly pitches: number;
  /** The lowest pitch of each step that sounds. */
  readonly lows: readonly number[];
  readonly steps: number;
  readonly first: FigureMark;
  readonly last: FigureMark;
}

type FigureMark = number | 'rest' | 'tie';

/** Ways in which a stem is like the figure. A last stage needs some of them. */
export const LIKE = {
  firstStep: 1,
  lastStep: 2,
  /** It has no pitch that the figure lacks. */
  within: 4,
  /** It has every pitch of the figure. */
  covers: 8,
  /** It rises and falls as the figure does. */
  contour: 16,
} as const;

/** Of single notes. */
export function outlineOfLine(lows: readonly number[]): Outline {
  let pitches = 0;
  for (const pitch of lows) pitches |= 1 << modulo(pitch, 31);
  return { pitches, lows, steps: lows.length, first: lows[0]!, last: lows.at(-1)! };
}

export function outlineOf(figure: Figure): Outline {
  const lows: number[] = [];
  let pitches = 0;
  const marks = figure.map((step) => {
    if (typeof step === 'string') return step;
    let low = Infinity;
    for (const pitch of step) {
      pitches |= 1 << modulo(pitch, 31);
      low = Math.min(low, pitch);
    }
    lows.push(low);
    return low;
  });
  // A stretched last note ends in ties, whichever stage comes after it.
  const last = marks.findLast((mark) => mark !== 'tie') ?? 'tie';
  return { pitches, lows, steps: figure.length, first: marks[0]!, last };
}

function sameContour(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let place = 1; place < a.length; place++) {
    if (Math.sign(a[place]! - a[place - 1]!) !== Math.sign(b[place]! - b[place - 1]!)) return false;
  }
  return true;
}

export function likeness(stem: Outline, figure: Outline): number {
  const common = stem.pitches & figure.pitches;
  return (
    (stem.first === figure.first ? LIKE.firstStep : 0) |
    (stem.last === figure.last ? LIKE.lastStep : 0) |
    (common === stem.pitches ? LIKE.within : 0) |
    (common === figure.pitches ? LIKE.covers : 0) |
    (stem.steps === figure.steps && sameContour(stem.lows, figure.lows) ? LIKE.contour : 0)
  );
}
