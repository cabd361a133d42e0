import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const partOf = (studio) => studio.engine.status().parts[0];
const chordOf = (studio) => partOf(studio).chord.toSorted((a, b) => a - b);
const latched = (latch, part = {}) => new Studio({ hold: true, latch, ...part }).tap(60, 64, 67);

describe('once a chord is latched', () => {
  test.each([
    ['replace', 62, [62], [62]],
    ['add', 62, [60, 62, 64, 67], [60, 62, 64, 67]],
    ['add', 64, [60, 67], [60, 67]],
    ['add-while-held', 62, [60, 62, 64, 67], [60, 64, 67]],
    ['add-while-held', 64, [60, 64, 67], [60, 64, 67]],
    ['transpose', 62, [62, 66, 69], [62, 66, 69]],
    ['transpose', 64, [64, 68, 71], [64, 68, 71]],
    ['gated-transpose', 62, [62, 66, 69], []],
    ['through', 62, [60, 64, 67], [60, 64, 67]],
    ['through', 64, [60, 64, 67], [60, 64, 67]],
  ])('%s: key %d gives %j, and then %j', (latch, key, down, up) => {
    const studio = latched(latch).press(key);
    expect(chordOf(studio)).toEqual(down);
    expect(chordOf(studio.wait(50).release(key))).toEqual(up);
  });

  test.each(['transpose', 'gated-transpose'])('%s: two keys together are a new chord', (latch) => {
    const studio = latched(latch).press(50).wait(5).press(57, 65);
    expect(chordOf(studio)).toEqual([50, 57, 65]);
    expect(chordOf(studio.wait(50).release(50, 57, 65).press(52))).toEqual([52, 59, 67]);
  });

  test('transpose keeps the place in the line, though the pitches overlap', () => {
    const studio = latched('transpose').until(130).tap(64).until(700);
    expect(studio.pitches).toEqual([60, 64, 71, 64, 68, 71]);
  });

  test('a chord that was moved past the top comes back whole', () => {
    expect(chordOf(latched('transpose').tap(126).tap(60))).toEqual([60, 64, 67]);
  });

  test('gated-transpose is silent between keys', () => {
    const studio = latched('gated-transpose').until(1000).press(62).until(1200).release(62);
    expect(studio.until(3000).pitches).toEqual([60, 62, 66]);
  });

  test('through plays a melody over the arpeggio, which goes on as it would', () => {
    const studio = latched('through', { retrigger: 'note' }).until(100).press(80).until(200);
    expect(studio.release(80).until(260).notes).toBe(
      '+60@0 -60@62.5 +80@100 +64@125 -64@187.5 -80@200 +67@250',
    );
  });

  test('a melody note outlasts a step on its pitch', () => {
    const studio = latched('through').until(100).press(64).until(240);
    expect(studio.hanging).toEqual(['synth 1 64']);
    expect(studio.release(64).until(245).hanging).toEqual([]);
  });
});

test.each(['replace', 'add', 'add-while-held', 'transpose', 'gated-transpose', 'through'])(
  '%s: unlatching lets the chord go, and the next is latched afresh',
  (latch) => {
    const studio = latched(latch);
    expect(partOf(studio).latched).toEqual([60, 64, 67]);
    studio.engine.unlatch(studio.now);
    expect(studio.wait(500).engine.status().playing).toBe(false);
    expect(partOf(studio.press(50, 57).release(50)).latched).toEqual([50]);
  },
);

test('without Hold the mode does nothing', () => {
  expect(chordOf(new Studio({ latch: 'transpose' }).press(60, 64).release(60).press(70))).toEqual([
    64, 70,
  ]);
});

describe('under transpose, a second key while the first is down', () => {
  const overlapping = () => latched('transpose').press(62).wait(500).press(65);

  test('moves the chord again if it is played legato', () => {
    expect(chordOf(overlapping().wait(40).release(62).wait(500))).toEqual([65, 69, 72]);
  });

  test('begins a chord if both stay down, or a third comes', () => {
    expect(chordOf(overlapping().wait(101))).toEqual([62, 65]);
    expect(chordOf(overlapping().press(69))).toEqual([62, 65, 69]);
  });
});

test('each part keeps its own latched chord when a key range changes', () => {
  const studio = new Studio([
    { hold: true, latch: 'transpose' },
    { hold: true, latch: 'through' },
  ]);
  studio.tap(60, 64, 67).press(62).set({ highestKey: 68 }).release(62);
  expect(studio.engine.status().parts.map(({ chord }) => chord)).toEqual([
    [62, 66, 69],
    [60, 64, 67],
  ]);
});
