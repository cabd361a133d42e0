import { PatternError } from './error';
import type { Knob } from './setting';
import { translatePattern } from './translate';

/** The knobs that a pattern asks for, in the order they are written. A faulty pattern has none. */
export function knobsOf(pattern: string): readonly Knob[] {
  try {
    return translatePattern(pattern).knobs;
  } catch (error) {
    if (error instanceof PatternError) return [];
    throw error;
  }
}
