import type { ChordSource } from '../engine/events';
import { channelOf } from '../engine/midi';
import { InputError } from '../errors';
import { barLineFrom, closingBarLine, countBars, onBarLines } from '../offline/bars';
import type { Clip } from '../offline/clip';
import { SONG_PARAMS } from '../preset/controls';
import { snap } from '../preset/param';
import { fileStem } from './file-name';
import { within } from './json-file';
import { DRUM_CHANNEL, judgeChannelTen } from './midi-drums';
import { isExpression, readParameters } from './midi-expression';
import { isPress, lastSound, movesKeys, playable, type Timed } from './midi-keys';
import { mergeTracks, type Mark, type MidiSong } from './midi-song';
import { readTracks } from './midi-tracks';

export const MAX_MIDI_BYTES = 8 * 2 ** 20;
/** A longer silence before the end mark is the rest of an arrangement, which no loop wants. */
const MOST_SILENT_BARS = 4;
/** What the format says of the time before a file's first signature. */
const UNSTATED_METRE = '4/4';

interface Reading {
  /** Played once, rather than looped. */
  readonly once?: boolean;
  /** Counts the bars of a file that has no time signature. */
  readonly usualMetre?: string;
  /** Replaces the file's time signatures. */
  readonly metre?: string;
}

interface MidiSource {
  readonly source: ChordSource;
  /** The tempo at the first note, within the instrument's range. */
  readonly bpm?: number;
  /** Every tempo, as written, of a file that counts in beats. */
  readonly tempos?: Clip['tempos'];
}

function valueAt<Value>(marks: readonly Mark<Value>[], tick: number): Value | undefined {
  return (marks.findLast((mark) => mark.tick <= tick) ?? marks[0])?.value;
}

/** Of several marks on one tick the last holds, and the first also holds before its tick. */
function fromStart<Value>(marks: readonly Mark<Value>[]): Mark<Value>[] {
  return marks
    .filter(({ tick }, at) => marks[at + 1]?.tick !== tick)
    .map(({ tick, value }, at) => ({ tick: at === 0 ? 0 : tick, value }));
}

/** Tracks of transposing instruments have signatures of their own, so on one tick the first holds. */
function keysOf({ keys }: MidiSong, ticksPerBeat: number): Clip['keys'] {
  return fromStart(keys.filter(({ tick }, at) => keys[at - 1]?.tick !== tick))
    .map(({ tick, value }) => ({ beat: tick / ticksPerBeat, ...value }))
    .filter(({ key, scale }, at, all) => key !== all[at - 1]?.key || scale !== all[at - 1]?.scale);
}

function metresOf({ metres }: MidiSong, ticksPerBeat: number): Clip['metres'] {
  const marks = metres
    .filter(({ tick }, at) => metres[at + 1]?.tick !== tick)
    .map(({ tick, value }) => ({ beat: tick / ticksPerBeat, metre: value }));
  return marks.length > 0 ? onBarLines([{ beat: 0, metre: UNSTATED_METRE }, ...marks]) : [];
}

/** The bar of the last sound ends the music, unless the end mark stands on a later bar line. */
function lengthOf(
  keys: readonly Timed[],
  metres: Clip['metres'],
  { end, ticksPerBeat, once }: { end: number; ticksPerBeat: number; once: boolean },
): number {
  const onset = keys.findLast(isPress)!.tick / ticksPerBeat;
  const sounding = closingBarLine(metres, onset, lastSound(keys) / ticksPerBeat);
  // Some programs put the mark on the last tick of the bar, or on the first of the next.
  const marked = barLineFrom(metres, (end - 1) / ticksPerBeat);
  if (Math.abs(marked * ticksPerBeat - end) > 1 || marked < sounding) return sounding;
  const silentBars = countBars(metres, marked) - countBars(metres, sounding);
  return once || silentBars <= MOST_SILENT_BARS ? marked : sounding;
}

/** The song's messages without its drums, of which it gets a notice. */
function withoutDrums(song: MidiSong, ticksPerBeat: number): Timed[] {
  const verdict = judgeChannelTen(song, readParameters(song.messages).members, ticksPerBeat);
  if (verdict === 'unsure') song.notices.add('Channel 10 holds no drum beat, so it is played');
  if (verdict !== 'drums') return song.messages;
  const kept = song.messages.filter(({ bytes }) => channelOf(bytes) !== DRUM_CHANNEL);
  if (!kept.some(isPress)) {
    throw new InputError('it has no notes but drums (channel 10), which are left out');
  }
  song.notices.add('The drums on channel 10 are left out');
  return kept;
}

function read(bytes: Uint8Array, name: string, reading: Reading): MidiSource {
  if (bytes.length > MAX_MIDI_BYTES) {
    throw new InputError(`it is larger than the limit of ${MAX_MIDI_BYTES / 2 ** 20} MB`);
  }
  const file = readTracks(bytes);
  const song = mergeTracks(file);
  const { division } = file;
  const inSeconds = 'ticksPerSecond' in division;
  const ticksAt = (bpm: number = SONG_PARAMS.bpm.default): number =>
    inSeconds ? (division.ticksPerSecond * 60) / bpm : division.ticksPerBeat;
  const messages = withoutDrums(song, ticksAt());
  const first = messages.find(isPress);
  if (!first) throw new InputError('it has no notes');
  const tempo =
    valueAt(song.tempos, first.tick) ?? (inSeconds ? SONG_PARAMS.bpm.default : undefined);
  const bpm = tempo === undefined ? undefined : snap(SONG_PARAMS.bpm, tempo);
  const ticksPerBeat = ticksAt(bpm);

  const { end } = song;
  const { once = false, metre, usualMetre = UNSTATED_METRE } = reading;
  const metres = metre ? [{ beat: 0, metre }] : metresOf(song, ticksPerBeat);
  const played = playable(
    messages.filter((message) => movesKeys(message.bytes)),
    end,
  );
  const counted = metres.length > 0 ? metres : [{ beat: 0, metre: usualMetre }];
  const beats = lengthOf(played, counted, { end, ticksPerBeat, once });

  // Within a tick a zone is declared, keys go up, expression moves, and then keys go down.
  const { settings } = readParameters(messages);
  const moves = messages.filter((message) => isExpression(message.bytes));
  const early = ({ tick }: Timed): boolean => tick / ticksPerBeat < beats;
  const cues = [...settings.filter(early), ...played, ...moves.filter(early)]
    .sort((a, b) => a.tick - b.tick || Number(isPress(a)) - Number(isPress(b)))
    .map(({ tick, bytes }) => ({ beat: Math.min(beats, tick / ticksPerBeat), bytes }));

  const before = ({ beat }: { beat: number }): boolean => beat < beats;
  const keys = keysOf(song, ticksPerBeat);
  const source: ChordSource = {
    name: fileStem(name) || name,
    beats,
    cues,
    ...(metres.length > 0 && { metres: metres.filter(before) }),
    ...(keys.length > 0 && { keys: keys.filter(before) }),
    ...(song.notices.size > 0 && { notices: [...song.notices] }),
  };
  const tempos = fromStart(song.tempos).map(({ tick, value }) => ({
    beat: tick / ticksPerBeat,
    bpm: value,
  }));
  return { source, bpm, tempos: inSeconds || tempos.length === 0 ? undefined : tempos };
}

/** The keys, pedal and expression of a Standard MIDI File, with its signatures and tempo. */
export function readMidiFile(bytes: Uint8Array, name: string, reading: Reading = {}): MidiSource {
  return within(name, () => read(bytes, name, reading));
}
