import { InputError } from '../../errors';
import { map } from '../../iterators/adaptors';
import { euclid, range, repeat, successors } from '../../iterators/sources';
import { parsePitch } from '../../theory/pitch';
import type { Call } from '../call';
import { COST } from '../limits';
import { stepper, type Argument, type Operator } from '../operator';
import { kindOf, Note, settled, type Value } from '../value';

const LONGEST_NOTE_NAME = 12;

const FIRST = stepper('a', 'the first number', [-32, 0, 32]);
const ITEM: Argument = {
  name: 'x',
  help: 'a note, an index or a chord',
  choices: { 'whole chord': 'notes', lowest: 'lowest', highest: 'highest' },
};

function pitchOf(call: Call, place: number): number {
  const value = call.value(place);
  if (value instanceof Note) return value.pitch;
  if (typeof value === 'number') return call.whole(place);
  if (typeof value !== 'string' || value.length > LONGEST_NOTE_NAME) {
    throw new InputError(`\`noteRange\` needs a note such as "C3", not ${kindOf(value)}`);
  }
  call.run.budget.spend(COST.noteName);
  return parsePitch(value);
}

export const SOURCES: readonly Operator[] = [
  {
    name: 'range',
    title: 'Count up',
    help: 'Counts up from a and stops before b. With no b it never stops.',
    args: [
      FIRST,
      { ...stepper('b', 'the number to stop before', [-32, 8, 64]), optional: 'endless' },
    ],
    example: ['range(0, 5)', '60 64 67 72 76'],
    apply(call) {
      const [from, until] = [call.whole(0), call.has(1) ? call.whole(1) : Infinity];
      return call.lazy(until === Infinity, () => range(from, until));
    },
  },
  {
    name: 'rangeInclusive',
    title: 'Count up to',
    help: 'Counts up from a to b.',
    args: [FIRST, stepper('b', 'the last number', [-32, 5, 64])],
    example: ['rangeInclusive(-1, 2)', '55 60 64 67'],
    apply(call) {
      const [from, last] = [call.whole(0), call.whole(1)];
      return call.finite(() => range(from, last + 1));
    },
  },
  {
    name: 'noteRange',
    title: 'Semitones',
    help: 'Every semitone from one note to another, up or down. C3 is 60.',
    args: [
      {
        name: 'from',
        help: 'a note, a name such as "C3", or a MIDI number',
        choices: { lowest: 'lowest', highest: 'highest', C2: '"C2"', C3: '"C3"' },
      },
      {
        name: 'to',
        help: 'the last note',
        choices: { highest: 'highest', lowest: 'lowest', G3: '"G3"', C4: '"C4"' },
      },
    ],
    example: ['noteRange("C3", "E3")', '60 61 62 63 64'],
    apply(call) {
      const [from, to] = [pitchOf(call, 0), pitchOf(call, 1)];
      const first = call.value(0);
      const model = first instanceof Note ? first : call.run.chord.played.at(-1)!;
      const noteAt = (index: number): Note => model.at(from + Math.sign(to - from) * index, index);
      return call.finite(() => map(range(0, Math.abs(to - from) + 1), noteAt));
    },
  },
  {
    name: 'once',
    title: 'One step',
    help: 'A single step.',
    args: [ITEM],
    example: ['once(notes)', '60+64+67'],
    apply: (call) => [call.value(0)],
  },
  {
    name: 'repeat',
    title: 'One step for ever',
    help: 'The same step for ever.',
    args: [ITEM],
    example: ['repeat(lowest).take(3)', '60 60 60'],
    apply: (call) => call.lazy(true, () => repeat(call.value(0))),
  },
  {
    name: 'successors',
    title: 'Each from the last',
    help: 'An endless sequence in which each item is made from the one before.',
    args: [
      stepper('first', 'the first item', [-32, 0, 32]),
      {
        name: 'f',
        help: 'makes the next item from the last',
        choices: {
          'leap by two': 'x => (x + 2) % (2 * n + 1)',
          'fall by three': 'x => (x + 2 * n - 2) % (2 * n + 1)',
          scramble: 'x => (x * 5 + 3) % 8',
        },
      },
    ],
    example: ['successors(0, x => (x + 2) % 5).take(5)', '60 67 76 64 72'],
    apply(call) {
      const next = call.lambda(1);
      const carry = (value: Value): Value => settled(value, call.run.budget);
      return call.lazy(true, () => successors(carry(call.value(0)), (item) => carry(next(item))));
    },
  },
  {
    name: 'euclid',
    title: 'Even rhythm',
    help: 'A rhythm of evenly spread hits, as true and false. Played as it is, a hit is the chord.',
    args: [
      stepper('hits', 'how many steps sound', [0, 3, 64]),
      stepper('steps', 'the length of the rhythm', [1, 8, 64]),
    ],
    example: ['euclid(3, 8).map(hit => hit ? lowest : rest)', '60 – – 60 – – 60 –'],
    apply(call) {
      const [hits, steps] = [call.whole(0), call.whole(1, 1)];
      call.run.metric = true;
      return call.finite(() => {
        call.run.budget.spend(steps);
        return euclid(hits, steps);
      });
    },
  },
];
