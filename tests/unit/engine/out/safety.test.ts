import { describe, expect, test } from 'vitest';
import { STYLES } from '../../../../src/core/pattern/styles';
import { RATE_BEATS } from '../../../../src/core/preset/controls';
import { soak } from '../../../soak/model';
import { Studio } from '../studio';

describe('every note ends', () => {
  test.each([true, false])('when bypass changes from %s under held keys', (bypass) => {
    const studio = new Studio({ bypass }).press(60, 64).wait(30).set({ bypass: !bypass }).wait(30);
    const before = studio.release(60, 64).wait(300).ons.length;
    studio.press(72).wait(300).release(72).wait(300);
    expect(new Set(studio.pitches.slice(before))).toEqual(new Set([72]));
    expect(studio.hanging).toEqual([]);
  });

  test('bypassed keys go straight through', () => {
    const studio = new Studio({ bypass: true }, { rig: { chordWindow: 5 } });
    expect(studio.press(60).wait(900).release(60).wait(1).notes).toBe('+60@0 -60@900');
  });

  test('ons and offs alternate at any rate and gate', () => {
    for (const rate of RATE_BEATS.keys()) {
      for (const gate of [1, 100, 200]) {
        const studio = new Studio({ rate, gate, swing: 66 })
          .press(60)
          .wait(3100)
          .release(60)
          .wait(20_000);
        expect(studio.ons.length).toBeGreaterThan(0);
        expect(studio.hanging).toEqual([]);
      }
    }
  });

  test('where it began, through every style, channel and output', () => {
    const studio = new Studio({ gate: 190 }).press(60, 64, 67);
    for (const { id } of STYLES.slice(0, 18)) {
      for (let channel = 1; channel <= 16; channel++) {
        studio.set({ style: id, channel, output: [null, 'a', 'b'][channel % 3] }).wait(130);
      }
      studio.setRig({ output: `main ${id}` });
    }
    studio.release(60, 64, 67).wait(1000);
    expect(new Set(studio.pitches)).toEqual(new Set([60, 64, 67]));
    expect(studio.hanging).toEqual([]);
  });

  test('an output stays in use until its last note has ended', () => {
    const studio = new Studio().press(60).wait(10).setRig({ output: 'other' });
    expect(studio.engine.outputs).toEqual(['other', 'synth']);
    expect(studio.wait(60).engine.outputs).toEqual(['other']);
  });

  test('under 20,000 random operations', () => {
    const { notes } = soak({ seed: 1, operations: 20_000 });
    expect(notes).toBeGreaterThan(5000);
  });
});

describe('no pedal is left down on a synth', () => {
  const values = (studio, pedal) =>
    studio
      .wait(500)
      .sent.flatMap(({ bytes }) => (bytes[0] === 0xb0 && bytes[1] === pedal ? [bytes[2]] : []));

  test.each([
    ['the keys are released', (studio) => studio.release(60)],
    ['the part is muted', (studio) => studio.set({ mute: true })],
    ['the part is bypassed', (studio) => studio.set({ bypass: true })],
  ])('by a controller lane when %s', (_, change) => {
    const studio = new Studio({ controller: 64, lanes: { controller: [127] } }).press(60).wait(130);
    expect(values(change(studio), 64)).toEqual([127, 127, 0]);
  });

  test.each([
    ['the input channel changes', (studio) => studio.set({ inputChannel: 2 })],
    ['MIDI learn begins', (studio) => studio.engine.setLearning(true)],
  ])('by a hold 2 pedal that is down when %s', (_, change) => {
    const studio = new Studio().midi([0xb0, 69, 127]).wait(10);
    change(studio);
    expect(values(studio.midi([0xb0, 69, 0]), 69)).toEqual([127, 0]);
  });
});

describe('panic', () => {
  const ways = {
    hold: () => new Studio({ hold: true }).tap(60, 64),
    pedal: () => new Studio().pedal(true).tap(60, 64),
    'keys that are down': () => new Studio().start().press(60, 64),
    'ratchets and strums to come': () =>
      new Studio({ style: 'chord-trigger', rate: '1/1', strum: 80, lanes: { ratchet: [8] } }).press(
        60,
        64,
      ),
    'a delayed output': () =>
      new Studio({}, { rig: { latencies: [{ output: 'synth', ms: 100 }] } }).press(60),
    bypass: () => new Studio({ bypass: true, hold: true }).tap(60),
  };

  test.each(Object.keys(ways))('allows no further note-on from %s', (way) => {
    const studio = ways[way]().until(135);
    const before = studio.ons.length;
    studio.engine.panic(studio.now);
    expect(studio.flush().hanging).toEqual([]);
    expect(studio.wait(5000).ons.length).toBe(before);
    expect(studio.sent.filter(({ bytes }) => bytes[1] === 123)).toHaveLength(16);
    expect(studio.press(72).wait(2100).pitches.at(-1)).toBe(72);
  });

  test('is obeyed by the engine itself when mapped', () => {
    const target = { kind: 'action', action: 'panic' };
    const mappings = [
      { input: 'keys', message: 'note', channel: 1, number: 21, mode: 'button', target },
    ];
    const studio = new Studio({ hold: true }, { rig: { mappings } }).tap(60).tap(21).wait(999);
    expect(studio.notes).toBe('+60@0 -60@20');
  });
});

describe('a stall', () => {
  test('drops the missed steps and rejoins the grid', () => {
    const studio = new Studio().press(60, 64, 67).wait(10).stall(1050).wait(300);
    expect(studio.notes).toBe('+60@0 -60@1060 +64@1125 -64@1187.5 +67@1250 -67@1312.5');
  });

  test('makes no burst of what a latency offset held back', () => {
    const latencies = [{ output: 'synth', ms: 100 }];
    const studio = new Studio({ rate: '1/128' }, { rig: { latencies } })
      .press(60, 64, 67)
      .wait(500);
    const before = studio.ons.length;
    expect(studio.stall(1000).flush().ons).toHaveLength(before);
    expect(studio.wait(500).ons.length).toBeGreaterThan(before + 20);
    expect(studio.release(60, 64, 67).wait(500).hanging).toEqual([]);
  });

  test.each([
    [4, 4],
    [6, 3],
  ])('of %d ms leaves %d of a ratchet’s four strikes, 3.9 ms apart', (ms, strikes) => {
    const studio = new Studio({ rate: '1/128', lanes: { ratchet: [4] } }).press(60).wait(3.9);
    studio.stall(ms + 0.1).wait(11 - ms);
    expect(studio.ons).toHaveLength(strikes);
    expect(studio.release(60).wait(100).hanging).toEqual([]);
  });

  test('of any length makes no burst', () => {
    for (const ms of [20, 29, 31, 60, 499, 3_600_000]) {
      const studio = new Studio({ rate: '1/128', lanes: { ratchet: [3] } })
        .press(60, 64, 67)
        .wait(1);
      studio.clear().stall(ms).flush();
      expect(studio.ons.length, `${ms} ms`).toBeLessThanOrEqual(1);
    }
  });
});

describe('an output that is echoed to the input', () => {
  const echo = (studio, delay) => {
    const cable = [];
    studio.onSent = ({ bytes }) => cable.push({ bytes, time: studio.now + delay });
    return (ms) => {
      for (const end = studio.now + ms; studio.now < end; studio.wait(0.5)) {
        while (cable[0]?.time <= studio.now) studio.midi(cable.shift().bytes);
      }
      return studio;
    };
  };
  const parts = [
    {},
    { gate: 200 },
    { hold: true },
    { bypass: true },
    { transposeSteps: 3, gate: 150 },
    { style: 'chord-trigger', gate: 120, lanes: { semitone: [1] } },
  ];

  describe.each([0.5, 12, 200])('after %d ms', (delay) => {
    test.each(parts)('is bounded and named: %j', (part) => {
      const studio = new Studio(part, { rig: { chordWindow: 5 } });
      const run = echo(studio, delay);
      studio.press(60);
      run(40).release(60);
      run(6000);
      expect(studio.engine.status().feedback).toEqual({ output: 'synth', input: 'keys' });
      // Hold rightly goes on with the one key that was tapped.
      expect(studio.ons.length).toBeLessThan(part.hold ? 50 : 12);
      if (!part.hold) expect(studio.hanging).toEqual([]);
    });
  });

  test('a sequencer that happens to play the same notes is no loop', () => {
    const studio = new Studio({ bypass: true });
    for (let i = 0; i < 50; i++) studio.press(60).wait(60).release(60).wait(65);
    expect(studio.engine.status().feedback).toBeNull();
    expect(studio.ons).toHaveLength(50);
  });
});
