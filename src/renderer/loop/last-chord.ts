import { parseChord } from '../../core/theory/chord';
import { smoothVoicing } from '../../core/theory/voicing';
import { instrument } from '../state/instrument.svelte';

/** The last pad or typed chord, from which smooth voicing goes on. */
let last: readonly number[] = [];

export function voicePad(pitches: readonly number[]): readonly number[] {
  last = instrument.state.preset.voicing === 'smooth' ? smoothVoicing(pitches, last) : pitches;
  return last;
}

export function voiceTyped(text: string): readonly number[] {
  last = parseChord(text, instrument.state.preset, last);
  return last;
}
