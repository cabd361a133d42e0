import { expect, test } from 'vitest';
import { playheadAt } from '../../../src/renderer/lanes/playhead';

// Step 4 of the grid, which is step 2 of the lanes, is due at 1400.
const PLACE = { laneStep: 2, step: 4, gridStart: 1000, stepTime: 100, swingSteps: 1 };

test.each([
  [50, 1350, { step: 1, until: 1400 }],
  [50, 1400, { step: 2, until: 1500 }],
  [50, 1520, { step: 3, until: 1600 }],
  [75, 1520, { step: 2, until: 1550 }],
  [50, 9000, { step: 4, until: Infinity }],
])('with swing %i, at %i, the playhead is %j', (swing, now, expected) => {
  expect(playheadAt(PLACE, swing, 1350, now)).toEqual(expected);
});

test('swing on a slower grid moves the playhead with the notes', () => {
  expect(playheadAt({ ...PLACE, swingSteps: 2 }, 75, 1350, 1560)).toEqual({
    step: 3,
    until: Infinity,
  });
});

test('there is no playhead before the first step', () => {
  expect(playheadAt({ ...PLACE, laneStep: 0 }, 50, 1350, 1350).step).toBeNull();
});
