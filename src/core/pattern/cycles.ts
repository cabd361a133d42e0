import { modulo } from '../numbers';
import { located, type Span } from './error';
import { LIMITS } from './limits';
import type { Cycle, Phrase, Step } from './phrase';
import { Run, type Chord } from './run';
import { stepOf } from './step';
import type { Program } from './translate';
import { isList, Sequence, type Value } from './value';

/** How many of a stream's steps stay within reach. */
const MEMORY = 160;
const TURNS_KEPT = 8;
const BAR = 16;

/** One reading of a pattern, from its first step. Each has its own budget and draws. */
class Reading {
  readonly run: Run;
  private items: Iterator<Value> | null = null;
  endless = false;

  constructor(
    private readonly program: Program,
    private readonly span: Span,
    chord: Chord,
    turn: number,
  ) {
    this.run = new Run(chord, turn);
  }

  next(): Step | undefined {
    try {
      const item = (this.items ??= this.open()).next();
      return item.done ? undefined : stepOf(item.value, this.run);
    } catch (error) {
      throw located(error, this.span);
    }
  }

  private open(): Iterator<Value> {
    const result = this.program(this.run, []);
    if (!(result instanceof Sequence)) return (isList(result) ? result : [result]).values();
    this.endless = result.endless;
    return result[Symbol.iterator]();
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
  private readonly turns = new Map<number, Cycle>();
  /** Every turn, for a listed pattern that leaves nothing to chance. */
  private constant: Cycle | null = null;

  constructor(
    private readonly program: Program,
    private readonly span: Span,
    private readonly chord: Chord,
  ) {}

  cycle(turn: number): Cycle {
    const known = this.constant ?? this.turns.get(turn);
    if (known) return known;
    const cycle = this.make(turn);
    this.turns.set(turn, cycle);
    if (this.turns.size > TURNS_KEPT) this.turns.delete(this.turns.keys().next().value!);
    return cycle;
  }

  private make(turn: number): Cycle {
    const begin = (): Reading => new Reading(this.program, this.span, this.chord, turn);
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
    if (!reading.run.usedChance) this.constant = cycle;
    return cycle;
  }
}
