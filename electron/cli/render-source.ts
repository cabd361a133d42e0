import type { Clip } from '../../src/core/offline/clip';
import type { ChordSource } from '../../src/core/engine/events';
import { InputError } from '../../src/core/errors';
import type { Tone } from '../../src/core/pattern/phrase';
import { parsePitch, type MiddleC } from '../../src/core/theory/pitch';
import {
  parseProgression,
  splitProgression,
  TYPED_VELOCITY,
} from '../../src/core/theory/progression';
import type { Tonality } from '../../src/core/theory/scale';
import { readNamedFile } from './named-file';
import { readFlag } from './settings';

export interface SourceFlags {
  readonly notes?: string;
  readonly chord?: string;
  readonly input?: string;
}

interface Source {
  readonly source: ChordSource | { readonly name: string; readonly chord: Tone[] };
  /** These two come with a file that has a tempo. */
  readonly bpm?: number;
  readonly tempos?: Clip['tempos'];
}

function heldChord(name: string, pitches: readonly number[]): Source {
  const chord = [...new Set(pitches)].map((pitch) => ({ pitch, velocity: TYPED_VELOCITY }));
  return { source: { name, chord } };
}

function parseNotes(text: string, middleC?: MiddleC): Source {
  // A dash after a letter belongs to an octave, as in C-1.
  const words = text.split(/[\s,;|+]+|(?<=\d)[-–](?=[a-g])/i).filter((word) => /[^-–]/.test(word));
  if (words.length === 0) throw new InputError('there is no note: give some, such as 60,64,67');
  return heldChord(
    words.join(' '),
    words.map((word) => parsePitch(word, middleC)),
  );
}

function parseChords(text: string, tonality: Tonality): Source {
  const [first, second] = splitProgression(text, tonality);
  return second
    ? { source: parseProgression(text, tonality) }
    : heldChord(first!.symbol, first!.pitches);
}

/** What `render` plays into the engine. */
export async function sourceFromFlags(
  flags: SourceFlags,
  tonality: Tonality,
  middleC?: MiddleC,
): Promise<Source> {
  const given = (['notes', 'chord', 'input'] as const).filter((name) => flags[name] !== undefined);
  if (given.length > 1) {
    throw new InputError(`render takes one source, not --${given.join(' and --')}`);
  }
  const typed =
    readFlag(flags, 'notes', (text) => parseNotes(text, middleC)) ??
    readFlag(flags, 'chord', (text) => parseChords(text, tonality));
  if (typed) return typed;
  if (flags.input === undefined) {
    throw new InputError(
      'render needs a source: --notes 60,64,67, --chord Dm7 or --input FILE.mid',
    );
  }
  const { MAX_MIDI_BYTES, readMidiFile } = await import('../../src/core/formats/midi-read');
  return readMidiFile(await readNamedFile(flags.input, MAX_MIDI_BYTES), flags.input);
}
