import { isChord, type Naming } from './naming';
import { closeBrackets, symbolsOf, type Token } from './symbols';

/** What a line of music is made of. */
export type Mark =
  | Token
  | { readonly kind: 'barline'; readonly closes: boolean; readonly opens: boolean }
  /** A slash or a dot. */
  | { readonly kind: 'beat'; readonly text: string }
  /** % or %%. */
  | { readonly kind: 'simile'; readonly bars: number }
  | { readonly kind: 'ending'; readonly passes: readonly number[] }
  /** The start of what a count repeats, where that is not the start of the line. */
  | { readonly kind: 'group' }
  | { readonly kind: 'count'; readonly times: number }
  | { readonly kind: 'metre'; readonly text: string };

/** x2, (x3), 2x, "repeat 4 times". */
export const COUNT =
  /[([]? ?(?:(?:repeat |play )?(?:(?<![a-z]{2})x ?\d+(?![\dx])|(?<![\w#])\d+ ?(?:x|times)(?!\w))|(?<=\()repeat(?=\))) ?[)\]]?/i;
export const timesIn = (count: string): number => Number(/\d+/.exec(count)?.[0] ?? 2);

const COUNTED = new RegExp(`^ ?(?:${COUNT.source})`, 'i');
const GROUP = '\n';
const BAR_START = String.raw`(?<=^|\|:? ?)`;
const PASSES = String.raw`\d(?:(?:[,+&-]|\.[,+&-]?) ?\d)*`;
const SIGNS = {
  barline: String.raw`(?:: ?)?\[?\|+(?:\]|\.$)?(?: ?:(?!\|))?`,
  count: COUNT.source,
  group: GROUP,
  simile: '%%?',
  // One slash before a name marks a bass, and the dots of N.C. are its own.
  beat: String.raw`\/(?![\p{L}\d#])|(?<=\/)\/|(?<!\bn|\bn\.c)\.`,
  separator: '(?<!-)-+>|(?<!-)-{2,}|[,;:→>~*"]',
};
const NUMBERED_SIGNS = {
  ending: String.raw`${BAR_START}[[(]?${PASSES}(?:\.[\])]?(?!\.)|[\])])`,
  // These two would be chords in Nashville numbers.
  bareEnding: String.raw`${BAR_START}\[?${PASSES}>?(?= [\p{L}%]|$)`,
  metre: String.raw`${BAR_START}\(?\d+\/(?:2|4|8|16)\)?(?![^ |])`,
};

function signsFor(numbers: boolean, repeats: boolean): RegExp {
  const { ending, bareEnding, metre } = NUMBERED_SIGNS;
  const { barline, count, ...rest } = SIGNS;
  const signs = {
    barline,
    count,
    ...(!numbers && { metre }),
    ...(repeats && { ending: numbers ? ending : `${ending}|${bareEnding}` }),
    ...rest,
    // Matched only so that the commas and dots inside are not taken for signs.
    alterations: String.raw`\([^()|]*\)`,
  };
  const choices = Object.entries(signs).map(([name, source]) => `(?<${name}>${source})`);
  return new RegExp(choices.join('|'), 'giu');
}

const SIGN_READERS = [false, true].map((numbers) =>
  [false, true].map((repeats) => signsFor(numbers, repeats)),
);

function passesIn(ending: string): number[] {
  const [from = 1, to] = (ending.match(/\d/g) ?? []).map(Number);
  if (to && ending.includes('-')) return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return (ending.match(/\d/g) ?? []).map(Number);
}

function markOf(kind: string, text: string): Mark[] {
  if (kind === 'barline') {
    return [{ kind, closes: text.startsWith(':'), opens: text.endsWith(':') }];
  }
  if (kind === 'count') return [{ kind, times: timesIn(text) }];
  if (kind === 'ending') return [{ kind, passes: passesIn(text) }];
  if (kind === 'simile') return [{ kind, bars: text.length }];
  if (kind === 'metre') return [{ kind, text: text.replace(/[()]/g, '') }];
  if (kind === 'beat') return [{ kind, text }];
  return kind === 'group' ? [{ kind }] : [];
}

/** Chords in brackets are played like any others, and a count after them repeats only them. */
function openGroups(text: string, naming: Naming): string {
  return text.replace(
    /(?<![^ |])\( ?((?:[^()]|\([^()]*\))*)\)/g,
    (whole, inner: string, at: number) => {
      const [first = ''] = inner.split(/[ ,|-]/);
      if (!/^[A-Ziv]/.test(first) || !isChord(first, naming)) return whole;
      const after = text.slice(at + whole.length, at + whole.length + 20);
      return `${COUNTED.test(after) ? GROUP : ''} ${inner} `;
    },
  );
}

/** In `| C - - G |` and `| C - G - |` the dashes are beats, while in `| C - G |` one separates. */
function dashesAsBeats(text: string): string {
  if (!text.includes('|')) return text;
  return text.replace(/[^|]+/g, (bar) =>
    /(^| )-( -|[ :]*$)/.test(bar) ? bar.replace(/(?<![^ ])-(?![^ :])/g, '/') : bar,
  );
}

/** `repeats` says whether the chart closes a repeat anywhere: only then is "1." an ending. */
export function readMarks(line: string, naming: Naming, repeats: boolean): Mark[] {
  const text = dashesAsBeats(openGroups(line, naming));
  const marks: Mark[] = [];
  let from = 0;
  const readUpTo = (end: number): void => {
    for (const token of symbolsOf(closeBrackets(text.slice(from, end)), naming)) marks.push(token);
  };
  const signs = SIGN_READERS[Number(naming === 'nashville')]![Number(repeats)]!;
  for (const { 0: sign, index, groups } of text.matchAll(signs)) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined)!;
    if (kind === 'alterations') continue;
    readUpTo(index);
    marks.push(...markOf(kind, sign));
    from = index + sign.length;
  }
  readUpTo(text.length);
  return marks;
}
