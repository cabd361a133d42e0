import type { Setting, Tone } from '../pattern/phrase';
import type { Lambda } from '../pattern/value';
import type { Figure } from './figure';
import { LIKE, likeness, outlineOf, type Outline } from './likeness';
import type { Piece } from './pieces';
import { remembered, Runner, type Stem } from './runner';
import type { Trial } from './stages';
import type { Start } from './starts';

interface Way {
  readonly stem: Stem;
  readonly start: readonly Piece[];
  readonly stage: readonly Piece[] | undefined;
}

/** Stems of one length that the same hints apply to. */
interface Shelf {
  readonly length: number;
  readonly stretched: boolean;
  readonly like: number;
  readonly stems: Set<Stem>;
}

/** Of the ways to one stem, only the cheapest can lead to an offer. */
const WAYS_KEPT = 24;

let latest: { chord: string; runner: Runner } | undefined;

function runnerFor(tones: readonly Tone[], setting: Setting): Runner {
  const chord = JSON.stringify([tones, setting.key, setting.scale]);
  if (latest?.chord !== chord) latest = { chord, runner: new Runner(tones, setting) };
  return latest.runner;
}

function joined(heads: readonly Piece[], stages: readonly Piece[] | undefined): readonly Piece[] {
  if (!stages) return heads;
  return heads.flatMap((head) =>
    stages.map(({ text, cost }) => ({ text: `${head.text}.${text}`, cost: head.cost + cost })),
  );
}

const cheapestFirst = (a: Piece, b: Piece): number => a.cost - b.cost;

/** Every start, alone and through every stage: some thousands of different stems. */
function waysFrom(
  starts: readonly Start[],
  trials: readonly Trial[],
  figure: Outline,
  runner: Runner,
): Way[] {
  const ways: Way[] = [];
  const stages: Lambda[] = [];
  for (const { spellings, stages: depth } of starts) {
    const start = runner.start(spellings.at(-1)!.text);
    if (!start) continue;
    ways.push({ stem: start, start: spellings, stage: undefined });
    if (depth === 1) continue;
    const like = likeness(start.outline, figure);
    const through = runner.after(start);
    trials.forEach((trial, place) => {
      if ((trial.needsNotes && !start.onlyNotes) || !trial.follows(start, like)) return;
      const stem = through((stages[place] ??= runner.stage(trial.text)));
      if (stem && stem !== start) ways.push({ stem, start: spellings, stage: trial.spellings });
    });
  }
  return ways;
}

function shelve(ways: readonly Way[], figure: Outline): Shelf[] {
  const shelves = new Map<number, Shelf>();
  for (const { stem } of ways) {
    const { stretched, length, whole } = stem;
    const like = likeness(stem.outline, figure);
    const mark = 64 * (whole ? 0 : length) + 2 * like + Number(stretched);
    const shelf = shelves.get(mark);
    if (shelf) shelf.stems.add(stem);
    else shelves.set(mark, { length, stretched, like, stems: new Set([stem]) });
  }
  return [...shelves.values()];
}

/**
 * The stems that a last stage turns into the figure. Stages are lazy, so one that goes wrong after
 * reading a few items would do so on every stem that begins with them.
 */
function finishedBy(trial: Trial, shelves: Shelf[], figure: Figure, runner: Runner): Stem[] {
  const finished: Stem[] = [];
  const doomed = new Set<number>();
  const isDoomed = (opening: number): boolean => doomed.has(opening);
  for (const { length, stretched, like, stems } of shelves) {
    if ((like & trial.needs) !== trial.needs) continue;
    if ((length === Infinity && !trial.stops) || !trial.ends(length, stretched)) continue;
    for (const stem of stems) {
      if (trial.needsNotes && !stem.onlyNotes) continue;
      if (trial.lands && !trial.lands(stem)) continue;
      if (stem.openings.some(isDoomed)) continue;
      if (runner.makes(stem, runner.stage(trial.text), figure)) finished.push(stem);
      else if (runner.read <= stem.openings.length) doomed.add(stem.openings[runner.read - 1]!);
    }
  }
  return finished;
}

/** Pipelines of a start and up to two stages that give the figure, cheapest first. */
export function search(
  figure: Figure,
  chord: readonly Tone[],
  setting: Setting,
  starts: readonly Start[],
  trials: readonly Trial[],
): Piece[] {
  const runner = runnerFor(chord, setting);
  const outline = outlineOf(figure);
  const ways = waysFrom(starts, trials, outline, runner);
  const shelves = shelve(ways, outline);

  const endings = new Map<Stem, (readonly Piece[] | undefined)[]>();
  for (const { like, stems } of shelves) {
    if (!(like & LIKE.contour && like & LIKE.firstStep)) continue;
    for (const stem of stems) if (runner.makes(stem, null, figure)) endings.set(stem, [undefined]);
  }
  for (const trial of trials) {
    for (const stem of finishedBy(trial, shelves, figure, runner)) {
      remembered(endings, stem, () => []).push(trial.spellings);
    }
  }

  const heads = new Map<Stem, Piece[]>();
  for (const { stem, start, stage } of ways) {
    if (endings.has(stem)) remembered(heads, stem, () => []).push(...joined(start, stage));
  }
  return [...heads]
    .flatMap(([stem, all]) => {
      const cheapest = all.sort(cheapestFirst).slice(0, WAYS_KEPT);
      return endings.get(stem)!.flatMap((last) => joined(cheapest, last));
    })
    .sort(cheapestFirst);
}
