import { chance } from '../../../src/core/chance';

/** What it costs to read the clock and to go round the event loop, in ms. */
const GLANCE = 0.001;
const BREATH = 0.02;

/** A thread whose waits end on a timer tick, and up to `jitter` ms after it. */
export class SimulatedTimers {
  time = 0;
  /** Time spent neither asleep nor napping. */
  busy = 0;
  wakes = 0;
  pending = [];
  draws = 0;

  constructor({ tick = 0.001, jitter = 0, wholeMs = false } = {}) {
    Object.assign(this, { tick, jitter, wholeMs });
  }

  now() {
    this.busy += GLANCE;
    return (this.time += GLANCE);
  }

  sleep(ms, wake) {
    const entry = this.at(this.endOf(ms), wake);
    return () => (this.pending = this.pending.filter((other) => other !== entry));
  }

  nap(ms) {
    this.time = this.endOf(this.wholeMs ? Math.ceil(ms) : ms);
  }

  breathe(wake) {
    this.busy += BREATH;
    this.at(this.time + BREATH, wake);
  }

  /** Input that arrives at a time, and is heard once the thread is back in its event loop. */
  at(time, wake) {
    const entry = { time, wake };
    this.pending = [...this.pending, entry].sort((a, b) => a.time - b.time);
    return entry;
  }

  run(ms) {
    const end = this.time + ms;
    while (this.pending[0]?.time <= end) {
      const { time, wake } = this.pending.shift();
      this.time = Math.max(this.time, time);
      this.wakes++;
      wake();
    }
    this.time = Math.max(this.time, end);
  }

  endOf(ms) {
    return (
      Math.ceil((this.time + ms) / this.tick) * this.tick + this.jitter * chance(1, this.draws++)
    );
  }
}
