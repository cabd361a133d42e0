import { expect, test } from 'vitest';
import { checkPattern } from '../../../src/core/pattern/compile';
import { turnablesIn, withKnob } from '../../../src/core/pattern/numbers-to-knobs';
import { Pipeline } from '../../../src/core/pattern/pipeline';
import { STYLES } from '../../../src/core/pattern/styles';
import { describe } from '../../../src/core/pattern/titles';
import { play } from './play';

test.each([
  ['notes.rev().stutter(2)', 'Down · Repeat each ×2'],
  ['notes.chunks(n).flatMap(w => w.rev())', 'Up · Group · Reverse each group'],
  ['[0, 1].octave(-1).velocity([90, 50])', 'Written out · Octave −1 · Velocity'],
  ['range(0, 4).map(x => [x, x.octave(1)])', 'Count up · Double in octaves'],
  [
    'notes.map(x => x.degree(2)).map(x => x.pitch % 3)',
    'Up · Scale steps +2 on each · Change each',
  ],
  ['played.every(4, s => s.ratchet(3))', 'Play Order · Fill: ratchet ×3'],
])('%s reads as %s', (source, words) => expect(describe(new Pipeline(source))).toBe(words));

test.each([
  ['notes.octave(-1)', 'notes.octave(knob("Octave", -4, 4, -1))'],
  ['notes.rhythm(euclid(3, n))', 'notes.rhythm(euclid(knob("Hits", 0, 64, 3), n))'],
  ['notes.take(n - 1)', 'notes.take(n - knob("Keep first", 1, 8, 1))'],
  [
    'notes.gate([knob("Gate", 5, 9), 50])',
    'notes.gate([knob("Gate", 5, 9), knob("Gate 2", 5, 400, 50)])',
  ],
  ['notes.stepBy(n - 2)', 'notes.stepBy(n - knob("Thin out", 1, 2, 2))'],
])('a number in %s becomes a knob', (source, result) => {
  const edited = withKnob(source, turnablesIn(source)[0]);
  expect(edited).toBe(result);
});

test('any number of any style becomes a knob, and nothing changes until it turns', () => {
  for (const { pattern } of STYLES) {
    for (const number of turnablesIn(pattern)) {
      const edited = withKnob(pattern, number);
      expect(checkPattern(edited), edited).toBeNull();
      expect(play(edited)).toBe(play(pattern));
    }
  }
});
