import {
  DISCOVERY,
  DISCOVERY_KINDS,
  MEASURING,
  MEASURING_KINDS,
  type Announcement,
  type Endpoint,
} from './packet';
import type { Micros } from './timeline';

const letters = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

function whole(value: number, size = 8): number[] {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, BigInt(Math.round(value)));
  return [...bytes.subarray(8 - size)];
}

function entry(key: string, ...fields: number[][]): number[] {
  const value = fields.flat();
  return [...letters(key), ...whole(value.length, 4), ...value];
}

function discovery(kind: Announcement['kind'] | 'bye', seconds: number, node: string): number[] {
  const group = whole(0, 2);
  const number = DISCOVERY_KINDS.indexOf(kind) + 1;
  return [...letters(DISCOVERY), number, seconds, ...group, ...letters(node)];
}

function measuring(kind: 'ping' | 'pong'): number[] {
  return [...letters(MEASURING), MEASURING_KINDS.indexOf(kind) + 1];
}

function place({ address, port }: Endpoint): number[] {
  return entry('mep4', address.split('.').map(Number), whole(port, 2));
}

export function writeAnnouncement(announcement: Announcement): Uint8Array {
  const { kind, secondsToLive, node, session, timeline, startStop, endpoint } = announcement;
  return Uint8Array.from([
    ...discovery(kind, secondsToLive, node),
    ...entry('tmln', whole(timeline.beatTime), whole(timeline.beat), whole(timeline.time)),
    ...entry('sess', letters(session)),
    ...entry('stst', [Number(startStop.playing)], whole(startStop.beat), whole(startStop.time)),
    ...(endpoint ? place(endpoint) : []),
  ]);
}

export function writeBye(node: string): Uint8Array {
  return Uint8Array.from(discovery('bye', 0, node));
}

export function writePing(now: Micros, lastGhostTime: Micros | undefined): Uint8Array {
  return Uint8Array.from([
    ...measuring('ping'),
    ...entry('__ht', whole(now)),
    ...(lastGhostTime === undefined ? [] : entry('_pgt', whole(lastGhostTime))),
  ]);
}

export function writePong(session: string, ghostTime: Micros, ping: Uint8Array): Uint8Array {
  return Uint8Array.from([
    ...measuring('pong'),
    ...entry('sess', letters(session)),
    ...entry('__gt', whole(ghostTime)),
    ...ping,
  ]);
}
