import { describe, expect, test } from 'vitest';
import { STYLES } from '../../../../src/core/pattern/styles';
import { Studio } from '../studio';

const chordOf = (studio, part = 0) => studio.engine.status().parts[part].chord;

describe('starting', () => {
  const windowed = (part = {}) => new Studio(part, { rig: { chordWindow: 5 } });

  test('the chord window gathers the chord', () => {
    const studio = windowed().press(67).wait(2).press(64).wait(2).press(60).wait(300);
    expect(studio.pitches).toEqual([60, 64, 67]);
    expect(studio.times).toEqual([5, 130, 255]);
  });

  test('keys that arrive with a step count for it', () => {
    const studio = windowed().start().until(500).press(67, 64, 60).wait(200);
    expect(studio.notes).toBe('+60@500 -60@562.5 +64@625 -64@687.5');
  });

  test('a first chord up to 30 ms late plays its step, and keeps the grid', () => {
    expect(windowed().start().until(530).press(64, 60).wait(200).times).toEqual([535, 625]);
    expect(new Studio().start().until(530).press(60).wait(200).times).toEqual([530, 625]);
  });

  test('the ratchets of a late step are over before the next step', () => {
    const studio = new Studio({ rate: '1/32', lanes: { ratchet: [4] } }).start().until(22.5);
    expect(studio.press(60, 64).until(70).times).toEqual([22.5, 32.5, 42.5, 52.5, 62.5]);
    expect(studio.pitches).toEqual([60, 60, 60, 60, 64]);
  });

  test('a later chord waits for the next step', () => {
    expect(windowed().start().until(531).press(60).wait(200).times).toEqual([625]);
  });

  test('a step is not played twice for a key that bounces', () => {
    const studio = new Studio().start().press(60).wait(5).release(60).wait(5).press(60).wait(200);
    expect(studio.times).toEqual([0, 125]);
  });

  test.each([true, false])(
    'a chord after silence starts its cycle afresh (running: %s)',
    (running) => {
      const studio = running ? new Studio().start() : new Studio();
      studio.press(60, 64, 67).wait(200).release(60, 64, 67).wait(400).clear();
      expect(studio.press(60, 64, 67).wait(300).pitches.slice(0, 2)).toEqual([60, 64]);
    },
  );

  test('a key that is tapped within the chord window still sounds', () => {
    const studio = new Studio({}, { rig: { chordWindow: 50 } }).tap(60).wait(500);
    expect(studio.notes).toBe('+60@20 -60@82.5');
  });
});

describe('changing the chord', () => {
  test('a released note completes its gate, and the one that was due is next', () => {
    const studio = new Studio().press(60, 64, 67, 71).wait(130).release(64).wait(370);
    expect(studio.notes).toBe(
      '+60@0 -60@62.5 +64@125 -64@187.5 +67@250 -67@312.5 +71@375 -71@437.5',
    );
  });

  test('the line goes on after the last pitch', () => {
    const after = (change) =>
      change(new Studio().press(60, 64, 67).wait(130).clear()).wait(370).pitches;
    expect(after((studio) => studio.press(48))).toEqual([67, 48]);
    expect(after((studio) => studio.press(65))).toEqual([65, 67]);
    expect(after((studio) => studio.release(60))).toEqual([67, 64]);
    expect(after((studio) => studio.release(67))).toEqual([60, 64]);
  });

  test('a line on its way down keeps going down', () => {
    const studio = new Studio({ style: 'up-down' }).press(60, 64, 67, 71).wait(510).clear();
    expect(studio.press(48).wait(480).pitches).toEqual([64, 60, 48]);
  });

  test('a note added above the top is reached before the cycle wraps', () => {
    expect(new Studio().press(60, 64).wait(130).clear().press(67).wait(300).pitches).toEqual([
      67, 60,
    ]);
  });

  test.each([
    ['notes.stutter(4)', 60, 4],
    ['notes.stutter(3)', 64, 3],
  ])('%s gives each pitch its full count across a change', (pattern, pitch, count) => {
    for (const added of [48, 62, 71]) {
      for (let step = 0; step < count; step++) {
        const studio = new Studio({ pattern }).press(60, 64, 67);
        const first = pitch === 60 ? 0 : count;
        const { pitches } = studio
          .until((first + step) * 125 + 10)
          .press(added)
          .wait(600);
        expect(pitches.findIndex((other, at) => at > first && other !== pitch)).toBe(first + count);
      }
    }
  });

  test.each([
    'notes.rhythm(euclid(3, 8))',
    'notes.rev().rhythm([1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0])',
    'euclid(5, 8).map((hit, i) => hit ? i % n : rest)',
    'notes.flatMap(x => [x, rest, x, x])',
    'notes.flatMap(x => [x, tie, x, x])',
  ])('%s keeps its rhythm against the bar', (pattern) => {
    const { times } = new Studio({ pattern }).start().press(60, 64, 67).until(8000);
    for (let step = 0; step < 24; step++) {
      const studio = new Studio({ pattern }).start().press(60, 64, 67);
      studio
        .until(step * 125 + 10)
        .press(57)
        .release(67)
        .wait(1000)
        .press(62);
      expect(studio.until(8000).times, `after step ${step}`).toEqual(times);
    }
  });

  test.each(['random', 'random-other'])('%s draws anew when a chord comes back', (style) => {
    const studio = new Studio({ style, retrigger: 'note' }).start();
    const [one, other] = [
      [60, 62, 64, 67, 69, 71],
      [48, 53],
    ];
    const bars = Array.from({ length: 6 }, () => {
      const { pitches } = studio
        .clear()
        .press(...one)
        .wait(2000)
        .release(...one);
      studio
        .press(...other)
        .wait(2000)
        .release(...other);
      return pitches.join();
    });
    expect(new Set(bars).size).toBe(6);
  });

  test('the transposed pass goes on too', () => {
    const studio = new Studio({ transposeSteps: 1 }).press(60, 64, 67).wait(380).clear();
    expect(studio.press(71).wait(600).pitches).toEqual([76, 79, 83, 60]);
  });

  test('in no style does a release shorten the sounding note, or a released key sound again', () => {
    for (const { id } of STYLES.slice(0, 18)) {
      const studio = new Studio({ style: id }).press(60, 64, 67, 71).wait(130);
      const [pitch] = studio.pitches.slice(-1);
      studio.clear().release(pitch).wait(2000);
      expect(studio.notes, id).toContain(`-${pitch}@187.5`);
      expect(studio.pitches, id).not.toContain(pitch);
    }
  });

  test('a latched chord replaced in mid-cycle keeps its position and grid', () => {
    const studio = new Studio({ hold: true })
      .tap(60, 64, 67)
      .until(140)
      .clear()
      .tap(62, 65, 69)
      .until(510);
    expect(studio.pitches).toEqual([69, 62, 65]);
    expect(studio.times).toEqual([250, 375, 500]);
  });

  test('so does one whose keys arrive one by one', () => {
    const studio = new Studio({ hold: true }).tap(60, 64, 67).until(140).clear();
    for (const pitch of [62, 65, 69]) studio.press(pitch).wait(12).engine.places();
    expect(studio.until(510).pitches).toEqual([69, 62, 65]);
  });
});

describe('hold', () => {
  const held = () => new Studio({ hold: true });

  test('keeps the chord however unevenly it is released', () => {
    const studio = held()
      .press(60, 64, 67)
      .wait(10)
      .release(64)
      .wait(400)
      .release(60)
      .wait(90)
      .release(67);
    expect(studio.until(750).clear().wait(375).pitches).toEqual([60, 64, 67]);
  });

  test('keys join while one is down, and a latched one pressed again leaves', () => {
    const studio = held().press(60).tap(64).tap(67);
    expect(chordOf(studio)).toEqual([60, 64, 67]);
    expect(chordOf(studio.tap(64))).toEqual([60, 67]);
    expect(chordOf(studio.tap(64).release(60))).toEqual([60, 67, 64]);
  });

  test('the first key after all are up starts a new chord, even one of the old', () => {
    expect(chordOf(held().tap(60, 64, 67).tap(64, 69))).toEqual([64, 69]);
  });

  test('turning it off keeps only the keys that are down', () => {
    expect(chordOf(held().press(60).tap(64).set({ hold: false }))).toEqual([60]);
  });

  test('turning it off with no key down ends the last note, then silence', () => {
    const studio = held().tap(60, 64).until(130).set({ hold: false }).wait(2000);
    expect(studio.notes).toBe('+60@0 -60@62.5 +64@125 -64@187.5');
    expect(studio.engine.due).toBe(Infinity);
  });

  test('turning it on latches the keys that are down', () => {
    expect(chordOf(new Studio().press(60, 64).set({ hold: true }).release(60, 64))).toEqual([
      60, 64,
    ]);
  });
});

describe('the pedal', () => {
  test('keeps a tapped chord until it lifts, and is not passed on', () => {
    const studio = new Studio().pedal(true).tap(60, 64).until(400).pedal(false).wait(1000);
    expect(studio.pitches).toEqual([60, 64, 60, 64]);
    expect(studio.hanging).toEqual([]);
    expect(studio.sent.filter(({ bytes }) => bytes[0] === 0xb0)).toEqual([]);
  });

  test('leaves keys that are still down', () => {
    expect(chordOf(new Studio().pedal(true).tap(60, 64).press(64).pedal(false))).toEqual([64]);
  });

  test('is independent of hold', () => {
    expect(chordOf(new Studio({ hold: true }).pedal(true).tap(60).pedal(false))).toEqual([60]);
    expect(chordOf(new Studio({ hold: true }).pedal(true).tap(60).set({ hold: false }))).toEqual([
      60,
    ]);
  });
});

describe('several inputs', () => {
  const two = (part = {}) => new Studio(part, { rig: { inputs: ['keys', 'pads'] } });

  test('a pitch stays while either holds it', () => {
    const studio = two().press(60).midi([0x90, 60, 90], 'pads').release(60);
    expect(chordOf(studio)).toEqual([60]);
    expect(chordOf(studio.midi([0x80, 60, 0], 'pads'))).toEqual([]);
  });

  test('unplugging releases that device’s keys and pedal alone', () => {
    const studio = two().pedal(true).tap(55).press(60).midi([0x90, 64, 90], 'pads');
    studio.engine.unplug('keys', studio.now);
    expect(chordOf(studio)).toEqual([64]);
  });

  test('so does turning an input off', () => {
    expect(
      chordOf(
        two()
          .press(60)
          .setRig({ inputs: ['pads'] }),
      ),
    ).toEqual([]);
  });
});

test('a note-on of velocity 0 is a release', () => {
  expect(chordOf(new Studio().press(60).midi([0x90, 60, 0]))).toEqual([]);
});
