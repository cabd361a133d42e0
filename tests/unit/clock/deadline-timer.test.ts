import { expect, test } from 'vitest';
import { LatenessTally } from '../../../electron/clock/lateness';
import { DeadlineTimer } from '../../../electron/clock/deadline-timer';
import { SimulatedTimers } from './simulated-timers';

function beating(system, period, sendTime = 0) {
  const timers = new SimulatedTimers(system);
  const errors = [];
  const beat = {
    due: Infinity,
    choresDue: Infinity,
    prepare: () => (timers.time += 0.1),
    send: () => {
      errors.push((timers.time += sendTime) - beat.due);
      beat.due += period;
      return timers.time;
    },
  };
  const timer = new DeadlineTimer(timers, beat);
  beat.due = timers.time + period;
  timer.tick();
  const measure = (ms) => {
    errors.length = timers.busy = 0;
    timers.run(ms);
    errors.sort((a, b) => a - b);
    return {
      earliest: errors[0],
      median: errors[errors.length >> 1],
      p95: errors[Math.floor(errors.length * 0.95)],
      load: timers.busy / ms,
    };
  };
  return { timers, timer, measure };
}

test('with a fine timer it is on time, never early, and mostly asleep', () => {
  const { earliest, p95, load } = beating({ jitter: 0.3 }, 20.833).measure(10_000);
  expect(earliest).toBeGreaterThanOrEqual(0);
  expect(p95).toBeLessThan(0.01);
  expect(load).toBeLessThan(0.03);
});

test.each([
  [0.1, 0.02],
  [3, 2.84],
])('a send that takes %d ms is begun early, within a bound, and ends %d ms late', (send, late) => {
  const { measure } = beating({ jitter: 0.3 }, 20.833, send);
  measure(1000);
  expect(measure(5000).p95).toBeCloseTo(late, 2);
});

test.each([20.833, 53, 250])('it adapts to a 15.6 ms timer, at a message every %d ms', (period) => {
  const { measure } = beating({ tick: 15.6, jitter: 0.3 }, period);
  expect(measure(4 * period).p95).toBeGreaterThan(1);
  measure(30 * period);
  expect(measure(400 * period).p95).toBeLessThan(0.1);
});

test.each([15.625, 20.833, 125])(
  'whole-ms waits cost no time, at a message every %d ms',
  (period) => {
    const { measure } = beating({ tick: 1, jitter: 0.1, wholeMs: true }, period);
    measure(100 * period);
    const { earliest, median, p95, load } = measure(400 * period);
    expect(earliest).toBeGreaterThanOrEqual(0);
    expect(Math.max(median, p95)).toBeLessThan(0.05);
    expect(load * period).toBeLessThan(2);
  },
);

test('it goes back to sleeping when the timer becomes fine', () => {
  const { timers, measure } = beating({}, 20.833);
  timers.tick = 15.6;
  expect(measure(3000).load).toBeGreaterThan(0.3);
  timers.tick = 0.001;
  measure(5000);
  expect(measure(3000).load).toBeLessThan(0.03);
});

test.each([0.001, 15.6])(
  'input waits no longer than one nap and one spin, with a %d ms timer',
  (tick) => {
    const { timers, timer, measure } = beating({ tick, jitter: 0.2 }, 20.833);
    measure(2000);
    const waits = [];
    for (let input = 0; input < 538; input++) {
      const time = timers.time + 10 + 3.7 * input;
      timers.at(time, () => {
        waits.push(timers.time - time);
        timer.tick();
      });
    }
    measure(2100);
    expect(waits).toHaveLength(538);
    expect(Math.max(...waits)).toBeLessThan(2);
  },
);

test('the lateness tally bins every message and ranks the recent ones', () => {
  const tally = new LatenessTally();
  for (let i = 0; i < 100; i++) tally.add(i < 90 ? 0.015625 : 3);
  tally.add(-1);
  tally.add(50);
  expect(tally.read()).toEqual({
    p50: 0.015625,
    p95: 3,
    max: 50,
    counts: [1, 90, 0, 0, 0, 0, 0, 0, 10, 0, 0, 1],
  });
});
