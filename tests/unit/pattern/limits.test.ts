import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { renderClip } from '../../../src/core/offline/render';
import { checkPattern } from '../../../src/core/pattern/compile';
import { PatternError } from '../../../src/core/pattern/error';
import { inspect } from '../../../src/core/pattern/inspect';
import { LIMITS } from '../../../src/core/pattern/limits';
import { openingOf } from '../../../src/core/pattern/sketch';
import { STYLES } from '../../../src/core/pattern/styles';
import { GLOBALS, MEMBERS } from '../../../src/core/pattern/vocabulary';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { parseProgression } from '../../../src/core/theory/progression';
import { chordOf, lowestKeys, open, pitchesOf, TRIAD } from './play';

describe('a pattern that would hang or fill memory is refused', () => {
  test.each([
    ['range(0).filter(x => false)', 'no note ever comes'],
    ['range(0).rev()', '`rev` needs an end'],
    ['range(0).collect()', '`collect` needs an end'],
    ['notes.stutter(1e9).rev()', 'too much work'],
    ['range(0).takeWhile(x => true).count()', 'too much work'],
    ['range(0).skip(1e11)', 'too much work'],
    ['range(0).flatMap(x => [])', 'too much work'],
    ['notes.cycle().unique()', 'too much work'],
    ['euclid(3, 1e11)', 'too much work'],
    ['range(0, 60).fold([0], (all, x) => [all, all])', /too much work|deep/],
    ['range(0, 60).fold(notes, (all, x) => all.chain(all)).count()', 'too much work'],
    ['range(0, 60).fold("ab", (all, x) => [all, all].join())', 'characters at most'],
    ['range(0, 2000).fold(notes, (all, x) => all.skip(0))', /too much work|too deep|at once/],
    ['successors([0], x => [x])', 'deep'],
    ['successors(notes, x => x.chain(x))', /too much work/],
    ['successors(0, x => () => x)', 'cannot be carried'],
    ['(f => f(f))(f => f(f))', 'too deep'],
    ['(f => f(f))(f => [0].flatMap(x => f(f)))', /too deep|at once/],
    ['once(range(0))', 'endless sequence cannot be one item'],
    ['once(range(0, 200))', 'more than 128 notes'],
    ['range(0).windows(1e6)', '128 items at most'],
    [
      'range(0).map(i => range(0, i < 8 ? 1 : 4000).collect()).windows(8).map(x => 0)',
      'hold too much',
    ],
    ['notes.take(1e300)', 'too large'],
    ['[1e308, 1e308].sum()', 'too large'],
    ['9 ** 9 ** 9', 'too large'],
  ])('%s', (source, message) => expect(checkPattern(source)?.message).toMatch(message));

  test.each([
    ['length', `notes${' '.repeat(LIMITS.source)}`, 'longer than'],
    ['brackets', `${'('.repeat(1990)}0${')'.repeat(1990)}`, 'nested'],
    ['open brackets', '['.repeat(LIMITS.source), /nested|needs a `]`/],
    ['signs', `${'!'.repeat(3990)}0`, 'nested'],
    ['stages', `notes${'.rev()'.repeat(600)}`, 'nested'],
    ['functions', `${'x=>'.repeat(40)}0`, 'names'],
  ])('too much source: %s', (_, source, message) => {
    expect(checkPattern(source)?.message).toMatch(message);
  });

  test('`unique` cannot grow without end', () => {
    expect(() => open('range(0).unique()').cycle(0).at(9999)).toThrow('cannot remember');
  });
});

test.each([
  ...['globalThis', 'process', 'window', 'this', 'eval("1")', 'Function("1")', 'require("fs")'],
  ...[
    'import("fs")',
    'new notes',
    'constructor',
    '__proto__',
    'toString',
    'arguments',
    '/a/',
    '1n',
  ],
  ...['notes.constructor', 'notes.__proto__', 'notes["constructor"]', 'notes.push(0)', '`${0}`'],
  ...['lowest.constructor', '(x => x).call(0)', '"a".length', 'notes.rev().budget', 'notes?.[0]'],
  ...['notes.map(({ constructor }) => 0)', 'notes.map((x = 1) => x)', '(function () {})()'],
  ...['notes[0] = 1', 'delete notes[0]', '({})', 'async x => x', 'notes.\\u0063onstructor'],
])('%s reaches nothing', (source) => expect(checkPattern(source)).toBeInstanceOf(PatternError));

describe('the limits lie above real use', () => {
  test.each(STYLES)('$id plays a chord widened to its fullest', ({ pattern }) => {
    const part = newPart({
      pattern,
      transposeMode: 'widen',
      transposeSteps: 8,
      transposeDistance: 7,
    });
    const chord = chordOf([24, 28, 31, 35, 38, 41, 45, 48, 52, 55]);
    const { notes } = renderClip(newPreset({ parts: [part] }), { chord }, { steps: 48 });
    expect(notes.length).toBeGreaterThanOrEqual(15);
  });

  test.each([
    'range(0).flatMap(i => notes.rev().take(2).zip(notes.cycle()))',
    'range(0).map(i => notes.cycle().nth(i % 5)).windows(3)',
    'notes.shuffle().rhythm(euclid(5, 8)).cycle()',
    'successors([0, 1], ([a, b]) => [b, (a + b) % 7])',
    'range(0).map(i => i ** 4)',
  ])('%s streams for 30,000 steps', (source) => {
    expect(open(source).cycle(0).at(30_000)).toBeDefined();
  });

  test('a long line is listed, and a longer one streams to its end', () => {
    expect(open('range(0, 2000).rev()').cycle(0).length).toBe(2000);
    const cycle = open('notes.flatMap(x => notes)', lowestKeys(128)).cycle(0);
    expect(cycle.length).toBe(Infinity);
    expect(pitchesOf(cycle, 20_000)).toHaveLength(128 * 128);
    expect(cycle.length).toBe(128 * 128);
  });

  test('a stream gives the same steps in any order', () => {
    const inOrder = openingOf(open('range(0, 9).choose()').cycle(0), 900);
    const cycle = open('range(0, 9).choose()').cycle(0);
    for (const index of [899, 800, 3, 500, 0]) expect(cycle.at(index)).toEqual(inOrder[index]);
  });

  test('a costly endless pattern plays on through a change of chord', () => {
    const pattern = 'range(0).map(i => range(0, 200).count() * 0)';
    const source = parseProgression('C F G C', newPreset());
    const { notes } = renderClip(newPreset({ parts: [newPart({ pattern })] }), source);
    expect(notes).toHaveLength(64);
  });

  test('a leap through a costly stream stops early, at the same place in the bar', () => {
    const cycle = open('range(0).map(i => range(0, 200).count() * 0 + i)').cycle(0);
    const position = cycle.reach(16 * 20 + 5);
    expect(position).toBeLessThan(100);
    expect(position % 16).toBe(5);
    for (const { pattern } of STYLES) expect(open(pattern).cycle(0).reach(383)).toBe(383);
  });
});

describe('any source either plays or is refused with a place', () => {
  const written = (word, args) => {
    const needed = word.args?.filter((arg, at) => !arg.optional || args.length > 2 + at);
    return needed ? `${word.name}(${args.slice(0, needed.length).join(', ')})` : word.name;
  };
  const number = fc.constantFrom('0', '1', '2', '3', '-1', 'n', '0.5', '128', '1e9', '1e300');
  const { anything } = fc.letrec((tie) => {
    const any = tie('anything');
    const args = fc.array(any, { minLength: 2, maxLength: 4 });
    const use = (words) =>
      fc
        .tuple(fc.constantFrom(...words.values()), args)
        .map(([word, given]) => written(word, given));
    const sign = fc.constantFrom('+', '-', '*', '/', '%', '**', '<', '==', '&&', '||');
    return {
      anything: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          number,
          fc.constantFrom('notes', 'lowest', 'rest', 'tie', 'true', '"C3"', 'range(0)'),
        ),
        use(GLOBALS),
        { weight: 3, arbitrary: fc.tuple(any, use(MEMBERS)).map(([a, b]) => `(${a}).${b}`) },
        fc.array(any, { maxLength: 3 }).map((items) => `[${items}]`),
        fc.tuple(any, sign, any).map(([a, op, b]) => `((${a}) ${op} (${b}))`),
        any.map((body) => `(x => ${body.replace(/lowest|notes/, 'x')})`),
      ),
    };
  });

  const argument = ({ stepper, choices }) =>
    stepper ? number : fc.constantFrom(...Object.values(choices));
  const stage = fc
    .constantFrom(...MEMBERS.values())
    .chain((word) =>
      fc.tuple(...(word.args ?? []).map(argument)).map((args) => written(word, args)),
    );
  const pipeline = fc
    .tuple(fc.constantFrom(...STYLES), fc.array(stage, { maxLength: 5 }))
    .map(([{ pattern }, stages]) => [pattern, ...stages].join('.'));

  const scrap = fc.oneof(
    fc.constantFrom('', ...'()[].,;"`\\/*=>{}\n0-'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const mangled = fc
    .tuple(
      fc.oneof(pipeline, fc.constantFrom(...STYLES.map(({ pattern }) => pattern))),
      fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 2 }),
    )
    .map(([source, edits]) =>
      edits.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, source),
    );

  const chords = fc.uniqueArray(fc.nat(127), { minLength: 1, maxLength: 12 }).map(chordOf);
  const isStep = (step) =>
    typeof step === 'string'
      ? ['rest', 'tie'].includes(step)
      : step.length > 0 &&
        step.length <= LIMITS.chord &&
        step.every(({ pitch, velocity }) => Number.isSafeInteger(pitch) && velocity === 100);

  test.each([
    ['generated expressions', anything],
    ['generated pipelines', pipeline],
    ['mangled pipelines', mangled],
  ])('%s', (_, sources) => {
    const outcomes = { played: 0, refused: 0 };
    const property = fc.property(sources, chords, (source, chord) => {
      expect(inspect(source, TRIAD, 0, 8).kind).toMatch(/steps|value|fault/);
      let steps;
      try {
        steps = openingOf(open(source, chord).cycle(1), 24);
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        outcomes.refused++;
        expect(error.message).not.toMatch(/undefined|\[object/);
        return error.from >= 0 && error.from <= error.to && error.to <= source.length;
      }
      outcomes.played++;
      const again = openingOf(open(source, chord).cycle(1), 24);
      return steps.every(isStep) && JSON.stringify(again) === JSON.stringify(steps);
    });
    fc.assert(property, { seed: 2026, numRuns: 1500 });
    expect(Math.min(outcomes.played, outcomes.refused)).toBeGreaterThan(30);
  });
});
