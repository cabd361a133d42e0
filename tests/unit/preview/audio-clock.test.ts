import { describe, expect, test } from 'vitest';
import { chance } from '../../../src/core/chance';
import { AudioClock, PREVIEW_DELAY } from '../../../src/renderer/preview/audio-clock';

const BUFFER = 512 / 48_000;

describe('the mapping to audio time', () => {
  test.each([1, 1.0002, 0.9998])('hides uneven delivery with a sound card at speed %d', (speed) => {
    const clock = new AudioClock();
    const delays = [];
    for (let step = 0; step < 20_000; step++) {
      const played = step * 125;
      const arrived = played + 20 * chance(1, step);
      clock.observe(arrived, Math.floor(((arrived / 1000) * speed) / BUFFER) * BUFFER);
      if (step > 40) delays.push(clock.timeOf(played) - (played / 1000) * speed);
    }
    const jolts = delays.slice(1).map((delay, index) => Math.abs(delay - delays[index]));
    expect(jolts.reduce((sum, jolt) => sum + jolt) / jolts.length).toBeLessThan(0.0005);
    expect(Math.max(...delays)).toBeLessThan(PREVIEW_DELAY + 0.0001);
    expect(Math.min(...delays)).toBeGreaterThan(PREVIEW_DELAY - 0.008);
  });

  test('plays a slightly late event at once, and gives up on a very late one', () => {
    const clock = new AudioClock();
    clock.observe(5000, 2);
    expect(clock.timeOf(5000)).toBeCloseTo(2.02);
    expect([clock.timeOf(4950), clock.isHopeless(4950)]).toEqual([2, false]);
    expect([clock.timeOf(4800), clock.isHopeless(4800)]).toEqual([2, true]);
  });

  test('starts afresh after the audio clock has stood still', () => {
    const clock = new AudioClock();
    clock.observe(5000, 2);
    clock.observe(9000, 2.5);
    expect(clock.timeOf(9000)).toBeCloseTo(2.52);
  });
});
