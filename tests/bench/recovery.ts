// How often `match` finds its way back to a random pipeline from the figure that it played.
import { execFileSync } from 'node:child_process';
import { chance } from '../../src/core/chance';
import { figureOf, pitchesIn, type Figure } from '../../src/core/match/figure';
import { match } from '../../src/core/match/match';
import { usesOf } from '../../src/core/match/pieces';
import { FIGURE_STAGES } from '../../src/core/match/stages';
import { ORDERED_STYLES } from '../../src/core/match/starts';
import { SOURCES } from '../../src/core/pattern/operators/sources';
import { sketch } from '../../src/core/pattern/sketch';
import { spreadOf } from './figures';
import { beside } from './probed';

const SEED = 16;
const MOST_STEPS = 64;
/** Numbers are drawn from what a card offers, no further than this from 0. */
const REACH = 8;
/** In the order of their keys. None is a chord that `match` itself compares patterns on. */
const CHORDS = [
  [64, 60, 67],
  [62, 69, 65, 72],
  [53, 60, 57, 67, 64],
];

interface Row {
  measure: string;
  figure: number;
  least?: number;
  most?: number;
}

interface Case {
  pattern: string;
  chord: number[];
  other: number[];
}

function figureOn(pattern: string, chord: number[], most: number): Figure {
  const tones = chord.map((pitch) => ({ pitch, velocity: 100 }));
  return figureOf(sketch(pattern, tones, most)).map((step) =>
    typeof step === 'string' ? step : step.toSorted((a, b) => a - b),
  );
}

/** A style or a source, then up to two stages. One that gives no figure of 2 to 64 steps is drawn again. */
function* cases(count: number, seed = SEED): Generator<Case> {
  let draws = 0;
  const pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(chance(seed, draws++) * items.length)]!;
  const starts = [
    ...ORDERED_STYLES.map(({ pattern }) => [pattern]),
    ...SOURCES.map((source) => usesOf(source, REACH)),
  ];
  for (let made = 0; made < count;) {
    const stages = Array.from({ length: pick([0, 1, 1, 2, 2, 2]) }, () =>
      pick(usesOf(pick(FIGURE_STAGES), REACH)),
    );
    const pattern = [pick(pick(starts)), ...stages].join('.');
    const chord = pick(CHORDS);
    const other = pick(CHORDS.filter((each) => each !== chord));
    const figure = figureOn(pattern, chord, MOST_STEPS + 1);
    const pitches = pitchesIn(figure);
    const playable = pitches.length > 0 && pitches.every((pitch) => pitch >= 0 && pitch < 128);
    if (!playable || figure.length < 2 || figure.length > MOST_STEPS) continue;
    made++;
    yield { pattern, chord, other };
  }
}

/** `rank` is the place of the first offer that plays the other chord as the pipeline does, or -1. */
function attempt({ pattern, chord, other }: Case): {
  offers: string[];
  rank: number;
  ms: number;
} {
  const figure = figureOn(pattern, chord, MOST_STEPS);
  const began = performance.now();
  const offers = match(figure, chord);
  const ms = performance.now() - began;
  const onOther = (source: string): string => JSON.stringify(figureOn(source, other, 1024));
  return { offers, rank: offers.map(onOther).indexOf(onOther(pattern)), ms };
}

/** The hardest kind: no rule fits, and its chord has all twelve notes. */
const NOISE = Array.from({ length: MOST_STEPS }, (_, step) => [
  48 + Math.floor(36 * chance(SEED, step)),
]);

function msFor(work: () => unknown): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** A new process has to start, and its search runs on code that is not yet optimised. */
function msForCommand(figure: string): number {
  const command = [beside('../../out/main/cli.js'), 'match', figure];
  const run = (): unknown => execFileSync(process.execPath, command);
  return spreadOf(Array.from({ length: 5 }, () => msFor(run))).p50;
}

export function recovery(count = 500): Row[] {
  // A chord at a time: its first figure is the slow one, since `match` keeps its work on a chord.
  const results = [...cases(count)].sort((a, b) => a.chord.length - b.chord.length).map(attempt);
  const share = (test: (result: (typeof results)[number]) => boolean): number =>
    (100 * results.filter(test).length) / count;
  return [
    {
      measure: `Of ${count} random pipelines, recovered by an offer of \`match\`, %`,
      figure: share(({ rank }) => rank >= 0),
      least: 90,
    },
    { measure: 'Recovered by its first offer, %', figure: share(({ rank }) => rank === 0) },
    {
      measure: 'Slowest `match` of up to 64 steps, after other searches, ms',
      figure: Math.max(
        msFor(() => match(NOISE)),
        ...results.map(({ ms }) => ms),
      ),
      most: 1000,
    },
    {
      measure: '`arpiter match` from launch, on 8 steps, ms',
      figure: msForCommand('71 71 67 67 64 64 60 60'),
      most: 1000,
    },
    {
      measure: 'The same, on 64 steps with no rule, ms',
      figure: msForCommand(NOISE.join(' ')),
      most: 1000,
    },
  ];
}
