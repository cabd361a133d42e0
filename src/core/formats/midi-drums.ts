import { channelOf, CONTROLLER, kindOf, NOTE_OFF, PROGRAM } from '../engine/midi';
import { isExpression } from './midi-expression';
import { isPress, type Timed } from './midi-keys';
import type { MidiSong } from './midi-song';

// Channel 10 is drums in General MIDI, and an ordinary channel everywhere else. Few files say which.

export const DRUM_CHANNEL = 10;
/** Kicks, snares, hi-hats, crash and ride, of which nearly every beat is mostly made. */
const BACKBONE = [35, 36, 37, 38, 39, 40, 42, 44, 46, 49, 51];
const KIT = { lowest: 27, highest: 87 };
/** In beats. No drum is held this long as a rule. */
const SUSTAINED = 2;
const DRUM_NAME = /drum|\bperc|\bkit\b|schlagzeug|batter?[ií][ae]/i;
/** The resets of General MIDI, GS and XG. */
const RESET = /^f0(7e..090[13]|41..421240007f|431.4c00007e)/;
/** GS can turn its drum part into an ordinary one, and General MIDI 2 does so by this bank. */
const GS_MELODIC = /^f041..421240101500/;
const MELODIC_BANK = 121;

function share(presses: readonly Timed[], counts: (pitch: number) => boolean): number {
  return presses.filter(({ bytes }) => counts(bytes[1]!)).length / presses.length;
}

function longNotes(messages: readonly Timed[], ticks: number): number {
  const since = new Map<number, number>();
  let count = 0;
  for (const message of messages) {
    const { tick, bytes } = message;
    if (isPress(message)) since.set(bytes[1]!, tick);
    if (kindOf(bytes) !== NOTE_OFF) continue;
    if (tick - (since.get(bytes[1]!) ?? tick) >= ticks) count++;
    since.delete(bytes[1]!);
  }
  return count;
}

/** `unsure` is played, but beside other channels it might have been hand percussion. */
export function judgeChannelTen(
  { messages, sysex, names }: MidiSong,
  members: ReadonlySet<number>,
  ticksPerBeat: number,
): 'notes' | 'unsure' | 'drums' {
  const own = messages.filter(({ bytes }) => channelOf(bytes) === DRUM_CHANNEL);
  const others = messages.filter(({ bytes }) => channelOf(bytes) !== DRUM_CHANNEL);
  const presses = own.filter(isPress);
  const says = (pattern: RegExp): boolean => [...sysex].some((head) => pattern.test(head));
  const bank = own.findLast(({ bytes }) => kindOf(bytes) === CONTROLLER && bytes[1] === 0);
  if (presses.length === 0 || members.has(DRUM_CHANNEL)) return 'notes';
  if (says(GS_MELODIC) || bank?.bytes[2] === MELODIC_BANK) return 'notes';
  if (names.get(DRUM_CHANNEL)?.some((name) => DRUM_NAME.test(name))) return 'drums';

  const accompanied = others.some(isPress);
  const general = says(RESET) || others.some(({ bytes }) => kindOf(bytes) === PROGRAM);
  // Many MPE controllers declare no zone, but each of their notes comes with its own expression.
  const expressive = own.filter(({ bytes }) => isExpression(bytes)).length >= presses.length;
  const inTurn = others.some(
    (each) => isPress(each) && Math.abs(channelOf(each.bytes) - DRUM_CHANNEL) === 1,
  );
  if (expressive && inTurn && !says(RESET)) return 'notes';

  const sustained = longNotes(own, SUSTAINED * ticksPerBeat) > presses.length / 2;
  const beats = share(presses, (pitch) => BACKBONE.includes(pitch)) >= 0.5;
  const inKit = share(presses, (pitch) => pitch >= KIT.lowest && pitch <= KIT.highest) >= 0.9;
  if (beats ? !sustained || (general && accompanied) : general && inKit && !sustained)
    return 'drums';
  return accompanied && inKit && !sustained ? 'unsure' : 'notes';
}
