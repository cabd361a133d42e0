import { chance, mix } from '../../chance';
import { clamp } from '../../numbers';
import type { Tone } from '../../pattern/phrase';
import type { SongControls } from '../../preset/controls';
import type { LaneName } from '../../preset/lanes';
import type { Part } from '../../preset/preset';
import { foldPitch } from '../../theory/pitch';
import { forceToScale } from '../../theory/scale';
import type { Strike } from '../events';
import type { Slot } from '../time';
import { transpose } from './transpose';

export interface StepContext {
  readonly part: Part;
  readonly song: SongControls;
  readonly pass: number;
  readonly laneStep: number;
  /** Seeds this step's chances. */
  readonly luck: number;
  readonly rampStart: number;
  readonly tiedOver: boolean;
}

const DRAWS = { probability: 0, time: 1, velocity: 2 };

const rising = (a: Tone, b: Tone): number => a.pitch - b.pitch;
const falling = (a: Tone, b: Tone): number => b.pitch - a.pitch;

export function laneValue(part: Part, lane: LaneName, laneStep: number): number {
  const values = part.lanes[lane];
  return values[laneStep % values.length]!;
}

export function gateOf(part: Part, laneStep: number): number {
  return (part.gate / 100) * (laneValue(part, 'gate', laneStep) / 100);
}

/** Shapes a step of the pattern into notes: transposition, lanes, strum and humanize. */
export function strikesOf(tones: readonly Tone[], slot: Slot, context: StepContext): Strike[] {
  const { part, laneStep, luck } = context;
  if (chance(luck, DRAWS.probability) * 100 >= laneValue(part, 'probability', laneStep)) return [];

  const chord = voice(tones, slot.time, context);
  const ratchets = laneValue(part, 'ratchet', laneStep);
  const room = (slot.duration - (slot.missed ?? 0)) / ratchets;
  const length = (slot.duration / ratchets) * gateOf(part, laneStep);
  // Neither humanize nor strum may push a note into the next strike.
  const lag = Math.min(part.humanizeTime, room / 2) * chance(luck, DRAWS.time);
  const strum = Math.min(Math.abs(part.strum), (room - lag) / chord.length);
  const strikes: Strike[] = [];
  for (let ratchet = 0; ratchet < ratchets; ratchet++) {
    const tied = context.tiedOver && ratchet === ratchets - 1;
    for (let string = 0; string < chord.length; string++) {
      const { pitch, velocity } = chord[string]!;
      const delay = lag + string * strum;
      strikes.push({
        pitch,
        velocity,
        time: slot.time + ratchet * room + delay,
        // A tied note outlasts its slot, so that a slowing tempo cannot end it before the tie.
        duration: tied ? room - delay + slot.duration / 2 : length,
        written: {
          beat: slot.beat + (ratchet * slot.beats) / ratchets,
          length: slot.beats / ratchets,
        },
        tied,
      });
    }
  }
  return strikes;
}

/** The distinct, audible notes of a step, in the order they are strummed. */
function voice(tones: readonly Tone[], time: number, context: StepContext): Tone[] {
  const { part, song, laneStep } = context;
  const shift = 12 * laneValue(part, 'octave', laneStep) + laneValue(part, 'semitone', laneStep);
  const chord: Tone[] = [];
  for (const tone of tones) {
    let pitch = foldPitch(transpose(tone.pitch, context.pass, part, song) + shift);
    if (part.forceToScale) pitch = foldPitch(forceToScale(pitch, song.key, song.scale));
    const velocity = velocityOf(tone.velocity, pitch, time, context);
    if (velocity > 0 && !chord.some((other) => other.pitch === pitch))
      chord.push({ pitch, velocity });
  }
  return chord.length > 1 ? chord.sort(part.strum < 0 ? falling : rising) : chord;
}

function velocityOf(played: number, pitch: number, time: number, context: StepContext): number {
  const { part } = context;
  let level = part.velocity === 'fixed' ? part.velocityTarget : played;
  if (part.velocity === 'ramp') {
    level +=
      (part.velocityTarget - played) * clamp((time - context.rampStart) / part.rampTime, 0, 1);
  }
  if (level < 0.5) return 0;
  const wobble = 2 * chance(mix(context.luck, pitch), DRAWS.velocity) - 1;
  level *= laneValue(part, 'velocity', context.laneStep) / 100;
  return clamp(Math.round(level * (1 + (wobble * part.humanizeVelocity) / 100)), 1, 127);
}
