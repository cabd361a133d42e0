import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const on = (studio, channel) =>
  studio.ons.filter(({ bytes }) => bytes[0] === 0x8f + channel).map(({ bytes }) => bytes[1]);

describe('parts', () => {
  const hands = [
    { highestKey: 59, rate: '1/8', output: 'bass' },
    { lowestKey: 60, channel: 2 },
  ];

  test('split the keys, and share one grid', () => {
    const studio = new Studio(hands).press(36).wait(70).press(60, 64).until(500);
    expect(
      studio.ons.map(({ port, bytes, at }) => `${port} ${bytes[0] - 0x8f} ${bytes[1]} ${at}`),
    ).toEqual([
      'bass 1 36 0',
      'synth 2 60 125',
      'bass 1 36 250',
      'synth 2 64 250',
      'synth 2 60 375',
    ]);
  });

  test('listen on their own channels', () => {
    const studio = new Studio([{ inputChannel: 1 }, { inputChannel: 2, channel: 2 }]);
    studio.press(60).midi([0x91, 72, 99]).wait(100);
    expect([on(studio, 1), on(studio, 2)]).toEqual([[60], [72]]);
  });

  test('a muted part keeps its place', () => {
    const studio = new Studio()
      .press(60, 64, 67)
      .wait(10)
      .set({ mute: true })
      .wait(200)
      .set({ mute: false });
    expect(studio.wait(50).notes).toBe('+60@0 -60@10 +67@250');
  });

  test('solo silences the others', () => {
    const studio = new Studio([{}, { channel: 2, solo: true }]).press(60).wait(250);
    expect([on(studio, 1), on(studio, 2)]).toEqual([[], [60, 60]]);
  });

  test('two on one pitch and channel do not cut each other short', () => {
    const studio = new Studio([{ rate: '1/4', gate: 90 }, { gate: 20 }]).press(60).wait(100);
    expect(studio.release(60).wait(900).notes).toBe('+60@0 -60@450');
  });

  test('a pitch that both play sounds for as long as either wants it', () => {
    const studio = new Studio([{ rate: '1/4', gate: 90 }, { gate: 20 }]).press(60).wait(130);
    expect(studio.release(60).wait(900).notes).toBe('+60@0 -60@125 +60@125 -60@450');
  });

  test.each(['range(0).filter(x => false)', 'range(0).rev()', 'notes.revv()', 'notes.take(0)'])(
    '%s silences its own part alone, and says why',
    (pattern) => {
      const studio = new Studio([{ pattern }, { channel: 2 }]).press(60, 64).wait(500);
      expect([on(studio, 1), on(studio, 2)]).toEqual([[], [60, 64, 60, 64]]);
      expect(studio.engine.status().parts.map(({ problem }) => typeof problem)).toEqual([
        'string',
        'object',
      ]);
      expect(
        studio.set({ pattern: 'notes' }).wait(250).engine.status().parts[0].problem,
      ).toBeNull();
      expect(on(studio, 1)).toHaveLength(2);
    },
  );
});

describe('changeovers', () => {
  test.each([
    ['step', 625],
    ['beat', 1000],
    ['bar', 2000],
  ])('an edit takes over on the next %s', (editTiming, time) => {
    const studio = new Studio({}, { rig: { editTiming } }).press(60).wait(510);
    studio.set({ pattern: 'notes.map(x => x.octave(1))' }).wait(2000);
    expect(studio.times[studio.pitches.indexOf(72)]).toBe(time);
    expect(studio.times).toEqual(studio.times.map((_, step) => step * 125));
  });

  test.each([
    ['beat', 500],
    ['bar', 2000],
  ])('a preset switches on the next %s, with the chord carried over', (presetTiming, time) => {
    const studio = new Studio({ hold: true }, { rig: { presetTiming } }).tap(60, 64, 67).until(140);
    studio.switchTo({ style: 'down', hold: true, channel: 2 }, { bpm: 60 }).until(time + 600);
    expect(on(studio, 2)).toEqual([67, 64, 60]);
    expect(studio.times.slice(-4)).toEqual([time - 125, time, time + 250, time + 500]);
  });

  test('in silence a preset switches at once', () => {
    expect(on(new Studio().start().wait(10).switchTo({ channel: 2 }).press(60).wait(5), 2)).toEqual(
      [60],
    );
  });
});
