import { isChord, type Naming } from './naming';

export type Token =
  | { readonly kind: 'chord' | 'word'; readonly text: string }
  /** Text with two readings. It matters only if its line turns out to be music. */
  | { readonly kind: 'doubt'; readonly cause: string };

/** A run of text with no space or dash in it, and whatever of those came before it. */
interface Word {
  readonly gap: string;
  readonly text: string;
}

function wordsOf(phrase: string): Word[] {
  return [...phrase.matchAll(/([\s-]*)([^\s-]+|$)/g)]
    .map(([, gap = '', text = '']) => ({ gap, text }))
    .filter(({ gap, text }) => gap || text);
}

/** A bare tension in brackets is added to the chord, as in C7(9,13). */
function joinAlterations(list: string): string {
  const alterations = list.replace(/(?<=[a-z#])\s+/gi, '').split(/[\s,]+/);
  const isBare = (text: string): boolean => /^(9|11|13)(\D|$)/.test(text);
  // They go last, or a ♯9 would take the place of the 9.
  return [alterations.filter((each) => !isBare(each)).join(''), ...alterations.filter(isBare)].join(
    'add',
  );
}

/** Inside brackets, spaces and commas only set one alteration apart from the next. */
export function closeBrackets(text: string): string {
  return text.replace(/ ?\(([^()]*)\)/g, (whole, inner: string) =>
    /^\s*([A-GIViv]|$)/.test(inner) && !/^\s*(ADD|Add)/.test(inner)
      ? whole
      : `(${joinAlterations(inner)})`,
  );
}

/** Gathers words into symbols: a word that is no chord by itself belongs to the one before it. */
export function symbolsOf(phrase: string, naming: Naming): Token[] {
  const symbols: string[] = [];
  const doubts: string[] = [];
  let dashSeparates = false;
  let dashedMinor: string | undefined;

  for (const { gap, text } of wordsOf(phrase)) {
    const previous = symbols.at(-1);
    if (previous === undefined) {
      if (text) symbols.push(text);
      continue;
    }
    if (/^\s+$/.test(gap) && /^b(5|9|13)$/.test(text) && /^[A-G].*\d$/.test(previous)) {
      doubts.push(
        `"${previous} ${text}" could be one chord or two: write ${previous}${text} or ${previous} B${text.slice(1)}`,
      );
    }
    const isNumber = naming === 'nashville' && /^\d/.test(text);
    // By itself h is the German B minor, and does not make the chord before half-diminished.
    const isGerman = /^h/.test(text) && isChord(text, 'german');
    const stands = text === '' || isNumber || isGerman || isChord(text, naming);
    if (!stands && isChord(previous + gap + text, naming)) {
      symbols[symbols.length - 1] = previous + gap + text;
      continue;
    }
    // A dash that touches a chord on its left only, as in "Bb- F7", is a minor sign.
    const trails = gap.startsWith('-') && (gap !== '-' || text === '');
    const isRoot = /^([A-H][#b]?|[#b]?([1-7]|[IV]+)|(do|re|mi|fa|sol|la|si)[#b]?)$/i.test(previous);
    if (trails && isRoot && !/^[#b]?[iv]/.test(previous)) {
      dashedMinor = previous;
      symbols[symbols.length - 1] = `${previous}-`;
    } else if (gap.startsWith('-')) dashSeparates = true;
    if (text) symbols.push(text);
  }

  if (dashedMinor && dashSeparates) {
    doubts.push(
      `the dash in "${dashedMinor}-" could mean minor or separate two chords: write ${dashedMinor}m, or separate the chords with spaces`,
    );
  }
  return [
    ...doubts.map((cause): Token => ({ kind: 'doubt', cause })),
    ...symbols.map((text): Token => ({ kind: isChord(text, naming) ? 'chord' : 'word', text })),
  ];
}
