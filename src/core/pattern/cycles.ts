import { modulo } from '../numbers';
import { located, PatternError, type Span } from './error';
import { LIMITS } from './limits';
import type { Cycle, Phrase, Step } from './phrase';
import { FILL_ROUND, Run, type Chord } from './run';
import { stepsIn } from './step';
import type { Program } from './translate';
import { isList, Sequence } from './value';

/** How many of a stream's steps stay within reach. */
const MEMORY = 160;
const TURNS_KEPT = 8;
const BAR = 16;

/** One reading of a pattern, from its first step. Each has its own budget and draws. */
class Reading {
  readonly run: Run;
  private steps: Iterator<Step> | null = null;
  endless = false;

  constructor(
    private readonly program: Program,
    private readonly span: Span,
    chord: Chord,
    turn: number,
    round: number,
  ) {
    this.run = new Run(chord, turn, round);
  }

  next(): Step | undefined {
    try {
      const step = (this.steps ??= this.open()).next();
      return step.done ? undefined : step.value;
    } catch (error) {
      throw located(error, this.span);
    }
  }

  private open(): Iterator<Step> {
    const result = this.program(this.run, []);
    if (!(result instanceof Sequence)) return stepsIn(isList(result) ? result : [result], this.run);
    this.endless = result.endless;
    return stepsIn(result, this.run);
  }
}

class Stream implements Cycle {
  length = Infinity;
  private readonly recent: Step[] = [];
  private made = 0;
  private reading: Reading | null = null;
  private failure: unknown = null;

  constructor(private readonly begin: () => Reading) {}

  /** Goes on from a reading that has given its first step. */
  resume(reading: Reading, first: Step): this {
    this.reading = reading;
    this.recent[this.made++] = first;
    return this;
  }

  at(index: number): Step | undefined {
    if (index < 0 || index >= this.length) return undefined;
    this.walk(index, Infinity);
    return index < this.made ? this.recent[index % MEMORY] : undefined;
  }

  reach(index: number): number {
    this.walk(index, LIMITS.work);
    const last = this.made - 1;
    if (index <= last) return index;
    const inStep = last - modulo(last - index, BAR);
    return inStep >= 0 ? inStep : Math.max(0, last);
  }

  private walk(index: number, allowance: number): void {
    if (index < this.made - MEMORY) this.rewind();
    for (let spent = 0; this.made <= index && this.made < this.length && spent < allowance;) {
      spent += this.makeStep();
    }
  }

  /** Gives the work that it took. */
  private makeStep(): number {
    if (this.failure) throw this.failure;
    const reading = (this.reading ??= this.begin());
    reading.run.budget.refill();
    try {
      const step = reading.next();
      if (step) this.recent[this.made++ % MEMORY] = step;
      else [this.length, this.reading] = [this.made, null];
      return reading.run.budget.spent;
    } catch (error) {
      [this.failure, this.reading] = [error, null];
      throw error;
    }
  }

  private rewind(): void {
    this.made = 0;
    this.reading = null;
    this.failure = null;
  }
}

/** A pattern's cycles on one chord. A turn depends on no other, so any can be made at any time. */
export class Cycles implements Phrase {
  private readonly kept: { turn: number; round: number; cycle: Cycle }[] = [];
  /** Every turn, for a listed pattern that has no chance and no fill. */
  private constant: Cycle | null = null;
  private knownRounds: number | undefined;

  constructor(
    private readonly program: Program,
    private readonly span: Span,
    private readonly chord: Chord,
  ) {}

  get rounds(): number {
    return (this.knownRounds ??= this.constant ? 1 : this.countRounds());
  }

  cycle(turn: number, round = turn): Cycle {
    if (this.constant) return this.constant;
    for (const known of this.kept) {
      if (known.turn === turn && known.round === round) return known.cycle;
    }
    const cycle = this.make(turn, round);
    if (this.kept.push({ turn, round, cycle }) > TURNS_KEPT) this.kept.shift();
    return cycle;
  }

  /** With every fill played, so that an `every` inside another is counted too. */
  private countRounds(): number {
    const reading = new Reading(this.program, this.span, this.chord, 0, FILL_ROUND);
    try {
      for (let steps = 0; reading.next(); steps++) if (reading.endless && steps === BAR) break;
    } catch (error) {
      // A fault is reported when its cycle is played.
      if (!(error instanceof PatternError)) throw error;
    }
    return reading.run.rounds;
  }

  private make(turn: number, round: number): Cycle {
    const begin = (): Reading => new Reading(this.program, this.span, this.chord, turn, round);
    const reading = begin();
    const steps: Step[] = [];
    try {
      for (let step = reading.next(); step; step = reading.next()) {
        if (reading.endless) return new Stream(begin).resume(reading, step);
        steps.push(step);
      }
    } catch (error) {
      if (reading.run.budget.exhausted && steps.length > 0) return new Stream(begin);
      throw error;
    }
    const cycle: Cycle = {
      length: steps.length,
      metric: reading.run.metric,
      at: (index) => steps[index],
      reach: (index) => index,
    };
    if (!reading.run.usedChance && reading.run.rounds === 1) this.constant = cycle;
    return cycle;
  }
}
