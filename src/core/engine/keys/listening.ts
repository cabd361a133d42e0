import type { PartControls } from '../../preset/controls';
import { ALL_NOTES_OFF, CONTROLLER, KEY_PRESSURE, PRESSURE, SOSTENUTO, SUSTAIN } from '../midi';
import { kindOf, type Bytes } from '../midi';
import type { Key } from './held';
import { LOOP, type Origin } from './zones';

export function hears(part: PartControls, { heardOn, role }: Origin): boolean {
  if (part.mpe) return role !== 'outside';
  return part.inputChannel === 0 || heardOn === 0 || heardOn === part.inputChannel;
}

export function hearsKey(part: PartControls, { pitch, origin }: Key): boolean {
  // The ends may be set in either order.
  return (pitch - part.lowestKey) * (pitch - part.highestKey) <= 0 && hears(part, origin);
}

/** Whether a message that is no key goes on to the part's own channel, or its zone's manager. */
export function passesOn(part: PartControls, origin: Origin, bytes: Bytes): boolean {
  const kind = kindOf(bytes);
  // What belongs to one finger follows that finger's notes instead.
  const ofOneFinger = origin.role === 'member' && (part.mpe || origin.declared);
  if (ofOneFinger || kind === KEY_PRESSURE || !hears(part, origin)) return false;
  if (origin.source === LOOP && !part.mpe) return false;
  if (kind === PRESSURE) return part.bypass || part.velocity !== 'pressure';
  if (kind !== CONTROLLER) return true;
  // Sequencers send this at every loop point, where it would cut the step that sounds.
  if (bytes[1] === ALL_NOTES_OFF) return part.bypass;
  return bytes[1] !== SUSTAIN && bytes[1] !== SOSTENUTO;
}
