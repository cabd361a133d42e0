import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { writeLilyPond } from '../../../src/core/notation/lilypond';
import { transcribe } from '../../../src/core/notation/transcribe';
import { asTake, play } from '../../support/scores';

/** The music of the first staff, in LilyPond's words and without beams. */
const bars = (clip) =>
  writeLilyPond(transcribe(clip))
    .split('\\bar')[0]
    .split('\\autoBeamOff')[1]
    .replace(/\\tempo 4 = \d+|\\clef treble|[[\]]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ \| $/, '')
    .trim();

const entries = (clip) => transcribe(clip).staves[0].bars.flat();

/** Each note's name, in brackets if it needs no accidental. */
const names = (clip) =>
  entries(clip)
    .flatMap(({ heads }) => heads)
    .map(({ letter, alter, accidental }) => {
      const name = letter + (alter > 0 ? '#' : 'b').repeat(Math.abs(alter));
      return accidental ? name : `(${name})`;
    })
    .join(' ');

describe('rhythm', () => {
  it('ends with the last bar, though the last step’s ratchet runs past it', () => {
    const clip = play({ rate: '1/2d', lanes: { ratchet: [1, 3] } }, { steps: 2 });
    expect(bars({ ...clip, beats: 4 })).toBe("d'2. f'4");
  });

  it.each([
    [{ rate: '1/16' }, 4, "d'16 f'16 a'16 c''16 r4 r2"],
    [{ rate: '1/4d' }, 4, "d'4. f'8~ f'4 a'4~ | a'8 c''4. r2"],
    [{ rate: '1/8d' }, 4, "d'8. f'16~ f'8 a'8~ a'16 c''8. r4"],
    [{ rate: '1/1d' }, 2, "d'1~ | d'2 f'2~ | f'1"],
    [{ rate: '1/8t' }, 4, "\\tuplet 3/2 { d'8 f'8 a'8 } \\tuplet 3/2 { c''8 r4 } r2"],
    [{ rate: '1/2t' }, 3, "\\tuplet 3/2 { d'2 f'2 a'2 }"],
    [{ rate: '1/8', lanes: { trigger: [1, 2, 0, 1] } }, 4, "d'4 r8 f'8 r2"],
    [
      { rate: '1/4', pattern: '[0, rest, rest, rest, rest, rest, rest, rest, 1]' },
      9,
      "d'4 r4 r2 | R1 | f'4 r4 r2",
    ],
    [
      { rate: '1/2d', style: 'chord-trigger' },
      2,
      "<d' f' a' c''>2. <d' f' a' c''>4~ | <d' f' a' c''>2 r2",
    ],
    [
      { rate: '1/4', lanes: { ratchet: [1, 2, 3, 5] } },
      4,
      "d'4 f'8 f'8 \\tuplet 3/2 { a'8 a'8 a'8 } \\tuplet 5/4 { c''16 c''16 c''16 c''16 c''16 }",
    ],
    [{ rate: '1/4', pattern: 'notes.take(3).stretch([2, 1, 1])' }, undefined, "d'2 f'4 a'4"],
    [
      { rate: '1/4', pattern: 'notes.take(2).every(2, s => s.ratchet([2, 3]))' },
      undefined,
      "d'4 f'4 d'8 d'8 \\tuplet 3/2 { f'8 f'8 f'8 }",
    ],
    [{ rate: 'free', freeRate: 250 }, 4, "d'8 f'8 a'8 c''8 r2"],
    [{ rate: 'free', freeRate: 253 }, 4, "d'8 f'8 a'8 c''8 r2"],
  ])('writes %j', (part, steps, expected) => {
    expect(bars(play(part, { steps }))).toBe(expected);
  });

  it('leaves gate, swing, strum and humanize out', () => {
    const part = { style: 'double-stops', rate: '1/8' };
    const loose = { ...part, gate: 13, swing: 71, strum: -60, humanizeTime: 50 };
    expect(transcribe(play(loose))).toEqual(transcribe(play(part)));
  });

  it.each([
    { humanizeTime: 25 },
    { swing: 60 },
    { gate: 200 },
    { gate: 20 },
    { style: 'chord-trigger', strum: 20 },
    { style: 'chord-trigger', rate: '1/8', strum: -35, humanizeTime: 10 },
    { rate: '1/8t', humanizeTime: 15 },
  ])('finds the even steps in a take with %j', (part) => {
    const clip = play(part, { steps: 48 });
    expect(bars(asTake(clip))).toBe(bars(clip));
  });

  it('lengthens notes that are too short to write, and says so', () => {
    const score = transcribe(play({ rate: '1/128', lanes: { ratchet: [4] } }));
    expect(score.remark).toBe('Note values and tempo are 4 times those played');
    expect(score.tempos.get(0)).toBe(480);
  });

  it('marks a change of tempo at its bar, but not a wavering clock', () => {
    const tempos = [
      [0, 120],
      [3, 120.7],
      [8, 90],
    ].map(([beat, bpm]) => ({ beat, bpm }));
    const score = transcribe({ ...play({ rate: '1/1' }), tempos });
    expect([...score.tempos]).toEqual([
      [0, 120],
      [2, 90],
    ]);
  });
});

describe('spelling', () => {
  it.each([
    ['C', 'major', [60, 64, 67, 70], '(C) (E) (G) Bb'],
    ['C', 'major', [61, 65, 68], 'Db (F) Ab'],
    ['C', 'major', [62, 66, 69], '(D) F# (A)'],
    ['A', 'minor', [64, 68, 71, 74], '(E) G# (B) (D)'],
    ['D', 'harmonic minor', [69, 73, 76], '(A) C# (E)'],
    ['F#', 'major', [61, 65, 68], '(C#) (E#) (G#)'],
    ['Gb', 'major', [59, 63, 66], '(Cb) (Eb) (Gb)'],
    ['F', 'major', [67, 71, 74], '(G) B (D)'],
    ['G#', 'minor', [63, 67, 70], '(D#) F## (A#)'],
    ['F#', 'major', [60, 61, 62, 66, 70], 'B# (C#) D (F#) (A#)'],
  ])('in %s %s writes %j as %s', (key, scale, chord, expected) => {
    expect(names(play({}, { key, scale, chord }))).toBe(expected);
  });

  it.each([
    ['C', 'major', 0],
    ['C', 'minor', -3],
    ['D', 'dorian', 0],
    ['E', 'minor pentatonic', 1],
    ['C#', 'major', 7],
    ['D#', 'major', -3],
    ['Gb', 'minor', 3],
  ])('gives %s %s a signature of %i', (key, scale, fifths) => {
    expect(transcribe(play({}, { key, scale })).measures[0].key.fifths).toBe(fifths);
  });

  it('lets an accidental last for its bar and octave', () => {
    const clip = play({ rate: '1/4', pattern: '[0, 0, 1, 0, 0]' }, { chord: [66, 78] });
    expect(names(clip)).toBe('F# (F#) F# (F#) F#');
  });

  it('repeats an accidental after a tie over the bar line', () => {
    expect(names(play({ rate: '1/2d' }, { chord: [66], steps: 3 }))).toBe('F# (F#) (F#) F# (F#)');
  });

  it('repeats an accidental under a new ottava', () => {
    const clip = play({ pattern: '[0, 0, 0, 0, 1, 1, 1, 1]' }, { chord: [58, 106] });
    const marked = entries(clip).filter(({ heads }) => heads[0]?.accidental);
    expect(marked.map(({ ottava }) => ottava)).toEqual([0, 2]);
  });
});

describe('staves', () => {
  const registers = (clip) => [
    ...new Set(entries(clip).map((each) => `${each.clef} ${each.ottava}`)),
  ];

  it.each([
    [[60, 64, 67], ['treble 0']],
    [[48, 52, 55], ['bass 0']],
    [[24, 28, 31], ['bass -1']],
    [[91, 96, 100], ['treble 1']],
  ])('puts %j in %j', (chord, expected) => {
    expect(registers(play({}, { chord }))).toEqual(expected);
  });

  it('changes clef in a wide sweep', () => {
    const clip = play({ transposeSteps: 3 }, { chord: [36, 40, 43, 46] });
    expect(registers(clip)).toEqual(['bass 0', 'treble 0']);
  });

  it('gives each part that plays a staff with its own number', () => {
    const { staves } = transcribe(play([{}, { mute: true }, { rate: '1/2' }]));
    expect(staves.map(({ name, bars }) => [name, bars.length])).toEqual([
      ['Part 1', 2],
      ['Part 3', 2],
    ]);
  });
});

describe('limits', () => {
  const note = play({}).notes[0];
  const clipOf = (count, gap) => ({
    ...play({}),
    beats: count * gap,
    notes: Array.from({ length: count }, (_, at) => ({
      ...note,
      beat: at * gap,
      written: undefined,
    })),
  });

  it.each([
    [clipOf(0, 1), 'there are no notes'],
    [clipOf(40_001, 0.25), '40,001 notes long, and a score holds at most 40,000'],
    [clipOf(2, 1e9), 'bars long, and a score holds at most 4,000'],
  ])('refuses a clip that is empty or too long (%#)', (clip, message) => {
    expect(() => transcribe(clip)).toThrow(InputError);
    expect(() => transcribe(clip)).toThrow(message);
  });

  it('writes a clip at the limit', () => {
    expect(transcribe(clipOf(40_000, 0.25)).staves[0].bars).toHaveLength(2500);
  });
});
