import { InputError } from '../errors';
import { parseProgression, type Song } from './progression';

export { nameChord } from './chord-name';

/** The pitches of one chord as people type it, rising. Smooth voicing goes on from `before`. */
export function parseChord(text: string, song: Song, before?: readonly number[]): number[] {
  const { chords } = parseProgression(text, song, before);
  if (chords.length > 1) {
    throw new InputError(`"${text.trim()}" is ${chords.length} chords, and only one fits here`);
  }
  return chords[0]!.pitches;
}
