/** Two rows of the computer's keys as a piano, in semitones from C. */
export const NOTE_CODES = [...'AWSEDFTGYHUJKOLP']
  .map((letter) => `Key${letter}`)
  .concat('Semicolon', 'Quote');

export const PAD_CODES = [...'1234567890'].map((digit) => `Digit${digit}`);

/** The free letters between and below the notes, which lie two by two as the throws' pads do. */
export const THROW_CODES = [...'RICN'].map((letter) => `Key${letter}`);

const US_CAPS: Readonly<Record<string, string>> = {
  Semicolon: ';',
  Quote: "'",
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

type Layout = ReadonlyMap<string, string>;

let layout: Layout | undefined = $state.raw();
(navigator as { keyboard?: { getLayoutMap(): Promise<Layout> } }).keyboard?.getLayoutMap().then(
  (found) => (layout = found),
  // The keys play by position all the same, and are labelled as on a US keyboard.
  () => {},
);

/** What is printed on the key at a physical position. */
export function capOf(code: string): string {
  const printed = code.startsWith('Digit') ? undefined : layout?.get(code)?.toUpperCase();
  return printed ?? US_CAPS[code] ?? code.replace(/^(Key|Digit)/, '');
}
