import type { ChordSource } from '../events';
import { CONTROLLER, NOTE_OFF, NOTE_ON, SUSTAIN, kindOf, lengthOf, type Bytes } from '../midi';

/** Cues from one bookmark to the next: the most that finding a place has to read. */
const PAGE = 256;

/**
 * A chord source as the clock thread takes it. A long file has a million cues, and to receive them
 * as objects, or to read them all for a jump, would stop the music.
 */
export interface CueSheet {
  readonly beats: number;
  readonly metres: ChordSource['metres'];
  readonly cueBeats: Float64Array;
  /** A message a cue, packed into a number. */
  readonly messages: Uint32Array;
  /** What holds at the top of each page lies in `held`, from its bookmark up to the next. */
  readonly bookmarks: Uint32Array;
  readonly held: Uint32Array;
}

const pack = (bytes: Bytes): number => (bytes[0]! << 16) | (bytes[1]! << 8) | (bytes[2] ?? 0);
export function unpack(message: number): Bytes {
  const [status, first] = [message >> 16, (message >> 8) & 0xff];
  return lengthOf(status & 0xf0) === 2 ? [status, first] : [status, first, message & 0xff];
}

/** The keys and pedals that a run of cues leaves in force. */
class InForce {
  private readonly pedals = new Map<number, number>();
  private readonly presses = new Map<number, number>();
  /** Of keys that a pedal sustains. */
  private readonly releases = new Map<number, number>();

  get messages(): number[] {
    return [...this.pedals.values(), ...this.presses.values(), ...this.releases.values()];
  }

  play(message: number): void {
    const { pedals, presses, releases } = this;
    const bytes = unpack(message);
    const kind = kindOf(bytes);
    // A key's press and its release share a name: its channel and pitch.
    const name = message & 0x0fff00;
    if (kind === NOTE_ON) {
      releases.delete(name);
      presses.delete(name);
      presses.set(name, message);
    } else if (kind === NOTE_OFF) releases.set(name, message);
    else if (kind !== CONTROLLER || bytes[1] !== SUSTAIN) return;
    else if (bytes[2]! >= 64) pedals.set(name, message);
    else pedals.delete(name);
    if (pedals.size > 0 || releases.size === 0) return;
    for (const released of releases.keys()) presses.delete(released);
    releases.clear();
  }
}

/** In shared memory, a sheet of any length reaches another thread with no copying. */
export function cueSheetOf(
  { beats, metres, cues }: ChordSource,
  Memory: new (bytes: number) => ArrayBufferLike = ArrayBuffer,
): CueSheet {
  const words = (count: number): Uint32Array => new Uint32Array(new Memory(4 * count));
  const cueBeats = new Float64Array(new Memory(8 * cues.length));
  const messages = words(cues.length);
  const bookmarks = words(Math.floor(cues.length / PAGE) + 2);
  const inForce = new InForce();
  const tops: number[] = [];
  cues.forEach(({ beat, bytes }, cue) => {
    cueBeats[cue] = beat;
    inForce.play((messages[cue] = pack(bytes)));
    if ((cue + 1) % PAGE === 0) bookmarks[(cue + 1) / PAGE + 1] = tops.push(...inForce.messages);
  });
  const held = words(tops.length);
  held.set(tops);
  return { beats, metres, cueBeats, messages, bookmarks, held };
}

/** The first cue at or after a beat. */
export function cueFrom({ cueBeats }: CueSheet, beat: number): number {
  let [low, high] = [0, cueBeats.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cueBeats[middle]! < beat) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The messages that bring an empty keyboard to where it is just before a cue. */
export function heldBefore({ messages, bookmarks, held }: CueSheet, cue: number): Bytes[] {
  const page = Math.floor(cue / PAGE);
  const inForce = new InForce();
  for (const message of held.subarray(bookmarks[page], bookmarks[page + 1])) inForce.play(message);
  for (const message of messages.subarray(page * PAGE, cue)) inForce.play(message);
  return inForce.messages.map(unpack);
}
