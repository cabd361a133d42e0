import type { Tone } from '../../pattern/phrase';
import type { PartControls, SongControls } from '../../preset/controls';
import { foldPitch } from '../../theory/pitch';
import { forceToScale, shiftByDegrees } from '../../theory/scale';

/** How many times the pattern is played in a cycle. */
export function passesOf(part: PartControls): number {
  return part.transposeMode === 'widen' ? 1 : part.transposeSteps + 1;
}

export function transpose(
  pitch: number,
  pass: number,
  part: PartControls,
  song: SongControls,
): number {
  const distance = pass * part.transposeDistance;
  if (distance === 0) return pitch;
  return part.transposeUnit === 'semitones'
    ? pitch + distance
    : shiftByDegrees(pitch, distance, song.key, song.scale);
}

/** The chord that the pattern sees: in widen mode, with its transposed copies. */
export function widen(
  chord: readonly Tone[],
  part: PartControls,
  song: SongControls,
): readonly Tone[] {
  const copies = part.transposeMode === 'widen' ? part.transposeSteps : 0;
  const snapped = part.transposeUnit === 'snapped-degrees';
  const tones = new Map<number, Tone>();
  for (let pass = 0; pass <= copies; pass++) {
    for (const { pitch: from, velocity } of chord) {
      const root = snapped ? forceToScale(from, song.key, song.scale) : from;
      const pitch = foldPitch(transpose(root, pass, part, song));
      if (!tones.has(pitch)) tones.set(pitch, { pitch, velocity, from });
    }
  }
  return [...tones.values()];
}
