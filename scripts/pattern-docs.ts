import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { LIMITS } from '../src/core/pattern/limits';
import type { Operator } from '../src/core/pattern/operator';
import { FAMILIES, signatureOf, type Family } from '../src/core/pattern/vocabulary';

export const PATTERN_PAGE = fileURLToPath(new URL('../docs/patterns.md', import.meta.url));

const LIMITED: Readonly<Record<keyof typeof LIMITS, string>> = {
  source: 'Characters of source',
  nesting: 'Brackets, operators and stages inside one another',
  names: 'Function arguments in scope at once',
  work: 'Units of work to list a cycle, or to make one step of a stream',
  depth: 'Calls and stages waiting on one another',
  readers: 'Sequences being read at once',
  listDepth: 'Lists inside one another',
  chord: 'Notes in one step; items in a window or a chunk',
  remembered: 'Notes that `unique` remembers',
  text: 'Characters that `join` makes',
  number: 'The size of a count or a transposition',
  percent: 'Percent of `velocity` or `gate`',
  ratchet: 'Strikes of `ratchet`',
  stretch: 'Steps of `stretch`',
  rounds: 'Cycles that a clip runs for, to hold every fill',
  knobs: 'Knobs in a pattern',
  knobName: 'Characters in a knob’s name',
  knobValue: 'The size of a knob’s value',
};

function table(rows: readonly (readonly string[])[]): string {
  const [head, ...body] = rows.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  return [head!, head!.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function rowOf(word: Operator): string[] {
  // The example explains a lone number.
  const plain = word.args?.length === 1 && word.args[0]!.stepper && !word.args[0]!.optional;
  const args = (plain ? [] : (word.args ?? [])).map(({ name, help }) => `\`${name}\`: ${help}.`);
  const [source, result] = word.example;
  return [
    `\`${signatureOf(word)}\``,
    [word.help, ...args].join('<br>'),
    `\`${source}\`<br>${result}`,
  ];
}

function sectionOf({ title, operators }: Family): string {
  return `### ${title}\n\n${table([['Word', 'Meaning', 'Example'], ...operators.map(rowOf)])}`;
}

const GENERATED: Readonly<Record<string, string>> = {
  reference: FAMILIES.map(sectionOf).join('\n\n'),
  limits: table([
    ['What', 'At most'],
    ...Object.entries(LIMITED).map(([name, what]) => [
      what,
      LIMITS[name as keyof typeof LIMITS].toLocaleString('en'),
    ]),
  ]),
};

/** The page, with its marked sections made afresh from the language's declarations. */
export async function patternPage(): Promise<string> {
  const text = readFileSync(PATTERN_PAGE, 'utf8').replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start: string, name: string, end: string) => `${start}\n\n${GENERATED[name]}\n\n${end}`,
  );
  return format(text, { ...(await resolveConfig(PATTERN_PAGE)), filepath: PATTERN_PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PATTERN_PAGE, await patternPage());
}
