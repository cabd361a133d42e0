import { Note } from 'tonal';
import { CHORD_FLOOR, readChordSymbol, type SpeltChord } from '../chord-symbol';
import { readNumeral } from '../numeral';
import type { Tonality } from '../scale';

/** What a chart calls its roots. Roman numerals go with any but Nashville numbers. */
export const NAMINGS = ['letters', 'german', 'solfege', 'nashville'] as const;
export type Naming = (typeof NAMINGS)[number];

export const NO_CHORD = /^(n\.?c\.?|n\/c)$/i;

const SYLLABLES = ['do', 're', 'mi', 'fa', 'sol', 'la', 'si'];
const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII'];
const ANY_KEY = { key: 'C', scale: 'major' };

/** B is B flat, and a root in lower case is minor. The s of Esus is no flat. */
function fromGerman(text: string, isBass: boolean): string {
  const [whole, letter, sign = ''] = /^([A-H])(is|es|(?<=[AE])s(?!us)|#|b)?/i.exec(text) ?? [];
  if (!whole || !letter) return text;
  const name = letter.toUpperCase();
  const flat = sign ? !/is|#/i.test(sign) : name === 'B';
  const root = (name === 'H' ? 'B' : name) + (flat ? 'b' : sign && '#');
  const quality = text.slice(whole.length).replace(/^[ -]?moll/i, 'm');
  const minor = !isBass && letter !== name && !/^(m(?!aj)|dim|[-°oø+]|[ -]?dur)/i.test(quality);
  return root + (minor ? 'm' : '') + quality.replace(/^[ -]?dur/i, '');
}

function fromSolfege(text: string): string {
  // Fadd9 and Faug are on F either way.
  const [syllable] = /^(d[oó]|r[eé]|mi|f[aá](?!dd|ug|lt)|sol|l[aá]|si)/i.exec(text) ?? [];
  // Solo and Lah are words, and no diminished chords.
  if (!syllable || /^[oh]$/i.test(text.slice(syllable.length))) return text;
  const plain = syllable.normalize('NFD').replace('\u0301', '').toLowerCase();
  return 'CDEFGAB'[SYLLABLES.indexOf(plain)] + text.slice(syllable.length);
}

/** As a numeral, or as a letter for a bass. Empty if it is no number. */
function fromNashville(text: string, isBass: boolean, tonality: Tonality): string {
  const [, before, degree, after, rest = ''] = /^([b#]?)([1-7])([b#](?!\d))?(.*)$/.exec(text) ?? [];
  if (!degree) return '';
  const numeral = (before || after || '') + NUMERALS[Number(degree) - 1];
  if (!isBass) return numeral + rest;
  return Note.pitchClass(Note.fromMidi(CHORD_FLOOR + readNumeral(numeral, tonality)!.root)) + rest;
}

export function inLetters(symbol: string, naming: Naming, tonality = ANY_KEY): string {
  if (naming === 'letters') return symbol;
  const translate = (text: string, isBass: boolean): string => {
    if (naming === 'german') return fromGerman(text, isBass);
    return naming === 'solfege' ? fromSolfege(text) : fromNashville(text, isBass, tonality);
  };
  const slash = symbol.lastIndexOf('/');
  if (slash < 0) return translate(symbol, false);
  const lower = symbol.slice(slash + 1);
  return `${translate(symbol.slice(0, slash), false)}/${translate(lower, true) || lower}`;
}

/** Undefined if it is no chord. Throws if it could be two. */
export function readNamed(
  symbol: string,
  naming: Naming,
  tonality: Tonality,
): SpeltChord | undefined {
  if (NO_CHORD.test(symbol)) return { pitches: [], slash: false };
  return readChordSymbol(inLetters(symbol, naming, tonality), tonality);
}

// A chart asks about the same few words over and over, in every naming.
const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, boolean>();

/** A symbol with two readings counts, so that it is refused and not skipped. */
export function isChord(symbol: string, naming: Naming): boolean {
  const question = `${naming} ${symbol}`;
  let answer = remembered.get(question);
  if (answer === undefined) {
    try {
      answer = readNamed(symbol, naming, ANY_KEY) !== undefined;
    } catch {
      answer = true;
    }
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(question, answer);
  }
  return answer;
}

export function isAnyChord(symbol: string): boolean {
  return NAMINGS.some((naming) => isChord(symbol, naming));
}
