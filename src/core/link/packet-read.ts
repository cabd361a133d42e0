import {
  DISCOVERY,
  DISCOVERY_KINDS,
  ID_LENGTH,
  LONGEST_PACKET,
  MEASURING,
  MEASURING_KINDS,
  type Endpoint,
  type Packet,
} from './packet';
import {
  LONGEST_BEAT,
  NEVER_STARTED,
  SHORTEST_BEAT,
  type StartStop,
  type Timeline,
} from './timeline';

const KIND_AT = 8;
const MEASURING_HEADER = 9;
const DISCOVERY_HEADER = 20;
const ENTRY_HEADER = 8;
/** A pong puts two entries before the ping's, and must still fit in a packet. */
const LONGEST_PING = LONGEST_PACKET - 2 * (ENTRY_HEADER + 8);
/** 35 years of µs, or two years of the fastest beats. Far beyond it, floats blur the grid. */
const FARTHEST = 2 ** 50;

type Entries = ReadonlyMap<string, DataView>;

function letters(view: DataView, from: number, count: number): string {
  return String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + from, count));
}

function readEntries(view: DataView, from: number): Entries | undefined {
  const entries = new Map<string, DataView>();
  for (let at = from; at < view.byteLength;) {
    const start = at + ENTRY_HEADER;
    if (start > view.byteLength) return undefined;
    const length = view.getUint32(at + 4);
    if (length > view.byteLength - start) return undefined;
    entries.set(letters(view, at, 4), new DataView(view.buffer, view.byteOffset + start, length));
    at = start + length;
  }
  return entries;
}

const whole = (view: DataView, at: number): number => Number(view.getBigInt64(at));
const inReach = (...values: number[]): boolean => values.every((n) => Math.abs(n) <= FARTHEST);

function readId(view: DataView | undefined): string | undefined {
  return view?.byteLength === ID_LENGTH ? letters(view, 0, ID_LENGTH) : undefined;
}

function readTime(view: DataView | undefined): number | undefined {
  return view?.byteLength === 8 ? whole(view, 0) : undefined;
}

function readTimeline(view: DataView | undefined): Timeline | undefined {
  if (view?.byteLength !== 24) return undefined;
  const [beatTime, beat, time] = [whole(view, 0), whole(view, 8), whole(view, 16)];
  const playable = beatTime >= SHORTEST_BEAT && beatTime <= LONGEST_BEAT;
  return playable && inReach(beat, time) ? { beatTime, beat, time } : undefined;
}

/** Peers older than start/stop sync say nothing of it. */
function readStartStop(view: DataView | undefined): StartStop | undefined {
  if (!view) return NEVER_STARTED;
  if (view.byteLength !== 17) return undefined;
  const [beat, time] = [whole(view, 1), whole(view, 9)];
  return inReach(beat, time) ? { playing: view.getUint8(0) !== 0, beat, time } : undefined;
}

function readEndpoint(view: DataView | undefined): Endpoint | undefined {
  if (view?.byteLength !== 6 || view.getUint16(4) === 0) return undefined;
  const address = new Uint8Array(view.buffer, view.byteOffset, 4).join('.');
  return { address, port: view.getUint16(4) };
}

function readDiscovery(view: DataView): Packet | undefined {
  if (view.byteLength < DISCOVERY_HEADER || view.getUint16(KIND_AT + 2) !== 0) return undefined;
  const kind = DISCOVERY_KINDS[view.getUint8(KIND_AT) - 1];
  const node = letters(view, DISCOVERY_HEADER - ID_LENGTH, ID_LENGTH);
  if (kind === 'bye') return { kind, node };
  const entries = readEntries(view, DISCOVERY_HEADER);
  if (!kind || !entries) return undefined;
  const session = readId(entries.get('sess'));
  const timeline = readTimeline(entries.get('tmln'));
  const startStop = readStartStop(entries.get('stst'));
  if (!session || !timeline || !startStop) return undefined;
  const secondsToLive = view.getUint8(KIND_AT + 1);
  const endpoint = readEndpoint(entries.get('mep4'));
  return { kind, node, secondsToLive, session, timeline, startStop, endpoint };
}

function readMeasuring(view: DataView, bytes: Uint8Array): Packet | undefined {
  const kind = MEASURING_KINDS[view.getUint8(KIND_AT) - 1];
  const entries = readEntries(view, MEASURING_HEADER);
  const sent = readTime(entries?.get('__ht'));
  if (!kind || !entries || sent === undefined) return undefined;
  if (kind === 'ping') {
    if (bytes.length > LONGEST_PING) return undefined;
    return { kind, payload: bytes.subarray(MEASURING_HEADER) };
  }
  const session = readId(entries.get('sess'));
  const ghostTime = readTime(entries.get('__gt'));
  if (!session || ghostTime === undefined || !inReach(ghostTime)) return undefined;
  return { kind, session, ghostTime, sent };
}

/** Anyone on the network can send anything, so whatever is not a whole packet reads as nothing. */
export function readPacket(bytes: Uint8Array): Packet | undefined {
  if (bytes.length < MEASURING_HEADER || bytes.length > LONGEST_PACKET) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const protocol = letters(view, 0, KIND_AT);
  if (protocol === DISCOVERY) return readDiscovery(view);
  return protocol === MEASURING ? readMeasuring(view, bytes) : undefined;
}
