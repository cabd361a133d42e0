import { Cycles } from './cycles';
import { PatternError } from './error';
import type { Pattern, Setting, Tone } from './phrase';
import { Chord, FILL_ROUND } from './run';
import { PLAIN_SETTING, settingFor } from './setting';
import { translatePattern, type Translation } from './translate';

/** Stands in when no key is held: C major seventh. */
const TYPICAL_CHORD: readonly Tone[] = [60, 64, 67, 71].map((pitch) => ({
  pitch,
  velocity: 100,
}));

const TRIAL_STEPS = 128;

function patternOf({ program, span, knobs }: Translation): Pattern {
  return {
    open(played, seed, setting = PLAIN_SETTING) {
      if (played.length === 0) throw new PatternError('no notes are held', span);
      const chord = new Chord(played, seed, settingFor(knobs, setting));
      const phrase = new Cycles(program, span, chord);
      // Faults show on opening, not on the first step.
      phrase.cycle(0);
      return phrase;
    },
  };
}

/** Throws a `PatternError`. */
export function compilePattern(source: string): Pattern {
  return patternOf(translatePattern(source));
}

function faultOf(trial: () => unknown): PatternError | null {
  try {
    trial();
    return null;
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

/** Whether a pattern gets as far as its first step. */
export function opens(source: string): boolean {
  return !faultOf(() => compilePattern(source).open(TYPICAL_CHORD, 0));
}

/**
 * Compiles a pattern and plays its opening steps, with its fills and with each knob at either end.
 * An empty result is silence, not a fault.
 */
export function checkPattern(
  source: string,
  chord: readonly Tone[] = [],
  setting: Setting = PLAIN_SETTING,
): PatternError | null {
  return faultOf(() => {
    const translation = translatePattern(source);
    const play = (knobs: Setting['knobs']): void => {
      const held = chord.length > 0 ? chord : TYPICAL_CHORD;
      const phrase = patternOf(translation).open(held, 0, { ...setting, knobs });
      for (const round of phrase.rounds > 1 ? [0, FILL_ROUND] : [0]) {
        const cycle = phrase.cycle(0, round);
        for (let index = 0; index < TRIAL_STEPS; index++) cycle.at(index);
      }
    };
    play(setting.knobs);
    for (const { name, min, max } of translation.knobs) {
      for (const end of [min, max]) {
        const fault = faultOf(() => play({ ...setting.knobs, [name]: end }));
        if (fault) throw new PatternError(`with "${name}" at ${end}, ${fault.message}`, fault);
      }
    }
  });
}
