import { modulo } from '../numbers';
import type { Operator } from '../pattern/operator';
import type { Setting } from '../pattern/phrase';
import { useOf } from '../pattern/pipeline';
import { FAMILIES } from '../pattern/vocabulary';
import { shiftByDegrees } from '../theory/scale';
import { isRising, pitchesIn, type Figure } from './figure';
import { LIKE, outlineOf } from './likeness';
import { counts, numbersFrom, pieceOf, PRICE, usesOf, type Piece } from './pieces';
import type { Stem } from './runner';

/**
 * A stage to try, with what rules it out at a glance. These hints only save time: a stage without
 * any is tried everywhere, and whatever is offered has been played.
 */
export interface Trial {
  readonly text: string;
  /** They all do the same on this chord. */
  readonly spellings: readonly Piece[];
  /** Whether it is worth trying as the first of two stages, after a start that is so like the figure. */
  readonly follows: (start: Stem, like: number) => boolean;
  /** Whether it can make the figure out of that many items, of which some may be stretched. */
  readonly ends: (length: number, stretched: boolean) => boolean;
  /** How like the figure a stem must be, for this stage to finish it. */
  readonly needs: number;
  /** For a stage that moves every note: whether it brings a stem's first one to the figure's. */
  readonly lands: ((stem: Stem) => boolean) | null;
  /** It fails on a rest or a chord. */
  readonly needsNotes: boolean;
  /** It can bring an endless sequence to an end. */
  readonly stops: boolean;
}

/** They leave the notes to chance, or change nothing that a figure shows. */
const UNSEEN = new Set(['shuffle', 'choose', 'velocity', 'gate', 'ratchet', 'chance', 'every']);

/** The palette's stages that a figure can be made with. */
export const FIGURE_STAGES: readonly Operator[] = FAMILIES.filter(({ kind }) => kind === 'adaptor')
  .flatMap(({ operators }) => operators)
  .filter(({ name }) => !UNSEEN.has(name));

const STOPS = /^(take|takeWhile|zip)$/;
/** A stem too long to keep counts as endless, yet these may thin it to a figure. */
const THINS = /^(stepBy|chunks|filter|unique)$/;

/** Each stage as the palette adds it, with no hint to rule it out. */
export const PALETTE_STAGES: readonly Trial[] = FIGURE_STAGES.map((operator) => ({
  text: useOf(operator),
  spellings: [pieceOf(useOf(operator))],
  follows: () => true,
  ends: () => true,
  needs: 0,
  lands: null,
  needsNotes: false,
  stops: STOPS.test(operator.name) || THINS.test(operator.name),
}));

const ENDS = LIKE.firstStep | LIKE.lastStep;

/** What each stage leaves as it was. */
const KEPT: readonly [like: number, stages: RegExp][] = [
  [
    LIKE.firstStep,
    /^(chain|interleave|intersperse|stutter|climb|mirror|take|stepBy|unique|stretch)/,
  ],
  [LIKE.firstStep, /^(filter\(\(|rhythm\((e|\[1)|flatMap\(x => \[x,)|i % [23]/],
  [LIKE.lastStep, /^(skip|stutter|intersperse|stretch)/],
  [LIKE.within, /^(rev|mirror|rotate|sortedBy|stutter|rhythm|windows|chunks|unique|stretch)/],
  [LIKE.within, /^(intersperse|climb|flatMap|chain|interleave|enumerate|map\(x => \[)/],
  [LIKE.covers, /^(rev|mirror|rotate|sortedBy|stutter|rhythm|windows|chunks|unique|stretch)/],
  [LIKE.covers, /^(take|skip|stepBy|filter|flatMap\(x => x\))|\? rest/],
  // Not `degree`, which can bring a note off the scale together with its neighbour.
  [LIKE.contour, /^(octave|transpose|map\(x => x\.octave)/],
];

/** How many items a stage leaves of `length`, where that depends on nothing else. */
function lengthAfter(name: string, text: string, k: number): ((length: number) => number) | null {
  if (/^(rev|rotate|sortedBy|octave|transpose|degree|map|scan|enumerate)$/.test(name)) {
    return (length) => length;
  }
  if (name === 'mirror') return (length) => 2 * length - 2;
  if (name === 'intersperse') return (length) => 2 * length - 1;
  if (text.startsWith('flatMap(x => [')) return (length) => length * text.split(',').length;
  if (Number.isNaN(k)) return null;
  if (/^(stutter|climb|stretch)$/.test(name)) return (length) => length * k;
  if (name === 'take') return (length) => (k < length ? k : 0);
  if (name === 'skip') return (length) => length - k;
  if (name === 'windows') return (length) => length - k + 1;
  return name === 'stepBy' || name === 'chunks' ? (length) => Math.ceil(length / k) : null;
}

/** What the figure shows of the stages that may have made it. */
function traitsOf(figure: Figure, chord: readonly number[]): Record<Trait, boolean> {
  const pitches = pitchesIn(figure);
  const lowest = Math.min(...chord);
  const steps = figure.map(String);
  const again = (place: number, later: number): boolean => steps[place + later] === steps[place];
  return {
    chords: pitches.length > figure.filter(Array.isArray).length,
    ties: figure.includes('tie'),
    offChord: pitches.some((pitch) => chord.every((note) => modulo(pitch - note, 12) > 0)),
    below: pitches.some((pitch) => pitch < lowest),
    high: pitches.some((pitch) => pitch >= lowest + 24 + (Math.max(...chord) - lowest)),
    repeats: steps.some((_, place) => again(place, 1) || (again(place, 2) && again(place, 4))),
  };
}

type Trait = 'chords' | 'ties' | 'offChord' | 'below' | 'high' | 'repeats';

export function stagesFor(figure: Figure, chord: readonly number[], setting: Setting): Trial[] {
  const n = chord.length;
  const inKeyOrder = isRising(chord);
  const has = traitsOf(figure, chord);
  const outline = outlineOf(figure);
  const pitches = new Set(pitchesIn(figure));

  const moved = (pitch: number, name: string, k: number): number =>
    name === 'degree' ? shiftByDegrees(pitch, k, setting.key, setting.scale) : pitch + k;

  /** `transpose` and `degree` can mostly come last as well, so they are seldom needed first. */
  const movesInto = (start: Stem, like: number, name: string, k: number): boolean => {
    if (!has.offChord) return false;
    if (like & LIKE.contour) return true;
    const { lows } = start.outline;
    return [Math.max(0, ...lows), lows[0] ?? 0].some((pitch) => pitches.has(moved(pitch, name, k)));
  };

  const trialOf = (name: string, text: string): Trial[] => {
    const k = Number(/\((-?\d+)[,)]/.exec(text.slice(0, name.length + 5))?.[1]);
    if (name === 'stretch' && !figure.includes('tie')) return [];
    if (name === 'scan' && k < 0 && k > -2 * n && !has.below) return [];
    if (name === 'stutter' && k > 3 && !has.repeats && !has.chords) return [];
    if (inKeyOrder && text.endsWith('(played)')) return [];
    // `octave` says the same more plainly.
    if (name === 'transpose' && k % 12 === 0) return [];
    const counted = name === 'take' || name === 'skip';
    const odd = Math.abs(k) > 8 && name !== 'transpose';
    const reach = counted || name === 'rotate' ? Math.abs(k) : 0;
    const moves = (name === 'degree' || name === 'transpose') && !Number.isNaN(k);
    const after = lengthAfter(name, text, k);
    const canEnd =
      name !== 'cycle' &&
      (has.chords || !/^(zip|windows|chunks|enumerate)$/.test(name)) &&
      (name !== 'zip' || outline.lows.length <= n) &&
      (name !== 'scan' || !(has.chords || has.offChord || has.high)) &&
      (name !== 'rhythm' || figure.includes('rest'));
    const ends = (length: number, stretched: boolean): boolean => {
      if (!canEnd || reach >= length) return false;
      const items = after?.(length) ?? figure.length;
      return stretched ? items > 0 && items <= figure.length : items === figure.length;
    };
    const needs = text.startsWith('degree([')
      ? LIKE.firstStep
      : KEPT.reduce((all, [like, stages]) => (stages.test(text) ? all | like : all), 0);
    const follows = (start: Stem, like: number): boolean => {
      if (reach >= start.length || (moves && !movesInto(start, like, name, k))) return false;
      // What this stage cannot mend is left to the last, which can only shorten, lengthen or change.
      const lacking = needs & ~like;
      const items = after?.(start.length) ?? NaN;
      if (start.whole && !STOPS.test(name)) return has.chords || !(lacking & LIKE.firstStep);
      if (has.chords || has.ties) return true;
      if (items < figure.length) return !(lacking & LIKE.within);
      return !(items > figure.length && (lacking & LIKE.covers || (lacking & ENDS) === ENDS));
    };
    return [
      {
        text,
        spellings: counted
          ? counts(k, n, (count) => `${name}(${count})`)
          : [pieceOf(text, odd ? 2 * PRICE.fixedCount : 0)],
        follows,
        ends,
        needs,
        lands: moves ? (stem) => moved(stem.outline.lows[0]!, name, k) === outline.lows[0] : null,
        needsNotes: /x\.(pitch|index)/.test(text),
        stops: STOPS.test(name),
      },
    ];
  };

  return FIGURE_STAGES.flatMap((operator) => {
    const { name } = operator;
    // `scan` starts from an index, which its choices fold into two octaves.
    const uses = usesOf(operator, name === 'scan' ? 2 * n : Infinity);
    if (name === 'take') {
      uses.push(...numbersFrom(uses.length + 1, figure.length).map((k) => `take(${k})`));
    }
    return uses.flatMap((use) => trialOf(name, use));
  });
}
