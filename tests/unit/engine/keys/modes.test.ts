import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const chordOf = (studio) => studio.engine.status().parts[0].chord;
const controllers = (studio) =>
  studio
    .wait(1)
    .sent.filter(({ bytes }) => bytes[0] === 0xb0)
    .map(({ bytes }) => bytes[1]);

describe('a channel mode message', () => {
  // 60 is kept by the pedal, and 64 is down.
  test.each([
    [120, [], []],
    [121, [64], [64]],
    [122, [60, 64], [64]],
    ...[123, 124, 125, 126, 127].map((number) => [number, [60, 64], []]),
  ])('%d leaves %j, and %j once the pedal is up', (number, atOnce, afterwards) => {
    const studio = new Studio().pedal(true).tap(60).press(64).midi([0xb0, number, 0]);
    expect(chordOf(studio)).toEqual(atOnce);
    expect(chordOf(studio.pedal(false))).toEqual(afterwards);
  });

  test('is for its own channel alone', () => {
    expect(chordOf(new Studio().press(60).midi([0xb1, 123, 0]))).toEqual([60]);
  });

  test('All Notes Off at a loop point does not cut a held arpeggio', () => {
    const studio = new Studio({ hold: true }).press(60).wait(10).midi([0xb0, 123, 0]).until(130);
    expect(studio.notes).toBe('+60@0 -60@62.5 +60@125');
    expect(controllers(studio)).toEqual([]);
  });

  test('All Notes Off goes on from a bypassed part', () => {
    expect(controllers(new Studio({ bypass: true }).midi([0xb0, 123, 0]))).toEqual([123]);
  });
});

test('sostenuto keeps the keys that were down when it was pressed', () => {
  const studio = new Studio().press(48).midi([0xb0, 66, 127]).release(48).tap(60).tap(48);
  expect(chordOf(studio)).toEqual([48]);
  expect(chordOf(studio.press(64).midi([0xb0, 66, 100]).release(64))).toEqual([48]);
  expect(chordOf(studio.midi([0xb0, 66, 0]))).toEqual([]);
  expect(controllers(studio)).toEqual([]);
});

test.each([
  [true, []],
  [false, [0, 32]],
])('with Program Change %s, the synth gets bank selects %j', (programChange, expected) => {
  const studio = new Studio({}, { rig: { programChange } });
  expect(controllers(studio.midi([0xb0, 0, 1]).midi([0xb0, 32, 2]))).toEqual(expected);
});
