import { describe, expect, test } from 'vitest';
import { cueSheetOf } from '../../../src/core/engine/keys';
import { Forecast } from '../../../src/core/offline/forecast';
import { Studio, round } from './studio';

const TICK = 1 / 480;
const [C_MAJOR, D_MINOR] = [
  [60, 64, 67],
  [62, 65, 69],
];

/** Each chord is its pitches, and the beats at which it begins and ends. */
function sheetOf(chords, more = {}) {
  const cues = chords.flatMap(([pitches, from, to]) =>
    pitches.flatMap((pitch) => [
      { beat: from, bytes: [0x90, pitch, 100] },
      { beat: to, bytes: [0x80, pitch, 0] },
    ]),
  );
  cues.sort((a, b) => a.beat - b.beat || a.bytes[0] - b.bytes[0]);
  return cueSheetOf({ name: '', beats: 8, cues, ...more });
}

function looping(parts, chords, more?) {
  const studio = new Studio(parts);
  studio.engine.setLoop(sheetOf(chords, more), -1);
  return studio.start();
}
const TWO_BARS = [
  [C_MAJOR, 0, 4],
  [D_MINOR, 4, 8],
];
const stepAt = (studio, time) =>
  studio.ons.filter(({ at }) => round(at) === time).map(({ bytes }) => bytes[1]);

describe('a key in a loop that just misses a step', () => {
  test.each([
    ['after a release on the beat', 4],
    ['with the release', 4 + TICK],
    ['before the release', 4 + 5 * TICK],
  ])('counts for that step, %s', (_, end) => {
    const late = looping({ rate: '1/4' }, [
      [C_MAJOR, 0, end],
      [D_MINOR, 4 + TICK, 8],
    ]).until(3900);
    expect(late.notes).toBe(looping({ rate: '1/4' }, TWO_BARS).until(3900).notes);
  });

  test.each([
    ['1/4', 30, true],
    ['1/4', 31, false],
    ['1/32', 15, true],
    ['1/32', 16, false],
  ])('at %s, %d ms late: %s', (rate, ms, counts) => {
    const beat = 4 + ms / 500;
    const studio = looping({ rate }, [
      [C_MAJOR, 0, beat],
      [D_MINOR, beat, 8],
    ]).until(2050);
    expect(counts ? D_MINOR : C_MAJOR).toContain(stepAt(studio, 2000)[0]);
  });

  test('is not early in a part that is bypassed', () => {
    const studio = looping([{}, { bypass: true, channel: 2 }], [[[60], 0.04, 1]]).until(50);
    expect(studio.times).toEqual([0, 20]);
  });
});

test('the look-ahead follows the coming chords', () => {
  const chords = [
    [C_MAJOR, 0, 1.5],
    [D_MINOR, 1.5 + TICK, 3],
    [[60, 65], 3.5, 8],
  ];
  const studio = looping({ style: 'up-down' }, chords).until(300);
  const ahead = new Forecast().ahead(studio.preset, 0, studio.engine.places()[0], 2000);
  studio.clear().until(2300);
  expect(ahead.map(({ pitch, time }) => [pitch, round(time)])).toEqual(
    studio.pitches.map((pitch, at) => [pitch, studio.times[at]]),
  );
});

describe('going to a bar', () => {
  const chords = [0, 1, 2, 3].map((bar) => [[60 + bar], 4 * bar, 4 * bar + 4]);

  test('waits for the next bar line', () => {
    const studio = looping({ rate: '1/1' }, chords, { beats: 16 }).until(700);
    studio.engine.locateLoop(12, studio.now);
    expect(studio.until(6100).pitches).toEqual([60, 63, 60, 61]);
    expect(studio.engine.loopBeatAt(6100)).toBeCloseTo(4.2);
  });

  test('shows in the look-ahead', () => {
    const studio = looping({ rate: '1/2' }, chords, { beats: 16 }).until(700);
    studio.engine.locateLoop(12, studio.now);
    const ahead = new Forecast().ahead(studio.preset, 0, studio.engine.places()[0], 4000);
    expect(ahead.map(({ pitch }) => pitch)).toEqual([60, 63, 63, 60]);
  });

  test('starts a song that is stopped', () => {
    const studio = looping({ rate: '1/1' }, chords, { beats: 16 }).until(700).transport('stop');
    studio.clear().engine.locateLoop(8, studio.now);
    expect(studio.until(3000).pitches).toEqual([62, 63]);
  });
});

test('a preset’s loop begins when the preset does', () => {
  const studio = looping({ rate: '1/2' }, TWO_BARS).setRig({ presetTiming: 'bar' }).until(700);
  studio.engine.setLoop(
    sheetOf([
      [[40], 0, 4],
      [[41], 4, 8],
    ]),
    700,
    false,
    { withPreset: true },
  );
  expect(studio.switchTo({ rate: '1/2' }).until(4100).pitches).toEqual([60, 64, 40, 40, 41]);
});

test('bars follow a loop’s own metres, round after round', () => {
  const metres = [
    { beat: 0, metre: '3/4' },
    { beat: 3, metre: '5/8' },
  ];
  const studio = looping({ retrigger: 'beat', repeats: 1 }, [[[60], 0, 5.5]], {
    beats: 5.5,
    metres,
  });
  expect(studio.until(5400).times).toEqual([0, 1500, 2750, 4250]);
  expect(studio.played.findLast(({ kind }) => kind === 'on').bar).toEqual({
    number: 3,
    start: 8.5,
    beats: 2.5,
    metre: '5/8',
  });
});

test('Panic holds back a loop that was about to come with a preset', () => {
  const studio = new Studio().start().press(60).until(100);
  studio.engine.setLoop(sheetOf(TWO_BARS), 100, false, { withPreset: true });
  studio.switchTo({}).engine.panic(100);
  expect(studio.flush().clear().until(3000).ons).toEqual([]);
});
