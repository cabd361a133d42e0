import { XMLParser } from 'fast-xml-parser';
import { BEAT, type Score } from '../../../src/core/notation/score';
import { inOrder, type Heard } from '../../support/scores';

// Readers that work out time from the note values alone, as a musician does.

const SEMITONES = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const pitchOf = ({ letter, alter, octave }) => 12 * (octave + 1) + SEMITONES[letter] + alter;
const beatsOf = (value, dotted, ratio) => (4 / value) * (dotted ? 1.5 : 1) * ratio;

export const beatsOfEntry = ({ value, dotted, tuplet }) =>
  beatsOf(value, dotted, tuplet ? tuplet.normal / tuplet.count : 1);

function joinTies(events: { pitches: number[]; length: number; tied: boolean }[]): Heard[] {
  const notes: Heard[] = [];
  let beat = 0;
  let held: Heard[] = [];
  for (const { pitches, length, tied } of events) {
    if (held.some(({ pitch }) => !pitches.includes(pitch))) throw new Error('a tie leads nowhere');
    const sounding = pitches.map((pitch) => {
      const note = held.find((each) => each.pitch === pitch) ?? { beat, length: 0, pitch };
      if (note.length === 0) notes.push(note);
      note.length += length;
      return note;
    });
    held = tied ? sounding : [];
    beat += length;
  }
  if (held.length > 0) throw new Error('the last note is tied');
  return inOrder(notes);
}

export const readScore = ({ staves }: Score): Heard[][] =>
  staves.map(({ bars }) =>
    joinTies(
      bars.flat().map((entry) => ({
        pitches: entry.heads.map(pitchOf),
        length: entry.barRest ? entry.length / BEAT : beatsOfEntry(entry),
        tied: entry.tiedTo,
      })),
    ),
  );

/** Follows music21, in which a closing brace ends the latest triplet or tie that is open. */
export function readTinyNotation(text: string): Heard[] {
  let triplet = false;
  const events = text
    .trim()
    .split(' ')
    .filter((token) => !token.includes('/'))
    .map((token) => {
      const match = /^(trip\{)?(r|([A-G])\3*|[a-g]'*)(#*|-*)(\d+)(\.?)(~|\})?$/.exec(token);
      if (!match) throw new Error(`bad token ${token}`);
      const [, opens, name, low, sign, value, dot, end] = match;
      if (opens ? triplet : end === '}' && !triplet) throw new Error(`bad brace in ${token}`);
      triplet ||= Boolean(opens);
      const length = beatsOf(Number(value), dot, triplet ? 2 / 3 : 1);
      triplet &&= end !== '}';
      const octave = low ? 4 - name.length : 3 + name.length;
      const alter = sign[0] === '-' ? -sign.length : sign.length;
      const pitches =
        name === 'r' ? [] : [pitchOf({ letter: name[0].toUpperCase(), alter, octave })];
      return { pitches, length, tied: end === '~' };
    });
  return joinTies(events);
}

export const parseXml = (text: string) =>
  new XMLParser({
    ignoreAttributes: false,
    isArray: (name) => ['part', 'measure', 'note', 'tie', 'attributes'].includes(name),
  }).parse(text);

export function readMusicXml(text: string): Heard[][] {
  return parseXml(text)['score-partwise'].part.map(({ measure }) => {
    const { divisions } = measure[0].attributes[0];
    const events = [];
    for (const { pitch, duration, chord, tie = [] } of measure.flatMap(({ note }) => note)) {
      const tied = tie.some((each) => each['@_type'] === 'start');
      if (chord === undefined) events.push({ pitches: [], length: duration / divisions, tied });
      if (pitch) events.at(-1).pitches.push(pitchOf({ ...pitch, letter: pitch.step }));
    }
    return joinTies(events);
  });
}

export const inTicks = (notes: Heard[]) =>
  notes.map(({ beat, length, pitch }) => [
    pitch,
    Math.round(beat * BEAT),
    Math.round(length * BEAT),
  ]);
