import { Interval, Note } from 'tonal';
import { InputError } from '../errors';
import { modulo } from '../numbers';
import { qualityIntervals } from './chord-quality';
import { readNoteName } from './note-name';
import { readNumeral } from './numeral';
import type { Tonality } from './scale';

/** The lowest note of a typed chord or a pad lies in the octave from here. */
export const CHORD_FLOOR = 60;
const LONGEST_SYMBOL = 60;

interface Chord {
  readonly root: number;
  /** Semitones above the root. */
  readonly heights: readonly number[];
}

export interface SpeltChord {
  /** Rising. */
  readonly pitches: number[];
  /** Its bass was written, and stays lowest in any voicing. */
  readonly slash: boolean;
}

function readRootPosition(text: string, tonality: Tonality): Chord | undefined {
  const note = readNoteName(text);
  const numeral = readNumeral(text, tonality);
  const head = numeral ?? (note && { root: Note.chroma(note.name), quality: note.rest });
  if (!head) return undefined;
  const fourth = head.quality.trim() === '4';
  if (fourth && note && !numeral) {
    const root = note.name;
    throw new InputError(
      `"${text}" could be ${root}sus4, ${root}add4 or a single note: write the chord out`,
    );
  }
  // On a numeral a 4 is the suspension, as in figured bass.
  const intervals = qualityIntervals(fourth ? 'sus4' : head.quality);
  return intervals && { root: head.root, heights: intervals.map(Interval.semitones) };
}

function voice({ root, heights }: Chord, written?: number): SpeltChord {
  const bass = written ?? root;
  const lowest = CHORD_FLOOR + bass;
  const rootAbove = modulo(root - bass, 12);
  const inverted = bass !== root && heights.some((height) => (root + height) % 12 === bass);
  const above = heights.map((height) =>
    inverted ? (rootAbove + height) % 12 : rootAbove + height,
  );
  const rising = [...new Set([0, ...above])].sort((a, b) => a - b);
  return { pitches: rising.map((height) => lowest + height), slash: written !== undefined };
}

/** What follows the slash is a bass note (`C/E`) or the chord that a numeral leads to (`V7/ii`). */
function readSlashChord(upper: string, lower: string, tonality: Tonality): SpeltChord | undefined {
  const target = readNumeral(lower, tonality);
  if (target && /^m?$/.test(target.quality) && readNumeral(upper, tonality)) {
    // Pop charts write IV/V for F over G. Only a dominant or a leading-note chord is surely applied.
    if (!/^(V|vii)(?![IViv])/.test(upper)) {
      throw new InputError(
        `"${upper}/${lower}" could be ${upper} over a bass note or in the key of ${lower}: name the bass, as in IV/G, or write the chord out`,
      );
    }
    const scale = target.quality ? 'minor' : 'major';
    const key = Note.pitchClass(Note.fromMidi(CHORD_FLOOR + target.root));
    const chord = readRootPosition(upper, { key, scale });
    return chord && voice(chord);
  }
  const bass = readNoteName(lower);
  const chord = bass?.rest === '' ? readRootPosition(upper, tonality) : undefined;
  return bass && chord && voice(chord, Note.chroma(bass.name));
}

/** One chord in letters or as a numeral, or undefined if the text is not one. */
export function readChordSymbol(text: string, tonality: Tonality): SpeltChord | undefined {
  if (text.length > LONGEST_SYMBOL) return undefined;
  const chord = readRootPosition(text, tonality);
  if (chord) return voice(chord);
  const slash = text.lastIndexOf('/');
  if (slash < 0) return undefined;
  return readSlashChord(text.slice(0, slash).trim(), text.slice(slash + 1).trim(), tonality);
}
