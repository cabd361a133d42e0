import { stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Clip, ClipNote } from '../../src/core/offline/clip';
import { InputError } from '../../src/core/errors';
import { EXPORT_FORMATS, type Ending } from '../../src/core/formats/export-formats';
import { causeOf, replaceFile } from '../storage/disk';

const LINES_A_WRITE = 2000;

export const ENDINGS = EXPORT_FORMATS.map(({ ending }) => `.${ending}`).join(', ');

function lineOf({ beat, length, pitch, velocity, channel }: ClipNote): string {
  return `${JSON.stringify({ beat, length, note: pitch, velocity, channel })}\n`;
}

/** Waits for a slow reader, and stops for one that has gone. */
export async function printClip({ notes }: Clip): Promise<void> {
  for (let at = 0; at < notes.length; at += LINES_A_WRITE) {
    const text = notes
      .slice(at, at + LINES_A_WRITE)
      .map(lineOf)
      .join('');
    if (await new Promise((resolve) => process.stdout.write(text, resolve))) return;
  }
}

function endingOf(path: string): Ending {
  const typed = extname(path)
    .slice(1)
    .toLowerCase()
    .replace(/^midi$/, 'mid');
  const format = EXPORT_FORMATS.find(({ ending }) => ending === typed);
  if (format) return format.ending;
  throw new InputError(`--output: the ending of "${path}" names no format: use one of ${ENDINGS}`);
}

/** Checks where a clip is to go before the work of rendering it, and returns what saves it. */
export async function prepareOutput(
  path: string,
  input?: string,
): Promise<(clip: Clip) => Promise<void>> {
  const ending = endingOf(path);
  const refuse = (cause: string): InputError => new InputError(`cannot write ${path}: ${cause}`);
  const [folder, old, source] = await Promise.all(
    [dirname(path), path, input ?? ''].map((each) =>
      stat(each, { bigint: true }).catch(() => null),
    ),
  );
  if (!folder?.isDirectory()) throw refuse(`there is no folder ${dirname(path)}`);
  if (old && !old.isFile()) throw refuse('it is not a file');
  if (old && old.ino === source?.ino && old.dev === source.dev) throw refuse('it is the --input');

  return async (clip) => {
    const { exportClip } = await import('../../src/core/formats/exports');
    const bytes = await exportClip(clip, ending);
    await replaceFile(path, bytes).catch((error: unknown) => {
      throw refuse(causeOf(error));
    });
  };
}
