import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const playing = (pattern, part = {}, song = {}) =>
  new Studio({ pattern, ...part }, song).press(60, 64, 67);

describe('what a stage sets multiplies with the lanes', () => {
  test('velocity, in any velocity mode', () => {
    expect(playing('notes.velocity([120, 70])').until(260).velocities).toEqual([120, 70, 120]);
    const part = { velocity: 'fixed', velocityTarget: 80, lanes: { velocity: [50] } };
    expect(playing('notes.velocity([150, 0, 50])', part).until(260).velocities).toEqual([60, 20]);
  });

  test('gate and ratchet', () => {
    expect(playing('notes.gate(50)', { lanes: { gate: [80] } }).until(100).notes).toBe(
      '+60@0 -60@25',
    );
    expect(playing('notes.ratchet([2, 1])', { lanes: { ratchet: [2] } }).until(200).times).toEqual([
      0, 31.25, 62.5, 93.75, 125, 187.5,
    ]);
  });

  test('chance, from the seed', () => {
    const run = (seed) =>
      playing('notes.chance(50)', { lanes: { probability: [50] } }, { seed }).until(125_000).times;
    expect(run(1).length).toBeGreaterThan(200);
    expect(run(1).length).toBeLessThan(300);
    expect(run(1)).toEqual(run(1));
    expect(run(2)).not.toEqual(run(1));
  });

  test('a stretched note ends by its own gate', () => {
    expect(playing('notes.gate(40).stretch([2, 1, 1])').until(260).notes).toBe(
      '+60@0 -60@150 +64@250',
    );
  });
});

test('a fill counts cycles from each restart, with their transposed passes', () => {
  const studio = playing('notes.every(2, s => s.rev())').until(400).release(60, 64, 67).until(1000);
  expect(studio.clear().press(60, 64, 67).wait(700).pitches).toEqual([60, 64, 67, 67, 64, 60]);
  const passes = playing('notes.take(2).every(2, s => s.rev())', { transposeSteps: 1 });
  expect(passes.until(950).pitches).toEqual([60, 64, 72, 76, 64, 60, 76, 72]);
});

test('a knob acts on the next step and keeps the line’s place', () => {
  const studio = playing('notes.octave(knob("Up", 0, 2))')
    .until(130)
    .set({ knobs: { Up: 1 } });
  expect(studio.until(510).pitches).toEqual([60, 64, 79, 72, 76]);
});

describe('a throw', () => {
  const pad = (studio, number, down, source = 'screen') => {
    studio.engine.throwPad(source, number, down, studio.now);
    return studio;
  };
  const throws = (...stages) => ({ throws: stages.map((stage) => ({ stage, part: null })) });

  test.each(['notes', 'notes.mirror()', 'notes.shuffle()', 'range(0).map(i => i % 5)'])(
    'leaves %s where it would have been',
    (pattern) => {
      const plain = playing(pattern).until(800).clear().until(3000).notes;
      for (const number of [0, 1, 2, 3]) {
        const studio = pad(playing(pattern).until(130), number, true).until(745);
        expect(pad(studio, number, false).until(800).clear().until(3000).notes).toBe(plain);
      }
    },
  );

  test('acts from the next step', () => {
    expect(pad(playing('notes').until(130), 0, true).until(700).pitches).toEqual([
      60, 64, 60, 67, 64, 60,
    ]);
  });

  test.each([
    [
      [0, 1],
      [64, 60, 64],
    ],
    [
      [1, 0],
      [67, 64, 67],
    ],
  ])('stacks in the order pressed: %j', (order, pitches) => {
    const studio = playing('notes', {}, throws('take(2)', 'rev()', 'rev()', 'rev()'));
    for (const number of order) pad(studio, number, true);
    expect(studio.until(260).pitches).toEqual(pitches);
    expect(studio.engine.status().throws).toEqual(order);
  });

  test('may be for one part', () => {
    const song = { throws: Array(4).fill({ stage: 'octave(1)', part: 1 }) };
    expect(
      pad(new Studio([{}, { channel: 2 }], song), 0, true)
        .press(60)
        .wait(9).pitches,
    ).toEqual([60, 72]);
  });

  test.each([
    ['its release', (studio) => studio.midi([0xb0, 20, 0])],
    ['losing its device', (studio) => studio.engine.unplug('keys', studio.now)],
    ['losing its mapping', (studio) => studio.setRig({ mappings: [] })],
    ['Panic', (studio) => studio.engine.panic(studio.now)],
  ])('on a learned pedal ends with %s', (_, end) => {
    const source = { input: 'keys', message: 'controller', channel: 1, number: 20 };
    const mappings = [{ ...source, mode: 'button', target: { kind: 'throw', pad: 3 } }];
    const studio = new Studio({}, { rig: { mappings } }).midi([0xb0, 20, 127]).press(60).wait(9);
    expect(studio.pitches).toEqual([72]);
    end(studio);
    expect(studio.engine.status().throws).toEqual([]);
  });
});
