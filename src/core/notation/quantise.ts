import { clamp } from '../numbers';
import { gapsBetween, type Change } from './line';
import { BEAT, commonDivisor, type Span } from './score';
import { findTuplets } from './tuplets';

export interface Placed {
  readonly tick: number;
  readonly pitches: readonly number[];
}

/** Slots a beat, for notes that lie on no exact grid. */
const GRIDS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const FINEST_GRID = 48;
/** What a grid costs the reader, in the same unit as the error: shares of the notes' spacing. */
const COST_OF_HALVING = 0.17;
const COST_OF_TRIPLETS = 0.12;
/** A note at most this many beats early belongs to the coming beat. */
const EARLY = 1 / 8;
const TICK_TOLERANCE = 0.05;

const sounds = (change: Change | Placed): boolean => change.pitches.length > 0;

/**
 * The tuplets that a line shows in even notes. A swung or drifting note may fall on a fifth of a
 * beat by chance, and a quintuplet there would only clutter the page.
 */
function tupletsHeard(line: readonly Change[], counts: readonly number[]): number[] {
  const gaps = gapsBetween(line).map((gap) => gap * BEAT);
  const near = (a: number, b: number): boolean => Math.abs(a - b) < TICK_TOLERANCE;
  const even = gaps.filter(
    (gap, index) => near(gap, Math.round(gap)) && near(gap, gaps[index + 1] ?? Infinity),
  );
  const divisions = [...new Set(even.map((gap) => BEAT / commonDivisor(BEAT, Math.round(gap))))];
  return counts.filter((count) => count === 3 || divisions.some((each) => each % count === 0));
}

/** The changes as they stand, if they can be written exactly. */
function placeExactly(changes: Change[], pulse: Span, counts: readonly number[]): Placed[] | null {
  const placed = changes.map(({ beat, pitches }) => ({ tick: Math.round(beat * BEAT), pitches }));
  const ticks = placed.map(({ tick }) => tick);
  const exact = ticks.every(
    (tick, index) =>
      Math.abs(tick - changes[index]!.beat * BEAT) < TICK_TOLERANCE &&
      tick > (ticks[index - 1] ?? pulse.start - 1),
  );
  return exact && findTuplets(ticks, pulse.start, pulse.length, counts) ? placed : null;
}

/** The grids that divide a pulse evenly, from the coarsest. */
const gridsIn = ({ length }: Span): number[] =>
  GRIDS.filter((grid) => (grid * length) % BEAT === 0);

/** The simplest grid that stays close to the onsets and gives each a slot of its own. */
function chooseGrid(onsets: Change[], pulse: Span): number {
  const grids = gridsIn(pulse);
  if (onsets.length === 0) return grids.find((grid) => grid > 1)!;
  const beat = pulse.start / BEAT;
  const spacing = Math.min(0.5, ...gapsBetween(onsets));
  let best = { grid: FINEST_GRID, cost: Infinity };
  for (const grid of grids) {
    const last = (grid * pulse.length) / BEAT - 1;
    const slots = onsets.map((onset) => clamp(Math.round((onset.beat - beat) * grid), 0, last));
    if (new Set(slots).size < slots.length) continue;
    const errors = onsets.map((onset, index) => Math.abs(onset.beat - beat - slots[index]! / grid));
    const cost =
      errors.reduce((sum, error) => sum + error) / errors.length / spacing +
      COST_OF_HALVING * Math.log2(grid) +
      (grid % 3 === 0 ? COST_OF_TRIPLETS : 0);
    if (cost < best.cost) best = { grid, cost };
  }
  return best.grid;
}

/** Places as many of the changes as the pulse has room for; the caller carries the others over. */
function placeNearby(changes: Change[], pulse: Span): Placed[] {
  const onsets = changes.filter(sounds);
  const chosen = chooseGrid(onsets, pulse);
  // A lone note needs a finer grid than its onset does, if it is to end within the beat.
  const grid = chosen === 1 && onsets.length < changes.length ? 4 : chosen;
  const slots = (grid * pulse.length) / BEAT;
  const placed: Placed[] = [];
  let free = 0;
  for (const change of changes) {
    const nearest = Math.round((change.beat - pulse.start / BEAT) * grid);
    const slot = Math.max(free, sounds(change) ? Math.min(nearest, slots - 1) : nearest);
    if (sounds(change) && slot >= slots) break;
    if (sounds(change)) free = slot + 1;
    placed.push({ tick: pulse.start + (slot * BEAT) / grid, pitches: change.pitches });
  }
  return placed;
}

function isEarly(line: readonly Change[], index: number, nextBeat: number): boolean {
  const { beat } = line[index]!;
  const following = line.slice(index + 1, index + 3).find(sounds)?.beat ?? Infinity;
  return nextBeat - beat < Math.min(EARLY, (following - beat) / 2);
}

/**
 * Moves a line onto ticks that can be written, pulse by pulse. Every note keeps a tick of its own,
 * in order; only a rest may be squeezed out. `exact` says that nothing had to move.
 */
export function quantise(
  line: readonly Change[],
  pulses: Iterable<Span>,
  counts: readonly number[],
): { placed: Placed[]; exact: boolean } {
  const heard = tupletsHeard(line, counts);
  const all: Placed[] = [];
  let exact = true;
  for (const pulse of pulses) {
    if (all.length === line.length) break;
    const end = (pulse.start + pulse.length) / BEAT;
    const from = all.length;
    let to = from;
    while (to < line.length && line[to]!.beat < end - TICK_TOLERANCE / BEAT) to++;
    let placed = placeExactly(line.slice(from, to), pulse, heard);
    if (!placed) {
      exact = false;
      const last = from + line.slice(from, to).findLastIndex(sounds);
      if (last >= from && isEarly(line, last, end)) to = last;
      placed = placeNearby(line.slice(from, to), pulse);
    }
    all.push(...placed);
  }
  const lasts = (change: Placed, index: number): boolean =>
    change.tick < (all[index + 1]?.tick ?? Infinity);
  return { placed: all.filter(lasts), exact };
}
