import type { AnyNode, CallExpression } from 'acorn';
import { checkPattern } from './compile';
import type { Span } from './error';
import { knobsOf } from './knobs';
import { LIMITS } from './limits';
import { parsePattern, spanOf } from './parse';
import type { Knob } from './setting';
import { capitalised, titleOfWord } from './titles';
import { GLOBALS, MEMBERS } from './vocabulary';

/** A whole number in a pattern, and the knob that suits it, which starts at that number. */
export interface Turnable extends Span, Knob {}

type Suggestion = Pick<Knob, 'name'> & Partial<Knob>;

function suggestionFor({ callee }: CallExpression, position: number): Suggestion | undefined {
  const [word, words] =
    callee.type === 'MemberExpression' ? [callee.property, MEMBERS] : [callee, GLOBALS];
  const operator = word.type === 'Identifier' ? words.get(word.name) : undefined;
  const argument = operator?.args?.[position];
  if (!operator?.title || !argument) return undefined;
  const named = operator.args!.length > 1 && argument.name.length > 1;
  const { min, max } = argument.stepper ?? {};
  return { name: named ? capitalised(argument.name) : titleOfWord(operator), min, max };
}

/** The whole numbers of a pattern that are not part of a knob already, from left to right. */
export function turnablesIn(source: string): Turnable[] {
  const found: Turnable[] = [];
  const visit = (node: AnyNode, suggestion: Suggestion): void => {
    const text = source.slice(node.start, node.end);
    if (/^-?\d+$/.test(text)) {
      const start = Number(text);
      // From 1, since 0 would often divide or leave nothing.
      const { name, min = start > 0 ? 1 : 2 * start, max = Math.max(8, 2 * start) } = suggestion;
      const range = { min: Math.min(min, start), max: Math.max(max, start) };
      if (2 * Math.abs(start) <= LIMITS.knobValue) {
        found.push({ ...spanOf(node), name, start, ...range });
      }
    } else if (node.type === 'CallExpression') {
      if (node.callee.type === 'Identifier' && node.callee.name === 'knob') return;
      visit(node.callee, { name: suggestion.name });
      node.arguments.forEach((argument, position) =>
        visit(argument, suggestionFor(node, position) ?? { name: suggestion.name }),
      );
    } else {
      // The items of a list have their argument's range, and the parts of a sum do not.
      const inner = node.type === 'ArrayExpression' ? suggestion : { name: suggestion.name };
      for (const child of Object.values(node).flat()) if (child?.type) visit(child, inner);
    }
  };
  visit(parsePattern(source), { name: 'Amount' });
  return found;
}

/** The pattern with a knob in the place of a number, under a name that none of `taken` has. */
export function withKnob(source: string, number: Turnable, taken: readonly string[] = []): string {
  const used = new Set([...taken, ...knobsOf(source).map(({ name }) => name)]);
  let { name } = number;
  for (let count = 2; used.has(name); count++) name = `${number.name} ${count}`;
  const { from, to, min, max, start } = number;
  const edits = [
    [min, max],
    [start, max],
    [min, start],
  ]
    .filter(([low, high]) => low! < high!)
    .map((range) => `knob("${name}", ${range.join(', ')}, ${start})`)
    .map((knob) => source.slice(0, from) + knob + source.slice(to));
  // An end at which the pattern would fail is left out.
  return edits.find((edit) => !checkPattern(edit)) ?? edits[0]!;
}
