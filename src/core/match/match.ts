import { InputError } from '../errors';
import { compilePattern } from '../pattern/compile';
import { PatternError } from '../pattern/error';
import { stepsText } from '../pattern/inspect';
import type { Pattern, Setting, Step, Tone } from '../pattern/phrase';
import { PLAIN_SETTING } from '../pattern/setting';
import { openingOf } from '../pattern/sketch';
import { chordUnder, isSameStep, MOST_FIGURE_STEPS, pitchesIn, type Figure } from './figure';
import type { Piece } from './pieces';
import { plainList } from './plain-list';
import { search } from './search';
import { PALETTE_STAGES, stagesFor, type Trial } from './stages';
import { paletteStarts, startsFor, type Start } from './starts';

const MOST_OFFERS = 5;
const MOST_EXAMINED = 250;
/** A pipeline that costs this much more than the best fits only by accident. */
const MARGIN = 2.2;

const tonesOf = (pitches: readonly number[]): Tone[] =>
  pitches.map((pitch) => ({ pitch, velocity: 100 }));

/** Chords that tell apart two patterns which agree on the figure's own, keys out of order. */
const OTHER_CHORDS = [
  [62, 57, 65],
  [55, 62, 59, 69, 65],
  [50, 60, 57, 64, 65, 71],
].map(tonesOf);

function stepsOn(pattern: Pattern, chord: readonly Tone[], setting: Setting): Step[] | null {
  try {
    return openingOf(pattern.open(chord, 0, setting).cycle(0), MOST_FIGURE_STEPS + 1);
  } catch (error) {
    if (error instanceof PatternError) return null;
    throw error;
  }
}

/**
 * Patterns that give exactly the figure over a chord, best first. Each plays differently on some
 * other chord. The last is the figure as a plain list, so there is always one.
 */
export function match(
  figure: Figure,
  over: readonly number[] = chordUnder(figure),
  setting: Setting = PLAIN_SETTING,
): string[] {
  if (pitchesIn(figure).length === 0) throw new InputError('the figure has no note');
  if (figure.length > MOST_FIGURE_STEPS) {
    throw new InputError(`a figure has ${MOST_FIGURE_STEPS} steps at most, not ${figure.length}`);
  }
  const chord = tonesOf(over);
  const offersOf = (starts: readonly Start[], trials: readonly Trial[]): string[] =>
    bestOf(search(figure, chord, setting, starts, trials), figure, chord, setting);
  const likely = offersOf(startsFor(figure, over), stagesFor(figure, over, setting));
  // The hints that make so wide a search quick can be wrong, so the palette is then tried in full.
  const offers = likely.length > 0 ? likely : offersOf(paletteStarts(over), PALETTE_STAGES);
  return [...offers, plainList(figure, over)];
}

function bestOf(
  found: readonly Piece[],
  figure: Figure,
  chord: readonly Tone[],
  setting: Setting,
): string[] {
  const offers = new Map<string, string>();
  let dearest = Infinity;
  for (const { text, cost } of found.slice(0, MOST_EXAMINED)) {
    if (offers.size === MOST_OFFERS || cost > dearest) break;
    const pattern = compilePattern(text);
    const steps = stepsOn(pattern, chord, setting);
    if (steps?.length !== figure.length) continue;
    if (!steps.every((step, place) => isSameStep(step, figure[place]))) continue;
    const elsewhere = OTHER_CHORDS.map((other) => stepsOn(pattern, other, setting));
    if (elsewhere.includes(null)) continue;
    const habit = elsewhere.map((line) => stepsText(line!.map(inOrder))).join('|');
    if (!offers.has(habit)) offers.set(habit, text);
    dearest = Math.min(dearest, cost + MARGIN);
  }
  return [...offers.values()];
}

function inOrder(step: Step): Step {
  return typeof step === 'string' ? step : step.toSorted((a, b) => a.pitch - b.pitch);
}
