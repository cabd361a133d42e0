import { expect, test } from 'vitest';
import { Studio } from '../studio';

const restarts = (studio) => studio.times.filter((_, at) => studio.pitches[at] === 60);
const RISING = { pattern: 'range(0, 40)', rate: '1/8', retrigger: 'beat' };

test.each([
  ['7/8', '1 bar', [0, 1750, 3500]],
  ['3/4', '2 bars', [0, 3000]],
  ['7/8', '3/4', [0, 1500, 3000]],
])('in %s, retrigger every %s is at %j', (metre, retriggerInterval, times) => {
  const studio = new Studio({ ...RISING, retriggerInterval, pattern: 'range(0, 20)' }, { metre });
  expect(restarts(studio.start().press(60, 61, 62, 63, 64).until(3600))).toEqual(times);
});

test('a preset waits for the bar of the old metre, and counts its own from there', () => {
  const studio = new Studio({ rate: '1/8' }, { metre: '7/8', rig: { presetTiming: 'bar' } });
  studio.start().press(60, 61, 62, 63, 64).until(100).switchTo(RISING, { metre: '3/4' });
  expect(restarts(studio.until(1700).clear().until(5000))).toEqual([1750, 3250, 4750]);
});

test('the last beat of 7/8 is short for a preset that waits for a beat', () => {
  const studio = new Studio({ rate: '1/8' }, { metre: '7/8' }).start().press(60).until(1600);
  studio.switchTo({ rate: '1/8', pattern: 'notes.octave(1)' }, { metre: '7/8' });
  expect(studio.clear().until(1800).notes).toBe('-60@1625 +72@1750');
});

test('swing on a grid of its own moves the steps within it', () => {
  const studio = new Studio({ swing: 75, swingGrid: '1/8' }).press(60).until(510);
  expect(studio.times).toEqual([0, 187.5, 375, 437.5, 500]);
});

test('Continue keeps the bar lines that a change of metre has moved', () => {
  const studio = new Studio({}, { rig: { presetTiming: 'bar' } }).start().press(60).until(100);
  studio
    .switchTo({}, { metre: '3/4' })
    .until(2600)
    .transport('stop')
    .transport('continue')
    .wait(1200);
  expect(studio.played.findLast(({ kind }) => kind === 'on').bar).toMatchObject({
    start: 7,
    number: 2,
  });
});
