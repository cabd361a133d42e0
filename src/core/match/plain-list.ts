import { InputError } from '../errors';
import { LIMITS } from '../pattern/limits';
import type { Figure } from './figure';

/** A pitch, told from the chord so that it carries over to another. */
export interface Place {
  /** Of a chord note, from the lowest. */
  readonly index: number;
  readonly octaves: number;
  readonly semitones: number;
}

/** The nearest chord note in any octave; of two as near, the one fewer octaves off, then the lower. */
export function placeOf(pitch: number, rising: readonly number[]): Place {
  const distance = ({ octaves, semitones }: Place): number =>
    100 * Math.abs(semitones) + Math.abs(octaves);
  return rising
    .map((note, index) => {
      const octaves = Math.round((pitch - note) / 12) + 0;
      return { index, octaves, semitones: pitch - note - 12 * octaves };
    })
    .reduce((best, place) => (distance(place) < distance(best) ? place : best));
}

function spelled({ index, octaves, semitones }: Place): string {
  const moves = [octaves && `.octave(${octaves})`, semitones && `.transpose(${semitones})`];
  return octaves || semitones ? `notes[${index}]${moves.filter(Boolean).join('')}` : `${index}`;
}

/** The figure written out step by step. */
export function plainList(figure: Figure, chord: readonly number[]): string {
  const rising = chord.toSorted((a, b) => a - b);
  const terse = ({ index, octaves, semitones }: Place): string => {
    const wrapped = index + octaves * rising.length;
    return semitones ? `(${wrapped}).transpose(${semitones})` : `${wrapped}`;
  };
  for (const write of [spelled, terse]) {
    const steps = figure.map((step) => {
      if (typeof step === 'string') return step;
      const notes = step.map((pitch) => write(placeOf(pitch, rising))).join(', ');
      return step.length > 1 ? `[${notes}]` : notes;
    });
    const list = `[${steps.join(', ')}]`;
    if (list.length <= LIMITS.source) return list;
  }
  throw new InputError(`this figure has too many notes to write in ${LIMITS.source} characters`);
}
