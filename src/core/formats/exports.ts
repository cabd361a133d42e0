import type { Clip } from '../offline/clip';
import { InputError } from '../errors';
import type { Score } from '../notation/score';
import { EXPORT_FORMATS, type Ending } from './export-formats';

export { EXPORT_FORMATS };

type Writer = (clip: Clip) => Promise<Uint8Array | string>;

const scoreOf = async (clip: Clip): Promise<Score> =>
  (await import('../notation/transcribe')).transcribe(clip);

// Each writer is loaded when it is first used, as VexFlow and linkedom are large.
const WRITERS: Record<Ending, Writer> = {
  mid: async (clip) => (await import('./midi-write')).writeMidiFile(clip),
  svg: async (clip) => (await import('../notation/engrave')).engrave(await scoreOf(clip)).svg,
  ly: async (clip) => (await import('../notation/lilypond')).writeLilyPond(await scoreOf(clip)),
  musicxml: async (clip) =>
    (await import('../notation/musicxml')).writeMusicXml(await scoreOf(clip)),
  tntxt: async (clip) => (await import('../notation/tiny-notation')).writeTinyNotation(clip),
};

/** The file for a clip, in the format with this ending (which has no dot). */
export async function exportClip(clip: Clip, ending: string): Promise<Uint8Array> {
  const format = EXPORT_FORMATS.find((each) => each.ending === ending.toLowerCase());
  if (!format) {
    const endings = EXPORT_FORMATS.map((each) => `.${each.ending}`).join(', ');
    throw new InputError(`no export format ends in ".${ending}": use one of ${endings}`);
  }
  const content = await WRITERS[format.ending](clip);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
