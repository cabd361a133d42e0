import { InputError } from '../../errors';
import { cycle } from '../../iterators/adaptors';
import type { Call } from '../call';
import { COST } from '../limits';
import { noteOf } from '../step';
import { isGroup, isList, itemsOf, markOf, Sequence, type Note, type Value } from '../value';

/** Changes each note of whatever can be a step, so that the stage may follow any other. */
export function changed(step: Value, change: (note: Note) => Note, call: Call, depth = 0): Value {
  const { run } = call;
  run.budget.spend(COST.item);
  if (markOf(step) || step === false) return step;
  const target = step === true ? run.chord.notes : step;
  if (!isGroup(target)) return change(noteOf(target, run));
  return itemsOf(target, run.budget, depth).map((item) => changed(item, change, call, depth + 1));
}

/** Gives each step before the dot its amount: the argument, or its items going round. */
export function stepwise(call: Call, shape: (step: Value, amount: Value) => Value): Value {
  const { subject } = call;
  const given = call.value(0);
  function* shaped(steps: Iterable<Value>): Generator<Value> {
    const amounts = isGroup(given) ? cycle(call.spread(given)) : null;
    for (const step of steps) {
      call.run.budget.spend(COST.shape);
      const amount = amounts ? amounts.next().value : given;
      if (amount === undefined) throw new InputError(`\`${call.name}\` is given no numbers`);
      yield shape(step, amount);
    }
  }
  if (subject instanceof Sequence) return call.adapt(shaped);
  return isList(subject) ? [...shaped(subject)] : [...shaped([subject])][0]!;
}
