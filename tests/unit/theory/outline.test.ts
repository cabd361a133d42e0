import { describe, expect, test } from 'vitest';
import { nextChord, outlineOf } from '../../../src/core/theory/outline';
import { parseProgression } from '../../../src/core/theory/progression';

const SONG = { key: 'C', scale: 'major', metre: '4/4' };
const typed = (text) => outlineOf(parseProgression(text, SONG), SONG);
const namesOf = ({ bars }) => bars.map(({ chords }) => chords.map(({ name }) => name).join(' '));

/** Notes as [from, to, ...pitches]. */
function file(beats, notes, rest = {}) {
  const cues = notes.flatMap(([from, to, ...pitches]) =>
    pitches.flatMap((pitch) => [
      { beat: from, bytes: [0x90, pitch, 90] },
      { beat: to, bytes: [0x80, pitch, 0] },
    ]),
  );
  cues.sort((a, b) => a.beat - b.beat || a.bytes[0] - b.bytes[0]);
  return { name: 'file', beats, cues, ...rest };
}

describe('the outline of a chart', () => {
  test('has its bars, their chords and any change of metre', () => {
    expect(typed('| ii7 V7 | {time: 7/8} N.C.')).toEqual({
      barCount: 2,
      bars: [
        {
          from: 0,
          to: 4,
          chords: [
            { name: 'Dm7', from: 0 },
            { name: 'G7', from: 2 },
          ],
        },
        { from: 4, to: 7.5, metre: '7/8', chords: [{ name: 'N.C.', from: 4 }] },
      ],
    });
  });

  test('stops at 500 bars, and counts them all', () => {
    const { bars, barCount } = typed('C '.repeat(700));
    expect([bars.length, barCount]).toEqual([500, 700]);
  });

  test('gives the next chord that differs, round the end', () => {
    const outline = typed('| C | % | F G |');
    expect([-1, 0, 7.5, 8, 10].map((beat) => nextChord(outline, beat))).toEqual([
      'C',
      'F',
      'F',
      'G',
      'C',
    ]);
    expect(nextChord(typed('C C'), 0)).toBeUndefined();
  });
});

describe('the outline of a MIDI file', () => {
  test('names a key held over a change in both chords', () => {
    const source = file(12, [
      [0, 8, 60],
      [0, 2, 64, 67],
      [2, 8, 65, 69],
    ]);
    expect(namesOf(outlineOf(source, SONG))).toEqual(['C F/C', 'F/C', 'N.C.']);
  });

  test('is not misled by early keys, or by a broken chord', () => {
    const broken = [57, 60, 64, 60].map((pitch, at) => [8 + at, 9 + at, pitch]);
    const source = file(12, [[0, 4.05, 60, 64, 67], [3.9, 8, 55, 59, 62], ...broken]);
    expect(namesOf(outlineOf(source, SONG))).toEqual(['C', 'G', 'Am']);
  });

  test('is in the file’s metres, or else the preset’s', () => {
    const starts = (rest, metre) =>
      outlineOf(file(9, [[0, 9, 60]], rest), { ...SONG, metre }).bars.map(({ from }) => from);
    const metres = [
      { beat: 0, metre: '5/4' },
      { beat: 5, metre: '2/4' },
    ];
    expect(starts({}, '3/4')).toEqual([0, 3, 6]);
    expect(starts({ metres }, '3/4')).toEqual([0, 5, 7]);
  });
});
