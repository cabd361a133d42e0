import { describe, expect, test } from 'vitest';
import { chance } from '../../../../src/core/chance';
import { Studio, round } from '../studio';

const [POSITION, PULSE, START, CONTINUE, STOP] = [0xf2, 0xf8, 0xfa, 0xfb, 0xfc];
const periodAt = (bpm) => 2500 / bpm;
const rms = (errors) => Math.sqrt(errors.reduce((sum, e) => sum + e * e, 0) / errors.length);
const worst = (errors) => errors.reduce((most, e) => Math.max(most, Math.abs(e)), 0);

describe('sending clock', () => {
  const sending = () => new Studio({}, { rig: { clockOutputs: ['drums'] } });
  const heard = (studio) => studio.sent.filter(({ port }) => port === 'drums');
  const commands = (studio) =>
    heard(studio)
      .map(({ bytes }) => bytes)
      .filter(([status]) => status !== PULSE);

  test('Start, then 24 pulses a beat, with steps on every sixth', () => {
    const studio = sending().start().press(60).until(1000);
    const [first, ...pulses] = heard(studio);
    expect(first.bytes).toEqual([START]);
    expect(pulses).toHaveLength(48);
    expect(pulses.filter((_, i) => i % 6 === 0).map(({ at }) => round(at))).toEqual(studio.times);
  });

  test('Stop, then Song Position and Continue from the next sixteenth', () => {
    const studio = sending()
      .start()
      .until(17_000 - 30)
      .transport('stop')
      .wait(500)
      .transport('continue')
      .wait(50);
    expect(commands(studio)).toEqual([[START], [STOP], [POSITION, 136 - 128, 1], [CONTINUE]]);
  });

  test('an output that is chosen in mid-song is told the position', () => {
    const studio = new Studio()
      .start()
      .until(1010)
      .setRig({ clockOutputs: ['drums'] })
      .until(1130);
    expect(heard(studio).map(({ bytes }) => bytes)).toEqual([
      [POSITION, 9, 0],
      [CONTINUE],
      [PULSE],
    ]);
  });

  test('finishing sends Stop', () => {
    const studio = sending().start().press(60).until(10);
    studio.engine.finish(studio.now);
    expect(commands(studio.flush())).toEqual([[START], [STOP]]);
    expect(studio.hanging).toEqual([]);
  });

  test('neither steps nor pulses drift in 24 hours', () => {
    const studio = new Studio({ rate: '1/4t' }, { bpm: 97.3, rig: { clockOutputs: ['drums'] } });
    const period = periodAt(97.3);
    let [pulses, steps, drift] = [0, 0, 0];
    studio.onSent = ({ bytes, time }) => {
      if (bytes[0] === PULSE) drift = Math.max(drift, Math.abs(time - pulses++ * period));
      if (bytes[0] === 0x90) drift = Math.max(drift, Math.abs(time - steps++ * 16 * period));
    };
    studio.start().press(60);
    for (let minute = 0; minute < 24 * 60; minute++) studio.wait(60_000).clear().played.length = 0;
    expect([pulses, steps]).toEqual([3_362_688, 210_168]);
    expect(drift).toBeLessThan(1e-6);
  });
});

describe('following clock', () => {
  const following = (part = {}, rig = {}) =>
    new Studio(part, { bpm: 90, rig: { clockInput: 'live', ...rig } });
  const say = (studio, ...bytes) => studio.midi(bytes, 'live');

  /** Sends pulses from one period on, and returns the times that they were meant for. */
  function pulse(studio, count, { bpm = () => 120, jitter = 0, seed = 1 } = {}) {
    const times = [];
    let time = studio.lastPulse ?? studio.now;
    for (let i = 0; i < count; i++) {
      times.push((time += periodAt(bpm(i))));
      say(studio.until(time + jitter * (2 * chance(seed, i) - 1)), PULSE).flush();
    }
    studio.lastPulse = time;
    return times;
  }

  const stepErrors = (studio, times) => studio.ons.map(({ at }, step) => at - times[step * 6]);

  test('after Start the notes fall on pulses 0, 6 and 12', () => {
    const studio = say(following().press(60, 64, 67), START)
      .flush()
      .clear();
    const times = pulse(studio, 14);
    expect(studio.pitches).toEqual([60, 64, 67]);
    expect(studio.times).toEqual([0, 6, 12].map((at) => round(times[at])));
  });

  test('steps between pulses are placed by the tempo', () => {
    const studio = say(following({ rate: '1/64' }), START).press(60);
    const [first] = pulse(studio, 100);
    expect(
      worst(studio.ons.slice(4).map(({ at }, i) => at - first - (i + 4) * 31.25)),
    ).toBeLessThan(0.01);
  });

  test('Stop, Song Position 17, Continue at 1/8 plays first on song pulse 108', () => {
    const studio = say(following({ rate: '1/8' }), START).press(60);
    pulse(studio, 30);
    say(say(say(studio, STOP), POSITION, 17, 0), CONTINUE).clear();
    const times = pulse(studio, 10);
    expect(studio.times).toEqual([round(times[108 - 102])]);
  });

  test('Continue while running is ignored', () => {
    const studio = say(following(), START).press(60, 64, 67);
    const times = pulse(studio, 8);
    times.push(...pulse(say(studio, CONTINUE), 8));
    expect(studio.pitches).toEqual([60, 64, 67]);
    expect(worst(stepErrors(studio, times))).toBeLessThan(0.01);
  });

  test('Start over held keys keeps them, and starts the cycle again', () => {
    const studio = say(following(), START).press(60, 64, 67);
    pulse(studio, 8);
    pulse(say(studio, START).clear(), 8);
    expect(studio.pitches).toEqual([60, 64]);
  });

  test('pulses without Start give the tempo, for keys to play at', () => {
    const studio = following();
    pulse(studio, 100, { bpm: () => 150 });
    expect(studio.engine.status()).toMatchObject({ bpm: 150, sync: 'locked', running: false });
    pulse(studio.press(60), 20, { bpm: () => 150 });
    expect(round(studio.ons[2].at - studio.ons[0].at)).toBe(200);
  });

  test.each([[60], [120], [174], [300]])('at %d BPM, ±3 ms of jitter is cut to a third', (bpm) => {
    for (const seed of [1, 2, 3]) {
      const studio = say(following(), START).press(60);
      const times = pulse(studio, 6000, { bpm: () => bpm, jitter: 3, seed });
      expect(studio.ons).toHaveLength(1000);
      expect(rms(stepErrors(studio, times))).toBeLessThan(Math.sqrt(3) / 3);
    }
  });

  test('step k stays with pulse 6k through an hour of jitter', () => {
    const studio = say(following(), START).press(60);
    const errors = stepErrors(studio, pulse(studio, 172_800, { jitter: 3 }));
    expect(errors).toHaveLength(28_800);
    expect(worst(errors)).toBeLessThan(5);
    const lastMinute = errors.slice(-480);
    expect(Math.abs(lastMinute.reduce((sum, e) => sum + e) / 480)).toBeLessThan(0.15);
  });

  test.each([
    [120, 140],
    [140, 120],
    [120, 123],
    [80, 160],
    [160, 80],
  ])('a jump from %d to %d settles within two beats', (from, to) => {
    for (let seed = 1; seed <= 20; seed++) {
      const studio = say(following(), START).press(60);
      const times = pulse(studio, 480, { bpm: (i) => (i <= 240 ? from : to), jitter: 3, seed });
      expect(studio.ons).toHaveLength(80);
      expect(worst(stepErrors(studio, times).slice(48))).toBeLessThan(3);
      expect(Math.abs(studio.engine.status().bpm - to)).toBeLessThan(0.5);
    }
  });

  test.each([0, 3])(
    'a ramp from 100 to 160 over eight bars is followed (jitter %d ms)',
    (jitter) => {
      const studio = say(following(), START).press(60);
      const times = pulse(studio, 768, { bpm: (i) => 100 + (60 * i) / 768, jitter });
      expect(studio.ons).toHaveLength(128);
      expect(worst(stepErrors(studio, times))).toBeLessThan(jitter ? 6 : 1);
    },
  );

  test.each([
    ['Stop, Song Position, Continue', [[STOP], [POSITION, 16, 0], [CONTINUE]]],
    ['Song Position alone', [[POSITION, 16, 0]]],
    ['Stop, Start', [[STOP], [START]]],
  ])('a loop jump sent as %s neither drops nor doubles a step', (_, jump) => {
    for (const early of [0.1, 10, 20]) {
      const studio = say(following(), START).press(60, 64, 67);
      const times = [];
      for (let round = 0; round < 4; round++) {
        times.push(...pulse(studio, 96, { jitter: 0.05 }));
        if (round < 3) studio.until(studio.lastPulse + periodAt(120) - early - 0.05);
        if (round < 3) for (const bytes of jump) say(studio, ...bytes);
      }
      expect(studio.ons).toHaveLength(64);
      expect(worst(stepErrors(studio, times))).toBeLessThan(0.5);
    }
  });

  test('a loop jump that comes just after its step was due strikes that step again', () => {
    const studio = say(following(), START).press(60, 64, 67);
    pulse(studio, 96);
    studio.until(studio.lastPulse + periodAt(120) + 1);
    for (const bytes of [[STOP], [POSITION, 16, 0], [CONTINUE], [PULSE]]) say(studio, ...bytes);
    studio.lastPulse += periodAt(120);
    pulse(studio, 10);
    expect(studio.pitches.slice(15)).toEqual([60, 64, 64, 67]);
  });

  test('a loop jump to a bar line retriggers', () => {
    const studio = say(following({ retrigger: 'beat', repeats: 1 }), START).press(60, 64, 67);
    pulse(studio, 96);
    for (let round = 0; round < 2; round++) {
      pulse(say(say(say(studio.clear(), STOP), POSITION, 16, 0), CONTINUE), 96);
      expect(studio.pitches).toEqual([60, 64, 67]);
    }
  });

  describe.each([-20, -50, -100])('with a latency offset of %d ms', (ms) => {
    const early = (part) =>
      say(following(part, { latencies: [{ output: 'synth', ms }] }), START).press(60, 64, 67);

    test('the first step after Start is played, though it cannot be early', () => {
      const studio = early({ rate: '1/8' });
      const times = pulse(studio, 30);
      expect(studio.pitches).toEqual([60, 64, 67]);
      expect(studio.times[0]).toBe(round(times[0]));
    });

    test('a loop jump keeps pattern and lanes in step', () => {
      const studio = early({ rate: '1/8', lanes: { octave: [0, 1] } });
      pulse(studio, 96);
      studio.until(studio.lastPulse + periodAt(120) - 0.1);
      pulse(say(say(say(studio, STOP), POSITION, 16, 0), CONTINUE), 30);
      // The step was out before the jump was known. Only a restrike this close is heard as one note.
      expect(studio.pitches.slice(8)).toEqual(ms === -20 ? [67, 67, 72, 64] : [67, 72, 64]);
    });
  });

  test('when the clock vanishes the notes end, and go on when it returns', () => {
    const studio = say(following({ rate: '1/1', gate: 200 }), START).press(60);
    pulse(studio, 30);
    expect(studio.wait(400).engine.status().sync).toBe('lost');
    expect(studio.hanging).toEqual([]);
    expect(studio.wait(9000).ons).toHaveLength(1);
    studio.lastPulse = undefined;
    pulse(studio, 70);
    expect(studio.ons).toHaveLength(2);
  });

  test('a key plays freely while the clock is lost, until the pulses take over', () => {
    const studio = say(following(), START).wait(400).press(60, 64).wait(50);
    expect(studio.engine.status().sync).toBe('lost');
    const times = pulse(studio, 12);
    expect(studio.pitches).toEqual([60, 60, 64]);
    expect(studio.times).toEqual([400, times[0], times[6]].map(round));
  });

  test('a negative latency offset plays ahead of the pulses', () => {
    const studio = say(following({}, { latencies: [{ output: 'synth', ms: -30 }] }), START).press(
      60,
    );
    const times = pulse(studio, 238);
    expect(stepErrors(studio, times).slice(8, 39).map(round)).toEqual(Array(31).fill(-30));
  });

  test('the followed clock is passed on pulse for pulse', () => {
    const studio = say(following({}, { clockOutputs: ['drums'] }), START);
    pulse(studio, 1000, { jitter: 3 });
    const pulses = say(studio.wait(5), STOP)
      .flush()
      .sent.filter(({ bytes }) => bytes[0] === PULSE);
    expect(pulses).toHaveLength(1000);
  });
});
