import { expect, onTestFinished, test, vi } from 'vitest';
import { watchRepeats } from '../../../src/renderer/keys/repeat-watch';

const down = (timeStamp) => ({ type: 'keydown', repeat: false, timeStamp });
const again = (timeStamp) => ({ ...down(timeStamp), repeat: true });
const up = (timeStamp) => ({ ...down(timeStamp), type: 'keyup' });
const HELD = [down(0), again(500), again(530)];

test.each([
  ['repeats that just stop', HELD, 1],
  ['a key-up, of that key or another', [...HELD, up(540)], 0],
  ['another key, which takes the repeats over', [...HELD, down(540)], 0],
  ['a system with no repeats', [down(0)], 0],
  ['very slow repeats', [down(0), again(2000), again(4000)], 0],
])('after %s', (_name, events, losses) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lost = vi.fn();
  events.forEach(watchRepeats(lost));
  vi.runAllTimers();
  expect(lost).toHaveBeenCalledTimes(losses);
});
