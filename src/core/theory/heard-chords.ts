import type { Cue } from '../engine/events';
import { channelOf, kindOf, NOTE_OFF, NOTE_ON } from '../engine/midi';
import { nameChord } from './chord-name';
import type { Span } from './progression';
import type { Tonality } from './scale';

// Names the harmony of a MIDI file bar by bar, for the eye only.

/** More changes than this in a bar would not fit, and are named as one. */
const MOST_CHANGES = 4;
/** In beats: keys pressed this close to a half beat or a bar line count as on it. */
const SLACK = 0.25;

export interface HeldKey extends Span {
  readonly pitch: number;
}

/** The keys that are pressed before `end`, in order of pressing. */
export function heldKeys(cues: readonly Cue[], end: number): HeldKey[] {
  const keys: HeldKey[] = [];
  const down = new Map<number, { to: number }>();
  for (const { beat, bytes } of cues) {
    if (beat >= end) break;
    const kind = kindOf(bytes);
    if (kind !== NOTE_ON && kind !== NOTE_OFF) continue;
    const name = channelOf(bytes) * 128 + bytes[1]!;
    const held = down.get(name);
    if (held) held.to = beat;
    down.delete(name);
    if (kind !== NOTE_ON) continue;
    const key = { pitch: bytes[1]!, from: beat, to: end };
    keys.push(key);
    down.set(name, key);
  }
  return keys;
}

/** Passing notes are left out, shortest first, until the rest have a name. */
function nameSpan(keys: readonly HeldKey[], { from, to }: Span, tonality: Tonality): string {
  const notes = new Map<number, { lowest: number; length: number }>();
  for (const key of keys) {
    const overlap = Math.min(key.to, to) - Math.max(key.from, from);
    // The end of the last chord, or the early start of the next.
    if (overlap <= 0 || (overlap < SLACK && overlap < (key.to - key.from) / 2)) continue;
    const { lowest = key.pitch, length = 0 } = notes.get(key.pitch % 12) ?? {};
    notes.set(key.pitch % 12, { lowest: Math.min(lowest, key.pitch), length: length + overlap });
  }
  const longest = [...notes.values()].sort((a, b) => b.length - a.length);
  const main = longest.filter(({ length }) => length > longest[0]!.length / 4);
  const pitches = main.map(({ lowest }) => lowest);
  for (let count = Math.min(pitches.length, 6); count > 3; count--) {
    const name = nameChord(pitches.slice(0, count), tonality);
    if (!name.includes(' ')) return name;
  }
  return nameChord(pitches.slice(0, 3), tonality) || 'N.C.';
}

/** A bar's chords. One begins wherever two keys or more are pressed together. */
export function heardChords(
  allKeys: readonly HeldKey[],
  bar: Span,
  tonality: Tonality,
): { name: string; from: number }[] {
  const keys = allKeys.filter(({ from, to }) => from < bar.to && to > bar.from);
  const presses = keys.map(({ from }) => bar.from + Math.round((from - bar.from) * 2) / 2);
  const together = presses.filter(
    (beat, at) => beat === presses[at - 1] && beat > bar.from && beat < bar.to,
  );
  const starts = [bar.from, ...new Set(together)];
  const name = (from: number, to = bar.to): { name: string; from: number } => ({
    name: nameSpan(keys, { from, to }, tonality),
    from,
  });
  const changes = starts
    .map((from, at) => name(from, starts[at + 1]))
    .filter((chord, at, all) => chord.name !== all[at - 1]?.name);
  return changes.length > MOST_CHANGES ? [name(bar.from)] : changes;
}
