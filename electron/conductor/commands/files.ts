import { InputError } from '../../../src/core/errors';
import { barsBefore } from '../../../src/core/offline/bars';
import type { Clip } from '../../../src/core/offline/clip';
import { sliceClip } from '../../../src/core/offline/slice';
import { safeFileName } from '../../../src/core/formats/file-name';
import { PRESET_ENDING, writePresetFile } from '../../../src/core/formats/preset-file';
import type { CommandOf } from '../../../src/protocol/commands';
import type { Conductor } from '../conductor';
import { partOf } from '../parts';
import { viewOf } from '../take-view';
import type { Handlers } from './handler';
import { importFile } from './import';

/** The open preset on the looping chords, or else on the last chord played. */
async function patternClip({ editor, loop, lastChord }: Conductor, part?: number): Promise<Clip> {
  const { preset } = editor;
  if (part !== undefined) partOf(preset, part);
  const { arpeggioClip } = await import('../../../src/core/offline/arpeggio-clip');
  return arpeggioClip(preset, loop.source ?? lastChord.pitches, part);
}

function takeClip({ take, editor }: Conductor, command: CommandOf<'exportClip'>): Clip {
  const clip = take.clip(editor.preset, command);
  if (!clip) throw new InputError('There is no take yet: play something first');
  return clip;
}

function trim(clip: Clip, { from, to }: { from: number; to: number }): Clip {
  const bars = barsBefore(clip.metres, clip.beats);
  if (to <= from) throw new InputError('A clip needs at least one bar');
  if (!bars[from]) throw new InputError(`There is no bar ${from + 1}: the last is ${bars.length}`);
  const trimmed = sliceClip(clip, bars[from].beat, bars[to]?.beat ?? clip.beats);
  if (trimmed.notes.length === 0) throw new InputError('There are no notes in those bars');
  return trimmed;
}

export const files = {
  import: (conductor, { name, base64 }) => importFile(conductor, name, base64),

  exportPreset({ editor, store }, { id }) {
    const preset = id === undefined ? editor.preset : store.readPreset(id);
    const name = safeFileName(preset.name) + PRESET_ENDING;
    const base64 = Buffer.from(writePresetFile(preset)).toString('base64');
    return { file: { name, mediaType: 'application/json', base64, drag: false } };
  },

  readTake({ take, editor }, span) {
    const until = take.time;
    const clip = take.clip(editor.preset, { ...span, until }, false);
    return clip ? { take: viewOf(clip, until) } : {};
  },

  async exportClip(conductor, command) {
    const { of, format, part, bars, drag = false } = command;
    const whole = of === 'take' ? takeClip(conductor, command) : await patternClip(conductor, part);
    const clip = bars ? trim(whole, bars) : whole;
    const { exportClip, EXPORT_FORMATS } = await import('../../../src/core/formats/exports');
    const base64 = Buffer.from(await exportClip(clip, format)).toString('base64');
    const { ending, mediaType } = EXPORT_FORMATS.find(
      (known) => known.ending === format.toLowerCase(),
    )!;
    return { file: { name: `${safeFileName(clip.name)}.${ending}`, mediaType, base64, drag } };
  },
} satisfies Partial<Handlers>;
