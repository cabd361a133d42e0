import { InputError } from '../../errors';
import { chunks, flatten, map } from '../../iterators/adaptors';
import { modulo } from '../../numbers';
import { shiftByDegrees } from '../../theory/scale';
import type { Call } from '../call';
import { ENDLESS_CYCLE, LIMITS } from '../limits';
import { stepper, type Operator } from '../operator';
import type { Shape } from '../phrase';
import { isGroup, LongMark, markOf, numberOf, REST, Sequence, stepsOf } from '../value';
import { wholeOf, type Value } from '../value';
import { changed, stepwise } from './stepwise';

function within(amount: number, least: number, most: number, call: Call): number {
  if (amount >= least && amount <= most) return amount;
  throw new InputError(`\`${call.name}\` goes from ${least} to ${most}, not ${amount}`);
}

/** A second use multiplies with the first, as far as one use could go. */
function multiplied(step: Value, name: keyof Shape, by: number, most: number, call: Call): Value {
  return changed(
    step,
    (note) => note.shaped(name, Math.min(most, (note.shape?.[name] ?? 1) * by)),
    call,
  );
}

function byPercent(name: keyof Shape, least: number, most: number): Operator['apply'] {
  return (call) =>
    stepwise(call, (step, amount) => {
      const percent = within(numberOf(amount, `\`${name}\``), least, most, call);
      return multiplied(step, name, percent / 100, most / 100, call);
    });
}

function longer(step: Value, times: number): number {
  return Math.min(LIMITS.stretch, stepsOf(step) * times);
}

function stretched(step: Value, times: number, call: Call): Value {
  const mark = step === false ? REST : markOf(step);
  if (mark) return new LongMark(mark, longer(step, times));
  return changed(step, (note) => note.lasting(longer(note, times)), call);
}

function every(call: Call): Value {
  const { subject, run } = call;
  const [period, fill] = [call.whole(0, 1), call.lambda(1)];
  run.comeRound(period);
  const played = (steps: Value, later: number): Value =>
    modulo(run.round + later, period) === period - 1 ? fill(steps) : steps;
  if (!(subject instanceof Sequence && subject.endless)) return played(subject, 0);
  return call.adapt((items) =>
    flatten(map(chunks(items, ENDLESS_CYCLE), (steps, later) => call.spread(played(steps, later)))),
  );
}

export const SHAPING: readonly Operator[] = [
  {
    name: 'velocity',
    title: 'Velocity #%',
    help: 'Plays softer or louder.',
    args: [
      {
        ...stepper('percent', `of the velocity, 0 to ${LIMITS.percent}`, [0, 70, 200]),
        choices: {
          'loud, soft': '[120, 70]',
          'accent in threes': '[125, 70, 70]',
          'accent in fours': '[125, 65, 85, 65]',
          swell: 'range(0, 8).map(i => 45 + 11 * i)',
        },
      },
    ],
    example: ['notes.velocity([120, 70])', '60(v120) 64(v70) 67(v120)'],
    apply: byPercent('velocity', 0, LIMITS.percent),
  },
  {
    name: 'gate',
    title: 'Gate #%',
    help: 'Plays shorter or longer notes.',
    args: [
      {
        ...stepper('percent', `of the part’s gate, 1 to ${LIMITS.percent}`, [5, 50, 400]),
        choices: { 'long, short': '[180, 40]', 'long, short, short': '[180, 40, 40]' },
      },
    ],
    example: ['[lowest.gate(200), highest]', '60(g200) 67'],
    apply: byPercent('gate', 1, LIMITS.percent),
  },
  {
    name: 'ratchet',
    title: 'Ratchet ×#',
    help: 'Strikes several times within the step.',
    args: [
      {
        ...stepper('times', `1 to ${LIMITS.ratchet}`, [1, 2, 8]),
        choices: { 'every second': '[1, 2]', 'every third': '[1, 1, 3]', building: '[1, 2, 3, 4]' },
      },
    ],
    example: ['notes.ratchet([1, 3])', '60 64(×3) 67'],
    apply: (call) =>
      stepwise(call, (step, amount) => {
        const times = within(wholeOf(amount, '`ratchet`'), 1, LIMITS.ratchet, call);
        return multiplied(step, 'ratchet', times, LIMITS.ratchet, call);
      }),
  },
  {
    name: 'chance',
    title: 'Chance #%',
    help: 'Plays a step only sometimes, and else rests.',
    args: [
      {
        ...stepper('percent', '0 to 100', [0, 70, 100]),
        choices: { 'every second in doubt': '[100, 50]', 'thinning out': '[100, 75, 50, 25]' },
      },
    ],
    example: ['notes.chance([100, 50])', '60 64(50%) 67'],
    apply: byPercent('chance', 0, 100),
  },
  {
    name: 'stretch',
    title: 'Stretch ×#',
    help: 'Makes a step last several, as ties do.',
    args: [
      {
        ...stepper('steps', `1 to ${LIMITS.stretch}`, [1, 2, 16]),
        choices: {
          'long, short': '[2, 1]',
          'long, short, short': '[2, 1, 1]',
          'three, three, two': '[3, 3, 2]',
        },
      },
    ],
    example: ['notes.stretch([2, 1, 1])', '60 ~ 64 67'],
    apply(call) {
      if (isGroup(call.value(0))) call.run.metric = true;
      return stepwise(call, (step, amount) =>
        stretched(step, within(wholeOf(amount, '`stretch`'), 1, LIMITS.stretch, call), call),
      );
    },
  },
  {
    name: 'degree',
    title: 'Scale steps ±',
    help: 'Moves along the preset’s scale.',
    args: [
      {
        ...stepper('k', 'degrees up; negative goes down', [-14, 1, 14]),
        choices: { 'lift every second': '[0, 1]', 'above and below': '[0, 1, 0, -1]' },
      },
    ],
    example: ['notes.degree(1)', '62 65 69'],
    apply(call) {
      const { key, scale } = call.run.chord.setting;
      return stepwise(call, (step, amount) => {
        const degrees = wholeOf(amount, '`degree`');
        return changed(
          step,
          (note) => note.at(wholeOf(shiftByDegrees(note.pitch, degrees, key, scale), 'a pitch')),
          call,
        );
      });
    },
  },
  {
    name: 'every',
    title: 'Fill',
    help: 'Plays a fill on the last of every few cycles.',
    args: [
      stepper('k', 'how many cycles', [1, 2, 16]),
      {
        name: 'f',
        help: 'is given the sequence, and gives the fill',
        choices: {
          backwards: 's => s.rev()',
          'an octave up': 's => s.octave(1)',
          'a roll': 's => s.ratchet(2)',
          'a degree up': 's => s.degree(1)',
          shuffled: 's => s.shuffle()',
          silence: 's => s.map(x => rest)',
        },
      },
    ],
    example: ['notes.every(2, s => s.rev())', '60 64 67, 67 64 60'],
    apply: every,
  },
];
