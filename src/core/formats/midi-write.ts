import { strFromU8, strToU8 } from 'fflate';
import { findKey } from '../notation/key';
import { countBars, lastBarLine } from '../offline/bars';
import type { Clip } from '../offline/clip';
import { CONTROLLER, NOTE_OFF, NOTE_ON, PULSES_PER_BEAT, type Bytes } from '../engine/midi';
import { InputError } from '../errors';
import { parseMetre } from '../theory/metre';
import { expressionBytes, zoneBytes } from './midi-expression';
import { META, MICROSECONDS_A_MINUTE, SMF, type SmfEvent } from './midi-smf';

/** Every synced rate, triplet or dotted, is a whole number of these. */
const TICKS_PER_BEAT = 960;
/** The longest wait that the format can write. */
const MOST_BEATS = Math.floor(0x0fffffff / TICKS_PER_BEAT);
const MINOR_MODES = ['dorian', 'minor', 'phrygian', 'locrian'];
const RELEASE_VELOCITY = 64;

const tickOf = (beat: number): number => Math.max(0, Math.round(beat * TICKS_PER_BEAT));

const timed = (tt: number, bytes: Bytes): SmfEvent => Object.assign([...bytes], { tt });

function message(tt: number, kind: number, channel: number, ...data: number[]): SmfEvent {
  return timed(tt, [kind | (channel - 1), ...data]);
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

function conductorEvents(clip: Clip, end: number): SmfEvent[] {
  const metres = clip.metres.map(({ beat, metre }) => {
    const { count, unit } = parseMetre(metre);
    // The metronome clicks on the dotted beats of 6/8.
    const click = ((4 * PULSES_PER_BEAT) / unit) * (unit >= 8 && count % 3 === 0 ? 3 : 1);
    return meta(tickOf(beat), META.metre, [count, Math.log2(unit), Math.ceil(click), 8]);
  });
  const keys = clip.keys.map(({ beat, key, scale }) => {
    const { fifths, mode } = findKey(key, scale);
    return meta(tickOf(beat), META.key, [fifths, Number(MINOR_MODES.includes(mode))]);
  });
  const tempos = clip.tempos.map(({ beat, bpm }) => {
    const time = Math.round(MICROSECONDS_A_MINUTE / bpm);
    return meta(tickOf(beat), META.tempo, [time >> 16, time >> 8, time]);
  });
  return [...metres, ...keys, ...tempos].filter(({ tt }) => tt < end);
}

/** Each MPE zone is declared at the start, and again where it changes. */
function zoneEvents({ notes }: Clip, end: number): SmfEvent[] {
  const declared = new Map<number, string>();
  return notes.flatMap(({ beat, zone }) => {
    if (!zone || tickOf(beat) >= end) return [];
    const [before, now] = [declared.get(zone.manager), `${zone.members} ${zone.bendRange}`];
    declared.set(zone.manager, now);
    return before === now
      ? []
      : zoneBytes(zone).map((bytes) => timed(before ? tickOf(beat) : 0, bytes));
  });
}

/** Within a tick notes end, then controllers and expression move, then notes begin. */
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
  const expression = clip.expression
    .filter((move) => move.part === part && tickOf(move.beat) <= end)
    .map((move) => timed(tickOf(move.beat), expressionBytes(move)));
  const starts = notes.map(({ beat, channel, pitch, velocity }) =>
    message(tickOf(beat), NOTE_ON, channel, pitch, velocity),
  );
  return [...ends, ...moves, ...expression, ...starts];
}

/** A format 1 file of whole bars. Nothing rings or begins past the last bar, so that it loops. */
export function writeMidiFile(clip: Clip): Uint8Array {
  const beats = lastBarLine(clip);
  if (beats > MOST_BEATS) {
    const bars = countBars(clip.metres, MOST_BEATS + 1) - 1;
    throw new InputError(`a MIDI file holds ${bars} bars at most`);
  }
  const end = tickOf(beats);
  const parts = [...new Set([...clip.notes, ...clip.controllers].map(({ part }) => part))].sort();

  // A second declaration would end the notes that the first track has begun.
  const declaring = parts.find((part) =>
    clip.notes.some((note) => note.part === part && note.zone),
  );

  const file = new SMF(1, TICKS_PER_BEAT);
  file.push(track(clip.name, conductorEvents(clip, end), end));
  for (const part of parts) {
    const name = parts.length > 1 ? `${clip.name}, part ${part + 1}` : clip.name;
    const zones = part === declaring ? zoneEvents(clip, end) : [];
    file.push(track(name, [...zones, ...partEvents(clip, part, end)], end));
  }
  return strToU8(file.dump(), true);
}
