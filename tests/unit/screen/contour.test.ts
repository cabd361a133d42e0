import { expect, test } from 'vitest';
import { STYLES } from '../../../src/core/pattern/styles';
import { contourOf } from '../../../src/renderer/styles/contour';

test('a contour follows its pattern', () => {
  expect(contourOf('notes').line).toBe('M13.5 20L24.5 13.3L35.5 6.7L46.5 0');
  expect(contourOf('notes.rev()').line).toBe('M13.5 0L24.5 6.7L35.5 13.3L46.5 20');
});

test('a contour follows its knobs', () => {
  const pattern = 'notes.rotate(knob("Turn", 0, 3))';
  expect(contourOf(pattern).line).toBe('M13.5 20L24.5 13.3L35.5 6.7L46.5 0');
  expect(contourOf(pattern, { Turn: 1 }).line).toBe('M13.5 13.3L24.5 6.7L35.5 0L46.5 20');
});

test('a rest is a gap, and a tie a longer note', () => {
  expect(contourOf('[0, tie, rest, 1]').notes).toBe('M10.8 20h16.5M43.8 0h5.5');
});

test('a broken or empty pattern draws nothing', () => {
  for (const pattern of ['notes.revv()', 'notes.take(0)', 'range(0).rev()']) {
    expect(contourOf(pattern)).toEqual({ notes: '', line: '' });
  }
});

test('every style has a picture of its own', () => {
  const pictures = STYLES.map(({ pattern }) => contourOf(pattern).notes);
  const shared = STYLES.filter((_, at) => !pictures[at] || pictures.indexOf(pictures[at]) < at);
  // The two Diverges differ only on an odd number of notes.
  expect(shared.map(({ id }) => id)).toEqual(['diverge-live']);
});
