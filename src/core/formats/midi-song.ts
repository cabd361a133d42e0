import { Key } from 'tonal';
import { channelOf, isPlayable, kindOf, PROGRAM, SYSTEM } from '../engine/midi';
import { metreName } from '../theory/metre';
import type { Tonality } from '../theory/scale';
import type { Timed } from './midi-keys';
import { META, MICROSECONDS_A_MINUTE, type SmfEvent } from './midi-smf';
import type { MidiTracks } from './midi-tracks';

export interface Mark<Value> {
  readonly tick: number;
  readonly value: Value;
}

/** All the tracks of a file as one, with each list in order of tick. */
export interface MidiSong {
  /** Channel messages. */
  readonly messages: Timed[];
  readonly tempos: Mark<number>[];
  readonly metres: Mark<string>[];
  readonly keys: Mark<Tonality>[];
  /** The start of each system exclusive message, in hexadecimal. */
  readonly sysex: Set<string>;
  /** For each channel, the names of the tracks that use no other. */
  readonly names: Map<number, string[]>;
  readonly notices: Set<string>;
  /** The latest end mark. */
  end: number;
}

const MOST_COUNT = 64;
const SHORTEST_UNIT = 64;
const MOST_SHARPS = 7;
const SYSEX_HEAD = 10;

function readMeta(song: MidiSong, { ff, dd = '' }: SmfEvent, tick: number): void {
  const [first = 0, second = 0, third = 0] = [...dd.slice(0, 3)].map((each) => each.charCodeAt(0));
  if (ff === META.tempo) {
    const beatTime = (first << 16) | (second << 8) | third;
    if (beatTime > 0) song.tempos.push({ tick, value: MICROSECONDS_A_MINUTE / beatTime });
  } else if (ff === META.metre) {
    const metre = { count: first, unit: 2 ** second };
    if (first > 0 && first <= MOST_COUNT && metre.unit <= SHORTEST_UNIT && dd.length >= 2) {
      song.metres.push({ tick, value: metreName(metre) });
    } else song.notices.add('A time signature that cannot be counted is left out');
  } else if (ff === META.key) {
    const sharps = (first << 24) >> 24;
    if (Math.abs(sharps) > MOST_SHARPS || dd.length < 2) {
      return void song.notices.add('A key signature that names no key is left out');
    }
    const major = Key.majorTonicFromKeySignature(sharps)!;
    const minor = { key: Key.majorKey(major).minorRelative, scale: 'minor' };
    song.keys.push({ tick, value: second === 1 ? minor : { key: major, scale: 'major' } });
  }
}

function readTrack(song: MidiSong, track: readonly SmfEvent[], start: number): void {
  const channels = new Set<number>();
  const names: string[] = [];
  for (let at = 0; at < track.length; at++) {
    const event = track[at]!;
    const tick = start + event.tt;
    song.end = Math.max(song.end, tick);
    if (event.ff === META.end) break;
    if (event.ff === META.name || event.ff === META.instrument) names.push(event.dd ?? '');
    else if (event.ff !== undefined) readMeta(song, event, tick);
    else if (event[0] === SYSTEM) {
      const head = Array.from({ length: Math.min(SYSEX_HEAD, event.length) }, (_, i) => event[i]!);
      song.sysex.add(head.map((byte) => byte.toString(16).padStart(2, '0')).join(''));
    } else if (event[0]! < SYSTEM) {
      const bytes = event.length === 3 ? [event[0]!, event[1]!, event[2]!] : [event[0]!, event[1]!];
      if (!isPlayable(bytes)) continue;
      song.messages.push({ tick, bytes });
      if (kindOf(bytes) !== PROGRAM) channels.add(channelOf(bytes));
    }
  }
  if (channels.size !== 1) return;
  const [channel] = [...channels] as [number];
  song.names.set(channel, [...(song.names.get(channel) ?? []), ...names.slice(0, 2)].slice(-16));
}

export function mergeTracks({ tracks, inTurn }: MidiTracks): MidiSong {
  const song: MidiSong = {
    messages: [],
    tempos: [],
    metres: [],
    keys: [],
    sysex: new Set(),
    names: new Map(),
    notices: new Set(),
    end: 0,
  };
  for (const track of tracks) readTrack(song, track, inTurn ? song.end : 0);
  for (const list of [song.messages, song.tempos, song.metres, song.keys]) {
    list.sort((a, b) => a.tick - b.tick);
  }
  return song;
}
