import { clamp } from '../../core/numbers';
import type { Step } from '../../core/pattern/phrase';
import { foldPitch } from '../../core/theory/pitch';

/** How many steps a picture shows. */
export const PICTURE_STEPS = 32;
const FEWEST_COLUMNS = 4;
const GAP = 0.12;

export interface Compass {
  readonly low: number;
  readonly high: number;
}

const pitchesOf = (step: Step): number[] =>
  typeof step === 'string' ? [] : step.map(({ pitch }) => foldPitch(pitch));

export function compassOf(steps: readonly Step[]): Compass {
  const pitches = new Set(steps.flatMap(pitchesOf));
  return { low: Math.min(...pitches), high: Math.max(...pitches) };
}

interface Paths {
  /** A dash for each strike. A louder one is heavier, and a less likely one fainter. */
  readonly notes: { d: string; weight: number; opacity: number }[];
  /** Through the top notes. */
  line: string;
  rests: string;
}

/** SVG paths in a box of 100 by 100. */
export function pathsOf(steps: readonly Step[], { low, high }: Compass): Paths {
  const columns = Math.max(FEWEST_COLUMNS, steps.length);
  const xOf = (step: number): string =>
    ((100 * (step + (columns - steps.length) / 2)) / columns).toFixed(1);
  const yOf = (pitch: number): string =>
    (high > low ? (100 * (high - pitch)) / (high - low) : 50).toFixed(1);

  const paths: Paths = { notes: [], line: '', rests: '' };
  steps.forEach((step, at) => {
    if (step === 'rest') paths.rests += `M${xOf(at + 0.35)} 100H${xOf(at + 0.65)}`;
    if (typeof step === 'string') return;
    let ties = 0;
    while (steps[at + ties + 1] === 'tie') ties++;
    for (const { pitch, shape = {} } of step) {
      const { velocity = 1, gate = 1, ratchet = 1, chance = 1 } = shape;
      const [weight, opacity] = [clamp(velocity ** 1.5, 0.2, 2), 0.15 + 0.85 * chance ** 2];
      let path = paths.notes.find((each) => each.weight === weight && each.opacity === opacity);
      if (!path) paths.notes.push((path = { d: '', weight, opacity }));
      const length = ((1 - 2 * GAP) * Math.max(0.15, gate)) / ratchet;
      for (let strike = 0; strike < ratchet; strike++) {
        const from = at + (strike + GAP) / ratchet;
        const to = Math.min(steps.length, from + length + (strike === ratchet - 1 ? ties : 0));
        path.d += `M${xOf(from)} ${yOf(foldPitch(pitch))}H${xOf(to)}`;
      }
    }
    paths.line += `${paths.line ? 'L' : 'M'}${xOf(at + 0.5)} ${yOf(Math.max(...pitchesOf(step)))}`;
  });
  return paths;
}
