import { InputError } from '../errors';
import { RATE_BEATS } from '../preset/controls';
import type { Part, Preset } from '../preset/preset';
import { SAMPLE_VELOCITY, sampleChord } from '../theory/sample-chord';
import { barLineFrom } from './bars';
import type { Clip } from './clip';
import type { ChordSource } from '../engine/events';
import { renderClip } from './render';
import { sliceClip } from './slice';

const stepBeats = ({ rate, freeRate }: Part, bpm: number): number =>
  RATE_BEATS.get(rate) ?? (freeRate * bpm) / 60_000;

function longestDrawnLane({ lanes }: Part): number {
  const drawn = Object.values(lanes).filter((lane) => lane.some((value) => value !== lane[0]));
  return Math.max(0, ...drawn.map((lane) => lane.length));
}

/** Enough whole bars for a cycle of each part and of each lane, with no gap before they loop. */
function renderBars(preset: Preset, pitches: readonly number[]): Clip {
  const { parts, bpm } = preset;
  const chord = pitches.map((pitch) => ({ pitch, velocity: SAMPLE_VELOCITY }));
  const lanes = parts.map((part) => longestDrawnLane(part) * stepBeats(part, bpm));
  const cycle = renderClip(preset, { chord });
  const beats = barLineFrom(cycle.metres, Math.max(cycle.beats, ...lanes));
  const slowest = Math.max(...parts.map((part) => stepBeats(part, bpm)));
  return sliceClip(renderClip(preset, { chord }, { steps: Math.ceil(beats / slowest) }), 0, beats);
}

/** A loop's key signatures are written, but it sounds in the preset's scale, as it does live. */
function renderLoop(preset: Preset, { keys, ...loop }: ChordSource): Clip {
  return { ...renderClip(preset, loop), ...(keys && { keys }) };
}

/**
 * The arpeggio that the app shows and exports: of one part or all, on looping chords, on the
 * pitches of one chord, or on the tonic chord when there are none.
 */
export function arpeggioClip(
  whole: Preset,
  chords: ChordSource | readonly number[],
  part?: number,
): Clip {
  // The others are muted rather than removed, so that the part keeps its number and its chance.
  const alone = whole.parts.map((each, at) => ({ ...each, solo: false, mute: at !== part }));
  const preset = part === undefined ? whole : { ...whole, parts: alone };
  const clip =
    'cues' in chords
      ? renderLoop(preset, chords)
      : renderBars(preset, chords.length > 0 ? chords : sampleChord(whole));
  if (clip.notes.length === 0) throw new InputError('The pattern plays no notes on this chord');
  return clip;
}
