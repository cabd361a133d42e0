import { clamp } from '../numbers';

interface Described {
  readonly label: string;
  readonly help: string;
}

export interface NumberParam extends Described {
  readonly kind: 'number';
  readonly default: number;
  readonly min: number;
  readonly max: number;
  /** The smallest change; 1 when left out. */
  readonly step?: number;
  readonly unit?: '%' | 'ms' | 'BPM' | 'note';
  /** What zero is called, where it means something other than an amount. */
  readonly zero?: string;
  /** Equal turns of a knob multiply the value. */
  readonly logarithmic?: boolean;
}

export interface ChoiceParam<Choice extends string = string> extends Described {
  readonly kind: 'choice';
  readonly default: Choice;
  readonly choices: readonly Choice[];
  /** What it takes, where the list is too long to read. */
  readonly range?: string;
  /** Reads a typed value, where a loose name or an equal length would be the wrong choice. */
  readonly read?: (text: string) => string;
  /** Typing a number picks `choice` and puts the number in `param`, as in a rate of `120ms`. */
  readonly shorthand?: { readonly choice: Choice; readonly param: string };
}

export interface ToggleParam extends Described {
  readonly kind: 'toggle';
  readonly default: boolean;
}

/** One declaration, from which validation, the control, the flag and MIDI learn derive. */
export type Param = NumberParam | ChoiceParam | ToggleParam;
export type ParamValue = number | string | boolean;
export type ParamTable = Readonly<Record<string, Param>>;

export type Values<Table extends ParamTable> = {
  -readonly [Name in keyof Table]: Table[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Table[Name] extends { kind: 'toggle' }
      ? boolean
      : number;
};

export function namesOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

/** Rounds to the parameter's step, within its range. */
export function snap(param: NumberParam, value: number): number {
  const step = param.step ?? 1;
  return Number(clamp(Math.round(value / step) * step, param.min, param.max).toFixed(4)) + 0;
}

/** Where a value lies along its knob, from 0 to 1. */
export function toTurn(param: Param, value: ParamValue): number {
  if (param.kind === 'toggle') return value ? 1 : 0;
  if (param.kind === 'choice') {
    return param.choices.indexOf(String(value)) / (param.choices.length - 1);
  }
  return param.logarithmic
    ? Math.log(Number(value) / param.min) / Math.log(param.max / param.min)
    : (Number(value) - param.min) / (param.max - param.min);
}

export function fromTurn(param: Param, turn: number): ParamValue {
  const along = clamp(turn, 0, 1);
  if (param.kind === 'toggle') return along >= 0.5;
  if (param.kind === 'choice')
    return param.choices[Math.round(along * (param.choices.length - 1))]!;
  return snap(
    param,
    param.logarithmic
      ? param.min * (param.max / param.min) ** along
      : param.min + along * (param.max - param.min),
  );
}

/** The value some clicks away, for arrow keys, wheels and encoders. */
export function nudge(param: Param, value: ParamValue, clicks: number): ParamValue {
  if (param.kind === 'toggle') return clicks === 0 ? value : clicks > 0;
  if (param.kind === 'choice') {
    return fromTurn(param, toTurn(param, value) + clicks / (param.choices.length - 1));
  }
  const click = param.logarithmic ? Math.max(1, Number(value) / 20) : 1;
  return snap(param, Number(value) + clicks * click);
}
