import { expect, onTestFinished, test, vi } from 'vitest';
import { glancing } from '../../../src/renderer/keys/glances';

test('close frames are joined, none is lost, and silence leaves no timer', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const seen: number[][] = [];
  const hear = glancing((played) => seen.push(played.map(({ time }) => time)));
  for (let time = 0; time < 80; time += 20) {
    hear([{ kind: 'off', id: time, time }]);
    vi.advanceTimersByTime(20);
  }
  vi.advanceTimersByTime(100);
  expect(seen).toEqual([[0], [20, 40], [60]]);
  expect(vi.getTimerCount()).toBe(0);
});
