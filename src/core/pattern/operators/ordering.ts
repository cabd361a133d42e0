import { mix } from '../../chance';
import { choices, mirrored, reshuffled, rotated, shuffled } from '../../iterators/orderings';
import { rankOf } from '../arithmetic';
import { stepper, type Operator } from '../operator';

export const ORDERING: readonly Operator[] = [
  {
    name: 'rev',
    title: 'Reverse',
    help: 'Plays backwards.',
    args: [],
    example: ['notes.rev()', '67 64 60'],
    apply: (call) => call.reorder((items) => items.reverse()),
  },
  {
    name: 'mirror',
    title: 'There and back',
    help: 'Plays there and back, without repeating either end.',
    args: [],
    example: ['range(0, 4).mirror()', '60 64 67 72 67 64'],
    apply: (call) => call.reorder(mirrored),
  },
  {
    name: 'rotate',
    title: 'Rotate ±',
    help: 'Starts later in the sequence, and plays what was skipped at the end.',
    args: [stepper('by', 'how many steps; negative goes the other way', [-16, 1, 16])],
    example: ['notes.rotate(1)', '64 67 60'],
    apply(call) {
      const by = call.whole(0);
      return call.reorder((items) => rotated(items, by));
    },
  },
  {
    name: 'sortedBy',
    title: 'Sort',
    help: 'Sorts from the smallest key to the largest. Equal keys keep their order.',
    args: [
      {
        name: 'key',
        help: 'gives a number or a note for each item',
        choices: {
          'low to high': 'x => x.pitch',
          'high to low': 'x => -x.pitch',
          'circle of fifths': 'x => x.pitch * 7 % 12',
          'every other first': 'x => x.index % 2',
        },
      },
    ],
    example: ['notes.sortedBy(x => x.pitch * 7 % 12)', '60 67 64'],
    apply(call) {
      const key = call.lambda(0);
      return call.reorder((items) => {
        call.run.budget.spend(items.length * Math.ceil(Math.log2(items.length + 1)));
        return items
          .map((item) => ({ item, rank: rankOf(key(item), '`sortedBy`') }))
          .sort((a, b) => a.rank - b.rank)
          .map(({ item }) => item);
      });
    },
  },
  {
    name: 'shuffle',
    title: 'Shuffle',
    help: 'A new order each cycle, never starting where the last one ended.',
    args: [
      {
        ...stepper('keep', 'a number picks one order, kept until the chord changes', [1, 1, 99]),
        optional: 'always new',
      },
    ],
    example: ['notes.shuffle()', '64 67 60'],
    apply(call) {
      const { run } = call;
      if (call.has(0)) {
        const seed = mix(run.chord.seed, call.whole(0));
        return call.reorder((items) => shuffled(items, seed));
      }
      const seedOf = run.draw();
      return call.reorder((items) => reshuffled(items, run.turn, seedOf));
    },
  },
  {
    name: 'choose',
    title: 'Pick at random',
    help: 'Picks items at random, afresh each cycle. With no count it never stops.',
    args: [{ ...stepper('count', 'how many picks', [1, 8, 64]), optional: 'endless' }],
    example: ['range(0, 6).choose(5)', '79 60 64 60 60'],
    apply(call) {
      const items = call.finiteItems();
      const count = call.has(0) ? call.whole(0) : Infinity;
      const seed = call.run.draw()(call.run.turn);
      return call.lazy(count === Infinity, () => choices([...items], count, seed));
    },
  },
];
