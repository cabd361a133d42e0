import { InputError } from '../../errors';
import { plainText } from '../plain-text';
import { dropRemarks, hasBrackets, isRemark, readBracketed } from './brackets';
import { readDrawing } from './drawings';
import { skippedIfChords, type Entry, type Placed } from './entry';
import { readDirective, readHeader } from './headers';
import { COUNT, timesIn } from './marks';
import { isAnyChord } from './naming';
import { mentionsChord, onLine, quote, wordsIn } from './words';

/** Other ways to write the signs that the marks know. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\[\/?(ch|tab)\]|\u00ad|[\u200c-\u200f\u2060]/g, ''],
  // eslint-disable-next-line no-control-regex -- editors leave form feeds and end-of-file marks
  [/[\s\x00-\x1f]+/g, ' '],
  [/half[ -]dim/gi, 'halfdim'],
  [/[‖║𝄁𝄂]/gu, '||'],
  [/[¦│𝄀]/gu, '|'],
  [/𝄆/gu, '|:'],
  [/𝄇/gu, ':|'],
  [/𝄎|(?<![^ |])[.•]\/[.•](?![^ |])/gu, '%'],
  [/[·•]/g, '.'],
  [/×/g, 'x'],
  [/(?<=[^\s-])-+%/g, ' %'],
  [/(?<![^ |])([A-G][#b]?):(?=maj|min|dim|aug|sus|\d)/g, '$1'],
];
const ORDINALS = ['fir', 'sec', 'thi'];
const NAMED_ENDING =
  /(?<=^|\| ?)[[(]?(first|second|third|[1-3](?:st|nd|rd)) (?:ending|time)\b[\]):]?/gi;
const SECTION =
  /^(?:intro|verse|(?:pre|post)?[ -]?chorus|refrain|bridge|outro|solo|interlude|instrumental|ending|coda|tag|vamp|turnaround|part|section|riff)(?: ?\d+[.)]?(?! x(?! ?\d)| times| \d(?!\d* ?(?:x|times))|\w| ?\|)| (?:[A-C]|[IV]+)$)?(?![\p{L}'])/iu;
const HEADING_COUNT = new RegExp(String.raw`^[-| ]*(?:${COUNT.source})(:|\|$)?`, 'i');
const JUMP = /(?<![^ |([])(D\. ?[CS]\.?(?= al |[ |)\]]*$)|D[CS] al |da capo|dal segno|to coda)/i;
const LETTER_LABEL = /^([A-GV]2?):(?= \S)/;
/** Which bars these mean is anyone's guess. */
const CALL_TO_REPEAT = /^[[(]?repeat([.)\]]?$| (?!\d+ ?(x|times)|x ?\d)\S)/i;
const NOT_CHORDS = /^(so|eo|start_of_|end_of_)(?:t|tab|abc|ly|svg|textblock)\b/i;

/** Whether what stands before a colon is a name, and not the first of several chords. */
function isLabel(label: string, rest: string): boolean {
  // "A: C F G" names a part of the song, while in "C: F: G" the colons only separate.
  if (/^[A-HV][123]?$/.test(label)) return !/^\S|(?<!\|):(?!\|)/.test(rest);
  if (/^\S+ (section|part)/i.test(label)) return true;
  if (label.endsWith(' ') || !/\p{L}|^\d\d?$/u.test(label)) return false;
  return !isAnyChord(wordsIn(label)[0] ?? '') && !isAnyChord(label);
}

/** Splits `Verse 2 (x2): C G` into its heading and the rest. */
function splitHeading(line: string): [heading: string, rest: string] {
  const [bracketed = '', inner = ''] = /^\[([^[\]]*)\](?!\p{L}):?/u.exec(line) ?? [];
  const [labelled = '', label = ''] = /^([^|:[\]]{1,40}):(?!\|(?!:| ?\w))/.exec(line) ?? [];
  const heading =
    (inner && (isRemark(inner) || /^[I-Z]\d$/.test(inner)) ? bracketed : '') ||
    (label && isLabel(label, line.slice(labelled.length)) ? labelled : '') ||
    (SECTION.exec(line)?.[0] ?? '');
  const rest = line.slice(heading.length).trim();
  const [count = ''] = (heading && HEADING_COUNT.exec(rest)) || [];
  return [`${heading} ${count}`.trim(), rest.slice(count.length).trim()];
}

/**
 * Settles the headings that could be chords. After V1, V2 is a verse. With no other heading and no
 * bar line in sight, `C: G` is two chords.
 */
function settleHeadings(lines: readonly string[]): readonly string[] {
  if (lines.some((line) => /^\[?V1\b/.test(line))) {
    return lines.map((line) => line.replace(/^(\[?)V(\d)(?=$|[:\]])/, '$1Verse $2'));
  }
  const lone = lines.filter((line) => splitHeading(line)[0]).length === 1;
  const barred = lines.some((line) => line.includes('|'));
  return lone && !barred ? lines.map((line) => line.replace(LETTER_LABEL, '$1,')) : lines;
}

function readLine(line: string, repeats: boolean): Entry[] {
  const header = readHeader(line);
  if (header) return header;
  const drawing = readDrawing(line);
  if (drawing) return drawing;
  const jump = JUMP.exec(line);
  if (jump) throw new InputError(`${quote(jump[0].trim())} is a jump: write those bars out`);

  if (CALL_TO_REPEAT.test(line) && !/[:|]|.\[/.test(line)) return [{ kind: 'skipped', text: line }];

  const numbered = repeats
    ? line.replace(NAMED_ENDING, (_, word: string) => {
        return `${parseInt(word) || ORDINALS.indexOf(word.slice(0, 3).toLowerCase()) + 1}.`;
      })
    : line.replace(/^\d+[.)] (?![. ])/, '');
  const [heading, rest] = splitHeading(numbered);
  const count = COUNT.exec(heading);
  const entries: Entry[] = heading
    ? [{ kind: 'section', times: count ? timesIn(count[0]) : 1 }]
    : [];
  const skip = (text: string): void => void entries.push({ kind: 'skipped', text });
  if (mentionsChord(heading.replace(/\b[IV]+\b/, '')) || /\b[AE]:?$|^V:/.test(heading))
    skip(heading);
  const text = dropRemarks(rest, skip);
  if (hasBrackets(text)) entries.push(...readBracketed(text));
  else if (text) entries.push({ kind: 'text', text });
  // The count in "Intro x2: C G" is for that line alone.
  return count && text ? [...entries, { kind: 'gap' }] : entries;
}

/** "#iv" is a chord, and so is the end of "E7 #9". */
function withoutComment(line: string): string {
  if (/^\/\/ ?\p{L}{3}/u.test(line) && !mentionsChord(line)) return '';
  for (const { 0: sign, index } of line.matchAll(/(?<![^ ])#[^ |,;:/()-]*/g)) {
    if (!isAnyChord(sign) && (index === 0 || /^#($|\p{L})/u.test(sign)))
      return line.slice(0, index);
  }
  return line;
}

/** Sorts a chart's lines by what can be told without knowing how it names its chords. */
export function readLines(text: string): { entries: Placed<Entry>[]; repeats: boolean } {
  const lines = text
    .split(/\r*\n|[\r\u0085\u2028\u2029]/)
    .map((line) =>
      SPELLINGS.reduce((plain, [from, to]) => plain.replace(from, to), plainText(line)),
    );
  const repeats = lines.some((line) => /: ?\|/.test(splitHeading(line)[1]));
  const entries: Placed<Entry>[] = [];
  let drawing: number | undefined;

  settleHeadings(lines).forEach((written, index) => {
    const line = index + 1;
    if (!written.trim()) entries.push({ kind: 'gap', line });
    // Every other piece is the inside of a directive.
    withoutComment(written.trim())
      .split(/\{([^{}]*)\}/)
      .forEach((piece, at) => {
        const [edge] = (at % 2 === 1 && NOT_CHORDS.exec(piece.trim())) || [];
        if (edge) drawing = /^s/i.test(edge) ? line : undefined;
        if (edge || !piece.trim()) return;
        const read = (): Entry[] => {
          if (at % 2 === 1) return readDirective(piece);
          if (drawing === undefined) return readLine(piece.trim(), repeats);
          return readDrawing(piece.trim()) ?? skippedIfChords(piece.trim());
        };
        for (const entry of onLine(line, read)) entries.push({ ...entry, line });
      });
  });
  return { entries, repeats };
}
