import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { MAX_MIDI_BYTES, readMidiFile } from '../../../src/core/formats/midi-read';
import { chunk, midiFile, notesOf, tempo } from '../../support/midi-file';

const on = (ticks, pitch, channel = 0) => [ticks, 0x90 | channel, pitch, 100];
const off = (ticks, pitch, channel = 0) => [ticks, 0x80 | channel, pitch, 64];
const read = (bytes, reading?) => readMidiFile(bytes, 'songs/verse.mid', reading);
const metre = (ticks, count, unit) => [ticks, 0xff, 0x58, 4, count, Math.log2(unit), 24, 8];
const key = (ticks, sharps, minor = 0) => [ticks, 0xff, 0x59, 2, sharps & 0xff, minor];
const endMark = (ticks) => [ticks, 0xff, 0x2f, 0];
const heard = (...tracks) => notesOf(read(midiFile(tracks)).source);
const TWO_NOTES = [on(0, 60), off(96, 60), on(0, 64), off(48, 64)];
const CLEAN = midiFile([TWO_NOTES]);

describe('the keys of a MIDI file', () => {
  test('are named after the file, and loop at the end of the bar', () => {
    expect(read(CLEAN)).toEqual({
      bpm: undefined,
      source: {
        name: 'verse',
        beats: 4,
        cues: [
          { beat: 0, bytes: [0x90, 60, 100] },
          { beat: 1, bytes: [0x80, 60, 0] },
          { beat: 1, bytes: [0x90, 64, 100] },
          { beat: 1.5, bytes: [0x80, 64, 0] },
        ],
      },
    });
  });

  const rmid = [
    ...Buffer.from('RIFF\0\0\0\0RMIDdata\0\0\0\0'),
    ...CLEAN,
    ...Buffer.from('LIST\x04\0\0\0INFO'),
  ];
  const around = (middle) =>
    Buffer.from([...CLEAN.subarray(0, 14), ...middle, ...CLEAN.subarray(14)]);
  test.each([
    ['format 0', midiFile([TWO_NOTES], { format: 0 })],
    [
      'running status and velocity 0',
      midiFile([[on(0, 60), [96, 60, 0], [0, 64, 100], [48, 64, 0]]]),
    ],
    [
      'sysex, text and a program',
      midiFile([[[0, 0xf0, 2, 0x7e, 0xf7], [0, 0xff, 1, 1, 65], [0, 0xc0, 5], ...TWO_NOTES]]),
    ],
    ['a release with no press', midiFile([[off(0, 60), off(0, 70), ...TWO_NOTES]])],
    ['an RMID wrapper', Buffer.from(rmid)],
    ['an unknown chunk', around(chunk('Junk', [1, 2, 3]))],
    ['an empty chunk', around(chunk('Junk', []))],
    ['padding', Buffer.concat([CLEAN, Buffer.alloc(50, 0x1a)])],
    ['its last byte missing', CLEAN.subarray(0, -1)],
    ['a track shorter than it says', Buffer.from(CLEAN).fill(99, 21, 22)],
  ])('are the same with %s', (_, bytes) => {
    expect(read(bytes)).toEqual(read(CLEAN));
  });

  test('play together in format 1 and in turn in format 2', () => {
    const tracks = [
      [on(0, 60), off(96, 60)],
      [on(0, 67), off(96, 67)],
    ];
    const starts = (format) =>
      notesOf(read(midiFile(tracks, { format })).source).map(([beat]) => beat);
    expect([starts(1), starts(2)]).toEqual([
      [0, 0],
      [0, 1],
    ]);
  });

  test.each([
    ['overlaps itself', [on(0, 60), on(96, 60), off(48, 60), off(48, 60)], '0 1, 1 1'],
    [
      'is pressed before its release on one tick',
      [on(0, 60), on(96, 60), off(0, 60), off(96, 60)],
      '0 1, 1 1',
    ],
    ['is doubled', [on(0, 60), on(0, 60), off(96, 60), off(96, 60)], '0 2'],
    [
      'has one release for two presses',
      [on(0, 60), on(96, 60), off(96, 60), on(96, 60), off(96, 60)],
      '0 1, 1 1, 3 1',
    ],
    ['is never released', [on(0, 60), [192, 0xff, 1, 0]], '0 2'],
    ['ends by All Notes Off', [on(0, 60), [96, 0xb0, 123, 0], [96, 0xff, 1, 0]], '0 1'],
    ['has no length', [on(0, 60), off(0, 60)], `0 ${1 / 96}`],
    ['has no length, then a real one', [on(0, 60), off(0, 60), on(0, 60), off(96, 60)], '0 1'],
  ])('a note that %s', (_, events, spans) => {
    expect(
      heard(events)
        .map(([beat, length]) => `${beat} ${length}`)
        .join(', '),
    ).toBe(spans);
  });

  test('keep the pedal as down or up, lift it at the end, and drop other controllers', () => {
    const pedal = [
      [0, 0xb0, 64, 70],
      [1, 0xb0, 64, 127],
      [0, 0xb0, 1, 9],
    ];
    const { cues } = read(midiFile([[...pedal, on(0, 60), off(95, 60)]])).source;
    expect(cues.filter(({ bytes }) => bytes[0] === 0xb0)).toEqual([
      { beat: 0, bytes: [0xb0, 64, 127] },
      { beat: 1, bytes: [0xb0, 64, 0] },
    ]);
  });

  test('go down and up in turn, within the loop, whatever the file does', () => {
    const event = fc.tuple(
      fc.constantFrom(0, 0, 1, 96, 383),
      fc.constantFrom(0x90, 0x90, 0x80, 0x91, 0xb0),
      fc.constantFrom(60, 64, 123),
      fc.constantFrom(0, 100),
    );
    const tracks = fc.array(fc.array(event, { maxLength: 30 }), { maxLength: 3 });
    const property = fc.property(tracks, (random) => {
      const { cues, beats } = read(midiFile([[on(0, 60)], ...random])).source;
      const down = new Set();
      cues.forEach(({ beat, bytes: [status, number, value] }, at) => {
        const key = `${status & 0xef} ${number}`;
        expect(down.has(key)).toBe(value === 0);
        down[value ? 'add' : 'delete'](key);
        expect(beat).toBeGreaterThanOrEqual(cues[at - 1]?.beat ?? 0);
        expect(status >> 4 === 9 ? beat < beats : beat <= beats).toBe(true);
      });
      expect(down.size).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('the time of a MIDI file', () => {
  test.each([
    [[tempo(93.5)], 93.5],
    [[tempo(120), tempo(80), tempo(160, 48)], 80],
    [[tempo(500)], 300],
  ])('is the tempo at the first note', (tempos, bpm) => {
    expect(read(midiFile([tempos, TWO_NOTES])).bpm).toBe(bpm);
  });

  test('counts seconds in an SMPTE file', () => {
    const division = ((256 - 25) << 8) | 40;
    const notes = [on(500, 60), off(1000, 60)];
    expect(notesOf(read(midiFile([notes], { division })).source)).toEqual([[1, 2, 60]]);
    expect(notesOf(read(midiFile([[tempo(60), ...notes]], { division })).source)).toEqual([
      [0.5, 1, 60],
    ]);
  });

  test.each([
    ['on the bar line', [on(0, 60), off(768, 60)], 8],
    ['a hair late', [on(0, 60), off(385, 60)], 4],
    ['after a note on the bar line', [on(384, 60), off(1, 60)], 8],
    ['just under a sixteenth late', [on(0, 60), off(384 + 23, 60)], 4],
    ['a sixteenth late', [on(0, 60), off(384 + 24, 60)], 8],
    ['with its mark a beat past the bar', [on(0, 60), off(768, 60), endMark(96)], 8],
    ['with its mark in a silent bar', [on(0, 60), off(96, 60), endMark(600)], 4],
    ['with its mark on a later bar line', [on(0, 60), off(96, 60), endMark(672)], 8],
    ['with its mark a tick before that', [on(0, 60), off(96, 60), endMark(671)], 8],
    ['four bars after its notes', [on(0, 60), off(384, 60), endMark(4 * 384)], 20],
    ['five bars after its notes', [on(0, 60), off(384, 60), endMark(5 * 384)], 4],
    ['under the pedal', [[0, 0xb0, 64, 127], on(0, 60), off(96, 60), [500, 0xb0, 64, 0]], 8],
    [
      'with a pedal that holds nothing',
      [on(0, 60), off(96, 60), [9, 0xb0, 64, 127], [500, 0xb0, 64, 0]],
      4,
    ],
    ['in 3/4', [[0, 0xff, 0x58, 4, 3, 2, 24, 8], on(0, 60), off(500, 60)], 6],
    ['in 7/8', [[0, 0xff, 0x58, 4, 7, 3, 24, 8], on(0, 60), off(96, 60)], 3.5],
  ])('is whole bars for a file that ends %s', (_, events, beats) => {
    expect(read(midiFile([events])).source.beats).toBe(beats);
  });
});

describe('the signatures of a MIDI file', () => {
  const LONG = [on(0, 60), off(96 * 12, 60)];
  const metresOf = (marks, reading?) =>
    read(midiFile([marks, LONG]), reading)
      .source.metres?.map(({ beat, metre }) => `${beat}:${metre}`)
      .join(' ');

  test.each([
    ['none', [], undefined],
    ['a change', [metre(0, 3, 4), metre(576, 7, 8)], '0:3/4 6:7/8'],
    ['one said again', [metre(0, 3, 4), metre(288, 3, 4)], '0:3/4'],
    ['a late first one', [metre(2, 6, 8)], '0:6/8'],
    ['a first one in bar 2', [metre(384, 6, 8)], '0:4/4 4:6/8'],
    ['a change that misses its bar line', [metre(0, 3, 4), metre(290, 2, 4)], '0:3/4 3:2/4'],
    ['an upbeat', [metre(0, 3, 4), metre(96, 3, 4)], '0:1/4 1:3/4'],
    ['a bar cut short', [metre(0, 4, 4), metre(384 + 144, 3, 4)], '0:4/4 4:3/8 5.5:3/4'],
  ])('give its metres with %s', (_, marks, expected) => {
    expect(metresOf(marks)).toBe(expected);
  });

  test('yield to a metre that is asked for, and a file with none is counted in the usual one', () => {
    expect(metresOf([metre(0, 3, 4), metre(576, 7, 8)], { metre: '5/4' })).toBe('0:5/4');
    expect(read(CLEAN, { usualMetre: '7/8' }).source.beats).toBe(3.5);
  });

  test('give its keys, and the first track’s where tracks differ', () => {
    const tracks = [
      [key(0, -3, 1), key(384, -3, 1), key(384, 6)],
      [key(0, 2), ...LONG],
    ];
    expect(read(midiFile(tracks)).source.keys).toEqual([
      { beat: 0, key: 'C', scale: 'minor' },
      { beat: 8, key: 'F#', scale: 'major' },
    ]);
  });

  test('are left out with a word when they make no sense', () => {
    const { source } = read(midiFile([[metre(0, 0, 4), key(0, 9)], TWO_NOTES]));
    expect(source).toEqual({
      ...read(CLEAN).source,
      notices: [expect.stringMatching(/time/), expect.stringMatching(/key/)],
    });
  });

  test('let a far end mark stand when the file is played once', () => {
    const file = midiFile([[on(0, 60), off(384, 60), endMark(9 * 384)]]);
    expect(read(file, { once: true }).source.beats).toBe(40);
  });
});

describe('channel 10', () => {
  const line = (pitches, ticks, channel = 9) =>
    pitches.flatMap((pitch) => [on(0, pitch, channel), off(ticks, pitch, channel)]);
  const named = (name) => [0, 0xff, 3, name.length, ...Buffer.from(name)];
  const BEAT = line([36, 42, 38, 42], 24);
  const CONGAS = line([62, 63, 64, 63], 24);
  const GM_RESET = [0, 0xf0, 5, 0x7e, 0x7f, 9, 1, 0xf7];
  const ZONE = [
    [0, 0xb0, 101, 0],
    [0, 0xb0, 100, 6],
    [0, 0xb0, 6, 15],
  ];
  const outcome = (tracks) => {
    const { cues, notices = [] } = read(midiFile(tracks)).source;
    return [cues.some(({ bytes }) => bytes[0] === 0x99), ...notices];
  };
  const LEFT_OUT = [false, 'The drums on channel 10 are left out'];

  test.each([
    ['a beat', [TWO_NOTES, BEAT], LEFT_OUT],
    ['hand drums in General MIDI', [[GM_RESET], TWO_NOTES, CONGAS], LEFT_OUT],
    ['a track named as drums', [TWO_NOTES, [named('Percussion'), ...CONGAS]], LEFT_OUT],
    ['the only line', [line([60, 64, 67], 24)], [true]],
    ['long notes', [TWO_NOTES, line([36, 38], 384)], [true]],
    ['a member of a zone', [ZONE, TWO_NOTES, BEAT], [true]],
    [
      'a finger of an undeclared zone',
      [line([60], 24, 8), [[0, 0xe9, 0, 64], ...line([36], 24)]],
      [true],
    ],
    [
      'short notes beside others',
      [TWO_NOTES, CONGAS],
      [true, 'Channel 10 holds no drum beat, so it is played'],
    ],
  ])('with %s', (_, tracks, expected) => {
    expect(outcome(tracks)).toEqual(expected);
  });
});

describe('a bad MIDI file', () => {
  test.each([
    ['it is empty', Buffer.alloc(0)],
    ['it is not a MIDI file', Buffer.from('<html>Not found</html>')],
    ['it has no notes', midiFile([[tempo(100)]])],
    ['it has no notes but drums', midiFile([[on(0, 36, 9), off(9, 36, 9)]])],
    ['its header is damaged', midiFile([TWO_NOTES], { division: 0 })],
    ['its header is damaged', midiFile([TWO_NOTES], { format: 7 })],
    ['it is larger than the limit of 8 MB', Buffer.alloc(MAX_MIDI_BYTES + 1)],
  ])('is named: %s', (message, bytes) => {
    expect(() => read(bytes)).toThrow(`songs/verse.mid: ${message}`);
  });

  test('is refused wherever it is cut, rather than played in part', () => {
    const whole = midiFile([TWO_NOTES, TWO_NOTES]);
    for (let length = 6; length < whole.length - 3; length++) {
      expect(() => read(whole.subarray(0, length))).toThrow('cut short');
    }
  });

  test('gives keys or a message when any bytes are wrong', () => {
    const whole = midiFile([[tempo(90), [0, 0xff, 0x58, 4, 3, 2, 24, 8]], TWO_NOTES]);
    const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(changes, (list) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of list) bytes[at] = byte;
      let source;
      try {
        source = read(bytes).source;
      } catch (error) {
        return error instanceof InputError;
      }
      return source.cues.every(
        ({ beat, bytes }) => beat <= source.beats && bytes[1] < 128 && (bytes[2] ?? 0) < 128,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
