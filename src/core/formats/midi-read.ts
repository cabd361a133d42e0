import type { Clip } from '../offline/clip';
import type { ChordSource } from '../engine/events';
import { channelOf } from '../engine/midi';
import { InputError } from '../errors';
import { BEATS_PER_BAR, SONG_PARAMS } from '../preset/controls';
import { snap } from '../preset/param';
import { fileStem } from './file-name';
import { within } from './json-file';
import { isPress, movesKeys, playable, type Timed } from './midi-keys';
import { META, MICROSECONDS_A_MINUTE } from './midi-smf';
import { readTracks, type MidiTracks } from './midi-tracks';

export const MAX_MIDI_BYTES = 8 * 2 ** 20;
const DRUM_CHANNEL = 10;
/** An ending this many beats past a bar line is a late release, not another bar. */
const OVERHANG = 1 / 8;

interface Mark {
  readonly tick: number;
  readonly value: number;
}

interface Song {
  readonly messages: Timed[];
  readonly tempos: Mark[];
  /** Beats to the bar. */
  readonly metres: Mark[];
  end: number;
  hasDrums: boolean;
}

interface MidiSource {
  readonly source: ChordSource;
  /** The tempo at the first note, within the instrument's range. */
  readonly bpm?: number;
  /** Every tempo, as written, of a file that counts in beats. */
  readonly tempos?: Clip['tempos'];
}

function merge({ tracks, inTurn }: MidiTracks): Song {
  const song: Song = { messages: [], tempos: [], metres: [], end: 0, hasDrums: false };
  for (const track of tracks) {
    const start = inTurn ? song.end : 0;
    for (let at = 0; at < track.length; at++) {
      const event = track[at]!;
      const tick = start + event.tt;
      const data = (index: number): number => event.dd!.charCodeAt(index);
      song.end = Math.max(song.end, tick);
      if (event.ff === META.end) break;
      if (event.ff === META.tempo) {
        const beatTime = (data(0) << 16) | (data(1) << 8) | data(2);
        if (beatTime > 0) song.tempos.push({ tick, value: MICROSECONDS_A_MINUTE / beatTime });
      } else if (event.ff === META.metre) {
        if (data(0) > 0 && data(1) <= 6)
          song.metres.push({ tick, value: (4 * data(0)) / 2 ** data(1) });
      } else if (event.length === 3) {
        const message = { tick, bytes: [event[0]!, event[1]!, event[2]!] };
        if (channelOf(message.bytes) === DRUM_CHANNEL) song.hasDrums ||= isPress(message);
        else if (movesKeys(message.bytes)) song.messages.push(message);
      }
    }
  }
  for (const list of [song.messages, song.tempos, song.metres])
    list.sort((a, b) => a.tick - b.tick);
  return song;
}

function valueAt(marks: readonly Mark[], tick: number): number | undefined {
  return (marks.findLast((mark) => mark.tick <= tick) ?? marks[0])?.value;
}

/** The first bar line at or after a beat, through any changes of metre. */
function barLineFrom(beat: number, metres: readonly Mark[], ticksPerBeat: number): number {
  const metre = metres.findLast(({ tick }) => tick / ticksPerBeat < beat);
  const since = (metre?.tick ?? 0) / ticksPerBeat;
  const bar = metre?.value ?? BEATS_PER_BAR;
  return since + Math.max(1, Math.ceil((beat - since) / bar)) * bar;
}

/** Of several tempos on one tick the last holds, and the first also holds before its tick. */
function tempoMap(marks: readonly Mark[], ticksPerBeat: number): Clip['tempos'] {
  return marks
    .filter(({ tick }, at) => marks[at + 1]?.tick !== tick)
    .map(({ tick, value }, at) => ({ beat: at === 0 ? 0 : tick / ticksPerBeat, bpm: value }));
}

function read(bytes: Uint8Array, name: string): MidiSource {
  if (bytes.length > MAX_MIDI_BYTES) {
    throw new InputError(`it is larger than the limit of ${MAX_MIDI_BYTES / 2 ** 20} MB`);
  }
  const file = readTracks(bytes);
  const { messages, tempos, metres, end, hasDrums } = merge(file);
  const first = messages.find(isPress);
  if (!first) {
    throw new InputError(
      `it has no notes${hasDrums ? ' but drums (channel 10), which are left out' : ''}`,
    );
  }
  const { division } = file;
  const inSeconds = 'ticksPerSecond' in division;
  const tempo = valueAt(tempos, first.tick) ?? (inSeconds ? SONG_PARAMS.bpm.default : undefined);
  const bpm = tempo === undefined ? undefined : snap(SONG_PARAMS.bpm, tempo);
  const ticksPerBeat = inSeconds ? (division.ticksPerSecond * 60) / bpm! : division.ticksPerBeat;

  const lastPress = messages.findLast(isPress)!.tick;
  const reach = Math.max(end / ticksPerBeat - OVERHANG, (lastPress + 1) / ticksPerBeat);
  const beats = barLineFrom(reach, metres, ticksPerBeat);
  const cues = playable(messages, end).map(({ tick, bytes }) => ({
    beat: Math.min(beats, tick / ticksPerBeat),
    bytes,
  }));
  const map = inSeconds || tempos.length === 0 ? undefined : tempoMap(tempos, ticksPerBeat);
  return { source: { name: fileStem(name) || name, beats, cues }, bpm, tempos: map };
}

/** The keys and pedal of a Standard MIDI File, and its tempo if it has one. */
export function readMidiFile(bytes: Uint8Array, name: string): MidiSource {
  return within(name, () => read(bytes, name));
}
