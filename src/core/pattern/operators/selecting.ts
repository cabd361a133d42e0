import { InputError } from '../../errors';
import { filter, take, takeWhile } from '../../iterators/adaptors';
import { LIMITS } from '../limits';
import type { Budget } from '../budget';
import { stepper, type Operator } from '../operator';
import { isTrue, textOf, type Value } from '../value';

/** A long key, such as a chord's, counts as several items. */
const CHARACTERS_AN_ITEM = 8;

function noveltyTest(budget: Budget): (item: Value) => boolean {
  const seen = new Set<string>();
  let remembered = 0;
  return (item) => {
    const key = textOf(item, budget, 'p');
    if (seen.has(key)) return false;
    remembered += Math.ceil(key.length / CHARACTERS_AN_ITEM);
    if (remembered > LIMITS.remembered) {
      throw new InputError(`\`unique\` cannot remember more than ${LIMITS.remembered} notes`);
    }
    seen.add(key);
    return true;
  };
}

export const SELECTING: readonly Operator[] = [
  {
    name: 'take',
    title: 'Keep first #',
    help: 'Keeps only the first steps.',
    args: [stepper('count', 'how many to keep', [1, 4, 64])],
    example: ['notes.take(2)', '60 64'],
    apply(call) {
      const [items, count] = [call.items(), call.whole(0)];
      return call.finite(() => take(items, count));
    },
  },
  {
    name: 'skip',
    title: 'Skip first #',
    help: 'Leaves out the first steps.',
    args: [stepper('count', 'how many to leave out', [0, 1, 64])],
    example: ['notes.skip(1)', '64 67'],
    apply(call) {
      const count = call.whole(0);
      return call.adapt((items) => filter(items, (_, position) => position >= count));
    },
  },
  {
    name: 'stepBy',
    title: 'Thin out',
    help: 'Keeps the first step and then every second, third or later one.',
    args: [stepper('stride', '2 keeps every second step', [1, 2, 16])],
    example: ['range(0, 6).stepBy(2)', '60 67 76'],
    apply(call) {
      const stride = call.whole(0, 1);
      return call.adapt((items) => filter(items, (_, position) => position % stride === 0));
    },
  },
  {
    name: 'filter',
    title: 'Keep some',
    help: 'Keeps the steps that pass a test.',
    args: [
      {
        name: 'test',
        help: 'is given each item and its position',
        choices: {
          'drop every third': '(x, i) => i % 3 != 2',
          'drop every fourth': '(x, i) => i % 4 != 3',
          'drop the rests': 'x => x != rest',
          'above the lowest': 'x => x.pitch > lowest.pitch',
          'below the highest': 'x => x.pitch < highest.pitch',
        },
      },
    ],
    example: ['notes.filter(x => x.pitch > 60)', '64 67'],
    apply(call) {
      const test = call.lambda(0);
      return call.adapt((items) => filter(items, (item, at) => isTrue(test(item, at))));
    },
  },
  {
    name: 'takeWhile',
    title: 'Play while',
    help: 'Ends at the first step that fails a test.',
    args: [
      {
        name: 'test',
        help: 'is given each item and its position',
        choices: {
          'within an octave': 'x => x.pitch <= lowest.pitch + 12',
          'within two octaves': 'x => x.pitch <= lowest.pitch + 24',
          'until a rest': 'x => x != rest',
        },
      },
    ],
    example: ['range(0).takeWhile(x => x.pitch <= 72)', '60 64 67 72'],
    apply(call) {
      const [items, test] = [call.items(), call.lambda(0)];
      return call.finite(() => takeWhile(items, (item, at) => isTrue(test(item, at))));
    },
  },
  {
    name: 'unique',
    title: 'No repeats',
    help: 'Leaves out what has been heard already.',
    args: [],
    example: ['played.chain(notes).unique()', '64 60 67'],
    apply: (call) => call.adapt((items) => filter(items, noveltyTest(call.run.budget))),
  },
];
