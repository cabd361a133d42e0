import { InputError } from '../../errors';
import { modulo } from '../../numbers';
import { rankOf } from '../arithmetic';
import type { Call } from '../call';
import { LIMITS } from '../limits';
import { stepper, type Operator } from '../operator';
import { isList, numberOf, REST, textOf, type List, type Value } from '../value';

function collected(call: Call): List {
  return [...call.finiteItems()];
}

function extreme(call: Call, direction: 1 | -1, user: string): Value {
  const items = collected(call);
  const rank = (item: Value): number => direction * rankOf(item, user);
  return items.reduce((best, item) => (rank(item) > rank(best) ? item : best), items[0] ?? REST);
}

function nth(call: Call): Value {
  const position = call.whole(0);
  const wrapped = (items: List): Value => items[modulo(position, items.length)] ?? REST;
  if (isList(call.subject)) return wrapped(call.subject);
  if (position < 0) return wrapped(collected(call));
  const passed: Value[] = [];
  for (const item of call.items()) {
    if (passed.length === position) return item;
    passed.push(item);
  }
  return wrapped(passed);
}

export const CONSUMERS: readonly Operator[] = [
  {
    name: 'count',
    title: 'Count',
    help: 'How many items there are.',
    args: [],
    example: ['notes.stutter(2).count()', '6'],
    apply: (call) => collected(call).length,
  },
  {
    name: 'sum',
    title: 'Add up',
    help: 'Adds numbers up.',
    args: [],
    example: ['rangeInclusive(1, 4).sum()', '10'],
    apply(call) {
      const sum = collected(call).reduce<number>((total, x) => total + numberOf(x, '`sum`'), 0);
      if (Number.isFinite(sum)) return sum;
      throw new InputError('this number is too large');
    },
  },
  {
    name: 'min',
    title: 'Lowest',
    help: 'The smallest number or the lowest note; a rest if there is none.',
    args: [],
    example: ['played.min()', '60'],
    apply: (call) => extreme(call, -1, '`min`'),
  },
  {
    name: 'max',
    title: 'Highest',
    help: 'The largest number or the highest note; a rest if there is none.',
    args: [],
    example: ['[2, 7, 4].max()', '7'],
    apply: (call) => extreme(call, 1, '`max`'),
  },
  {
    name: 'fold',
    title: 'Total',
    help: 'Carries a running value through every item, and gives the last.',
    args: [
      stepper('first', 'the value to start from', [-32, 0, 32]),
      {
        name: 'f',
        help: 'is given the running value and the item, and gives the new value',
        choices: {
          'add up the pitches': '(sum, x) => sum + x.pitch',
          'add up the indexes': '(sum, x) => sum + x.index',
        },
      },
    ],
    example: ['notes.fold(0, (sum, x) => sum + x.pitch)', '191'],
    apply(call) {
      const next = call.lambda(1);
      return collected(call).reduce((state, item) => next(state, item), call.value(0));
    },
  },
  {
    name: 'nth',
    title: 'Pick one',
    help: 'One item, counting from 0 and going round past either end. `list[i]` is the same.',
    args: [stepper('i', 'the position; -1 is the last', [-32, 0, 32])],
    example: ['notes.rev().nth(1)', '64'],
    apply: nth,
  },
  {
    name: 'collect',
    title: 'As a list',
    help: 'Works a sequence out once, as a list.',
    args: [],
    example: ['[notes.skip(1).collect(), lowest]', '64+67 60'],
    apply: collected,
  },
  {
    name: 'join',
    title: 'As text',
    help: 'The items as text, to inspect on a card. Text cannot be played.',
    args: [
      {
        name: 'between',
        help: 'text to put between items',
        optional: 'spaces',
        choices: { commas: '", "', dashes: '"-"' },
      },
    ],
    example: ['notes.join(", ")', '60, 64, 67'],
    apply(call) {
      const { budget } = call.run;
      const between = call.has(0) ? textOf(call.value(0), budget) : ' ';
      const items = collected(call);
      budget.spend(items.length * between.length);
      const text = items.map((item) => textOf(item, budget)).join(between);
      if (text.length <= LIMITS.text) return text;
      throw new InputError(`\`join\` makes ${LIMITS.text} characters at most`);
    },
  },
];
