import type { Clip } from '../offline/clip';
import { InputError } from '../errors';
import { metreName } from '../theory/metre';
import { changesAt, WHOLE, type Entry, type Measure, type Spelling } from './score';
import { transcribe } from './transcribe';

const INSTEAD = 'export LilyPond or MusicXML instead';

/** `c` is middle C, `c'` the octave above, `C` the one below and `CC` the one below that. */
function pitch({ letter, alter, octave }: Spelling): string {
  const name =
    octave >= 4 ? letter.toLowerCase() + "'".repeat(octave - 4) : letter.repeat(4 - octave);
  return name + (alter > 0 ? '#' : '-').repeat(Math.abs(alter));
}

function token({ heads: [head], value, dotted, tiedTo }: Entry): string {
  return `${head ? pitch(head) : 'r'}${value}${dotted ? '.' : ''}${tiedTo ? '~' : ''}`;
}

/** The format has no rest that takes its length from the bar. */
function spelledOut(bar: readonly Entry[], { metre, length }: Measure): readonly Entry[] {
  if (!bar[0]!.barRest || length === WHOLE) return bar;
  return Array.from({ length: metre.count }, () => ({ ...bar[0]!, value: metre.unit }));
}

/** A plain note as it is written inside a triplet's braces, where a dot restores its length. */
function insideTriplet(entry: Entry): Entry[] {
  if (!entry.dotted) return [{ ...entry, dotted: true }];
  return [
    { ...entry, tiedTo: true },
    { ...entry, value: 2 * entry.value },
  ];
}

/**
 * music21 fails on a time signature inside a triplet's braces, which a tie would hold open. So such
 * a note ends at the bar line. `changes` are the ticks at which the metre changes.
 */
function untied(entries: readonly Entry[], changes: ReadonlySet<number>): Entry[] {
  let braced = false;
  let cut = false;
  return entries.map((entry) => {
    cut &&= entry.tiedFrom;
    if (cut) return { ...entry, heads: [], tiedTo: false };
    braced = entry.tuplet !== null || (braced && entry.tiedFrom);
    cut = braced && changes.has(entry.start + entry.length);
    return cut ? { ...entry, tiedTo: false } : entry;
  });
}

/** music21 takes a brace after a tie as closing the tie, so a triplet stays open past its last one. */
function tokens(entries: readonly Entry[]): string[] {
  let open = false;
  return entries.map((entry, index) => {
    const written = (open && !entry.tuplet ? insideTriplet(entry) : [entry]).map(token).join(' ');
    const opens = !open && entry.tuplet !== null;
    const goesOn =
      entry.tiedTo || (entry.tuplet !== null && entry.tuplet === entries[index + 1]?.tuplet);
    const closes = (open || opens) && !goesOn;
    open = (open || opens) && goesOn;
    return `${opens ? 'trip{' : ''}${written}${closes ? '}' : ''}`;
  });
}

/** One voice with no key, tempo or title. Triplets are its only tuplets, so others are quantised. */
export function writeTinyNotation(clip: Clip): string {
  const score = transcribe(clip, [3]);
  const { staves, measures } = score;
  if (staves.length > 1) {
    throw new InputError(
      `TinyNotation holds one voice, and this has ${staves.length} parts: export one part, or ${INSTEAD}`,
    );
  }
  const { bars } = staves[0]!;
  const chordBar = bars.findIndex((bar) => bar.some(({ heads }) => heads.length > 1));
  if (chordBar >= 0) {
    throw new InputError(
      `TinyNotation holds one voice and no chords, and bar ${chordBar + 1} has a chord: ${INSTEAD}`,
    );
  }
  const spelled = bars.map((bar, at) => spelledOut(bar, measures[at]!));
  const changes = measures.filter((_, at) => changesAt(score, at).metre).map(({ start }) => start);
  const words = tokens(untied(spelled.flat(), new Set(changes)));
  let next = 0;
  const text = spelled.flatMap((bar, at) => {
    const { metre } = changesAt(score, at);
    return [...(metre ? [metreName(metre)] : []), ...words.slice(next, (next += bar.length))];
  });
  return `${text.join(' ')}\n`;
}
