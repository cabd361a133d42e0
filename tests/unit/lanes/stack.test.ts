import { expect, test } from 'vitest';
import { withLine } from '../../../src/renderer/lanes/lane-values';
import { firstStepOf, stackOf } from '../../../src/renderer/lanes/stack';

const USED = ['trigger', 'velocity', 'gate', 'octave'];

test.each([
  [25, 'trigger', 'trigger velocity gate octave'],
  [16, 'trigger', 'trigger velocity'],
  [16, 'octave', 'trigger octave'],
  [16, 'ratchet', 'trigger velocity'],
  [13, 'octave', ''],
  [0, 'octave', ''],
])('in %i rem, with %s chosen, the stack is "%s"', (room, chosen, shown) => {
  const stack = stackOf(USED, chosen, room);
  expect(stack.shown.join(' ')).toBe(shown);
  if (shown) expect(room - stack.height).toBeGreaterThanOrEqual(12.25);
});

test.each([16, 8, 1, 5, 12])(
  'in a lane of %i, the sounding step is under the playhead',
  (length) => {
    for (let played = 0; played < 100; played++) {
      expect((firstStepOf(length, 16, played) + (played % 16)) % length).toBe(played % length);
    }
  },
);

test('a stroke over the end of a repeated lane goes on at its start', () => {
  expect(withLine([0, 0, 0, 0], { step: 3, value: 1 }, { step: 5, value: 3 })).toEqual([
    2, 3, 0, 1,
  ]);
});
