import { InputError } from '../../errors';
import { chunks, cycle, flatten, intersperse, map } from '../../iterators/adaptors';
import { stutter, windows } from '../../iterators/adaptors';
import { interleave, onHits, zip } from '../../iterators/pairings';
import { LIMITS } from '../limits';
import type { Budget } from '../budget';
import { stepper, type Argument, type Operator } from '../operator';
import { isTrue, REST, type Value } from '../value';

const OTHER: Argument = {
  name: 'other',
  help: 'a second sequence',
  choices: {
    'octave above': 'notes.octave(1)',
    'octave below': 'notes.octave(-1)',
    'notes up': 'notes',
    'notes down': 'notes.rev()',
    'as played': 'played',
    shuffled: 'notes.shuffle()',
    lowest: 'once(lowest)',
    highest: 'once(highest)',
    'whole chord': 'once(notes)',
    'a rest': 'once(rest)',
  },
};

/** A window outlives a step, so what it holds is limited to what one step's work can make. */
function* weighed(items: Iterable<Value>, size: number, budget: Budget): Generator<Value> {
  const weights: number[] = [];
  let held = 0;
  let before = budget.spent;
  for (const item of items) {
    weights.push(budget.spent - before);
    held += budget.spent - before - (weights.length > size ? weights.shift()! : 0);
    if (held > LIMITS.work) throw new InputError('these windows hold too much: make them smaller');
    budget.spend(Math.ceil(weights.length / 4));
    yield item;
    before = budget.spent;
  }
}

export const COMBINING: readonly Operator[] = [
  {
    name: 'chain',
    title: 'Then play',
    help: 'Goes on with a second sequence.',
    args: [OTHER],
    example: ['notes.chain(notes.rev())', '60 64 67 67 64 60'],
    apply(call) {
      const [items, other] = [call.items(), call.sequence(0)];
      return call.lazy(items.endless || other.endless, () => flatten([items, other]));
    },
  },
  {
    name: 'interleave',
    title: 'Alternate',
    help: 'Takes turns with a second sequence, and goes on with the longer one.',
    args: [OTHER],
    example: ['notes.interleave(notes.map(x => x.octave(1)))', '60 72 64 76 67 79'],
    apply(call) {
      const [items, other] = [call.items(), call.sequence(0)];
      return call.lazy(items.endless || other.endless, () => interleave(items, other));
    },
  },
  {
    name: 'zip',
    title: 'Pair up',
    help: 'Pairs each step with one of a second sequence, until either ends. A pair is a chord.',
    args: [OTHER],
    example: ['notes.zip(notes.skip(1))', '60+64 64+67'],
    apply(call) {
      const [items, other] = [call.items(), call.sequence(0)];
      return call.lazy(items.endless && other.endless, () => zip(items, other));
    },
  },
  {
    name: 'windows',
    title: 'Sliding chords',
    help: 'Makes overlapping chords of neighbouring steps.',
    args: [stepper('size', 'notes in each chord', [1, 2, 8])],
    example: ['notes.windows(2)', '60+64 64+67'],
    apply(call) {
      const size = call.size(0);
      return call.adapt((items) => windows(weighed(items, size, call.run.budget), size));
    },
  },
  {
    name: 'chunks',
    title: 'Group ×#',
    help: 'Gathers steps into chords, using each once.',
    args: [stepper('size', 'notes in each chord; the last may have fewer', [1, 2, 8])],
    example: ['notes.chunks(2)', '60+64 67'],
    apply(call) {
      const size = call.size(0);
      return call.adapt((items) => chunks(items, size));
    },
  },
  {
    name: 'enumerate',
    title: 'Number steps',
    help: 'Pairs each step with its position, from 0: [position, item].',
    args: [],
    example: ['notes.enumerate().map(([i, x]) => x.octave(i))', '60 76 91'],
    apply: (call) => call.adapt((items) => map(items, (item, position) => [position, item])),
  },
];

export const RHYTHM: readonly Operator[] = [
  {
    name: 'stutter',
    title: 'Repeat each ×#',
    help: 'Plays each step several times.',
    args: [stepper('times', 'how often', [1, 2, 16])],
    example: ['notes.rev().stutter(2)', '67 67 64 64 60 60'],
    apply(call) {
      const times = call.whole(0);
      return times > 0 ? call.adapt((items) => stutter(items, times)) : [];
    },
  },
  {
    name: 'intersperse',
    title: 'Put between',
    help: 'Puts something between every two steps.',
    args: [
      {
        name: 'x',
        help: 'a note, a chord, a rest or a tie',
        choices: {
          'a rest': 'rest',
          'a tie': 'tie',
          lowest: 'lowest',
          highest: 'highest',
          'bass note': 'lowest.octave(-1)',
          'whole chord': 'notes',
        },
      },
    ],
    example: ['notes.intersperse(rest)', '60 – 64 – 67'],
    apply: (call) => call.adapt((items) => intersperse(items, call.value(0))),
  },
  {
    name: 'rhythm',
    title: 'On a rhythm',
    help: 'Plays the steps on the hits of a rhythm. Both go round until they end together.',
    args: [
      {
        name: 'hits',
        help: 'true or 1 for a hit, false or 0 for a rest',
        choices: {
          '3 in 8': 'euclid(3, 8)',
          '5 in 8': 'euclid(5, 8)',
          '5 in 16': 'euclid(5, 16)',
          '7 in 16': 'euclid(7, 16)',
          gallop: '[1, 0, 1, 1]',
          'off the beat': '[0, 0, 1, 0]',
          'son clave': '[1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0]',
        },
      },
    ],
    example: ['notes.rhythm(euclid(3, 8))', '60 – – 64 – – 67 –'],
    apply(call) {
      const [items, hits] = [call.items(), call.sequence(0)];
      call.run.metric = true;
      return call.lazy(items.endless || hits.endless, () =>
        onHits<Value>(items, () => map(hits, isTrue), REST),
      );
    },
  },
  {
    name: 'cycle',
    title: 'Go round',
    help: 'Goes round for ever, so that later stages see one long line.',
    args: [],
    example: ['notes.cycle().take(5)', '60 64 67 60 64'],
    apply(call) {
      const items = call.items();
      return call.lazy(true, () => cycle(items));
    },
  },
];
