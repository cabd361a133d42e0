import type { Clip } from '../../src/core/offline/clip';
import type { ChordSource } from '../../src/core/engine/events';
import { InputError } from '../../src/core/errors';
import { fileStem } from '../../src/core/formats/file-name';
import { within } from '../../src/core/formats/json-file';
import type { Tone } from '../../src/core/pattern/phrase';
import type { Preset } from '../../src/core/preset/preset';
import { chartText, isChartFile, MAX_CHART_BYTES } from '../../src/core/theory/chart-file';
import { parsePitch, type MiddleC } from '../../src/core/theory/pitch';
import {
  parseProgression,
  TYPED_VELOCITY,
  type Progression,
} from '../../src/core/theory/progression';
import { readNamedFile } from './named-file';
import { readFlag } from './settings';

export interface SourceFlags {
  readonly notes?: string;
  readonly chord?: string;
  readonly input?: string;
  readonly metre?: string;
  readonly key?: string;
}

interface HeldChord extends Pick<ChordSource, 'name' | 'notices'> {
  readonly chord: Tone[];
}

interface Source {
  readonly source: ChordSource | HeldChord;
  /** These two come with a file that has a tempo. */
  readonly bpm?: number;
  readonly tempos?: Clip['tempos'];
}

function heldChord(name: string, pitches: readonly number[]): HeldChord {
  const chord = [...new Set(pitches)].map((pitch) => ({ pitch, velocity: TYPED_VELOCITY }));
  return { name, chord };
}

function parseNotes(text: string, middleC?: MiddleC): Source {
  // A dash after a letter belongs to an octave, as in C-1.
  const words = text.split(/[\s,;|+]+|(?<=\d)[-–](?=[a-g])/i).filter((word) => /[^-–]/.test(word));
  if (words.length === 0) throw new InputError('there is no note: give some, such as 60,64,67');
  const pitches = words.map((word) => parsePitch(word, middleC));
  return { source: heldChord(words.join(' '), pitches) };
}

function parseChart(text: string, flags: SourceFlags, preset: Preset): Progression {
  const overruled = (['metre', 'key'] as const).filter((name) => flags[name] !== undefined);
  return parseProgression(text, { ...preset, overruled });
}

/** A lone chord is held for a cycle, unless its text gives it a metre or a key. */
function parseChords(text: string, flags: SourceFlags, preset: Preset): Source {
  const source = parseChart(text, flags, preset);
  const { name, chords, metres, keys, notices } = source;
  if (chords.length > 1 || metres || keys) return { source };
  return { source: { ...heldChord(name, chords[0]!.pitches), notices } };
}

async function readInput(path: string, flags: SourceFlags, preset: Preset): Promise<Source> {
  if (isChartFile(path)) {
    const text = chartText(await readNamedFile(path, MAX_CHART_BYTES));
    return {
      source: { ...within(path, () => parseChart(text, flags, preset)), name: fileStem(path) },
    };
  }
  const { MAX_MIDI_BYTES, readMidiFile } = await import('../../src/core/formats/midi-read');
  const metre = flags.metre === undefined ? undefined : preset.metre;
  const bytes = await readNamedFile(path, MAX_MIDI_BYTES);
  return readMidiFile(bytes, path, { once: true, metre, usualMetre: preset.metre });
}

/** What `render` plays into the engine. */
export async function sourceFromFlags(
  flags: SourceFlags,
  preset: Preset,
  middleC?: MiddleC,
): Promise<Source> {
  const given = (['notes', 'chord', 'input'] as const).filter((name) => flags[name] !== undefined);
  if (given.length > 1) {
    throw new InputError(`render takes one source, not --${given.join(' and --')}`);
  }
  const typed =
    readFlag(flags, 'notes', (text) => parseNotes(text, middleC)) ??
    readFlag(flags, 'chord', (text) => parseChords(text, flags, preset));
  if (typed) return typed;
  if (flags.input !== undefined) return readInput(flags.input, flags, preset);
  if (preset.chart) {
    return { source: within('the preset’s chart', () => parseChart(preset.chart, flags, preset)) };
  }
  throw new InputError('render needs a source: --notes 60,64,67, --chord Dm7 or --input FILE.mid');
}
