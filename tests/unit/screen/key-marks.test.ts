import { expect, test } from 'vitest';
import { KeyMarks } from '../../../src/renderer/keys/key-marks';

/** The marked keys after each start and end of a note, as a part plays up a chord. */
function marksOf(stepTime, steps) {
  const marks = new KeyMarks();
  const hear = (events, now) => [...marks.hear(events, now, () => stepTime).keys()].sort().join();
  const seen = [];
  for (let id = 0; id < steps; id++) {
    const [pitch, time] = [[60, 64, 67][id % 3], id * stepTime];
    seen.push(hear([{ kind: 'on', id, part: 0, pitch, time }], time));
    seen.push(hear([{ kind: 'off', id }], time + stepTime / 2));
  }
  return { seen, after: (ms) => hear([], steps * stepTime + ms) };
}

test('a key is marked for as long as its note sounds', () => {
  expect(marksOf(125, 3).seen).toEqual(['60', '', '64', '', '67', '']);
});

test('steps too quick to follow mark their keys steadily, until the part moves on', () => {
  const { seen, after } = marksOf(31.25, 40);
  expect(new Set(seen.slice(4))).toEqual(new Set(['60,64,67']));
  expect(after(500)).toBe('');
});
