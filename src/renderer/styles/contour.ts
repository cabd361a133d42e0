import type { Setting } from '../../core/pattern/phrase';
import { PLAIN_SETTING } from '../../core/pattern/setting';
import { sketch } from '../../core/pattern/sketch';

export const CONTOUR_BOX = { width: 60, height: 20 };

/** Out of order, so that a style which follows the order of the keys shows it. */
const CHORD = [64, 60, 70, 67].map((pitch) => ({ pitch, velocity: 100 }));
const MOST_STEPS = 12;
const FEWEST_STEPS = 4;
const MOST_NOTES_A_STEP = 8;
const WIDEST_STEP = 11;

interface Contour {
  /** SVG paths: a dash for each note, and a line through the top notes. */
  readonly notes: string;
  readonly line: string;
}

/** The shape of a pattern's opening. Pitches are spaced evenly, since only the shape matters. */
export function contourOf(pattern: string, knobs: Setting['knobs'] = {}): Contour {
  const cycle = sketch(pattern, CHORD, MOST_STEPS, { ...PLAIN_SETTING, knobs });
  const steps = Array.from({ length: Math.ceil(FEWEST_STEPS / (cycle.length || Infinity)) })
    .flatMap(() => cycle)
    .map((step) => (typeof step === 'string' ? step : step.map(({ pitch }) => pitch)));
  const pitches = [...new Set(steps.filter((step) => typeof step !== 'string').flat())];
  pitches.sort((a, b) => b - a);

  const { width, height } = CONTOUR_BOX;
  const stride = Math.min(WIDEST_STEP, width / steps.length);
  const xOf = (step: number): number => width / 2 + (step - (steps.length - 1) / 2) * stride;
  const yOf = (pitch: number): number =>
    pitches.length > 1 ? (height * pitches.indexOf(pitch)) / (pitches.length - 1) : height / 2;
  const point = (x: number, y: number): string => `${+x.toFixed(1)} ${+y.toFixed(1)}`;

  const dash = Math.max(0.1, stride - 5.5);
  const notes: string[] = [];
  const line: string[] = [];
  steps.forEach((step, at) => {
    if (typeof step === 'string' || step.length === 0) return;
    let ties = 0;
    while (steps[at + ties + 1] === 'tie') ties++;
    for (const pitch of step.slice(0, MOST_NOTES_A_STEP)) {
      notes.push(`M${point(xOf(at) - dash / 2, yOf(pitch))}h${+(dash + ties * stride).toFixed(1)}`);
    }
    line.push(point(xOf(at), yOf(Math.max(...step))));
  });
  return { notes: notes.join(''), line: line.length > 0 ? `M${line.join('L')}` : '' };
}
