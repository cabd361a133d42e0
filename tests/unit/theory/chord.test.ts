import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { nameChord, parseChord } from '../../../src/core/theory/chord';
import { parseProgression } from '../../../src/core/theory/progression';
import { parseKey } from '../../../src/core/theory/scale';

const C = parseKey('C major');
const chordsOf = (text, key = C) =>
  parseProgression(text, key).chords.map(({ pitches }) => pitches);

describe('a typed chord', () => {
  test.each([
    [
      [62, 65, 69, 72],
      [
        'Dm7',
        'dm7',
        ' Dm7 ',
        'D-7',
        'D–7',
        'Dmin7',
        'DMIN7',
        'Dmi7',
        'D m7',
        'D minor 7',
        'Dm⁷',
        'ii7',
        'IIm7',
        'iim7',
        'ii-7',
      ],
    ],
    [
      [66, 69, 73],
      ['F♯m', 'F#m', 'f#m', 'F♯\ufe0fm', 'F sharp minor', 'Gbm', 'F#-', 'Ｆ＃ｍ'],
    ],
    [
      [70, 74, 77, 81],
      [
        'B♭maj7',
        'bbmaj7',
        'BbM7',
        'BbMaj7',
        'B♭Δ',
        'Bb^7',
        'B flat major 7',
        'B-flat maj7',
        'Bb7M',
        'bVIImaj7',
      ],
    ],
    [
      [60, 64, 67, 71],
      ['CΔ7', 'C∆7', 'C△7', 'Cma7', 'C(maj7)', 'Imaj7', 'IΔ'],
    ],
    [
      [64, 68, 71, 74, 79],
      ['E7(#9)', 'E7#9', 'E7(♯9)', 'E7 (#9)', 'E7+9', 'E7 #9', 'E7/#9'],
    ],
    [
      [60, 64, 67, 70, 73, 80],
      ['C7(b9,b13)', 'C7(b9, b13)', 'C7(♭9 ♭13)', 'C7(b9)(b13)'],
    ],
    [
      [60, 64, 67, 70, 74, 81],
      ['C13', 'C7(9,13)', 'C9add13'],
    ],
    [
      [71, 74, 77, 81],
      ['Bm7b5', 'Bø', 'Bø7', 'BØ7', 'Bm7(♭5)', 'B-7b5', 'Bm7-5', 'viiø7', 'vii7b5', 'B half-dim'],
    ],
    [
      [71, 74, 77],
      ['Bdim', 'B°', 'Bº', 'Bo', 'B dim', 'vii°', 'viio'],
    ],
    [
      [60, 63, 66, 69],
      ['Cdim7', 'C°7', 'Co7'],
    ],
    [
      [60, 64, 68],
      ['Caug', 'C+', 'C(#5)', 'I+'],
    ],
    [
      [60, 63, 67, 71],
      ['Cm(maj7)', 'CmM7', 'C-Δ7', 'Cminmaj7', 'Cm/maj7', 'imaj7', 'Cm#7', 'Cm(#7)', 'Cm♮7'],
    ],
    [
      [60, 64, 67, 69, 74],
      ['C6/9', 'C69', 'C6add9'],
    ],
    [
      [60, 65, 67],
      ['Csus', 'Csus4', 'CSUS4', 'C(sus4)', 'Csus(4)', 'isus4'],
    ],
    [
      [68, 72, 73, 75],
      ['Ab(4)', 'Ab (4)', 'Abadd4', 'Abadd(4)'],
    ],
    [[65, 68, 72, 76], ['Fm#7']],
    [
      [69, 74, 76, 79],
      ['A7sus4', 'Asus7'],
    ],
    [
      [71, 74, 78],
      ['Hm', 'h', 'h-Moll', 'Sim'],
    ],
    [
      [62, 65, 68],
      ['Do', 'Ddim'],
    ],
    [
      [60, 64, 67, 70, 73],
      ['C7b9', 'C7[b9]'],
    ],
    [[60, 62, 67, 70], ['C7sus2']],
    [
      [60, 62, 64, 67],
      ['Cadd2', 'C2'],
    ],
    [
      [60, 64, 67, 74],
      ['Cadd9', 'C(9)'],
    ],
    [[60, 63, 66, 69, 74], ['Cdim9']],
    [[60, 64, 66, 70, 73], ['C7b5b9']],
    [
      [60, 64, 67, 77],
      ['Cadd11', 'C add11', 'C(add 11)'],
    ],
    [
      [60, 67, 70],
      ['C7no3', 'C7(omit3)'],
    ],
    [
      [70, 73, 77],
      ['Bb-', 'bbm'],
    ],
    [[71, 74, 78], ['bm']],
    [[70, 77], ['Bb5']],
    [
      [64, 67, 72],
      ['C/E', 'c/e', 'I/E'],
    ],
    [
      [67, 69, 72, 76],
      ['Am/G', 'A-/G', 'Am7/G'],
    ],
    [
      [62, 72, 76, 79],
      ['C/D', 'I/D'],
    ],
    [[66, 69, 74], ['D/F♯']],
    [
      [62, 66, 69, 72],
      ['V7/V', 'II7'],
    ],
    [
      [61, 64, 67],
      ['vii°/ii', '#i°'],
    ],
  ])('is %j when written %j', (pitches, spellings) => {
    for (const text of spellings) expect(parseChord(text, C), text).toEqual(pitches);
  });

  test.each([
    ['', 'no chord'],
    ['Xm7', '"Xm7" is not a chord'],
    ['Cm77', '"Cm77" is not a chord'],
    ['C/X', '"C/X"'],
    ['C4', 'could be Csus4'],
    ['IV/V', 'IV over a bass note or in the key of V'],
    ['ii7/V', 'ii7 over a bass note'],
    ['VI/V', 'VI over a bass note'],
    ['C F', '2 chords'],
    ['Cconstructor', 'not a chord'],
    ['VIII', 'not a chord'],
  ])('%j is refused', (text, cause) => {
    expect(() => parseChord(text, C)).toThrow(cause);
  });
});

describe('a progression', () => {
  test.each([
    'Dm7, G7, Cmaj7',
    'Dm7,G7,Cmaj7',
    '| Dm7 | G7 | Cmaj7 |',
    '|| Dm7|G7|Cmaj7 ||',
    'D:min7 G:7 C:maj7',
    'Dm7 - G7 - Cmaj7',
    'Dm7-G7-Cmaj7',
    'Dm7–G7–Cmaj7',
    'Dm7 — G7 — Cmaj7',
    'D-7 G7 CΔ7',
    'D-7-G7-CΔ7',
    'Dm7 -> G7 → Cmaj7',
    'Dm7\r\nG7\tCmaj7\n',
    'ii7 V7 Imaj7',
    'ii7-V7-Imaj7',
    'Dm7\u00a0G7; Cmaj7',
    'Dm7- G7- Cmaj7',
    'D min7 G 7 C maj7',
  ])('%j is Dm7 G7 Cmaj7', (text) => {
    expect(chordsOf(text)).toEqual([
      [62, 65, 69, 72],
      [67, 71, 74, 77],
      [60, 64, 67, 71],
    ]);
  });

  test.each([
    ['C-Am-F-G', 'C Am F G'],
    ['C - F', 'C F'],
    ['C--F--G', 'C F G'],
    ['C—F', 'C F'],
    ['C- F- G7', 'Cm Fm G7'],
    ['Bb- | Eb7', 'Bbm Eb7'],
    ['A- - F', 'Am F'],
    ['C % F', 'C C F'],
    ['I-vi-IV-V', 'C Am F G'],
    ['I bVII bVI iv', 'C Bb Ab Fm'],
  ])('%j is %s', (text, clean) => {
    expect(chordsOf(text)).toEqual(chordsOf(clean));
  });

  test.each([
    ['A minor', 'i VI III VII', 'Am F C G'],
    ['A minor', 'i bVI bIII bVII', 'Am F C G'],
    ['A minor', 'iiø7 V7 vii°7 v', 'Bm7b5 E7 G#dim7 Em'],
    ['D dorian', 'i7 IV7', 'Dm7 G7'],
    ['E minor pentatonic', 'i iv VII', 'Em Am D'],
    ['Eb major', 'ii V I', 'Fm Bb Eb'],
  ])('in %s, %s is %s', (key, text, clean) => {
    expect(chordsOf(text, parseKey(key))).toEqual(chordsOf(clean));
  });

  test.each([
    ['C- Am- F', 'could mean minor or separate'],
    ['C-Am-F-', 'could mean minor or separate'],
    ['Cm7 b5', 'one chord or two'],
    ['C / E', 'bass note or a repeat'],
    ['Am Q F', '"Q" is not a chord'],
  ])('%j is refused', (text, cause) => {
    expect(() => chordsOf(text)).toThrow(cause);
  });

  test('takes a bar a chord, releasing before it presses', () => {
    const { name, beats, cues } = parseProgression('C5, G5, N.C.', C);
    expect([name, beats]).toEqual(['C5 G5 N.C.', 12]);
    expect(cues.map(({ beat, bytes }) => [beat, ...bytes])).toEqual([
      [0, 0x90, 60, 100],
      [0, 0x90, 67, 100],
      [4, 0x80, 60, 0],
      [4, 0x80, 67, 0],
      [4, 0x90, 67, 100],
      [4, 0x90, 74, 100],
      [8, 0x80, 67, 0],
      [8, 0x80, 74, 0],
    ]);
  });

  test('any text gives playable chords or a message', () => {
    const piece = fc.constantFrom(
      ...'C b # m 7 9 13 - / ( ) , | ii V Δ ø sus add no 5 % +'.split(' '),
      ' ',
    );
    const check = (pieces) => {
      try {
        return chordsOf(pieces.join(''))
          .flat()
          .every((pitch) => Number.isInteger(pitch) && pitch >= 60 && pitch <= 127);
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 7 }), check), { seed: 1, numRuns: 5000 });
  });
});

describe('a chord’s name', () => {
  test.each([
    [[], ''],
    [[60, 72], 'C'],
    [[60, 64], 'C E'],
    [[60, 67], 'C5'],
    [[64, 67, 72], 'C/E'],
    [[67, 72, 76], 'C/G'],
    [[72, 62, 69, 65], 'Dm7'],
    [[60, 64, 67, 69], 'C6'],
    [[64, 67, 69, 72], 'Am7/E'],
    [[59, 62, 65, 67], 'G7/B'],
    [[60, 64, 70], 'C7'],
    [[60, 65, 67], 'Csus4'],
    [[60, 62, 67], 'Csus2'],
    [[50, 60, 64, 67], 'C/D'],
    [[60, 62, 64, 67], 'Cadd9'],
    [[64, 68, 74, 79], 'E7#9'],
    [[61, 65, 68], 'Db'],
    [[61, 64, 68], 'C#m'],
    [[68, 71, 76], 'E/G#'],
    [[70, 74, 77], 'Bb'],
    [[60, 61, 62], 'C C# D'],
    [[60, 61, 62, 63, 64, 65, 66], 'C C# D Eb E …'],
  ])('of %j is %j', (pitches, name) => {
    expect(nameChord(pitches, C)).toBe(name);
  });

  test('follows the key', () => {
    expect(nameChord([66, 70, 73], parseKey('Db'))).toBe('Gb');
    expect(nameChord([66, 70, 73], parseKey('B'))).toBe('F#');
  });

  test('reads back as the same notes over the same bass', () => {
    const classes = (pitches) => new Set(pitches.map((pitch) => pitch % 12));
    for (let mask = 1; mask < 4096; mask += 2) {
      const pitches = [...Array(12).keys()]
        .filter((bit) => mask & (1 << bit))
        .map((bit) => 60 + bit);
      const name = nameChord(pitches, C);
      if (pitches.length < 2 || name.includes(' ')) continue;
      const read = parseChord(name, C);
      expect(read[0], name).toBe(60);
      expect([...classes(read)], name).toEqual(expect.arrayContaining([...classes(pitches)]));
      // Only a fifth may have been left out.
      expect(classes(read).size - pitches.length, name).toBeLessThanOrEqual(1);
    }
  });
});
