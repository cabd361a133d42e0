import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { chartText } from '../../../src/core/theory/chart-file';
import { parseProgression } from '../../../src/core/theory/progression';

const read = (text, song = {}) => parseProgression(text, { key: 'C', scale: 'major', ...song });

/** Bars with a space between. Chords that share one have their quarter notes: C:2,G:2. */
function played(text, song) {
  const { bars, chords } = read(text, song);
  return bars
    .map((bar) => chords.filter(({ from }) => from >= bar.from && from < bar.to))
    .map((inBar) =>
      inBar.map((c) => (inBar.length > 1 ? `${c.name}:${c.to - c.from}` : c.name)).join(),
    )
    .join(' ');
}

function plays(cases) {
  test.each(cases)('%j plays %s', (text, bars) => {
    expect(played(text)).toBe(bars);
    expect(read(text).notices).toEqual([]);
  });
}

describe('bars', () => {
  plays([
    ['C Am F G', 'C Am F G'],
    ['| Dm7 G7 | Cmaj7 |', 'Dm7:2,G7:2 Cmaj7'],
    ['Dm7 G7|Cmaj7', 'Dm7:2,G7:2 Cmaj7'],
    ['| C F G |', 'C:2,F:1,G:1'],
    ['| C / / G |', 'C:3,G:1'],
    ['| C . . G |.', 'C:3,G:1'],
    ['|C//G/B|F...|', 'C:3,G/B:1 F'],
    ['| C - - G | F - G |', 'C:3,G:1 F:2,G:2'],
    ['| C | / / G / |', 'C C:2,G:2'],
    ['| C / E / |', 'C:2,E:2'],
    ['C / / / G / F /', 'C G:2,F:2'],
    ['C G Am F…', 'C G Am F'],
    ['| C G | | % | F |', 'C:2,G:2 C:2,G:2 C:2,G:2 F'],
    ['| C | G | %% | | F |', 'C G C G F'],
    ['|| C || G |\n| F |]\n\n‖ Am ‖', 'C G F Am'],
    ['| N.C. G |', 'N.C.:2,G:2'],
    ['| C G |\nAm F', 'C:2,G:2 Am F'],
    ['C (G) F', 'C G F'],
    ['C: G', 'C G'],
    ['A: D E\nF', 'A D E F'],
    ['V: I', 'G C'],
    ['I #ivdim V-%', 'C F#dim G G'],
  ]);

  test.each([
    ['3/4', '| C G |', 'C:2,G:1'],
    ['3/4', '| C / E |', 'C:2,E:1'],
    ['6/8', '| C G | C F G | C / / / G / |', 'C:1.5,G:1.5 C:1,F:1,G:1 C:2,G:1'],
    ['6/8', '| C / G / | C / / G |', 'C:1.5,G:1.5 C:2,G:1'],
    ['7/8', '| C G |', 'C:2,G:1.5'],
    ['12/8', '| C F G |', 'C:3,F:1.5,G:1.5'],
    ['2/2', '| C / / G |', 'C:3,G:1'],
  ])('in %s, %j plays %s', (metre, text, bars) => {
    expect(played(text, { metre })).toBe(bars);
  });

  test('more chords than beats share half beats, with a notice', () => {
    expect(played('| C D E F G |')).toBe('C:1,D:1,E:1,F:0.5,G:0.5');
    expect(read('C\n| C D E F G |').notices).toEqual([expect.stringMatching(/than beats.*line 2/)]);
  });

  test('a chord is held through its slashes, and struck again where it is written again', () => {
    const presses = (text) => read(text).cues.filter(({ bytes }) => bytes[0] === 0x90).length / 3;
    expect([presses('| C / / / |'), presses('| C / C / |')]).toEqual([1, 2]);
  });
});

describe('repeats', () => {
  plays([
    ['Am |: C | G :| F', 'Am C G C G F'],
    ['C | G :| F | Am :|', 'C G C G F Am F Am'],
    ['|: C :|: G :| |: F :|', 'C C G G F F'],
    ['𝄆 C | G 𝄇', 'C G C G'],
    ['|: C |\n| G :| x3', 'C G C G C G'],
    ['|: C x3 :|', 'C C C'],
    ['|: C |1. F :|2. G |', 'C F C G'],
    ['|: C |1 F :|2 G :|3 Am |', 'C F C G C Am'],
    ['|: C | [1] F :|\n[2] G |', 'C F C G'],
    ['|: C |1,2. F :| |3. G :|', 'C F C F C G'],
    ['|: C |\n1st ending: F :|\n2nd ending: G |', 'C F C G'],
    ['|: 1 |1. 4 :|2. 5 |', 'C F C G'],
    ['Am\nC G x2\nF (x3)', 'Am C G C G F F F'],
    ['| C G | 2x', 'C:2,G:2 C:2,G:2'],
    ['C G7 ×2 F (2 times)', 'C G7 C G7 F F'],
    ['Am (C G) x2', 'Am C G C G'],
    ['C G\nx2', 'C G C G'],
    ['C    G\nover the hill (x2)', 'C G C G'],
    ['[Chorus] x2\nC\nsing it\nG\n\nF', 'C G C G F'],
    ['Intro (x2): C G\nF', 'C G C G F'],
    ['Chorus x2\nC G', 'C G C G'],
    ['Verse 1 x2\nC G', 'C G C G'],
    ['Verse 1 2x\nC G', 'C G C G'],
    ['Intro x3: C\nF', 'C C C F'],
    ['C G (repeat)', 'C G C G'],
    ['|: C |1. F :|2. G | x2', 'C F C G C F C G'],
  ]);
});

describe('what is not chords', () => {
  plays([
    ['Intro: C G\n[Verse 2]\nAm F\nChorus\nG\nBridge: | F | G |', 'C G Am F G F G'],
    ['Verse 1: C G', 'C G'],
    ['V1\nC G\nV2\nF\n[V2]\nAm', 'C G F Am'],
    [
      'Slow River\nby Somebody\n\nC      G\nI am a long way out\nAm    F\nAnd so, go on',
      'C G Am F',
    ],
    ['Tuning: E A D G B E\nTempo: 96\nOriginal key: G\nC', 'C'],
    ['C G (let ring)\nF - hold', 'C G F'],
    ['C\ne|--0--3--|\nB|--1h3---|\nD D U U D U\n-----\nG', 'C G'],
    ['# F and G\n#iv° V # the turn', 'F#dim G'],
    ['C G\nand I know\nF\nthat you are A man of mine', 'C G F'],
  ]);

  test('the first line of words is the title', () => {
    expect(read('Slow River\nC G').name).toBe('Slow River');
    expect(read('C G\nslow river').name).toBe('C G');
  });

  test.each([
    ['Blues in F\nF7 Bb7', 'F7 Bb7', 'line 1 "Blues in F"'],
    ['A: C G\nB: F', 'C G F', 'line 1 "A:", line 2 "B:"'],
    ['[A]\n| C | G |\n[B] | F |', 'C G F', 'line 1 "[A]", line 3 "[B]"'],
    ['C G\nthen play it on Dm for a while', 'C G', 'line 2'],
    ['C G\nLa la la', 'C G', 'line 2'],
    ['Do Sol\nla la la', 'C G', 'line 2'],
    ['C G\nAh ah ah', 'C G', 'line 2'],
    ['C\nwhere\nG\nam I', 'C G', 'line 4'],
    ['B E\nEs\nB', 'B E B', 'line 2'],
    ['C G\n1 2 3 4', 'C G', 'line 2'],
    ['Am x02210\nC x32010\nC G', 'C G', 'line 2'],
    ['C\n\ne|--0--3--|\nx4', 'C', 'line 4'],
    ['{c: end on G7}\n[C]la', 'C', 'line 1'],
    ['V: C G\nC: F', 'C G F', 'line 1 "V:", line 2 "C:"'],
    ['C G\nRepeat chorus', 'C G', 'line 2 "Repeat chorus"'],
    ['C G\n(Repeat)', 'C G', 'line 2 "(Repeat)"'],
    ['[C]a [G]b', 'C G', 'line 1 "a b"'],
    ['Capo 2\nC G', 'C G', 'Line 1: "capo 2" is not applied'],
  ])('%j plays %s, and says what it left', (text, bars, notice) => {
    expect(played(text)).toBe(bars);
    expect(read(text).notices).toEqual([expect.stringContaining(notice)]);
  });
});

describe('ChordPro', () => {
  plays([
    ['[C]Some [G]words', 'C G'],
    ['C G\n[D]words', 'C G D'],
    ['{title: A}\n# [F]\n[A]A[D / F#]men [*softly][N.C.]\n[E]', 'A D/F# N.C. E'],
    ['| [C]Some [G]words | [F]more | and more |', 'C:2,G:2 F F'],
    ['| [C] / / [G] | [|F G|]', 'C:3,G:1 C:3,G:1 F:2,G:2'],
    ['[C]Some [G]words (x2)', 'C G C G'],
    ['{soc}\n[C]one\n\n[G]two\n{eoc}\n[F]three\n{chorus}', 'C G F C G'],
    ['{sot}\nE 0 2 3\n{eot}\n{define: G base-fret 1 frets 3 2 0 0 0 3}\n[G]la', 'G'],
    ['{start_of_grid shape="4x4"}\n| C . G . |\n{end_of_grid}', 'C:2,G:2'],
    ['{key: G}\n[1]Some [6m]words', 'G Em'],
  ]);

  test('its metres and keys reach the source, and follow a repeat', () => {
    const { metres, keys, beats, name } = read('{t: Waltz}\n|: I |\n{time: 3/4}{key: Em}\n| i :|');
    expect([name, beats]).toEqual(['Waltz', 14]);
    expect(metres.map(Object.values).join(' ')).toBe('0,4/4 4,3/4 7,4/4 11,3/4');
    expect(keys.slice(0, 2).map(Object.values).join(' ')).toBe('0,C,major 4,E,minor');
  });

  test.each([
    'Key: G\nTime: 3/4\n',
    'Key of G\n3/4\n',
    'Key: G, Time: 3/4\n',
    'KeySig = G\nTimeSig = 3 4\n',
    '{key:G} 3/4 ',
  ])('a plain header does the same: %j', (header) => {
    expect(played(`${header}| I V |`)).toBe('G:2,D:1');
  });

  test('a chart that states neither is in the preset’s', () => {
    const source = read('C G', { metre: '7/8' });
    expect([source.beats, source.metres, source.keys]).toEqual([7, undefined, undefined]);
  });
});

describe('other names', () => {
  plays([
    ['1 5 6m 4', 'C G Am F'],
    ['1-5-6m-4', 'C G Am F'],
    ['| 2- 5⁷ | 1/3 b7 | 4/5 |', 'Dm:2,G7:2 C/E:2,Bb:2 F/G'],
    ['Do Fa Sol Lam', 'C F G Am'],
    ['DO RE- SOL7/SI Sib Fadd9', 'C Dm G7/B Bb Fadd9'],
    ['[Solo]\nDo   Sol7\nla luna\nRé', 'C G7 D'],
    ['Do G', 'Do G'],
    ['b7 e7', 'B7 E7'],
  ]);

  test.each([
    ['Fis H7 B', 'F# B7 Bb'],
    ['D A h G h7', 'D A Bm G Bm7'],
    ['Es As Esus4 Des', 'Eb Ab Esus4 Db'],
    ['C B\nwords\na G/H fis', 'C Bb Am G/B F#m'],
  ])('%j is German for %s', (text, bars) => {
    expect(played(text)).toBe(bars);
    expect(read(text).notices).toEqual([expect.stringContaining('German')]);
  });

  test.each([
    ['{key: B}\nB Es', 'Bb', 'major'],
    ['Tonart: a\na H7', 'A', 'minor'],
    ['{key: B}\nB E', 'B', 'major'],
  ])('the key of %j is named as its chords are', (text, key, scale) => {
    expect(read(text).keys).toEqual([{ beat: 0, key, scale }]);
  });

  test('a 4 on a numeral is the suspension', () => {
    expect(played('V4 I')).toBe('Gsus4 C');
  });

  test('numbers follow the key', () => {
    expect(played('1m 6 3 7', { key: 'A', scale: 'minor' })).toBe('Am F C G');
  });

  test('minor numerals in a major key are in the parallel minor', () => {
    expect(played('i VI III VII')).toBe('Cm Ab Eb Bb');
    expect(read('i VI III VII').notices).toEqual([expect.stringContaining('C minor')]);
    expect(read('i VI III VII', { scale: 'minor' }).notices).toEqual([]);
  });

  plays([
    ['I VI i', 'C A Cm'],
    ['i bVII VI', 'Cm Bb A'],
  ]);
});

describe('a chart that cannot be read', () => {
  test.each([
    ['C G\nAm Xm F', 'line 2: "Xm" is not a chord'],
    ['C G\nBbb7x', 'line 2: "Bbb7x" is not a chord'],
    ['C G\nCm77', 'line 2: "Cm77" is not a chord'],
    ['C\r\n\r\n| F | what G |', 'line 3: "what" is not a chord'],
    ['[C]la\n[Camj7]la', 'line 2: "Camj7" is not a chord'],
    ['1 5 9 4', '"9" is not a chord: write it like 1, 6m'],
    ['C\n[D4]la', 'line 2: "D4" could be Dsus4'],
    ['C\nC / E', 'line 2: the "/" after C could mark a bass note'],
    ['| C / E |', 'bass note'],
    ['C / / G / /', '6 beats, which are not whole bars of 4/4'],
    ['C\n| C / / / G |', 'line 2: a bar has 5 beats, too many for 4/4'],
    [`| ${'C '.repeat(17)}|`, '17 chords do not fit'],
    ['% C', 'no bar before it'],
    ['| / C |', 'needs a chord before it'],
    ['C\n|: F |\n| G |', 'line 2: the repeat that "|:" opens has no ":|"'],
    ['|: C |2. F :|', 'ending 2 stands where ending 1 should'],
    ['|: C |1. F |2. G :|', 'needs a ":|"'],
    ['x2 C', 'nothing before "x2"'],
    ['C G x100000', 'more than 50000 bars'],
    ['C G\nD.C. al Fine', 'line 2: "D.C." is a jump'],
    ['C\n{time: 5/7}', 'line 2: "5/7" is not a metre'],
    ['{key: Q}\nC', 'line 1: "Q" is not a key'],
    ['only words\nand more', 'no chord to play'],
  ])('%j is refused: %s', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });

  test('any text gives whole bars or a message', () => {
    const piece = fc.constantFrom(
      ...'C G7 H Sol 1 6m | |: :| 1. 2. 3-1. / . % %% x2 [ ] ( ) {time:7/8} {chorus} {soc} Intro: word -'.split(
        ' ',
      ),
      '\n',
    );
    const check = (pieces) => {
      try {
        const { chords, beats } = read(pieces.join(' '));
        return (
          chords.every(({ from }, at) => from === (chords[at - 1]?.to ?? 0)) &&
          chords.at(-1).to === beats
        );
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 9 }), check), { seed: 1, numRuns: 3000 });
  });
});

test.each([
  ['UTF-8', Buffer.from('\ufeffC G\r\nd’été\r\n')],
  ['UTF-16', Buffer.from('\ufeffC G\nd’été', 'utf16le')],
  ['Latin-1', Buffer.from("C G\rd'été", 'latin1')],
])('a file in %s plays the same', (_, bytes) => {
  expect(played(chartText(bytes))).toBe('C G');
});
