import { InputError } from '../errors';
import { located, type Span } from './error';
import { LIMITS } from './limits';

class Overwork extends InputError {}

/** Counts a running pattern's work, depth and open sequences, and stops it at the limits. */
export class Budget {
  spent = 0;
  readers = 0;
  private depth = 0;

  get exhausted(): boolean {
    return this.spent > LIMITS.work;
  }

  refill(): void {
    this.spent = 0;
    this.depth = 0;
  }

  spend(units: number): void {
    this.spent += units;
    if (this.exhausted) {
      throw new Overwork(
        'this takes too much work to find the next note: it is too long, or no note ever comes',
      );
    }
  }

  /** An error ends the run, so `leave` needs no `finally`. */
  enter(units: number): void {
    this.spend(units);
    if (++this.depth > LIMITS.depth) {
      throw new InputError('this goes too deep: a function or a sequence keeps feeding on itself');
    }
  }

  leave(): void {
    this.depth--;
  }

  /** Places a fault. Overwork is laid on the stage that did most of it, not on the last straw. */
  blame(error: unknown, span: Span, spentBefore: number): unknown {
    const bystander = error instanceof Overwork && spentBefore > LIMITS.work / 2;
    return bystander ? error : located(error, span);
  }
}
