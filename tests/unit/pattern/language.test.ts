import { describe, expect, test } from 'vitest';
import { checkPattern, compilePattern } from '../../../src/core/pattern/compile';
import { consumersIn, inspect, stepsText } from '../../../src/core/pattern/inspect';
import { FAMILIES } from '../../../src/core/pattern/vocabulary';
import { chordOf, open, play, TRIAD } from './play';

test.each(FAMILIES.flatMap(({ operators }) => operators))('the example of $name', (word) => {
  const [source, result] = word.example;
  const cycles = Array.from({ length: word.name === 'every' ? 2 : 1 }, (_, round) => {
    const finding = inspect(source, chordOf([64, 60, 67]), 0, 64, undefined, round);
    return finding.kind === 'steps' ? stepsText(finding.steps) : finding.text;
  });
  expect(source).toContain(word.name);
  expect(cycles.join(', ')).toBe(result);
});

describe('on 60 64 67', () => {
  test.each([
    ['notes.rev().stutter(2)', '67 67 64 64 60 60'],
    ['range(0, 5)', '60 64 67 72 76'],
    ['notes.interleave(notes.map(x => x.octave(1)))', '60 72 64 76 67 79'],
    ['notes.intersperse(rest)', '60 – 64 – 67'],
    ['notes.windows(2)', '60+64 64+67'],

    // Results
    ['[-4, -1, 3, 7]', '43 55 72 88'],
    ['lowest', '60'],
    ['n', '72'],
    ['[0.9, -0.5]', '60 55'],
    ['[0, [1, 2], [], [rest, 0], [[0], [0, 1]]]', '60 64+67 – 60 60+64'],
    ['[0, [tie], [tie, 1]]', '60 ~ 64'],
    ['once(range(0, 2))', '60+64'],
    ['euclid(1, 2)', '60+64+67 –'],

    // Lists are sequences, and sequences can be read again
    ['[2, 0].rev().chain([1])', '60 67 64'],
    ['(s => s.chain(s).zip(s.cycle()))(notes.rev().take(2))', '67 64 67 64'],
    ['(s => s.zip(s).filter(([a, b]) => a != b))(notes.shuffle().chain(notes.choose(9)))', ''],
    ['(s => s.chain(s))(notes.unique())', '60 64 67 60 64 67'],
    ['(s => s.chain(s))([1, 1].scan(0, (a, b) => a + b))', '64 67 64 67'],
    ['[notes[1], notes[-1], notes[3], notes.rev()[0]]', '64 67 60 67'],

    // Functions
    ['[0, 1].flatMap(k => notes.map(x => x.octave(k)))', '60 64 67 72 76 79'],
    ['[0, 1].flatMap(n => [2].map(n => n).chain(n))', '67 60 67 64'],
    ['(k => x => x.transpose(k))(1)(lowest)', '61'],
    ['notes.zip(notes.rev()).enumerate().map(([i, [a, b]]) => i ? a : b)', '67 64 67'],
    ['notes.enumerate().map(([, x]) => x)', '60 64 67'],
    ['notes.chunks(2).map(([a, b]) => b)', '64 –'],
    ['notes.map(() => 0)', '60 60 60'],
    ['notes.filter((x, i) => i > 0 && x < highest || !i)', '60 64'],
    ['notes.map(x => x == lowest ? rest : x)', '– 64 67'],
    ['[2 ** 2 - 3 * 1, 7 % 4 / 3, 5 >> 1, 6 & 3 ^ 2]', '64 64 67 60'],
    ['notes.map(x => x.octave(1).index)', '60 64 67'],

    // Laziness
    ['range(0).filter(i => i % 2).skip(1).stepBy(2).take(2)', '72 88'],
    ['notes.stutter(1e9).take(2)', '60 60'],
    ['range(0).zip(notes).flatMap(x => x).take(3)', '60 60 64'],
    ['notes.flatMap(x => repeat(x)).take(2)', '60 60'],
    ['notes.chain(range(0).filter(x => false)).take(3)', '60 64 67'],
    ['range(0).windows(2).chunks(2).take(1)', '60+64+67'],
    ['notes.cycle().unique().take(3)', '60 64 67'],
    ['range(0).nth(4)', '76'],

    // Edges
    ['notes.take(9)', '60 64 67'],
    ['notes.take(n / 2)', '60'],
    ['notes.skip(-1)', '60 64 67'],
    ['notes.rotate(-1).chain(notes.rotate(7))', '67 60 64 64 67 60'],
    ['notes.interleave([rest])', '60 – 64 67'],
    ['[rest].interleave(notes)', '– 60 64 67'],
    ['notes.chunks(5)', '60+64+67'],
    ['[2, 0, 3, 1].sortedBy(i => i % 2)', '67 60 72 64'],
    ['noteRange("D3", "C3").chain(noteRange("b♭2", 59))', '62 61 60 58 59'],
    ['[[].min(), [].count(), [].sum(), [].nth(2)]', '– 60 60 –'],
    ['notes.fold([], (line, x) => once(x).chain(line))', '67 64 60'],
    ['notes.take(2).rhythm([1, 0, 1, 1])', '60 – 64 60 64 – 60 64'],

    // As people type and paste
    ['notes.rev();', '67 64 60'],
    ['\ufeff// down\r\nnotes\r\n  .rev() /* again */ ;; // done', '67 64 60'],
    ['noteRange(“C3”, ‘D3’)', '60 61 62'],
    ['[−1, –1, 2 × 1,]', '55 55 67'],
    ['notes\u00a0.rev()\u200b', '67 64 60'],
    ['[010 - 9]', '64'],
  ])('%s', (source, line) => expect(play(source)).toBe(line));

  test('an endless pattern streams', () => {
    expect(play('range(1).map(i => i * i % n)', 6)).toBe('64 64 60 64 64 60');
    expect(open('range(1).map(i => i * i % n)').cycle(0).length).toBe(Infinity);
  });

  test.each([
    ...[
      '[]',
      'range(3, 1)',
      'notes.take(0)',
      'notes.take(-1)',
      'notes.skip(9)',
      'notes.windows(4)',
    ],
    ...['notes.stutter(0)', '[].cycle()', '[].choose()', '[].shuffle().rotate(1).mirror()'],
    ...['notes.filter(x => false)', 'notes.filter(x => false).cycle()', '[].rhythm([1])'],
  ])('%s is empty, which is no fault', (source) => {
    expect(checkPattern(source)).toBeNull();
    expect(open(source).cycle(0).length).toBe(0);
  });
});

test.each([
  [3, 8, 'x..x..x.'],
  [5, 8, 'x.xx.xx.'],
  [2, 5, 'x.x..'],
  [5, 16, 'x..x..x..x..x...'],
  [7, 12, 'x.xx.x.xx.x.'],
  [0, 3, '...'],
  [-1, 3, '...'],
  [9, 3, 'xxx'],
])('euclid(%i, %i) is %s', (hits, steps, rhythm) => {
  const source = `euclid(${hits}, ${steps}).map(hit => hit ? "x" : ".").join("")`;
  expect(inspect(source, TRIAD, 0, 1).text).toBe(rhythm);
});

test('a note keeps the velocity of its key, wherever it is moved', () => {
  const chord = [
    { pitch: 64, velocity: 20 },
    { pitch: 60, velocity: 90 },
  ];
  expect(open('once([3, lowest.transpose(1)])', chord).cycle(0).at(0)).toEqual([
    { pitch: 76, velocity: 20 },
    { pitch: 61, velocity: 90 },
  ]);
});

describe('a fault names its cause at its place', () => {
  test.each([
    ['notes.«revv»()', 'there is no `revv`; did you mean `rev`?'],
    ['«Notes».rev()', 'did you mean `notes`?'],
    ['notes.«step_by»(2)', 'did you mean `stepBy`?'],
    ['notes.«reverse»()', 'did you mean `rev`?'],
    ['notes.take(notes.«length»)', 'did you mean `count`?'],
    ['notes.map(note => «nots».octave(1))', 'did you mean `note`?'],
    ['notes.map(x => x.«pich»)', 'did you mean `pitch`?'],
    ['notes.map(x => true ? x : «banana»)', /^there is no `banana`$/],
    ['«Math».floor(n / 2)', 'write `floor(x)`'],
    ['«rev»(notes)', '`rev` follows a dot'],
    ['notes.«repeat»(2)', '`repeat` does not follow a dot'],
    ['notes.«rev»', '`rev` needs brackets'],
    ['«notes()»', 'without brackets'],
    ['notes.«take()»', '`take(count)` is missing `count`'],
    ['notes.«rev(1)»', 'too much in the brackets'],
    ['«»', 'the pattern is empty'],
    ['notes«.»', 'something is missing after `.`'],
    ['notes.take«(»2', 'this `(` needs a `)`'],
    ['notes.rev()«)»', '`)` does not belong here'],
    ['notes «rev»()', 'is a dot or a comma missing'],
    ['notes\n«rev()»', 'is a dot missing'],
    ['noteRange(«"»C3)', 'no closing quote'],
    ['«0, 1, 2»', 'square brackets'],
    ['notes.map(x => «{ return x }»)', 'no braces'],
    ['notes.filter(x => «x.index = 1»)', 'compare with `==`'],
    ['[«...notes», 0]', '`chain`'],
    ['notes.map(x => «x + 12»)', '`.transpose(…)`'],
    ['notes.filter(x => «x > 60»)', '`.pitch` or `.index`'],
    ['notes.«stepBy(0)»', 'needs 1 or more, not 0'],
    ['notes.«windows(0)»', 'needs 1 or more, not 0'],
    ['notes.«map(3)»', 'needs a function'],
    ['notes.map((«[a, b]») => a)', 'needs a pair'],
    ['lowest.«rev()»', 'follows a sequence'],
    ['range(0, 9).map(i => «1 / (i - 5)»)', 'divides by zero'],
    ['«noteRange("H3", "C4")»', '"H3" is not a note'],
    ['«notes.join()»', 'the text "60 64 67 71" cannot be played'],
    ['«x => x»', 'a function cannot be played'],
  ])('%s', (marked, message) => {
    const source = marked.replace(/[«»]/g, '');
    const error = checkPattern(source);
    expect(error?.message).toMatch(message);
    expect([error.from, error.to]).toEqual([marked.indexOf('«'), marked.indexOf('»') - 1]);
  });

  test('a wrong word is found before any note is held', () => {
    expect(() => compilePattern('notes.revv()')).toThrow('did you mean');
  });
});

describe('inspecting', () => {
  test('tells a whole line from the start of a longer one', () => {
    const beyond = (source) => inspect(source, TRIAD, 0, 3).beyond;
    expect(['notes', 'notes.mirror()', 'range(0)'].map(beyond)).toEqual([
      'nothing',
      'more',
      'endless',
    ]);
    expect(inspect('range(0).rev()', TRIAD, 0, 3)).toEqual({ kind: 'fault' });
  });

  test('finds the consumers that stand outside functions', () => {
    const source = 'notes.take(played.count() - 1).map(x => [x].max()).join("-")';
    expect(consumersIn(source)).toEqual(['played.count()', source]);
  });
});
