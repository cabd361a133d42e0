import { isTriple } from './measures';
import { SHORTEST, type Tuplet } from './score';

/** Triplets, ratchets of 5 and 7, and those ratchets on a triplet step. */
export const ALL_TUPLETS = [3, 5, 7, 9, 15, 21];

/**
 * The tuplets that put every point of a span on a note value, or null if none do. Points are
 * ticks, and the span is one of a bar's groups, or a part of one.
 */
export function findTuplets(
  points: readonly number[],
  start: number,
  length: number,
  counts: readonly number[],
): Tuplet[] | null {
  const inside = points.filter((point) => point > start && point < start + length);
  if (inside.every((point) => point % SHORTEST === 0)) return [];
  if (length <= SHORTEST) return null;

  const split = (first: number): Tuplet[] | null => {
    const left = findTuplets(inside, start, first, counts);
    const right = left && findTuplets(inside, start + first, length - first, counts);
    return right && [...left, ...right];
  };
  const has = (fraction: number): boolean => inside.includes(start + Math.round(length * fraction));
  if (isTriple({ length })) {
    // Three beats are two and one, or one and two: whichever cuts no note.
    const first = has(1 / 3) && !has(2 / 3) ? length / 3 : (2 * length) / 3;
    return split(first) ?? split(length - first);
  }

  const fits = (slots: number, normal: number): boolean =>
    length / normal >= SHORTEST &&
    inside.every((point) => ((point - start) * slots) % length === 0);
  for (const count of counts) {
    const normal = 2 ** Math.floor(Math.log2(count));
    if (fits(count, normal)) return [{ start, length, count, normal }];
  }

  // A triplet with a subdivided note stays whole: halving it would tie its middle note.
  if (has(1 / 3) && has(2 / 3) && !has(1 / 2) && (fits(6, 4) || fits(12, 8))) {
    return [{ start, length, count: 3, normal: 2 }];
  }

  return split(length / 2);
}
