import { chance, mix } from '../../chance';
import { clamp } from '../../numbers';
import type { Tone } from '../../pattern/phrase';
import type { SongControls } from '../../preset/controls';
import type { LaneName } from '../../preset/lanes';
import type { Part } from '../../preset/preset';
import { foldPitch } from '../../theory/pitch';
import { forceToScale } from '../../theory/scale';
import { SHORTEST_LATE_NOTE } from '../due';
import type { HeldTone, Strike } from '../events';
import type { Slot } from '../time';
import { transpose } from './transpose';

export interface StepContext {
  readonly part: Part;
  readonly song: SongControls;
  /** The chord, whose keys the notes come from. */
  readonly held: readonly HeldTone[];
  readonly pass: number;
  readonly laneStep: number;
  /** Seeds this step's chances. */
  readonly luck: number;
  readonly rampStart: number;
  readonly tiedOver: boolean;
}

/** Of the pattern's ratchets and the lane's together. */
const MOST_RATCHETS = 32;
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
  const { missed = 0 } = slot;
  const chord = voice(tones, slot.time, context);
  const ratchetsOf = ({ shape }: Tone): number =>
    Math.min(MOST_RATCHETS, laneValue(part, 'ratchet', laneStep) * (shape?.ratchet ?? 1));
  let most = 1;
  for (const tone of chord) most = Math.max(most, ratchetsOf(tone));
  const left = slot.duration - Math.min(missed, slot.duration / 2);
  // Neither humanize nor strum may push a note into the next strike.
  const lag = Math.min(part.humanizeTime, left / most / 2) * chance(luck, DRAWS.time);
  const strum = Math.min(Math.abs(part.strum), (left / most - lag) / chord.length);
  const strikes: Strike[] = [];
  for (let ratchet = 0; ratchet < most; ratchet++) {
    for (let string = 0; string < chord.length; string++) {
      const tone = chord[string]!;
      const ratchets = ratchetsOf(tone);
      if (ratchet >= ratchets) continue;
      const room = left / ratchets;
      const delay = lag + string * strum;
      const tied = context.tiedOver && ratchet === ratchets - 1;
      const gate = gateOf(part, laneStep) * (tone.shape?.gate ?? 1);
      const full = (slot.duration / ratchets) * gate;
      // A late step ends on time.
      const onTime = ratchets > 1 ? room * gate : full - missed;
      const length = Math.max(onTime, Math.min(full, SHORTEST_LATE_NOTE), part.shortestNote);
      strikes.push({
        pitch: tone.pitch,
        velocity: tone.velocity,
        from: tone.from,
        touch: tone.touch,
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
function voice(tones: readonly Tone[], time: number, context: StepContext): HeldTone[] {
  const { part, song, laneStep } = context;
  const shift = 12 * laneValue(part, 'octave', laneStep) + laneValue(part, 'semitone', laneStep);
  // One draw for the step, so that a chord rests whole.
  const drawn = chance(context.luck, DRAWS.probability) * 100;
  const chord: HeldTone[] = [];
  for (const tone of tones) {
    const { shape, from } = tone;
    if (drawn >= laneValue(part, 'probability', laneStep) * (shape?.chance ?? 1)) continue;
    let pitch = foldPitch(transpose(tone.pitch, context.pass, part, song) + shift);
    if (part.forceToScale) pitch = foldPitch(forceToScale(pitch, song.key, song.scale));
    const touch = context.held.find((key) => key.pitch === from)?.touch;
    const velocity = velocityOf({ pitch, velocity: tone.velocity, shape, touch }, time, context);
    if (velocity > 0 && !chord.some((other) => other.pitch === pitch))
      chord.push({ pitch, velocity, shape, from, touch });
  }
  return chord.length > 1 ? chord.sort(part.strum < 0 ? falling : rising) : chord;
}

function velocityOf(tone: HeldTone, time: number, context: StepContext): number {
  const { part } = context;
  const { pitch, velocity: played, touch, shape } = tone;
  let level = part.velocity === 'fixed' ? part.velocityTarget : played;
  if (part.velocity === 'pressure') {
    const pressure = touch?.keyPressure ?? touch?.pressure ?? played;
    // A finger eases off before it lifts, which must not leave a latched chord at a whisper.
    level = pressure || (touch?.lifted ? played : 1);
  }
  if (part.velocity === 'ramp') {
    level +=
      (part.velocityTarget - played) * clamp((time - context.rampStart) / part.rampTime, 0, 1);
  }
  if (level < 0.5 || shape?.velocity === 0) return 0;
  const wobble = 2 * chance(mix(context.luck, pitch), DRAWS.velocity) - 1;
  level *= (laneValue(part, 'velocity', context.laneStep) / 100) * (shape?.velocity ?? 1);
  return clamp(Math.round(level * (1 + (wobble * part.humanizeVelocity) / 100)), 1, 127);
}
