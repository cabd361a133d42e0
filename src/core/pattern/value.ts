import { InputError } from '../errors';
import type { Span } from './error';
import { COST, LIMITS } from './limits';
import type { Budget } from './budget';
import type { Shape, Tone } from './phrase';

export const REST = Symbol('rest');
export const TIE = Symbol('tie');

export class Note implements Tone {
  constructor(
    readonly pitch: number,
    readonly velocity: number,
    readonly index: number,
    readonly from?: number,
    readonly shape?: Shape,
    /** How many steps it lasts. They become ties only at the end, so later stages see one step. */
    readonly steps = 1,
  ) {}

  at(pitch: number, index = this.index): Note {
    return new Note(pitch, this.velocity, index, this.from, this.shape, this.steps);
  }

  shaped(name: keyof Shape, amount: number): Note {
    const { velocity, gate, chance, ratchet } = this.shape ?? {};
    // Always the same four fields, which keeps the clock thread's reading of them quick.
    const shape = { velocity, gate, chance, ratchet };
    shape[name] = amount;
    return new Note(this.pitch, this.velocity, this.index, this.from, shape, this.steps);
  }

  lasting(steps: number): Note {
    return new Note(this.pitch, this.velocity, this.index, this.from, this.shape, steps);
  }
}

/** A rest or a tie that has been stretched. */
export class LongMark {
  constructor(
    readonly mark: symbol,
    readonly steps: number,
  ) {}
}

/** `REST` or `TIE`, for a value that is one, however long. */
export function markOf(value: Value): symbol | undefined {
  if (value instanceof LongMark) return value.mark;
  return typeof value === 'symbol' ? value : undefined;
}

export function stepsOf(value: Value): number {
  return value instanceof Note || value instanceof LongMark ? value.steps : 1;
}

export type List = readonly Value[];
export type Lambda = (...values: Value[]) => Value;
export type Value = number | boolean | string | symbol | LongMark | Note | List | Sequence | Lambda;

/** A lazy run of values that can be read any number of times. Reading it is metered. */
export class Sequence implements Iterable<Value> {
  constructor(
    readonly budget: Budget,
    readonly span: Span,
    /** Known never to end. One that is not known to may still go on for ever. */
    readonly endless: boolean,
    readonly items: () => Iterable<Value>,
  ) {}

  [Symbol.iterator](): Iterator<Value> {
    return new Reader(this);
  }
}

const END: IteratorResult<Value> = { done: true, value: undefined };

class Reader implements Iterator<Value> {
  private items: Iterator<Value> | null = null;
  private ended = false;
  /** This reader and those it has opened, which all become garbage when it ends. */
  private holding = 0;

  constructor(private readonly sequence: Sequence) {}

  next(): IteratorResult<Value> {
    if (this.ended) return END;
    const { budget, span } = this.sequence;
    const { spent, readers } = budget;
    try {
      budget.enter(COST.item);
      const result = (this.items ?? this.open()).next();
      budget.leave();
      this.holding += budget.readers - readers;
      if (result.done) {
        budget.readers -= this.holding;
        this.ended = true;
        this.items = null;
      }
      return result;
    } catch (error) {
      throw budget.blame(error, span, spent);
    }
  }

  private open(): Iterator<Value> {
    const { budget, items } = this.sequence;
    budget.spend(COST.reader);
    if (++budget.readers > LIMITS.readers) {
      throw new InputError(`this reads more than ${LIMITS.readers} sequences at once`);
    }
    return (this.items = items()[Symbol.iterator]());
  }
}

export function isList(value: Value): value is List {
  return Array.isArray(value);
}

export function isGroup(value: Value): value is List | Sequence {
  return isList(value) || value instanceof Sequence;
}

export function isTrue(value: Value): boolean {
  return markOf(value) !== REST && Boolean(value);
}

/** What a value is, for a message. */
export function kindOf(value: Value): string {
  if (value instanceof Note) return 'a note';
  if (value instanceof Sequence) return 'a sequence';
  if (isList(value)) return 'a list';
  if (value instanceof LongMark) return kindOf(value.mark);
  if (typeof value === 'symbol') return `a ${value.description}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? `the number ${value}` : `\`${value}\``;
}

export function numberOf(value: Value, user: string): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return Number(value);
  const advice =
    value instanceof Note ? ': use its `.pitch` or `.index`, or move it with `.transpose(…)`' : '';
  throw new InputError(`${user} needs a number, not ${kindOf(value)}${advice}`);
}

/** Rounds down, so that `n / 2` is a good count. */
export function wholeOf(value: Value, user: string): number {
  const number = numberOf(value, user);
  if (Math.abs(number) <= LIMITS.number) return Math.floor(number);
  throw new InputError(`${number} is too large for ${user}: keep numbers in range with \`%\``);
}

/** The items of a list or a finite sequence that lies `depth` lists deep. */
export function itemsOf(group: List | Sequence, budget: Budget, depth: number): List {
  if (depth >= LIMITS.listDepth) {
    throw new InputError(`lists lie more than ${LIMITS.listDepth} deep inside one another`);
  }
  if (isList(group)) {
    budget.spend(group.length + 1);
    return group;
  }
  if (group.endless) {
    throw new InputError('an endless sequence cannot be one item: cut it short with `take`');
  }
  return [...group];
}

/**
 * State to carry from step to step, as plain data. A sequence or a function would keep every
 * earlier state alive behind it.
 */
export function settled(value: Value, budget: Budget, depth = 0): Value {
  if (typeof value === 'function') {
    throw new InputError('a function cannot be carried from one step to the next');
  }
  if (!isGroup(value)) return value;
  return itemsOf(value, budget, depth).map((item) => settled(item, budget, depth + 1));
}

/** Notes read as their pitch, after `noteMark` where they must differ from numbers. */
export function textOf(value: Value, budget: Budget, noteMark = '', depth = 0): string {
  budget.spend(typeof value === 'string' ? COST.item + value.length : COST.item);
  if (value instanceof Note) return `${noteMark}${value.pitch}`;
  if (value instanceof LongMark) return value.mark.description!;
  if (typeof value === 'symbol') return value.description!;
  if (typeof value === 'function') throw new InputError('a function cannot be shown or compared');
  if (!isGroup(value)) return String(value);
  const items = itemsOf(value, budget, depth);
  return `[${items.map((item) => textOf(item, budget, noteMark, depth + 1)).join(', ')}]`;
}
