import { InputError } from '../errors';
import { modulo } from '../numbers';
import type { Step } from '../pattern/phrase';
import { parsePitch, type MiddleC } from '../theory/pitch';
import { plainText } from '../theory/plain-text';

/** Distinct pitches that sound together, a rest or a tie. */
export type FigureStep = readonly number[] | 'rest' | 'tie';
/** What a player played or drew, for which a pattern is wanted. */
export type Figure = readonly FigureStep[];

export const MOST_FIGURE_STEPS = 128;

export function pitchesIn(figure: Figure): number[] {
  return figure.flatMap((step) => (typeof step === 'string' ? [] : step));
}

export function figureOf(steps: readonly Step[]): Figure {
  return steps.map((step) => (typeof step === 'string' ? step : step.map(({ pitch }) => pitch)));
}

export function isSameStep(step: Step, wanted: FigureStep | undefined): boolean {
  if (typeof step === 'string' || typeof wanted !== 'object') return step === wanted;
  return step.length === wanted.length && step.every(({ pitch }) => wanted.includes(pitch));
}

/** On such a chord `played` is `notes`, and would only confuse. */
export function isRising(chord: readonly number[]): boolean {
  return chord.every((pitch, place) => place === 0 || pitch > chord[place - 1]!);
}

/** The figure's own notes from low to high, each in the lowest octave that it comes in. */
export function chordUnder(figure: Figure): number[] {
  const rising = pitchesIn(figure).sort((a, b) => a - b);
  return rising.filter(
    (pitch, place) => rising.findIndex((other) => modulo(other - pitch, 12) === 0) === place,
  );
}

/** Reads `C3 - 64+67 ~`: a note, a rest, a chord and a tie. Commas and bar lines are spaces. */
export function parseFigure(text: string, middleC?: MiddleC): Figure {
  const words = plainText(text)
    .replace(/\s*\+\s*/g, '+')
    .replace(/~/g, ' ~ ')
    .split(/[\s,;|]+/)
    .filter(Boolean);
  const figure = words.flatMap((word): Figure => {
    if (word === '~') return ['tie'];
    if (/^-+$/.test(word)) return [...word].map(() => 'rest');
    return [[...new Set(word.split('+').map((note) => parsePitch(note, middleC)))]];
  });
  if (pitchesIn(figure).length === 0) {
    throw new InputError('there is no note: give some, such as "60 67 64 67" or "C3 G3 E3 G3"');
  }
  return figure;
}
