import { describe, expect, test } from 'vitest';
import { checkPattern, compilePattern } from '../../../src/core/pattern/compile';
import { stepsText } from '../../../src/core/pattern/inspect';
import { knobsOf } from '../../../src/core/pattern/knobs';
import { openingOf } from '../../../src/core/pattern/sketch';
import { STYLES } from '../../../src/core/pattern/styles';
import { checkStage, withStages } from '../../../src/core/pattern/throws';
import { open, play, TRIAD } from './play';

const textOf = (cycle) => stepsText(openingOf(cycle, 64));
const under = (setting, source) =>
  textOf(
    compilePattern(source)
      .open(TRIAD, 1, { key: 'C', scale: 'major', knobs: {}, ...setting })
      .cycle(0),
  );

describe('stages that shape a step', () => {
  test.each([
    ['notes.velocity([120, 70, 50]).rev().octave(1)', '79(v50) 76(v70) 72(v120)'],
    ['notes.take(1).velocity(50).velocity(50).ratchet(2).ratchet(3)', '60(v25,×6)'],
    ['lowest.gate([30, 60]).chance(25)', '60(g30,25%)'],
    ['lowest.ratchet(8).ratchet(8)', '60(×16)'],
    ['[0, rest, 1, tie, [0, 2]].velocity([50, 90])', '60(v50) – 64(v50) ~ 60(v50)+67(v50)'],
    ['range(0).velocity(range(1).map(i => 10 * i)).take(2)', '60(v10) 64(v20)'],
    ['euclid(1, 2).gate(20)', '60(g20)+64(g20)+67(g20) –'],
    ['notes.stretch([2, 1, 1]).rev()', '67 64 60 ~'],
    ['notes.stretch([3, 1]).take(2).degree(1)', '62 ~ ~ 65'],
    ['[0, tie, rest, false].stretch(2)', '60 ~ ~ ~ – – – –'],
    ['[0, rest].stretch(2).filter(x => x != rest)', '60 ~'],
    ['[[lowest.stretch(3), highest], 1]', '60+67 ~ ~ 64'],
    ['notes.degree([-1, 7])', '59 76 65'],
  ])('%s', (source, line) => expect(play(source)).toBe(line));

  test('`degree` follows the key', () => {
    expect(under({ key: 'A', scale: 'minor pentatonic' }, 'notes.degree(1)')).toBe('62 67 69');
  });

  test('every note says which held tone it came from', () => {
    const chord = TRIAD.map((tone, from) => ({ ...tone, from }));
    const source = '[4, lowest.degree(2).velocity(5), highest.octave(-1)].chain(noteRange(1, 1))';
    const steps = openingOf(open(source, chord).cycle(0), 9);
    expect(steps.map(([{ from }]) => from)).toEqual([1, 0, 2, 2]);
  });

  test.each([
    ['notes.velocity(-1)', '`velocity` goes from 0 to 1000, not -1'],
    ['notes.chance([50, 101])', '`chance` goes from 0 to 100, not 101'],
    ['notes.ratchet(0)', '`ratchet` goes from 1 to 16, not 0'],
    ['notes.stretch(1e6)', '`stretch` goes from 1 to 256'],
    ['notes.gate([])', '`gate` is given no numbers'],
    ['notes.gate(lowest)', '`gate` needs a number, not a note'],
    ['notes.every(0, s => s)', 'needs 1 or more'],
    ['notes.every(9, s => s.stepBy(0))', '`stepBy` needs 1 or more'],
  ])('%s is refused', (source, message) => expect(checkPattern(source)?.message).toMatch(message));
});

describe('every', () => {
  test('counts rounds, whatever the turn', () => {
    const phrase = open('notes.every(3, s => s.rev())');
    const firsts = [0, 1, 2, 3, 4, 5].map((round) => phrase.cycle(7, round).at(0)[0].pitch);
    expect(firsts).toEqual([60, 60, 67, 60, 60, 67]);
  });

  test('takes an endless pattern 16 steps at a time', () => {
    expect(play('repeat(0).every(2, s => s.octave(1))', 34)).toBe(
      `${'60 '.repeat(16)}${'72 '.repeat(16)}60 60`,
    );
  });

  test.each([
    ['notes.shuffle()', 1],
    ['notes.every(4, s => s).every(6, s => s)', 12],
    ['notes.every(2, s => s.every(3, t => t))', 6],
    ['notes.map(x => x.every(5, y => y.octave(1)))', 5],
    ['range(0).every(4, s => s.rev())', 4],
    ['notes.every(1e9, s => s)', 64],
  ])('%s comes round in %i', (source, rounds) => expect(open(source).rounds).toBe(rounds));
});

describe('knobs', () => {
  test('are read from the text, once for each name', () => {
    const source = 'range(knob("From", -3, 3, 0), knob(“To”, 4, 9)).rotate(knob("From", -3, 3))';
    expect(knobsOf(source)).toEqual([
      { name: 'From', min: -3, max: 3, start: 0 },
      { name: 'To', min: 4, max: 9, start: 4 },
    ]);
    expect(['notes.', '(knob => knob(1))(x => x)'].flatMap(knobsOf)).toEqual([]);
  });

  test.each(['Length', '__proto__', 'constructor'])('%s starts, turns and stops', (name) => {
    const source = `range(0, knob("${name}", 1, 4, 2))`;
    const lines = [{}, { [name]: 3 }, { [name]: -5 }].map((knobs) => under({ knobs }, source));
    expect(lines).toEqual(['60 64', '60 64 67', '60']);
  });

  test.each([
    ['knob(n, 1, 8)', 'text in quotes'],
    ['knob(" ", 1, 8)', '1 to 24 characters'],
    ['knob("A", 1, n)', 'plain whole number'],
    ['knob("A", 8, 1)', 'from low to high'],
    ['knob("A", 1, 8, 9)', 'must start between 1 and 8'],
    ['[knob("A", 1, 8), knob("A", 1, 9)]', 'already turns from 1 to 8'],
    [`[${[...'ABCDE'].map((name) => `knob("${name}", 0, 1)`)}]`, '4 knobs at most'],
    ['notes.stepBy(knob("A", 0, 4, 2))', 'with "A" at 0, `stepBy` needs 1 or more'],
  ])('%s is refused', (source, message) => expect(checkPattern(source)?.message).toMatch(message));
});

describe('throws', () => {
  test.each([
    ['notes // up', ['rev()', 'take(2)'], '67 64'],
    ['notes;', ['take(2) // few', '.rev();'], '64 60'],
    ['n > 2 ? notes : played', ['octave(1).rev()'], '79 76 72'],
    ['lowest', ['rev()', 'ratchet(3)'], '60(×3)'],
    ['range(0)', ['take(2)', 'rev()'], '64 60'],
    ['range(0).map(i => floor(i / 15))', ['rev()', 'take(3)'], '64 60 60'],
  ])('%s with %j', (pattern, stages, line) => expect(play(withStages(pattern, stages))).toBe(line));

  test('the defaults stack on every style', () => {
    const stages = ['rev()', 'ratchet(3)', 'take(2)', 'octave(1)'];
    expect(stages.map(checkStage)).toEqual([null, null, null, null]);
    expect(STYLES.filter(({ pattern }) => checkPattern(withStages(pattern, stages)))).toEqual([]);
  });

  test.each([
    ['', 'holds a stage'],
    ['count()', 'holds a stage'],
    ['rev() && played', 'holds a stage'],
    ['take(knob("A", 1, 2))', 'not in a throw'],
  ])('"%s" is refused', (stage, message) => expect(checkStage(stage)?.message).toMatch(message));

  test('a fault is placed in the stage', () => {
    expect(checkStage('rev().tak(2)')).toMatchObject({ from: 6, to: 9 });
  });
});
