import type { Entry, Placed } from './entry';
import { inGerman } from './headers';
import { readLines } from './lines';
import { readMarks, type Mark } from './marks';
import { isAnyChord, isChord, NAMINGS, type Naming } from './naming';
import { ChartError, isAlsoWord, isMistyped, quote } from './words';

// Tells a chart's chords from its lyrics. A line that is mostly chords is never passed over.

export type Sifted = Placed<
  | Exclude<Entry, { kind: 'text' | 'music' }>
  | { readonly kind: 'marks'; readonly marks: readonly Mark[] }
>;

type Text = Placed<Extract<Entry, { kind: 'text' | 'music' }>>;

interface Reading {
  readonly marks: readonly Mark[];
  readonly chords: readonly string[];
  readonly words: readonly string[];
  readonly barred: boolean;
}

const EXAMPLES: Record<Naming, string> = {
  letters: 'Dm7, F#m, Bbmaj7, C/E or ii7',
  german: 'Dm7, Fis, H7 or C/E',
  solfege: 'Rem7, Fa#m, Sib or Do/Mi',
  nashville: '1, 6m, b7, 5sus or 1/3',
};

function read({ text }: Text, naming: Naming, repeats: boolean): Reading {
  const marks = readMarks(text, naming, repeats);
  const all = (kind: 'chord' | 'word'): string[] =>
    marks.flatMap((mark) => (mark.kind === kind ? mark.text : []));
  return { marks, chords: all('chord'), words: all('word'), barred: text.includes('|') };
}

/**
 * Letters, unless some chord can only be in another naming. "La la" and "1 2 3 4" may as well be
 * sung, so such lines decide only if they outnumber those in letters.
 */
function chooseNaming(texts: readonly Text[], repeats: boolean): Naming {
  const inLetters = texts.map((text) => read(text, 'letters', repeats));
  const fits = (naming: Naming): boolean => {
    let lead = 0;
    for (const [at, letters] of inLetters.entries()) {
      const foreign = letters.words.some((word) => isChord(word, naming));
      if (!foreign) {
        const lettersOnly = (chord: string): boolean =>
          naming === 'german' || !/^(Do|b\d)/.test(chord);
        if (letters.words.length === 0 && letters.chords.some(lettersOnly)) lead--;
        continue;
      }
      const { chords, words, barred } = read(texts[at]!, naming, repeats);
      if (chords.length <= words.length || words.length >= letters.words.length) continue;
      const onlyChords = barred || texts[at]!.kind === 'music' || !chords.every(isAlsoWord);
      if (onlyChords && naming !== 'nashville' && (words.length === 0 || barred)) return true;
      lead++;
    }
    return lead > 0;
  };
  return NAMINGS.slice(1).find(fits) ?? 'letters';
}

/** A capital by itself is a slip only among chords. */
function slipsIn(words: readonly string[], chords: readonly string[]): string[] {
  const amongChords = chords.some((chord) => /^[A-H]/.test(chord));
  return words.filter((word) => isMistyped(word) && (amongChords || /^H|../.test(word)));
}

/** Whether a line with words in it was meant as chords. */
function isFaulty({ chords, words, barred }: Reading, couldBeTitle: boolean): boolean {
  const mistyped = slipsIn(words, chords).length;
  const sure = chords.filter((chord) => !isAlsoWord(chord)).length + mistyped;
  if (barred) return sure > 0 || chords.length >= words.length || !/\p{L}{3}/u.test(words.join());
  if (sure === 0 || (couldBeTitle && chords.length === 1 && mistyped === 0)) return false;
  return 2 * (chords.length + mistyped) >= chords.length + words.length;
}

function mayHideChord({ chords, words, barred }: Reading): boolean {
  const capitals = chords.filter((chord) => /^[A-H]/.test(chord)).length;
  return (
    barred ||
    !chords.every(isAlsoWord) ||
    capitals >= words.length ||
    slipsIn(words, chords).length > 0 ||
    words.every(isAnyChord)
  );
}

/** "Ah ah" or "I go" under a line of chords: each word could be a chord, and none is. */
function isSung({ marks, chords }: Reading, naming: Naming, hasLyrics: boolean): boolean {
  if (marks.some(({ kind }) => kind === 'barline') || !chords.every(isAlsoWord)) return false;
  if (chords.some((chord) => /^[ae]h$/i.test(chord))) return true;
  if (naming === 'solfege')
    return (
      chords.some((chord) => /^(la|[aei])$/.test(chord)) &&
      (hasLyrics || new Set(chords.map((chord) => chord.toLowerCase())).size === 1)
    );
  return hasLyrics && chords.some((chord) => /^([a-z]|I|.o$)/.test(chord));
}

export function siftChart(chart: string): { entries: Sifted[]; naming: Naming } {
  const { entries, repeats } = readLines(chart);
  const isText = (entry: Entry): entry is Text => entry.kind === 'text' || entry.kind === 'music';
  const texts = entries.filter(isText);
  const naming = chooseNaming(texts, repeats);
  const readings = new Map(texts.map((text) => [text, read(text, naming, repeats)]));
  const chordLines = new Set(
    texts.flatMap((text) => {
      const { chords, words } = readings.get(text)!;
      return chords.length > 0 && words.length === 0 && text.kind === 'text' ? text.line : [];
    }),
  );
  const underChords = ({ line }: Text): boolean => chordLines.has(line - 1);
  const hasLyrics = texts.some((text) => underChords(text) && readings.get(text)!.words.length > 0);
  const playedLines = new Set<number>();
  const headings = new Set(entries.flatMap(({ kind, line }) => (kind === 'section' ? line : [])));
  const opening = entries.find(({ kind }) => kind !== 'gap');
  const namesParts = chordLines.size > 0 && texts.every((t) => t.kind === 'text' || t.mayNamePart);

  function sift(entry: Text): Sifted[] {
    const { line, text } = entry;
    const reading = readings.get(entry)!;
    const { marks, words } = reading;
    const skipped = { kind: 'skipped', text, line } as const;
    if (namesParts && entry.mayNamePart) return [{ ...skipped, text: `[${text}]` }];
    const [first] = marks.filter(({ kind }) => kind !== 'barline');
    if (first?.kind === 'count' && reading.chords.length === 0 && !playedLines.has(line - 1)) {
      // By itself under a heading it is the heading's. Under lyrics or tablature there is no telling.
      const underHeading = words.length === 0 && headings.has(line - 1);
      return [underHeading ? { kind: 'section', times: first.times, line } : skipped];
    }
    if (words.length === 0) {
      playedLines.add(line);
      const sung =
        entry.kind === 'text' && underChords(entry) && isSung(reading, naming, hasLyrics);
      if (sung) chordLines.delete(line);
      return [sung ? skipped : { kind: 'marks', marks, line }];
    }
    if (entry.kind === 'music' || texts.length === 1 || isFaulty(reading, entry === opening)) {
      const word = words.find(isMistyped) ?? words[0]!;
      throw new ChartError(
        line,
        `${quote(word)} is not a chord: write it like ${EXAMPLES[naming]}`,
      );
    }
    const sifted: Sifted[] = mayHideChord(reading) ? [skipped] : [];
    if (underChords(entry)) playedLines.add(line);
    if (entry === opening) sifted.push({ kind: 'title', text, line });
    // A count after the lyrics is for the chords above them.
    const last = marks.at(-1)!;
    if (last.kind === 'count' && underChords(entry))
      sifted.push({ kind: 'marks', marks: [last], line });
    return sifted;
  }

  const named = (entry: Sifted): Sifted =>
    entry.kind === 'key' && naming === 'german' ? { ...entry, tonality: inGerman(entry) } : entry;
  return {
    entries: entries.flatMap((entry) => (isText(entry) ? sift(entry) : named(entry as Sifted))),
    naming,
  };
}
