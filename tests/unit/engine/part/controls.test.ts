import { describe, expect, test } from 'vitest';
import { RATE_BEATS } from '../../../../src/core/preset/controls';
import { Studio, round } from '../studio';

const play = (part, steps, chord = [60, 64, 67], song = {}) =>
  new Studio(part, song).press(...chord).wait(steps * 125);

describe('rate, gate and swing', () => {
  test('the defaults are Up in sixteenths at half gate', () => {
    expect(play({}, 3).notes).toBe('+60@0 -60@62.5 +64@125 -64@187.5 +67@250 -67@312.5');
  });

  test.each([
    ['1/1', 2000],
    ['1/8d', 375],
    ['1/8t', 166.667],
    ['1/128', 15.625],
  ])('a step of %s lasts %d ms', (rate, ms) => {
    expect(play({ rate }, 17).times[1]).toBe(ms);
  });

  test('every rate keeps its grid for a hundred steps', () => {
    for (const [rate, beats] of RATE_BEATS) {
      const studio = new Studio({ rate }, { bpm: 97 }).press(60).wait((100.5 * beats * 60000) / 97);
      expect(studio.ons[100].at).toBeCloseTo((100 * beats * 60000) / 97, 6);
    }
  });

  test('a free rate ignores the tempo', () => {
    const studio = play({ rate: 'free', freeRate: 70 }, 1).song({ bpm: 33 }).wait(100);
    expect(studio.times).toEqual([0, 70, 140, 210]);
  });

  test('above 100% notes overlap', () => {
    expect(play({ gate: 150 }, 2).notes).toBe('+60@0 +64@125 -60@187.5');
  });

  test('at 100% a note ends before the next begins', () => {
    expect(play({ gate: 100 }, 2, [60]).notes).toBe('+60@0 -60@125 +60@125');
  });

  test('swing moves every second step within its pair', () => {
    expect(play({ swing: 75 }, 4).times).toEqual([0, 187.5, 250, 437.5]);
    expect(play({ swing: 60 }, 4).times).toEqual([0, 150, 250, 400]);
  });

  test('taking swing off loses no step', () => {
    const studio = new Studio({ rate: '1/8', swing: 75 }).press(60, 64, 67).until(350);
    expect(studio.set({ swing: 50 }).until(760).times).toEqual([0, 350, 500, 750]);
  });

  test('a tempo change keeps the place within the step', () => {
    const studio = new Studio().press(60).wait(187.5).song({ bpm: 60 }).wait(400);
    expect(studio.times).toEqual([0, 125, 312.5, 562.5]);
  });

  test('a new rate takes over on its own grid', () => {
    const studio = new Studio().press(60).wait(260).set({ rate: '1/4' }).wait(1000);
    expect(studio.times).toEqual([0, 125, 250, 500, 1000]);
  });
});

describe('transposition', () => {
  test('passes', () => {
    const { pitches } = play({ style: 'up-down', transposeSteps: 1 }, 9);
    expect(pitches).toEqual([60, 64, 67, 64, 72, 76, 79, 76, 60]);
  });

  test('a widened chord', () => {
    const { pitches } = play({ style: 'up-down', transposeSteps: 1, transposeMode: 'widen' }, 11);
    expect(pitches).toEqual([60, 64, 67, 72, 76, 79, 76, 72, 67, 64, 60]);
  });

  test('degrees of the scale', () => {
    const part = { transposeSteps: 2, transposeDistance: 1, transposeUnit: 'degrees' };
    expect(play(part, 9).pitches).toEqual([60, 64, 67, 62, 65, 69, 64, 67, 71]);
  });

  test('a pitch out of range folds back by octaves', () => {
    expect(play({ transposeSteps: 2 }, 3, [115]).pitches).toEqual([115, 127, 127]);
    expect(play({ transposeSteps: 1, transposeDistance: -24 }, 2, [13]).pitches).toEqual([13, 1]);
  });

  test('force to scale', () => {
    const { pitches } = play({ forceToScale: true }, 3, [60, 64, 67], {
      scale: 'minor pentatonic',
    });
    expect(pitches).toEqual([60, 63, 67]);
  });
});

describe('the cycle', () => {
  test.each([
    [1, [64, 67, 60, 64]],
    [-1, [67, 60, 64, 67]],
    [8, [67, 60, 64, 67]],
  ])('offset %d', (offset, pitches) => {
    expect(play({ offset }, 4).pitches).toEqual(pitches);
  });

  test('repeats count whole cycles, for each new chord', () => {
    const studio = play({ repeats: 2, offset: 1 }, 20);
    expect(studio.pitches).toEqual([64, 67, 60, 64, 67, 60]);
    expect(studio.clear().press(72).wait(3000).pitches).toEqual([64, 67, 72, 60, 64, 67, 72, 60]);
  });

  test('the last note of the repeats keeps its ties', () => {
    const studio = new Studio({ repeats: 1, lanes: { trigger: [1, 2, 2] } }).press(60, 64);
    expect(studio.wait(5000).notes).toBe('+60@0 -60@312.5 +64@375 -64@687.5');
  });

  test.each([
    ['more repeats', (studio) => studio.set({ repeats: 0 })],
    ['retrigger on a beat', (studio) => studio.set({ retrigger: 'beat' })],
    ['another preset', (studio) => studio.switchTo({ hold: true })],
  ])(
    'with the transport stopped, a chord that has had its repeats plays on with %s',
    (_, change) => {
      const studio = new Studio({ repeats: 1, hold: true }).tap(60, 64).until(1000).clear();
      expect(studio.set({ gate: 20 }).until(2000).pitches).toEqual([]);
      expect(change(studio).until(2200).pitches).toEqual([60, 64]);
    },
  );

  test('an edit does not undo Stop', () => {
    const studio = new Studio({ hold: true }).start().tap(60, 64).until(1010).transport('stop');
    expect(studio.clear().set({ repeats: 16 }).switchTo({ hold: true }).wait(999).ons).toEqual([]);
  });

  test('a cycle includes its transposed passes', () => {
    expect(play({ repeats: 1, transposeSteps: 1 }, 20).pitches).toEqual([60, 64, 67, 72, 76, 79]);
  });

  test('retrigger on a note restarts the cycle and keeps the grid', () => {
    const studio = new Studio({ retrigger: 'note' })
      .press(60, 64, 67)
      .wait(180)
      .press(71)
      .wait(300);
    expect(studio.pitches).toEqual([60, 64, 60, 64]);
    expect(studio.times).toEqual([0, 125, 250, 375]);
  });

  test('retrigger on a beat', () => {
    const { pitches } = play({ retrigger: 'beat', retriggerInterval: '1/4' }, 9);
    expect(pitches).toEqual([60, 64, 67, 60, 60, 64, 67, 60, 60]);
  });

  test('retrigger on a beat plays the repeats again', () => {
    const studio = play({ retrigger: 'beat', retriggerInterval: '1/2', repeats: 1 }, 16);
    expect(studio.times).toEqual([0, 125, 250, 1000, 1125, 1250]);
  });
});

describe('velocity', () => {
  const uneven = (part) => new Studio(part).midi([0x90, 60, 40]).midi([0x90, 64, 90]);

  test('as played', () => {
    expect(uneven({ transposeSteps: 1 }).wait(500).velocities).toEqual([40, 90, 40, 90]);
  });

  test('fixed', () => {
    expect(uneven({ velocity: 'fixed', velocityTarget: 7 }).wait(250).velocities).toEqual([7, 7]);
  });

  test('a ramp', () => {
    const { velocities } = play({ velocity: 'ramp', velocityTarget: 20, rampTime: 500 }, 6);
    expect(velocities).toEqual([100, 80, 60, 40, 20, 20]);
  });

  test('a ramp to nothing ends in silence, not in note-ons of velocity 0', () => {
    const studio = play({ velocity: 'ramp', velocityTarget: 0, rampTime: 250 }, 8);
    expect(studio.velocities).toEqual([100, 50]);
  });
});

describe('lanes', () => {
  const lanes = (values, steps, part = {}, chord = undefined) =>
    play({ ...part, lanes: values }, steps, chord);

  test('the pattern waits through a rest', () => {
    expect(lanes({ trigger: [1, 0] }, 5).notes).toBe(
      '+60@0 -60@62.5 +64@250 -64@312.5 +67@500 -67@562.5',
    );
  });

  test('a tie lengthens the note, from a lane or from the pattern', () => {
    const tied = '+60@0 -60@312.5 +64@375';
    expect(lanes({ trigger: [1, 2, 2] }, 3.5).notes).toBe(tied);
    expect(play({ pattern: '[0, tie, tie, 1, tie]' }, 3.5).notes).toBe(tied);
  });

  test('a tied note ends when its key goes', () => {
    const studio = lanes({ trigger: [1, 2, 2, 2] }, 1.5, {}, [60])
      .release(60)
      .wait(1000);
    expect(studio.notes).toBe('+60@0 -60@312.5');
  });

  test('lanes of different lengths drift', () => {
    const studio = lanes({ octave: [0, 1], semitone: [0, 0, 7], velocity: [100, 50] }, 6, {}, [60]);
    expect(studio.pitches).toEqual([60, 72, 67, 72, 60, 79]);
    expect(studio.velocities).toEqual([100, 50, 100, 50, 100, 50]);
  });

  test('gate', () => {
    expect(lanes({ gate: [20, 160] }, 2).notes).toBe('+60@0 -60@12.5 +64@125 -64@225');
  });

  test('ratchets share the step', () => {
    const studio = lanes({ ratchet: [4, 1] }, 2);
    expect(studio.times).toEqual([0, 31.25, 62.5, 93.75, 125]);
    expect(studio.pitches).toEqual([60, 60, 60, 60, 64]);
  });

  test('probability', () => {
    expect(lanes({ probability: [100, 0] }, 6).pitches).toEqual([60, 67, 64]);
    expect(lanes({ probability: [30] }, 4000).ons.length / 4000).toBeCloseTo(0.3, 1);
  });

  test('the controller is sent before the note of its step', () => {
    const { sent } = lanes({ controller: [10, 99] }, 1.1, { controller: 74, channel: 3 });
    expect(sent.map(({ bytes }) => bytes)).toEqual([
      [0xb2, 74, 10],
      [0x92, 60, 100],
      [0x82, 60, 64],
      [0xb2, 74, 99],
      [0x92, 64, 100],
    ]);
  });

  test('strum, upwards and downwards', () => {
    const strummed = (strum) => play({ style: 'chord-trigger', strum }, 1);
    expect(strummed(10).times).toEqual([0, 10, 20]);
    expect(strummed(10).pitches).toEqual([60, 64, 67]);
    expect(strummed(-10).pitches).toEqual([67, 64, 60]);
  });

  test('humanize stays within its amounts', () => {
    const studio = play({ humanizeTime: 20, humanizeVelocity: 10 }, 200);
    const lags = studio.times.map((time, step) => round(time - step * 125));
    expect([Math.floor(Math.min(...lags)), Math.ceil(Math.max(...lags))]).toEqual([0, 20]);
    expect([Math.min(...studio.velocities), Math.max(...studio.velocities)]).toEqual([90, 110]);
  });

  test('the same seed gives the same performance, on every run of the transport', () => {
    const part = {
      style: 'random',
      humanizeTime: 9,
      humanizeVelocity: 30,
      lanes: { probability: [70] },
    };
    const run = (studio) => {
      const from = studio.clear().now;
      const { ons } = studio.start().press(60, 64, 67).wait(4000);
      studio.release(60, 64, 67).transport('stop').wait(777);
      return ons.map(({ at, bytes }) => [round(at - from), ...bytes]);
    };
    const studio = new Studio(part, { seed: 5 });
    const first = run(studio);
    expect(run(studio)).toEqual(first);
    expect(run(new Studio(part, { seed: 5 }))).toEqual(first);
    expect(run(new Studio(part, { seed: 6 }))).not.toEqual(first);
  });
});
