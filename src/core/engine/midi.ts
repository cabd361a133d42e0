export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const KEY_PRESSURE = 0xa0;
export const CONTROLLER = 0xb0;
export const PROGRAM = 0xc0;
export const PRESSURE = 0xd0;
export const BEND = 0xe0;
export const SYSTEM = 0xf0;
export const SONG_POSITION = 0xf2;
export const PULSE = 0xf8;
export const START = 0xfa;
export const CONTINUE = 0xfb;
export const STOP = 0xfc;

export const BANK_SELECT = [0, 32];
export const DATA_ENTRY = 6;
export const SUSTAIN = 64;
export const SOSTENUTO = 66;
export const TIMBRE = 74;
export const RPN_LOW = 100;
export const RPN_HIGH = 101;
export const ALL_SOUND_OFF = 120;
export const RESET_CONTROLLERS = 121;
/** The four mode changes that follow it end all notes too. */
export const ALL_NOTES_OFF = 123;

export const BEND_RANGE_RPN = 0;
export const ZONE_RPN = 6;
export const BEND_AT_REST = 8192;

export const PULSES_PER_BEAT = 24;
/** Song Position counts sixteenths. */
export const PULSES_PER_SIXTEENTH = 6;

export type Bytes = readonly number[];

/** Where a part plays. With no port it is heard in the preview alone. */
export interface Route {
  readonly port: string | null;
  readonly channel: number;
}

export const sameRoute = (a: Route, b: Route): boolean =>
  a.port === b.port && a.channel === b.channel;

/** The kind of a message, with a note-on of velocity 0 read as the note-off that it is. */
export function kindOf(bytes: Bytes): number {
  const status = bytes[0]!;
  if (status >= SYSTEM) return status;
  const kind = status & 0xf0;
  return kind === NOTE_ON && bytes[2] === 0 ? NOTE_OFF : kind;
}

export function channelOf(bytes: Bytes): number {
  return (bytes[0]! & 0x0f) + 1;
}

export function lengthOf(kind: number): number {
  return kind === PROGRAM || kind === PRESSURE ? 2 : 3;
}

/** Whether this is one whole message of a kind that the engine deals with. */
export function isPlayable(bytes: Bytes): boolean {
  const status = bytes[0] ?? 0;
  if (!Number.isInteger(status) || status < NOTE_OFF) return false;
  const kind = kindOf(bytes);
  if (kind === PULSE || kind === START || kind === CONTINUE || kind === STOP) return true;
  if (kind >= SYSTEM && kind !== SONG_POSITION) return false;
  return (
    bytes.length === lengthOf(kind) && bytes.every((byte, at) => at === 0 || (byte & 0x7f) === byte)
  );
}
