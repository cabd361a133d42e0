import { stepper, type Operator } from '../operator';
import { numberOf, REST, TIE } from '../value';

export const VALUES: readonly Operator[] = [
  {
    name: 'notes',
    title: 'Held notes',
    help: 'The held notes, from low to high.',
    example: ['notes', '60 64 67'],
    apply: ({ run }) => run.chord.notes,
  },
  {
    name: 'played',
    title: 'As played',
    help: 'The held notes, in the order their keys were pressed.',
    example: ['played', '64 60 67'],
    apply: ({ run }) => run.chord.played,
  },
  {
    name: 'n',
    help: 'How many notes are held.',
    example: ['notes.take(n - 1)', '60 64'],
    apply: ({ run }) => run.chord.notes.length,
  },
  {
    name: 'lowest',
    help: 'The lowest held note.',
    example: ['notes.skip(1).intersperse(lowest)', '64 60 67'],
    apply: ({ run }) => run.chord.notes[0]!,
  },
  {
    name: 'highest',
    help: 'The highest held note.',
    example: ['[highest, lowest]', '67 60'],
    apply: ({ run }) => run.chord.notes.at(-1)!,
  },
  {
    name: 'rest',
    help: 'A silent step.',
    example: ['[0, rest, 2]', '60 – 67'],
    apply: () => REST,
  },
  {
    name: 'tie',
    help: 'A step through which the note before goes on sounding.',
    example: ['[0, tie, 2]', '60 ~ 67'],
    apply: () => TIE,
  },
];

export const NUMBER_FUNCTIONS: readonly Operator[] = [
  {
    name: 'knob',
    help: 'A whole number from a knob, which appears with the part’s controls.',
    args: [
      { name: 'name', help: 'its label', choices: { Amount: '"Amount"' } },
      stepper('min', 'its lowest value', [-64, 1, 64]),
      stepper('max', 'its highest', [-64, 8, 64]),
      { ...stepper('start', 'where it starts', [-64, 4, 64]), optional: 'lowest' },
    ],
    example: ['notes.take(knob("Length", 1, 8, 2))', '60 64'],
    apply: (call) => call.run.chord.setting.knobs[String(call.value(0)).trim()]!,
  },
  {
    name: 'floor',
    help: 'Rounds a number down.',
    args: [{ name: 'x', help: 'a number' }],
    example: ['range(0, 4).map(i => floor(i / 2) * 2)', '60 60 67 67'],
    apply: (call) => Math.floor(numberOf(call.value(0), '`floor`')),
  },
  {
    name: 'abs',
    help: 'A number without its minus sign.',
    args: [{ name: 'x', help: 'a number' }],
    example: ['range(-2, 2).map(i => abs(i))', '67 64 60 64'],
    apply: (call) => Math.abs(numberOf(call.value(0), '`abs`')),
  },
];
