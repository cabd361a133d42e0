import { ChordType, Interval } from 'tonal';

/** The ways people write one thing, in the order in which they are brought to one spelling. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<!(?:sus|add|no|omit)[a-z]* ?)\(4/gi, 'add4'],
  [/[\s(),[\]]/g, ''],
  [/half-?dim(inished)?|[øØ⌀∅]/gi, 'ø'],
  [/diminished|dim|[°˚]/gi, 'o'],
  [/augmented|aug/gi, '+'],
  [/dominant|dom/gi, 'dom'],
  [/dom(?=\d)/g, ''],
  [/omit|no(?=\d)/gi, 'no'],
  [/suspended|sus/gi, 'sus'],
  [/^sus(7|9)$/, '$1sus'],
  [/add/gi, 'add'],
  [/alt/gi, 'alt'],
  [/flat/gi, 'b'],
  [/sharp/gi, '#'],
  [/(?<=\d)(th|nd|rd)/gi, ''],
  [/[Δ∆△▵^](?=7|9|11|13)/g, 'M'],
  [/[Δ∆△▵^]/g, 'M7'],
  [/major|maj|ma(?=\d)/gi, 'M'],
  [/minor|min|mi|^-/gi, 'm'],
  [/^(m?)(7M|[#♮]7|j7)/, '$1M7'],
  [/^(m?M?)7([#♮]7)/, '$1M7'],
  [/^M7\+$/, 'M7#5'],
  [/^m2$/, 'madd2'],
  [/^(m?M7)9$/, '$1add9'],
  [/^m\/M/, 'mM'],
  [/6\/9/, '69'],
  [/(?<=\d)-(?=\d)/g, 'b'],
  [/(?<=\d)\+(?=\d)/g, '#'],
  [/\/(?=[b#]\d)/g, ''],
  [/\/(?=9|11|13)/g, 'add'],
  [/ø7?$/, 'm7b5'],
  [/ø(9|11)/, 'm$1b5'],
];

export function tidyQuality(text: string): string {
  return SPELLINGS.reduce((tidy, [from, to]) => tidy.replace(from, to), text);
}

/** Tonal keeps the fifth of some ♭5 chords and drops it from ♭13 ones; those are built by alteration. */
function hasWrongFifth(symbol: string, intervals: readonly string[]): boolean {
  if (symbol.includes('b13') && !intervals.some((name) => name.startsWith('5'))) return true;
  return symbol.includes('b5') && (intervals.includes('5P') || intervals.includes('2M'));
}

const DICTIONARY: ReadonlyMap<string, readonly string[]> = new Map([
  ...ChordType.all().flatMap(({ aliases, intervals }) =>
    aliases
      .filter((symbol) => symbol !== '^' && !hasWrongFifth(symbol, intervals))
      .map((symbol): [string, string[]] => [tidyQuality(symbol), intervals]),
  ),
  ['mM11', ['1P', '3m', '5P', '7M', '9M', '11P']],
  ['mM13', ['1P', '3m', '5P', '7M', '9M', '13M']],
  ['add2', ['1P', '2M', '3M', '5P']],
  ['2', ['1P', '2M', '3M', '5P']],
  ['o9', ['1P', '3m', '5d', '7d', '9M']],
  ['+9', ['1P', '3M', '5A', '7m', '9M']],
  ['alt', ChordType.get('7alt').intervals],
]);

const CHANGE = /(add[b#]?|no|sus|[b#])(2|3|4|5|6|7|9|11|13)$|(sus)$/;

function intervalOf(degree: number, accidental: string): string {
  const perfect = [4, 5, 11].includes(degree);
  if (accidental === '#') return `${degree}A`;
  if (accidental === 'b') return `${degree}${perfect ? 'd' : 'm'}`;
  return `${degree}${perfect ? 'P' : degree === 7 ? 'm' : 'M'}`;
}

function change(intervals: readonly string[], kind: string, degree: number): string[] | undefined {
  const without = (number: number): string[] =>
    intervals.filter((interval) => Interval.num(interval) !== number);
  if (kind === 'no') return without(degree);
  if (kind.startsWith('add')) return [...intervals, intervalOf(degree, kind.slice(3))];
  if (kind === 'sus') {
    return degree === 2 || degree === 4 ? [...without(3), intervalOf(degree, '')] : undefined;
  }
  const natural = intervalOf(degree, '');
  return [...intervals.filter((interval) => interval !== natural), intervalOf(degree, kind)];
}

function lookUp(quality: string): readonly string[] | undefined {
  const known = DICTIONARY.get(quality);
  if (known) return known;
  const last = CHANGE.exec(quality);
  if (!last) return undefined;
  const stem = lookUp(quality.slice(0, last.index));
  return stem && change(stem, last[1] ?? 'sus', Number(last[2] ?? 4));
}

/** The intervals of what follows a root: one of Tonal's chords, then any alterations to it. */
export function qualityIntervals(text: string): readonly string[] | undefined {
  return lookUp(tidyQuality(text));
}
