import { InputError } from '../errors';
import { knobsOf } from '../pattern/knobs';
import { knobValue, type Knob } from '../pattern/setting';
import type { NumberParam } from './param';
import type { Part } from './preset';

export function findKnob(part: Part, name: string): Knob | undefined {
  return knobsOf(part.pattern).find((knob) => knob.name === name);
}

/** A pattern's knob as a control like any other. */
export function paramOfKnob({ name, min, max, start }: Knob): NumberParam {
  return { kind: 'number', label: name, help: '', default: start, min, max };
}

/** The part's knobs with one of them turned. Those that its pattern no longer has are left out. */
export function turnKnob(part: Part, name: string, value: number): Part['knobs'] {
  const knobs = knobsOf(part.pattern);
  const turned = knobs.find((knob) => knob.name === name);
  if (!turned) throw new InputError(`The pattern has no knob "${name}"`);
  if (value < turned.min || value > turned.max)
    throw new InputError(`"${name}" takes ${turned.min} to ${turned.max}, not ${value}`);
  const values = knobs.map((knob): [Knob, number] => [
    knob,
    knob === turned ? value : knobValue(knob, part.knobs),
  ]);
  return Object.fromEntries(values.map(([knob, at]) => [knob.name, at]));
}
