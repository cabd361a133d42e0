import { expect, test } from 'vitest';
import { barBeats, metreName, parseMetre } from '../../../src/core/theory/metre';

test.each([
  ['7/8', '7/8', 3.5],
  [' 6 / 8 ', '6/8', 3],
  ['2+2+3/8', '7/8', 3.5],
  ['¾', '3/4', 3],
  ['C', '4/4', 4],
  ['cut', '2/2', 4],
])('%j is %s, of %d quarter notes', (text, name, beats) => {
  expect([metreName(parseMetre(text)), barBeats(text)]).toEqual([name, beats]);
});

test.each([
  ['waltz', 'write it like 4/4'],
  ['0/4', 'first number'],
  ['5/7', 'second number'],
])('%j is refused', (text, cause) => {
  expect(() => parseMetre(text)).toThrow(cause);
});
