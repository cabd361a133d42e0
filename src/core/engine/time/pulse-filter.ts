import { clamp } from '../../numbers';

/** The most pulses in a fit: four beats, which leaves about a fifth of their jitter. */
const LONGEST_FIT = 96;
/** What is kept when the tempo turns out to have moved. */
const SHORTEST_FIT = 4;
const LOCKED_AFTER = 24;
/** Pulse lengths in ms from 400 down to 10 BPM, well beyond the instrument's own range. */
const PERIODS = { min: 6.25, max: 250 };
/** A single pulse this far out, in ms, is taken for a hiccup of the cable. */
const HICCUP = 25;

/**
 * Finds the true time and length of jittery clock pulses by fitting a line through the latest.
 * The fit grows while the tempo holds, and is cut short once the pulses lean to one side of it.
 */
export class PulseFilter {
  /** The filtered time of the latest pulse. */
  time = -Infinity;
  private arrivals: number[] = [];
  private lastArrival = -Infinity;
  private lastInterval = Infinity;
  private jitter = 1;
  private lean = 0;
  private onCourse = 0;
  private strays = 0;

  /** `period` is the length of a pulse in ms, and starts as a guess. */
  constructor(public period: number) {}

  get locked(): boolean {
    return this.onCourse >= LOCKED_AFTER;
  }

  hear(now: number): void {
    const interval = now - this.lastArrival;
    const error = now - (this.time + this.period);
    if (Math.abs(error) <= Math.max(8, 0.4 * this.period)) this.follow(now, error, interval);
    else if (this.locked && this.strays === 0 && Math.abs(error) < HICCUP) {
      this.strays++;
      this.fit(this.time + this.period);
    } else this.startOver(now, interval);
    this.lastArrival = now;
    this.lastInterval = interval;
  }

  /** The next pulse may come at any time, as after Start. The tempo stays as the best guess. */
  forgetPhase(): void {
    this.time = this.lastArrival = -Infinity;
  }

  private follow(now: number, error: number, interval: number): void {
    // The change between intervals measures jitter whatever the tempo does. For even noise its mean
    // size is about twice the noise's own RMS.
    const wobble = Math.abs(interval - this.lastInterval) / 2;
    if (wobble < this.period) this.jitter += (wobble - this.jitter) / 32;
    this.lean += (error - this.lean) / 4;
    if (Math.abs(this.lean) > 0.1 + 1.8 * this.jitter) {
      this.arrivals = this.arrivals.slice(-SHORTEST_FIT);
      this.lean = 0;
    }
    this.strays = 0;
    this.onCourse++;
    this.fit(now);
  }

  private startOver(now: number, interval: number): void {
    const plausible = interval >= PERIODS.min && interval <= PERIODS.max;
    const steady = Math.abs(interval - this.lastInterval) < 0.25 * interval;
    if (plausible && steady) this.period = interval;
    // A jump of the song is no loss of lock.
    if (interval < Infinity) this.onCourse = 0;
    this.arrivals = [now];
    this.time = now;
    this.lean = this.strays = 0;
  }

  private fit(arrival: number): void {
    const { arrivals } = this;
    if (arrivals.push(arrival) > LONGEST_FIT) arrivals.shift();
    const count = arrivals.length;
    const middle = (count - 1) / 2;
    let mean = 0;
    let slope = 0;
    for (let pulse = 0; pulse < count; pulse++) {
      mean += (arrivals[pulse]! - arrival) / count;
      slope += (pulse - middle) * (arrivals[pulse]! - arrival);
    }
    if (count < SHORTEST_FIT) {
      this.time = arrival;
      return;
    }
    this.period = clamp((12 * slope) / (count ** 3 - count), PERIODS.min, PERIODS.max);
    this.time = arrival + mean + middle * this.period;
  }
}
