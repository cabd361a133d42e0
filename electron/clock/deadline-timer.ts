import { Margin } from './margin';
import type { Timers } from './timers';

/** The longest that the thread means to be deaf to input, in ms: in one nap, or one spin. */
const LONGEST_NAP = 1;
const LONGEST_SPIN = 1;
const SHORTEST_NAP = 0.05;
/** A port that takes longer is waiting for its driver, and the message has left by then. */
const LONGEST_SEND = 0.2;
/** A message reaches its port late in the call that sends it, but before that call returns. */
const ARRIVAL_SHARE = 0.8;
/** Windows' coarse timer ticks every 15.6 ms. A later wake-up is a stall, which no margin helps. */
const WIDEST_MARGIN = 18;
/** A timer whose naps mostly overrun by this much is too coarse to nap on. */
const COARSE = 3;
/** Windows rounds every nap up to whole ms. Elsewhere, even a crowded machine lets some end sooner. */
const TRIAL_NAPS = { most: 12, enough: 3, within: 0.5 };
/** Chores wait for a gap this long, but no longer than their patience. */
const CHORE_GAP = 0.6;
const CHORE_PATIENCE = 10;

export interface DueWork {
  /** When the next messages are due. */
  readonly due: number;
  /** Works out the messages up to a time that may be just ahead. */
  prepare(time: number): void;
  /** Returns the time at which the first message had been sent, if there was one. */
  send(): number | undefined;
  /** When work that can wait is next worth doing. */
  readonly choresDue: number;
  doChores(): void;
}

function napsFinely(timers: Timers): boolean {
  let fine = 0;
  for (let trial = 0; trial < TRIAL_NAPS.most && fine < TRIAL_NAPS.enough; trial++) {
    const start = timers.now();
    timers.nap(SHORTEST_NAP);
    if (timers.now() - start < TRIAL_NAPS.within) fine++;
  }
  return fine === TRIAL_NAPS.enough;
}

/**
 * Meets deadlines by sleeping, then napping, then spinning: each is finer and costlier than the
 * last, and each hands over as early as the last has proved to need.
 */
export class DeadlineTimer {
  private readonly sleepMargin = new Margin(0.2, WIDEST_MARGIN);
  /** Kept narrow: on a crowded machine, a thread that spins for long is the first to be put aside. */
  private readonly napMargin = new Margin(0.05, LONGEST_SPIN / 2);
  private readonly workMargin = new Margin(0.05, LONGEST_SPIN / 2);
  private readonly sendTime = new Margin(0, LONGEST_SEND);
  private readonly napsFinely: boolean;
  private cancelSleep: (() => void) | undefined;
  private sleepEnds = Infinity;
  private breathing = false;
  private stopped = false;

  constructor(
    private readonly timers: Timers,
    private readonly work: DueWork,
  ) {
    this.napsFinely = napsFinely(timers);
  }

  /** Call after anything that may have moved a deadline. A flood of input thus keeps time itself. */
  tick(): void {
    if (this.stopped) return;
    this.playIfNear();
    this.choreIfFree();
    this.wait();
  }

  stop(): void {
    this.stopped = true;
    this.cancelSleep?.();
  }

  /** The last stretch before a deadline, in which a nap might overrun it. */
  private get approach(): number {
    const needed = this.napMargin.ms + this.workMargin.ms + this.headStart;
    return Math.min(needed, LONGEST_SPIN - SHORTEST_NAP);
  }

  /** Sending begins this early, so that it is the arrival that falls on time. */
  private get headStart(): number {
    return ARRIVAL_SHARE * this.sendTime.median;
  }

  private get coarse(): boolean {
    return !this.napsFinely || this.napMargin.median > COARSE;
  }

  private playIfNear(): void {
    const { timers, work } = this;
    const { due } = work;
    const start = timers.now();
    if (due - start > this.approach + SHORTEST_NAP) return;
    work.prepare(Math.max(due, start));
    const spent = timers.now() - start;
    const release = due - this.headStart;
    let now = timers.now();
    // The work seldom needs all of its margin, and what is left is not worth spinning through.
    const spare = release - this.napMargin.ms - now;
    if (!this.coarse && spare > SHORTEST_NAP) this.nap(spare);
    while ((now = timers.now()) < release);
    const sent = work.send();
    if (sent !== undefined) this.sendTime.observe(Math.min(sent - now, LONGEST_SEND));
    // What is passed through at once is quick, and a flood of it would hide what a step needs.
    if (due > start) this.workMargin.observe(spent);
  }

  private nap(ms: number): void {
    const start = this.timers.now();
    this.timers.nap(ms);
    this.napMargin.observe(this.timers.now() - start - ms);
  }

  private choreIfFree(): void {
    const now = this.timers.now();
    const overdue = now - this.work.choresDue;
    if (overdue < 0) return;
    if (this.work.due - now > this.workMargin.ms + CHORE_GAP || overdue > CHORE_PATIENCE) {
      this.work.doChores();
    }
  }

  private wait(): void {
    if (this.breathing) return;
    const now = this.timers.now();
    const { due, choresDue } = this.work;
    // A sleep counts whole ms.
    const early = this.sleepMargin.ms + (this.coarse ? this.workMargin.ms : this.approach);
    const free = Math.floor(due - early - now);
    if (free < 1) {
      this.breathing = true;
      return this.timers.breathe(this.breathed);
    }
    const ms = Math.min(free, Math.max(1, Math.ceil(choresDue - now)));
    // Waking too soon does no harm, so a sleep that ends in time is left running.
    if (this.sleepEnds <= now + ms) return;
    this.cancelSleep?.();
    this.sleepEnds = now + ms;
    this.cancelSleep = this.timers.sleep(ms, this.woke);
  }

  private readonly woke = (): void => {
    const overshoot = this.timers.now() - this.sleepEnds;
    this.sleepMargin.observe(overshoot);
    // With no naps to learn from, sleeps show when the timer is fine again.
    if (this.coarse && this.napsFinely) this.napMargin.observe(overshoot);
    this.sleepEnds = Infinity;
    this.tick();
  };

  private readonly breathed = (): void => {
    const { timers } = this;
    this.breathing = false;
    const start = timers.now();
    const spare = this.work.due - this.approach - start;
    if (!this.stopped && !this.coarse && spare > SHORTEST_NAP && spare < this.sleepMargin.ms + 1) {
      this.nap(Math.min(spare, LONGEST_NAP));
    }
    this.tick();
  };
}
