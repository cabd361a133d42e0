import { strFromU8, strToU8 } from 'fflate';
import type { Clip } from '../offline/clip';
import { CONTROLLER, NOTE_OFF, NOTE_ON } from '../engine/midi';
import { InputError } from '../errors';
import { BEATS_PER_BAR } from '../preset/controls';
import { META, MICROSECONDS_A_MINUTE, SMF, type SmfEvent } from './midi-smf';

/** Every synced rate, triplet or dotted, is a whole number of these. */
const TICKS_PER_BEAT = 960;
const TICKS_PER_BAR = TICKS_PER_BEAT * BEATS_PER_BAR;
/** The longest wait that the format can write. */
const MOST_BARS = Math.floor(0x0fffffff / TICKS_PER_BAR);
const RELEASE_VELOCITY = 64;

const tickOf = (beat: number): number => Math.max(0, Math.round(beat * TICKS_PER_BEAT));

function message(tt: number, kind: number, channel: number, ...data: number[]): SmfEvent {
  return Object.assign([kind | (channel - 1), ...data], { tt });
}

function meta(tt: number, ff: number, data: ArrayLike<number> = []): SmfEvent {
  return { length: 0, tt, ff, dd: strFromU8(Uint8Array.from(data), true) };
}

function track(name: string, events: readonly SmfEvent[], end: number): SmfEvent[] {
  // JZZ's `add` searches the track for each event's place, which is quadratic.
  const written = new SMF.MTrk('');
  written.push(meta(0, META.name, strToU8(name)));
  for (const event of events.toSorted((a, b) => a.tt - b.tt)) written.push(event);
  written.push(meta(end, META.end));
  return written;
}

function tempoEvents({ tempos }: Clip, end: number): SmfEvent[] {
  const changes = tempos.map(({ beat, bpm }) => {
    const time = Math.round(MICROSECONDS_A_MINUTE / bpm);
    return meta(tickOf(beat), META.tempo, [time >> 16, time >> 8, time]);
  });
  return [meta(0, META.metre, [BEATS_PER_BAR, 2, 24, 8]), ...changes.filter(({ tt }) => tt < end)];
}

/** Within a tick notes end, then controllers move, then notes begin. */
function partEvents(clip: Clip, part: number, end: number): SmfEvent[] {
  const notes = clip.notes.filter((note) => note.part === part && tickOf(note.beat) < end);
  const ends = notes.map(({ beat, length, pitch, channel }) => {
    const tick = Math.min(end, Math.max(tickOf(beat) + 1, tickOf(beat + length)));
    return message(tick, NOTE_OFF, channel, pitch, RELEASE_VELOCITY);
  });
  const moves = clip.controllers
    .filter((move) => move.part === part && tickOf(move.beat) <= end)
    .map(({ beat, channel, controller, value }) =>
      message(tickOf(beat), CONTROLLER, channel, controller, value),
    );
  const starts = notes.map(({ beat, channel, pitch, velocity }) =>
    message(tickOf(beat), NOTE_ON, channel, pitch, velocity),
  );
  return [...ends, ...moves, ...starts];
}

/** A format 1 file of whole bars. Nothing rings or begins past the last bar, so that it loops. */
export function writeMidiFile(clip: Clip): Uint8Array {
  const bars = Math.max(1, Math.ceil(tickOf(clip.beats) / TICKS_PER_BAR));
  if (bars > MOST_BARS) throw new InputError(`a MIDI file holds ${MOST_BARS} bars at most`);
  const end = bars * TICKS_PER_BAR;
  const parts = [...new Set([...clip.notes, ...clip.controllers].map(({ part }) => part))].sort();

  const file = new SMF(1, TICKS_PER_BEAT);
  file.push(track(clip.name, tempoEvents(clip, end), end));
  for (const part of parts) {
    const name = parts.length > 1 ? `${clip.name}, part ${part + 1}` : clip.name;
    file.push(track(name, partEvents(clip, part, end), end));
  }
  return strToU8(file.dump(), true);
}
