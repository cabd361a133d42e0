import { skippedIfChords, type Entry } from './entry';

// What guitarists draw among their chords.

const RULE = /^[-=_*~+`#. ]+$/;
const STRUM = /^(?=.*[\^Uu])[DUVduvx^&↑↓\-| ]{3,}$/;
const STRING = /^\(?[A-H][#b]?\)? ?(?=[-|:[])/i;
const FRETS = /\|[o*:]?-\S|--\d+[-a-z~/\\]*-[-|]|-{8}|^\|+[\dx]+-[-\d]+-/;
const FINGERING = /(?<![\w#])([x\d]{6}|([x\d]{1,2}[ -]){5}[x\d]{1,2})(?!\w)/i;

/** Tablature, a fingering, a strum, a tuning or a rule. Undefined for any other line. */
export function readDrawing(line: string): Entry[] | undefined {
  if (RULE.test(line) || STRUM.test(line) || /^drop [A-D]\b/i.test(line)) return [];
  const frets = line.replace(STRING, '');
  // C--------G and 1--5--4--1 are chords.
  const isChords = !line.includes('|') && /^[1-7]|-[A-G]/.test(line);
  if (!isChords && line.split('-').length > 4 && FRETS.test(frets)) return skippedIfChords(frets);
  const [fingering] = FINGERING.exec(line) ?? [];
  // Six numbers alone may be Nashville's.
  if (fingering && (/[x0]/i.test(fingering) || /^[A-H]\S* [-:= ]*\d/.test(line))) {
    return skippedIfChords(line);
  }
  return undefined;
}
