import { InputError } from '../errors';
import type { Span } from './error';
import { LIMITS } from './limits';
import type { Run } from './run';
import { isList, kindOf, Sequence, wholeOf, type Lambda, type Value } from './value';

/** One use of an operator: what stands before its dot and in its brackets, checked on reading. */
export class Call {
  constructor(
    readonly run: Run,
    readonly name: string,
    private readonly span: Span,
    readonly subject: Value,
    private readonly values: readonly Value[],
  ) {}

  /** The sequence before the dot. */
  items(): Sequence {
    if (this.subject instanceof Sequence || isList(this.subject)) return this.spread(this.subject);
    throw new InputError(
      `\`${this.name}\` follows a sequence such as \`notes\`, not ${kindOf(this.subject)}`,
    );
  }

  /** The same, for an operator that has to see the last item. */
  finiteItems(): Sequence {
    const items = this.items();
    if (!items.endless) return items;
    throw new InputError(
      `\`${this.name}\` needs an end, and this sequence is endless: put \`take(16)\` before it`,
    );
  }

  has(place: number): boolean {
    return place < this.values.length;
  }

  value(place: number): Value {
    return this.values[place]!;
  }

  whole(place: number, least = -Infinity): number {
    const whole = wholeOf(this.value(place), `\`${this.name}\``);
    if (whole >= least) return whole;
    throw new InputError(`\`${this.name}\` needs ${least} or more, not ${whole}`);
  }

  /** How many items to group into one step. */
  size(place: number): number {
    const size = this.whole(place, 1);
    if (size <= LIMITS.chord) return size;
    throw new InputError(`\`${this.name}\` groups ${LIMITS.chord} items at most, not ${size}`);
  }

  sequence(place: number): Sequence {
    return this.spread(this.value(place));
  }

  lambda(place: number): Lambda {
    const value = this.value(place);
    if (typeof value === 'function') return value;
    throw new InputError(
      `\`${this.name}\` needs a function such as \`x => …\`, not ${kindOf(value)}`,
    );
  }

  /** A list is a sequence of its items, and any other value a sequence of one. */
  spread(value: Value): Sequence {
    if (value instanceof Sequence) return value;
    return this.finite(() => (isList(value) ? value : [value]));
  }

  lazy(endless: boolean, items: () => Iterable<Value>): Sequence {
    return new Sequence(this.run.budget, this.span, endless, items);
  }

  finite(items: () => Iterable<Value>): Sequence {
    return this.lazy(false, items);
  }

  /** Passes the sequence before the dot through an adaptor that keeps an endless one endless. */
  adapt(adaptor: (items: Sequence) => Iterable<Value>): Sequence {
    const items = this.items();
    return this.lazy(items.endless, () => adaptor(items));
  }

  /** Passes the whole sequence before the dot, as a list, through a change of order. */
  reorder(order: (items: Value[]) => Iterable<Value>): Sequence {
    const items = this.finiteItems();
    return this.finite(() => order([...items]));
  }
}
