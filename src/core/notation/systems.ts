import { spanAt } from './measures';
import type { Score } from './score';
import { spaceBlock, toBlock, type Block } from './spacing';

/** The last system is spread no more than this, so a short arpeggio is not pulled across the page. */
const LAST_SYSTEM_STRETCH = 2;
/** Halvings of the range in which the stretch that fills a system is sought. */
const SEARCH_STEPS = 20;
const MAX_STRETCH = 32;

function widthOf(blocks: readonly Block[], stretch = 1): number {
  return blocks.reduce((x, block) => spaceBlock(block, x, stretch), 0);
}

function clefsBefore(score: Score, tick: number): string[] {
  if (tick === 0) return [];
  const bar = spanAt(score.measures, tick - 1);
  return score.staves.map(({ bars }) => bars[bar]!.findLast(({ start }) => start < tick)!.clef);
}

interface Span {
  readonly from: number;
  readonly to: number;
}

/** The onset nearest to the middle of a span, if any lies within it. */
function middleOf({ staves }: Block, from: number, to: number): number | undefined {
  const distance = (tick: number): number => Math.abs(2 * tick - from - to);
  return staves
    .flatMap((drawn) => drawn.map(({ entry }) => entry.start))
    .filter((start) => start > from)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Spans of ticks that each fit the room: a whole bar, or else its halves, and theirs. */
function* spansOf(score: Score, from: number, to: number, room: number): Generator<Block & Span> {
  const block = toBlock(score, from, to, clefsBefore(score, from));
  const middle = widthOf([block]) > room ? middleOf(block, from, to) : undefined;
  if (middle === undefined) {
    yield { ...block, from, to };
  } else {
    yield* spansOf(score, from, middle, room);
    yield* spansOf(score, middle, to, room);
  }
}

function stretchToFill(blocks: readonly Block[], room: number, most: number): number {
  let [low, high] = [1, most];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (low + high) / 2;
    if (widthOf(blocks, middle) > room) high = middle;
    else low = middle;
  }
  return low;
}

export interface System {
  readonly blocks: readonly Block[];
  readonly from: number;
  readonly stretch: number;
  readonly last: boolean;
}

/** Breaks a score into systems whose notes fill the room, one system at a time. */
export function* breakIntoSystems(
  score: Score,
  roomAt: (tick: number) => number,
): Generator<System> {
  let room = roomAt(0);
  let blocks: (Block & Span)[] = [];
  const close = (last: boolean): System => {
    const short = last && widthOf(blocks) < 0.6 * room;
    const stretch = stretchToFill(blocks, room, short ? LAST_SYSTEM_STRETCH : MAX_STRETCH);
    return { blocks, from: blocks[0]!.from, stretch, last };
  };
  for (const { start, length } of score.measures) {
    for (const block of spansOf(score, start, start + length, Math.min(room, roomAt(start)))) {
      if (blocks.length === 0 || widthOf([...blocks, block]) <= room) {
        blocks.push(block);
        continue;
      }
      yield close(false);
      room = roomAt(block.from);
      // The system's own opening shows a change that falls on its first note.
      blocks = [{ ...block, ...toBlock(score, block.from, block.to, []) }];
    }
  }
  yield close(true);
}
