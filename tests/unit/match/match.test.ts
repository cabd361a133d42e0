import { describe, expect, test } from 'vitest';
import { chordUnder, figureOf, parseFigure } from '../../../src/core/match/figure';
import { match } from '../../../src/core/match/match';
import { plainList } from '../../../src/core/match/plain-list';
import { sketch } from '../../../src/core/pattern/sketch';
import { chordOf } from '../pattern/play';

const TRIAD = [60, 64, 67];
const heard = (pattern, chord) =>
  figureOf(sketch(pattern, chordOf(chord), 200)).map((step) =>
    typeof step === 'string' ? step : step.toSorted((a, b) => a - b),
  );

test('a figure is read as people write it', () => {
  expect(parseFigure(' C3, 64 + G3 | – 60~ -- ')).toEqual([
    [60],
    [64, 67],
    'rest',
    [60],
    'tie',
    'rest',
    'rest',
  ]);
  expect(parseFigure('C4 c-1', 'C4')).toEqual([[60], [0]]);
  expect(() => parseFigure('- ~')).toThrow('there is no note');
  expect(() => parseFigure('60 H3')).toThrow('"H3" is not a note');
  expect(() => match(Array(129).fill([60]))).toThrow('128 steps at most, not 129');
});

test('the chord under a figure has no octave repeats', () => {
  expect(chordUnder(parseFigure('76 60 67 72 64 84'))).toEqual(TRIAD);
});

test('the best pattern comes first, and the plain list last', () => {
  const offers = match(parseFigure('71 71 67 67 64 64 60 60'));
  expect(offers[0]).toBe('notes.rev().stutter(2)');
  expect(offers.at(-1)).toBe('[3, 3, 2, 2, 1, 1, 0, 0]');
});

describe('over 60 64 67', { timeout: 60_000 }, () => {
  test.each([
    ['60 64 67', 'notes'],
    ['60 64 67 72', 'range(0, n + 1)'],
    ['67 64 60 79 76 72', 'notes.rev().climb(2)'],
    ['67+79 64+76 60+72', 'notes.rev().map(x => [x, x.octave(1)])'],
    ['60 - 64 - 67', 'notes.intersperse(rest)'],
    ['67 64 60 ~', 'notes.stretch([2, 1, 1]).rev()'],
  ])('%s offers %s', (figure, pattern) => {
    expect(match(parseFigure(figure), TRIAD).slice(0, 2)).toContain(pattern);
  });

  test.each([
    'notes.mirror().degree(2).rotate(1)',
    'notes.transpose(5).chain(notes.rev())',
    'range(0).stepBy(2).take(5)',
    'euclid(5, 8).rev().stutter(2)',
    'range(2, 9).windows(3).flatMap(x => x)',
    'range(0).map(i => i * 0.6180339887 % 1 * (2 * n + 1)).skip(3).take(64)',
    'notes.flatMap(x => [x, tie, x, x]).rhythm(euclid(3, 8)).skip(2)',
    'noteRange(lowest, highest).stepBy(2).rev()',
    'notes.mirror().rhythm(euclid(3, 8)).windows(2)',
    '[[0, n + 1], tie, 1, n, 0, n + 1, 1, n - 1].mirror().intersperse(rest)',
    'noteRange(highest, "C4").intersperse(lowest).mirror()',
    'notes.flatMap(x => [x, tie, x, x]).flatMap(x => [x.transpose(-1), x]).degree(6)',
    'range(-1, 4).climb(4).rev()',
  ])('what %s plays is found, and every offer plays it', (pattern) => {
    const figure = heard(pattern, TRIAD);
    const offers = match(figure, TRIAD);
    expect(offers.length).toBeGreaterThan(1);
    for (const offer of offers) expect(heard(offer, TRIAD), offer).toEqual(figure);
  });

  test('a long run that is thinned out is found', () => {
    const wide = [60, 64, 81];
    const pattern = 'noteRange(lowest, highest).rhythm(euclid(3, 8)).stepBy(2)';
    expect(match(heard(pattern, wide), wide)).toContain(pattern);
  });

  test('nothing is offered that fits only by the luck of a shuffle', () => {
    expect(match(parseFigure('67 64 67 60'), TRIAD).join()).not.toMatch(/shuffle|choose/);
  });

  test('a figure with no rule is written out', () => {
    expect(match(parseFigure('~ 61 76 - 54+67 60 60 83'), TRIAD)).toEqual([
      '[tie, notes[0].transpose(1), notes[1].octave(1), rest, [notes[2].octave(-1).transpose(-1), 2], 0, 0, notes[0].octave(2).transpose(-1)]',
    ]);
  });

  test('a plain list that would be too long is written tersely', () => {
    const figure = Array.from({ length: 128 }, (_, step) => [1 + 12 * (step % 4)]);
    expect(heard(plainList(figure, TRIAD), TRIAD)).toEqual(figure);
  });
});
