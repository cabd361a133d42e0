import { describe, expect, test } from 'vitest';
import { CLASSIC_STYLES } from '../../../src/core/pattern/classic-styles';
import { FURTHER_STYLES } from '../../../src/core/pattern/further-styles';
import { stepsText } from '../../../src/core/pattern/inspect';
import { openingOf, sketch } from '../../../src/core/pattern/sketch';
import { findStyle, STYLES } from '../../../src/core/pattern/styles';
import { chordOf, lowestKeys, open, pitchesOf, TRIAD } from './play';

const SIZES = Array.from({ length: 128 }, (_, i) => i + 1);
const upTo = (n) => [...Array(n).keys()];
const sorted = (list) => list.toSorted((a, b) => a - b);
const phraseOf = (id, n, seed = 1) => open(findStyle(id).pattern, lowestKeys(n), seed);
const indexesOf = (id, n) => pitchesOf(phraseOf(id, n).cycle(0));

describe('the ordered styles', () => {
  test.each([
    ['up', '0 01 012 0123 01234'],
    ['down', '0 10 210 3210 43210'],
    ['up-down', '0 01 0121 012321 01234321'],
    ['down-up', '0 10 2101 321012 43210123'],
    ['up-and-down', '00 0110 012210 01233210 0123443210'],
    ['down-and-up', '00 1001 210012 32100123 4321001234'],
    ['converge', '0 01 021 0312 04132'],
    ['diverge', '0 10 120 2130 23140'],
    ['diverge-live', '0 10 102 2130 21304'],
    ['con-and-diverge', '0 01 0212 031213 04132314'],
    ['pinky-up', '0 01 0212 031323 04142434'],
    ['pinky-up-down', '0 01 0212 03132313 041424342414'],
    ['thumb-up', '0 01 0102 010203 01020304'],
    ['thumb-up-down', '0 01 0102 01020302 010203040302'],
  ])('%s on one to five notes', (id, row) => {
    expect([1, 2, 3, 4, 5].map((n) => indexesOf(id, n).join('')).join(' ')).toBe(row);
  });

  const back = (list) => list.toReversed();
  const bounce = (list) => [...list, ...back(list.slice(1, -1))];
  const inward = (n) => upTo(n).map((i) => (i % 2 ? n - 1 - (i >> 1) : i >> 1));
  const pinky = (n, others) => (n === 1 ? [0] : others.flatMap((i) => [i, n - 1]));
  const thumb = (n, others) => (n === 1 ? [0] : others.flatMap((i) => [0, i + 1]));

  test.each([
    ['up', upTo],
    ['down', (n) => back(upTo(n))],
    ['up-down', (n) => bounce(upTo(n))],
    ['down-up', (n) => bounce(back(upTo(n)))],
    ['up-and-down', (n) => [...upTo(n), ...back(upTo(n))]],
    ['down-and-up', (n) => [...back(upTo(n)), ...upTo(n)]],
    ['converge', inward],
    ['diverge', (n) => back(inward(n))],
    ['con-and-diverge', (n) => bounce(inward(n))],
    ['pinky-up', (n) => pinky(n, upTo(n - 1))],
    ['pinky-up-down', (n) => pinky(n, bounce(upTo(n - 1)))],
    ['thumb-up', (n) => thumb(n, upTo(n - 1))],
    ['thumb-up-down', (n) => thumb(n, bounce(upTo(n - 1)))],
  ])('%s keeps its shape on 1 to 128 notes', (id, shape) => {
    for (const n of SIZES) expect(indexesOf(id, n).join()).toBe(shape(n).join());
  });

  test('play-order follows the keys, and the others the pitches', () => {
    const chord = chordOf([67, 60, 64]);
    expect(pitchesOf(open(findStyle('play-order').pattern, chord).cycle(0))).toEqual([67, 60, 64]);
    expect(pitchesOf(open(findStyle('up').pattern, chord).cycle(0))).toEqual([60, 64, 67]);
  });

  test('chord-trigger is one step with every note', () => {
    for (const n of SIZES) {
      expect(openingOf(phraseOf('chord-trigger', n).cycle(0), 9)).toEqual([lowestKeys(n)]);
    }
  });
});

describe('the random styles', () => {
  const turnsOf = (id, n, count, seed = 1) => {
    const phrase = phraseOf(id, n, seed);
    return upTo(count).map((turn) => pitchesOf(phrase.cycle(turn)));
  };

  test('random picks each note about equally, and may repeat one', () => {
    const line = turnsOf('random', 4, 1000).flat();
    for (const index of upTo(4)) {
      expect(Math.abs(line.filter((i) => i === index).length - 1000)).toBeLessThan(120);
    }
    expect(line.some((index, at) => index === line[at + 1])).toBe(true);
  });

  test('random-other plays each note once a cycle, and none twice across the seam', () => {
    for (const n of SIZES) {
      const turns = turnsOf('random-other', n, n < 8 ? 300 : 6, n);
      expect(new Set(turns.map((turn) => sorted(turn).join()))).toEqual(new Set([upTo(n).join()]));
      const repeats = turns.filter((turn, at) => turn[0] === turns[at - 1]?.at(-1));
      expect(repeats).toHaveLength(n === 1 ? turns.length - 1 : 0);
    }
  });

  test('random-other comes to every order', () => {
    expect(new Set(turnsOf('random-other', 4, 600).map(String)).size).toBe(24);
  });

  test('random-once keeps one shuffle until the chord changes', () => {
    const [first, ...later] = turnsOf('random-once', 12, 20);
    expect(sorted(first)).toEqual(upTo(12));
    expect(first).not.toEqual(upTo(12));
    for (const turn of later) expect(turn).toEqual(first);
    const higher = open(findStyle('random-once').pattern, chordOf(upTo(12).map((i) => i + 1)));
    expect(pitchesOf(higher.cycle(0)).map((pitch) => pitch - 1)).not.toEqual(first);
  });

  test.each(['random', 'random-other', 'random-once'])('%s follows its seed', (id) => {
    expect(turnsOf(id, 9, 4, 7)).toEqual(turnsOf(id, 9, 4, 7));
    expect(turnsOf(id, 9, 4, 7)).not.toEqual(turnsOf(id, 9, 4, 8));
  });

  test('a turn is the same whichever turns came before it', () => {
    expect(pitchesOf(phraseOf('random-other', 7).cycle(49))).toEqual(
      turnsOf('random-other', 7, 50)[49],
    );
  });
});

describe('every style', () => {
  const isEndless = ({ description }) => description.startsWith('Endless');

  test('there are 18 classic ones and at least 12 more, all different, some endless', () => {
    expect(CLASSIC_STYLES).toHaveLength(18);
    expect(FURTHER_STYLES.length).toBeGreaterThanOrEqual(12);
    expect(FURTHER_STYLES.filter(isEndless).length).toBeGreaterThan(1);
    const chord = chordOf([64, 60, 71, 67, 74]);
    const lines = STYLES.map(({ pattern }) => stepsText(sketch(pattern, chord, 32)));
    expect(new Set(lines).size).toBe(STYLES.length);
    expect(new Set(STYLES.map(({ id }) => id)).size).toBe(STYLES.length);
  });

  test.each(STYLES)('$id sounds on 1 to 128 notes, and its length is known if it ends', (style) => {
    for (const n of SIZES) {
      const cycle = open(style.pattern, lowestKeys(n)).cycle(0);
      expect(cycle.length === Infinity).toBe(isEndless(style));
      expect(typeof cycle.at(0)).toBe('object');
      expect(pitchesOf(cycle, 64).every(Number.isInteger)).toBe(true);
    }
  });

  test.each(STYLES.filter(isEndless))('$id stays in its register for 20,000 steps', (style) => {
    const pitches = new Set(pitchesOf(open(style.pattern).cycle(0), 20_000));
    expect(Math.min(...pitches)).toBe(60);
    expect(Math.max(...pitches)).toBe(84);
  });

  test.each([
    ['alberti', '60 67 64 67'],
    ['prelude', '60 64 67 72 76 67 72 76'],
    ['staircase', '60 64 67 64 67 72 67 72 76 72 76 79'],
    ['cascade', '84 79 76 72 79 76 72 67 76 72 67 64'],
    ['harp', '60 64 67 72 76 79 84 79 76 72 67 64'],
    ['octave-bounce', '60 72 64 76 67 79'],
    ['gallop', '60 ~ 60 60 64 ~ 64 64 67 ~ 67 67'],
    ['tresillo', '48 64 67 48 64 67 48 64'],
    ['clave', '60 – – 64 – – 67 – – – 60 – 64 – – –'],
    ['travis', '60+76 ~ 64 72 60 76 64 67'],
    ['double-stops', '60+67 64+72 67+76 72+79 67+76 64+72'],
    ['stride', '48 – 60+64+67 – 55 – 60+64+67 –'],
    ['enclosure', '62 59 60 ~ 66 63 64 ~ 69 66 67 ~'],
    ['additive', '60 64 60 64 67 60 64 67 72 60 64 67 72 76'],
    ['fibonacci', '60 64 64 67 72 79 64 84 60 84 84 79 76 67 84 64'],
    ['fractal', '60 67 64 72 67 76 72 79 64 72 67 76 72 79 76 84'],
  ])('%s on C major', (id, line) => {
    expect(stepsText(sketch(findStyle(id).pattern, TRIAD, 16))).toBe(line);
  });
});

describe('finding a style', () => {
  test.each([
    ['Pinky Up', 'pinky-up'],
    ['pinky_up', 'pinky-up'],
    ['UpDown', 'up-down'],
    ['Up & Down', 'up-and-down'],
    [' RANDOM  other ', 'random-other'],
  ])('%s', (text, id) => expect(findStyle(text).id).toBe(id));

  test('a slip gets the nearest', () => {
    expect(() => findStyle('converg')).toThrow(
      'there is no style "converg"; did you mean "converge"?',
    );
    expect(() => findStyle('Chord')).toThrow('did you mean "chord-trigger"?');
    expect(() => findStyle('sideways')).toThrow('choose from up, down, up-down');
  });
});
