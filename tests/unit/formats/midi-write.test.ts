import { expect, test } from 'vitest';
import { readMidiFile } from '../../../src/core/formats/midi-read';
import { writeMidiFile } from '../../../src/core/formats/midi-write';
import { RATE_BEATS } from '../../../src/core/preset/controls';
import { midiFile, notesOf, tempo } from '../../support/midi-file';

const note = (beat, length, pitch, more = {}) => ({
  beat,
  length,
  pitch,
  velocity: 90,
  channel: 1,
  part: 0,
  ...more,
});
const clipOf = (notes, more = {}) => ({
  ...{ name: 'A', tempos: [{ beat: 0, bpm: 100 }], metres: [{ beat: 0, metre: '4/4' }] },
  keys: [{ beat: 0, key: 'C', scale: 'major' }],
  ...{ beats: 1, notes, controllers: [], expression: [], ...more },
});
const name = (text) => [0, 0xff, 3, Buffer.byteLength(text), ...Buffer.from(text)];
const readBack = (clip) => readMidiFile(writeMidiFile(clip), 'clip.mid').source;

test('a file has the tempos, then a track a part, each to the end of the bar', () => {
  const second = { part: 2, channel: 16 };
  const notes = [note(0, 1, 60), note(0, 4, 36, second), note(1, 3, 60)];
  const clip = clipOf(notes, {
    name: 'Été',
    tempos: [
      { beat: 0, bpm: 100 },
      { beat: 2, bpm: 140 },
    ],
    controllers: [{ beat: 1, controller: 74, value: 9, channel: 1, part: 0 }],
  });
  const expected = midiFile(
    [
      [
        name('Été'),
        [0, 0xff, 0x58, 4, 4, 2, 24, 8],
        [0, 0xff, 0x59, 2, 0, 0],
        tempo(100),
        tempo(140, 1920),
        [1920, 0xff, 0x2f, 0],
      ],
      [
        name('Été, part 1'),
        [0, 0x90, 60, 90],
        [960, 0x80, 60, 64],
        [0, 0xb0, 74, 9],
        [0, 0x90, 60, 90],
        [2880, 0x80, 60, 64],
      ],
      [name('Été, part 3'), [0, 0x9f, 36, 90], [3840, 0x8f, 36, 64]],
    ],
    { division: 960 },
  );
  expect(Buffer.from(writeMidiFile(clip)).toString('hex')).toBe(expected.toString('hex'));
});

test.each([
  [0.75, 4],
  [4, 4],
  [4.000000001, 4],
  [4.2, 4],
  [4.25, 8],
])('%d beats are written as %d', (beats, whole) => {
  expect(readBack(clipOf([note(0, 0.5, 60)], { beats })).beats).toBe(whole);
});

test('metres and keys are written with their changes, and the file ends on their bar line', () => {
  const metres = [
    { beat: 0, metre: '6/8' },
    { beat: 3, metre: '7/8' },
  ];
  const keys = [
    { beat: 0, key: 'F#', scale: 'minor' },
    { beat: 3, key: 'Eb', scale: 'major' },
  ];
  const clip = clipOf([note(0, 1, 60), note(4, 1, 60)], { beats: 5, metres, keys });
  expect(readBack(clip)).toMatchObject({ beats: 6.5, metres, keys });
  expect(Buffer.from(writeMidiFile(clip)).toString('hex')).toContain('ff580406032408');
});

test('an MPE clip declares its zone once, and moves each channel before its note', () => {
  const zone = { manager: 1, members: 2, bendRange: 24 };
  const move = (beat, channel, message, value) => ({ beat, channel, message, value, part: 0 });
  const { cues } = readBack(
    clipOf([note(0, 1, 60, { zone, channel: 2 }), note(1, 1, 64, { zone, channel: 3, part: 1 })], {
      beats: 2,
      expression: [
        move(0, 2, 'bend', 8192 + 129),
        move(0, 2, 'timbre', 9),
        move(0.5, 2, 'pressure', 70),
      ],
    }),
  );
  const parameter = (status, number, value) =>
    [101, 100, 6, 101, 100].map((each, at) => [0, status, each, [0, number, value, 127, 127][at]]);
  expect(cues.map(({ beat, bytes }) => [beat, ...bytes])).toEqual([
    ...parameter(0xb0, 6, 2),
    ...parameter(0xb1, 0, 24),
    ...parameter(0xb2, 0, 24),
    [0, 0xe1, 1, 65],
    [0, 0xb1, 74, 9],
    [0, 0x91, 60, 90],
    [0.5, 0xd1, 70],
    [1, 0x81, 60, 0],
    [1, 0x92, 64, 90],
    [2, 0x82, 64, 0],
  ]);
});

test('a long gate ends with the last bar, and the shortest note still sounds', () => {
  const source = readBack(clipOf([note(0, 1e-5, 50), note(3.75, 0.5, 60)], { beats: 4 }));
  expect(source.beats).toBe(4);
  expect(notesOf(source)).toEqual([
    [0, 1 / 960, 50],
    [3.75, 0.25, 60],
  ]);
});

test('the end of a strum or ratchet that would begin past the last bar adds no bar', () => {
  const source = readBack(clipOf([note(3.9, 0.1, 60), note(4.05, 0.1, 64)], { beats: 4 }));
  expect([source.beats, notesOf(source).map((each) => each[2])]).toEqual([4, [60]]);
});

test('every synced rate is written exactly', () => {
  for (const step of RATE_BEATS.values()) {
    expect(
      notesOf(readBack(clipOf([note(step, step, 60)], { beats: 2 * step })))[0][0],
    ).toBeCloseTo(step, 12);
  }
});

test('a clip too long for the format is refused', () => {
  expect(() => writeMidiFile(clipOf([note(0, 1, 60)], { beats: 3e5 }))).toThrow(
    '69905 bars at most',
  );
});
