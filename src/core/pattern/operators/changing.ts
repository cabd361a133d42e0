import { flatten, map, scan } from '../../iterators/adaptors';
import { range } from '../../iterators/sources';
import type { Call } from '../call';
import { stepper, type Operator } from '../operator';
import { noteOf } from '../step';
import { Sequence, settled, wholeOf, type Note, type Value } from '../value';
import { changed } from './stepwise';

function transposed(call: Call, semitones: number): Value {
  const move = (note: Note): Note => note.at(wholeOf(note.pitch + semitones, 'a pitch'));
  if (!(call.subject instanceof Sequence)) return changed(call.subject, move, call);
  return call.adapt((items) => map(items, (item) => changed(item, move, call)));
}

export const CHANGING: readonly Operator[] = [
  {
    name: 'octave',
    title: 'Octave ±',
    help: 'Moves a note, a chord or a whole sequence by octaves.',
    args: [stepper('k', 'octaves up; negative goes down', [-4, 1, 4])],
    example: ['[lowest.octave(-1), highest]', '48 67'],
    apply: (call) => transposed(call, 12 * call.whole(0)),
  },
  {
    name: 'climb',
    title: 'Climb octaves',
    help: 'Plays the whole sequence again in each higher octave.',
    args: [stepper('octaves', 'how many it covers', [1, 2, 4])],
    example: ['notes.rev().climb(2)', '67 64 60 79 76 72'],
    apply(call) {
      const octaves = call.whole(0, 1);
      return call.adapt(() =>
        flatten(map(range(0, octaves), (up) => call.spread(transposed(call, 12 * up)))),
      );
    },
  },
  {
    name: 'transpose',
    title: 'Transpose ±',
    help: 'Moves a note, a chord or a whole sequence by semitones.',
    args: [stepper('semitones', 'semitones up; negative goes down', [-24, 7, 24])],
    example: ['notes.transpose(2)', '62 66 69'],
    apply: (call) => transposed(call, call.whole(0)),
  },
  {
    name: 'map',
    title: 'Change each',
    help: 'Changes every step.',
    args: [
      {
        name: 'f',
        help: 'is given each item and its position, and gives the new item',
        choices: {
          'lift every second': '(x, i) => x.octave(i % 2)',
          'drop every fourth': '(x, i) => i % 4 == 0 ? x.octave(-1) : x',
          'rest every third': '(x, i) => i % 3 == 2 ? rest : x',
          'double in octaves': 'x => [x, x.octave(1)]',
          'add a fifth': 'x => [x, x.transpose(7)]',
          'octave up': 'x => x.octave(1)',
        },
      },
    ],
    example: ['range(1).map(i => i * i % n).take(6)', '64 64 60 64 64 60'],
    apply(call) {
      const change = call.lambda(0);
      return call.adapt((items) => map(items, change));
    },
  },
  {
    name: 'flatMap',
    title: 'Expand each',
    help: 'Turns every step into a little phrase.',
    args: [
      {
        name: 'f',
        help: 'is given each item and its position, and gives a list or a sequence',
        choices: {
          'octave echo': 'x => [x, x.octave(1)]',
          gallop: 'x => [x, rest, x, x]',
          'long notes': 'x => [x, tie]',
          'lead in from below': 'x => [x.transpose(-1), x]',
          'bass between': 'x => [lowest.octave(-1), x]',
          'break chords up': 'x => x',
        },
      },
    ],
    example: ['notes.flatMap(x => [x, x.octave(1)])', '60 72 64 76 67 79'],
    apply(call) {
      const phrase = call.lambda(0);
      return call.adapt((items) =>
        flatten(map(items, (item, position) => call.spread(phrase(item, position)))),
      );
    },
  },
  {
    name: 'scan',
    title: 'Running total',
    help: 'Carries a running value along, and plays it after each step.',
    args: [
      stepper('first', 'the value to start from', [-32, 0, 32]),
      {
        name: 'f',
        help: 'is given the running value and the item, and gives the new value',
        choices: {
          'add up the indexes': '(at, x) => (at + x.index) % (2 * n)',
          'always move on': '(at, x) => (at + x.index + 1) % (2 * n)',
        },
      },
    ],
    example: ['[1, 1, -2, 3].scan(0, (at, move) => at + move)', '64 67 60 72'],
    apply(call) {
      const next = call.lambda(1);
      return call.adapt((items) =>
        scan(items, call.value(0), (state, item) => settled(next(state, item), call.run.budget)),
      );
    },
  },
];

export const NOTE_PROPERTIES: readonly Operator[] = [
  {
    name: 'pitch',
    help: 'A note’s MIDI number.',
    example: ['highest.pitch', '67'],
    apply: (call) => noteOf(call.subject, call.run).pitch,
  },
  {
    name: 'index',
    help: 'A note’s place among the held notes, from 0 for the lowest.',
    example: ['played.map(x => x.index + 1)', '67 64 72'],
    apply: (call) => noteOf(call.subject, call.run).index,
  },
];
