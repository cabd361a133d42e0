import type { Clip } from '../../../src/core/offline/clip';
import { safeFileName } from '../../../src/core/formats/file-name';
import { PRESET_ENDING, writePresetFile } from '../../../src/core/formats/preset-file';
import type { Conductor } from '../conductor';
import { partOf } from '../parts';
import type { Handlers } from './handler';
import { importFile } from './import';

/** The open preset on the looping chords, or else on the last chord played. */
async function patternClip({ editor, loop, lastChord }: Conductor, part?: number): Promise<Clip> {
  const { preset } = editor;
  if (part !== undefined) partOf(preset, part);
  const { arpeggioClip } = await import('../../../src/core/offline/arpeggio-clip');
  return arpeggioClip(preset, loop.source ?? lastChord.pitches, part);
}

export const files = {
  import: (conductor, { name, base64 }) => importFile(conductor, name, base64),

  exportPreset({ editor, store }, { id }) {
    const preset = id === undefined ? editor.preset : store.readPreset(id);
    const name = safeFileName(preset.name) + PRESET_ENDING;
    const base64 = Buffer.from(writePresetFile(preset)).toString('base64');
    return { file: { name, mediaType: 'application/json', base64, drag: false } };
  },

  readTake: ({ take, editor }) => ({ take: take.clip(editor.preset) }),

  async exportClip(conductor, { of, format, part, lastSeconds, drag = false }) {
    const clip =
      of === 'take'
        ? conductor.take.clip(conductor.editor.preset, lastSeconds, part)
        : await patternClip(conductor, part);
    const { exportClip, EXPORT_FORMATS } = await import('../../../src/core/formats/exports');
    const base64 = Buffer.from(await exportClip(clip, format)).toString('base64');
    const { ending, mediaType } = EXPORT_FORMATS.find(
      (known) => known.ending === format.toLowerCase(),
    )!;
    return { file: { name: `${safeFileName(clip.name)}.${ending}`, mediaType, base64, drag } };
  },
} satisfies Partial<Handlers>;
