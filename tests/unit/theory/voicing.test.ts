import { expect, test } from 'vitest';
import { parseProgression } from '../../../src/core/theory/progression';
import { smoothVoicing } from '../../../src/core/theory/voicing';

const voiced = (text, voicing = 'smooth') =>
  parseProgression(text, { key: 'C', scale: 'major', voicing }).chords.map((c) => c.pitches);

test('each chord takes the inversion nearest to the one before, even across a silence', () => {
  expect(voiced('C Am N.C. F G')).toEqual([
    [60, 64, 67],
    [60, 64, 69],
    [],
    [60, 65, 69],
    [59, 62, 67],
  ]);
  expect(voiced('C F', 'root')).toEqual([
    [60, 64, 67],
    [65, 69, 72],
  ]);
});

test('a slash bass stays lowest', () => {
  expect(voiced('C G/B F/G C/E').map(([bass]) => bass % 12)).toEqual([0, 11, 7, 4]);
  expect(voiced('C G/B')[1]).toEqual([59, 62, 67]);
});

test('a chord that follows itself does not move', () => {
  const [first, second] = voiced('Cmaj9 %');
  expect(second).toEqual(first);
});

test.each([
  'C F Bb Eb Ab Db Gb B E A D G',
  'C D E F# G# A#',
  'C7 B7 Bb7 A7 Ab7 G7 Gb7 F7 E7 Eb7 D7 Db7',
])('%s does not wander in fifty rounds', (text) => {
  const pitches = voiced(`${text} x50`).flat();
  expect(Math.min(...pitches)).toBeGreaterThanOrEqual(55);
  expect(Math.max(...pitches)).toBeLessThanOrEqual(82);
});

test('a pad with nothing before it is as it was', () => {
  expect(smoothVoicing([67, 71, 74], [])).toEqual([67, 71, 74]);
});
