import { compilePattern } from './compile';
import { PatternError } from './error';
import type { Cycle, Setting, Step, Tone } from './phrase';

/** The first steps of a cycle. Throws a `PatternError`. */
export function openingOf(cycle: Cycle, maxSteps: number): Step[] {
  const steps: Step[] = [];
  while (steps.length < maxSteps) {
    const step = cycle.at(steps.length);
    if (!step) break;
    steps.push(step);
  }
  return steps;
}

/** The start of a pattern's first cycle, to draw. Empty if the pattern fails. */
export function sketch(
  source: string,
  chord: readonly Tone[],
  maxSteps: number,
  setting?: Setting,
): Step[] {
  try {
    return openingOf(compilePattern(source).open(chord, 1, setting).cycle(0), maxSteps);
  } catch (error) {
    if (error instanceof PatternError) return [];
    throw error;
  }
}
