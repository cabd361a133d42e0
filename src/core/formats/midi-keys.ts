import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CONTROLLER,
  kindOf,
  NOTE_OFF,
  NOTE_ON,
  SUSTAIN,
  type Bytes,
} from '../engine/midi';

export interface Timed {
  readonly tick: number;
  readonly bytes: Bytes;
}

const PEDAL_DOWN = 64;

export const isPress = ({ bytes }: Timed): boolean => kindOf(bytes) === NOTE_ON;
const keyOf = ({ bytes }: Timed): number => ((bytes[0]! & 0x0f) << 7) | bytes[1]!;

/** Whether a message bears on which keys are held. */
export function movesKeys(bytes: Bytes): boolean {
  const kind = kindOf(bytes);
  if (kind === CONTROLLER) return [SUSTAIN, ALL_SOUND_OFF, ALL_NOTES_OFF].includes(bytes[1]!);
  return kind === NOTE_ON || kind === NOTE_OFF;
}

/** The keys that have a release for every press. Other files let one release end them all. */
function balancedKeys(messages: readonly Timed[]): (key: number) => boolean {
  const surplus = new Int32Array(16 * 128);
  for (const message of messages) {
    if (kindOf(message.bytes) !== CONTROLLER) surplus[keyOf(message)]! += isPress(message) ? 1 : -1;
  }
  return (key) => surplus[key]! <= 0;
}

/**
 * Turns a file's messages, in order of tick, into what hands and a foot could do: each key goes
 * down and up in turn, presses come last within a tick, and by `end` everything is lifted.
 */
export function playable(messages: readonly Timed[], end: number): Timed[] {
  const isBalanced = balancedKeys(messages);
  const down = new Map<number, { since: number; presses: number }>();
  const pedals = new Set<number>();
  const played: (Timed | null)[] = [];
  /** Where each key's latest release lies in `played`. */
  const releases = new Map<number, number>();

  const release = (key: number, tick: number): void => {
    // A note of no length lasts a tick, or its release would come before its press.
    const after = Math.max(tick, down.get(key)!.since + 1);
    releases.set(key, played.length);
    played.push({ tick: after, bytes: [NOTE_OFF | (key >> 7), key & 0x7f, 0] });
    down.delete(key);
  };
  const press = (key: number, message: Timed): void => {
    const held = down.get(key);
    const last = releases.get(key) ?? -1;
    // A press within that tick takes the note over.
    if ((played[last]?.tick ?? 0) > message.tick) played[last] = null;
    else if (held?.since !== message.tick) {
      if (held) release(key, message.tick);
      played.push(message);
    }
    down.set(key, { since: message.tick, presses: (held?.presses ?? 0) + 1 });
  };
  const setPedal = (channel: number, isDown: boolean, tick: number): void => {
    if (pedals.has(channel) === isDown) return;
    pedals[isDown ? 'add' : 'delete'](channel);
    played.push({ tick, bytes: [CONTROLLER | channel, SUSTAIN, isDown ? 127 : 0] });
  };

  for (const message of messages) {
    const { tick, bytes } = message;
    const key = keyOf(message);
    const channel = key >> 7;
    if (isPress(message)) press(key, message);
    else if (kindOf(bytes) === NOTE_OFF) {
      const held = down.get(key);
      if (!held) continue;
      held.presses = isBalanced(key) ? held.presses - 1 : 0;
      if (held.presses === 0) release(key, tick);
    } else if (bytes[1] === SUSTAIN) setPedal(channel, bytes[2]! >= PEDAL_DOWN, tick);
    else for (const other of [...down.keys()]) if (other >> 7 === channel) release(other, tick);
  }
  for (const key of [...down.keys()]) release(key, end);
  for (const channel of [...pedals]) setPedal(channel, false, end);
  return played
    .filter((message) => message !== null)
    .sort((a, b) => a.tick - b.tick || Number(isPress(a)) - Number(isPress(b)));
}

/** The tick at which the last of some playable keys is up, and no pedal holds it. */
export function lastSound(keys: readonly Timed[]): number {
  /** For each channel whose pedal is down, whether it has caught a note. */
  const pedals = new Map<number, boolean>();
  let last = 0;
  for (const { tick, bytes } of keys) {
    const channel = bytes[0]! & 0x0f;
    if (kindOf(bytes) === NOTE_OFF) {
      last = tick;
      if (pedals.has(channel)) pedals.set(channel, true);
    } else if (kindOf(bytes) === CONTROLLER) {
      if (pedals.get(channel)) last = tick;
      if (bytes[2]! >= PEDAL_DOWN) pedals.set(channel, false);
      else pedals.delete(channel);
    }
  }
  return last;
}
