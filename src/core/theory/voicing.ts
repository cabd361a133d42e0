import { modulo } from '../numbers';
import { CHORD_FLOOR } from './chord-symbol';

/** A smooth chord's lowest note stays in this range, so a loop that keeps falling cannot wander off. */
const LOWEST_BASS = CHORD_FLOOR - 5;
const HIGHEST_BASS = CHORD_FLOOR + 11;

const rising = (pitches: readonly number[]): number[] => pitches.toSorted((a, b) => a - b);

/** The chord's notes in the octave above a bass. */
function closeAbove(bass: number, pitches: readonly number[]): number[] {
  return rising([...new Set(pitches.map((pitch) => bass + modulo(pitch - bass, 12)))]);
}

/** How far the voices move: each note to the nearest of the other chord, both ways. */
function movement(from: readonly number[], to: readonly number[]): number {
  const oneWay = (these: readonly number[], those: readonly number[]): number =>
    these.reduce((sum, pitch) => sum + Math.min(...those.map((at) => Math.abs(at - pitch))), 0);
  return oneWay(from, to) + oneWay(to, from);
}

/**
 * The inversion of a chord that is nearest to the one before, or the chord as it is if there was
 * none. With `keepBass` its lowest note stays lowest, as a slash chord needs.
 */
export function smoothVoicing(
  pitches: readonly number[],
  before: readonly number[],
  keepBass = false,
): number[] {
  const [written] = pitches;
  if (written === undefined || before.length === 0) return [...pitches];
  const basses = keepBass ? [written] : pitches;
  const inversions: number[][] = [];
  for (let bass = LOWEST_BASS; bass <= HIGHEST_BASS; bass++) {
    if (!basses.some((pitch) => (pitch - bass) % 12 === 0)) continue;
    inversions.push(closeAbove(bass, pitches));
    // A ninth chord as written is wider than an octave, and must be able to follow itself.
    if ((written - bass) % 12 === 0)
      inversions.push(pitches.map((pitch) => pitch + bass - written));
  }
  // Of two that are equally near, the one closer to the middle of the range.
  const stray = ([bass]: number[]): number => Math.abs(2 * bass! - LOWEST_BASS - HIGHEST_BASS);
  return inversions.sort(
    (a, b) => movement(before, a) - movement(before, b) || stray(a) - stray(b),
  )[0]!;
}
