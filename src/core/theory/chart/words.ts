import { InputError } from '../../errors';
import { isChord } from './naming';

// How a chord is told from a word, and how a chart's faults are put.

const LONGEST_QUOTE = 60;
const SUNG =
  /^(a|e|i|[aei]m|[ae]h|[adghi]o|[ae]mi|[ae]s|des|[adh]is|hm|d[oó]m?|r[eé]m?|[ms]im?|f[aá]|sol|l[aá]|\d+)$/i;
const ROOT_AND_MORE =
  /^[A-H][#b]{0,2}(maj|min|dim|aug|sus|add|m|M)?[\d#/(+°]|^[A-H][#b]?(maj|sus|[a-z]{1,4}[679]$)/;
const WRONG_ROOT = /^(?![IOUY]|Mm)[A-Z][#b]?(m|(m|maj|dim|sus|add)\d+|[5679])?$/;

/** A chord that is also a word in some song: A, Am, Go, Es, La. */
export const isAlsoWord = (symbol: string): boolean => symbol === 'h' || SUNG.test(symbol);

/** No chord, but more like a slip in one than like a word: Cm77, Xm. */
export const isMistyped = (word: string): boolean =>
  ROOT_AND_MORE.test(word) || WRONG_ROOT.test(word);

export function wordsIn(text: string): string[] {
  return text.split(/[\s|,;:[\]-]+/).flatMap((word) => word.replace(/^\(|[).!?]+$/g, '') || []);
}

export function mentionsChord(text: string): boolean {
  return wordsIn(text).some((word) => isChord(word, 'letters') && !isAlsoWord(word));
}

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** A fault, and the line that it is on. */
export class ChartError extends InputError {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Runs one line's work, so that whatever refuses it need not know where it is. */
export function onLine<Result>(line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const unplaced = error instanceof InputError && !(error instanceof ChartError);
    throw unplaced ? new ChartError(line, error.message) : error;
  }
}
