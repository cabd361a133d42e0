import type { AnyNode } from 'acorn';
import { InputError } from '../errors';
import { parsePattern } from './parse';
import type { Setting, Step, Tone } from './phrase';
import { Chord, Run } from './run';
import { PLAIN_SETTING, settingFor } from './setting';
import { stepsIn } from './step';
import { translatePattern } from './translate';
import { isGroup, Sequence, textOf } from './value';
import { kindOfWord, MEMBERS } from './vocabulary';

/** What a piece of a pattern gives: steps to draw, or a single value as text. */
export type Finding =
  | {
      readonly kind: 'steps';
      readonly steps: readonly Step[];
      /** What lies past those steps. */
      readonly beyond: 'nothing' | 'more' | 'endless';
    }
  | { readonly kind: 'value'; readonly text: string }
  | { readonly kind: 'fault' };

/** Does one step's work at most, so that a screenful of cards stays quick whatever they hold. */
export function inspect(
  source: string,
  chord: readonly Tone[],
  seed: number,
  most: number,
  setting: Setting = PLAIN_SETTING,
  round = 0,
): Finding {
  const steps: Step[] = [];
  let endless = false;
  try {
    const { program, knobs } = translatePattern(source);
    const run = new Run(new Chord(chord, seed, settingFor(knobs, setting)), 0, round);
    const value = program(run, []);
    if (!isGroup(value)) return { kind: 'value', text: textOf(value, run.budget) };
    endless = value instanceof Sequence && value.endless;
    for (const step of stepsIn(value, run)) {
      if (steps.length === most)
        return { kind: 'steps', steps, beyond: endless ? 'endless' : 'more' };
      steps.push(step);
    }
    return { kind: 'steps', steps, beyond: 'nothing' };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (steps.length === 0) return { kind: 'fault' };
    return { kind: 'steps', steps, beyond: endless ? 'endless' : 'more' };
  }
}

/** The sources of the consumers that have one result: those outside any function. */
export function consumersIn(source: string): string[] {
  const found: string[] = [];
  const visit = (node: AnyNode): void => {
    if (node.type === 'ArrowFunctionExpression') return;
    for (const child of Object.values(node).flat()) if (child?.type) visit(child as AnyNode);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
    const { property } = node.callee;
    const word = property.type === 'Identifier' ? MEMBERS.get(property.name) : undefined;
    if (word && kindOfWord(word) === 'consumer') found.push(source.slice(node.start, node.end));
  };
  visit(parsePattern(source));
  return found;
}

function shapeText({ shape = {} }: Tone): string {
  const { velocity = 1, gate = 1, ratchet = 1, chance = 1 } = shape;
  const percent = (factor: number): number => Math.round(100 * factor);
  const marks = [
    velocity !== 1 && `v${percent(velocity)}`,
    gate !== 1 && `g${percent(gate)}`,
    ratchet !== 1 && `×${ratchet}`,
    chance !== 1 && `${percent(chance)}%`,
  ].filter(Boolean);
  return marks.length > 0 ? `(${marks.join(',')})` : '';
}

/** Steps as a line of text: `60 – 64+67 ~ 72(v70,×3)`. */
export function stepsText(
  steps: readonly Step[],
  name: (pitch: number) => string = String,
): string {
  const marks = { rest: '–', tie: '~' };
  return steps
    .map((step) =>
      typeof step === 'string'
        ? marks[step]
        : step.map((tone) => name(tone.pitch) + shapeText(tone)).join('+'),
    )
    .join(' ');
}
