import { InputError } from '../errors';
import { parsePitch, pitchName, type MiddleC } from '../theory/pitch';
import { plainText } from '../theory/plain-text';
import { TRIGGER, LANES, type LaneName } from './lanes';
import { wholeNotesIn } from './note-value';
import { namesOf, snap } from './param';
import type { ChoiceParam, NumberParam, Param, ParamTable, ParamValue, Values } from './param';

const AMOUNT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))\s*(%|ms|s|bpm)?(?:(?<=s)ec(?:ond)?s?)?$/;
/** What other instruments call the same zero. */
const ZERO_WORDS: Readonly<Record<string, readonly string[]>> = {
  endless: ['inf', 'infinite', '∞'],
  all: ['omni', 'any'],
};
const MOST_CHOICES_LISTED = 30;

/** Case, spaces, dashes and underscores carry no meaning in a typed name. */
export function looseName(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[\s_-]+/g, '');
}

export function formatValue(param: Param, value: ParamValue, middleC: MiddleC = 'C3'): string {
  if (param.kind === 'toggle') return value ? 'on' : 'off';
  if (param.kind === 'choice') return String(value);
  const amount = Number(value);
  if (amount === 0 && param.zero) return param.zero;
  if (param.unit === 'note') return pitchName(amount, middleC);
  if (param.unit === 'BPM') return `${amount.toFixed(1)} BPM`;
  if (param.unit === 'ms' && amount > 1000) return `${Number((amount / 1000).toFixed(2))} s`;
  const sign = param.min < 0 && amount > 0 ? '+' : '';
  return `${sign}${amount}${param.unit === 'ms' ? ' ms' : (param.unit ?? '')}`;
}

/** What a parameter accepts, for help and error messages. */
export function describeRange(param: Param): string {
  if (param.kind === 'toggle') return 'on or off';
  if (param.kind === 'choice') {
    if (param.range) return param.range;
    const more = param.choices.length > MOST_CHOICES_LISTED ? ', …' : '';
    const shorthand = param.shorthand ? ', or a number' : '';
    return `${param.choices.slice(0, MOST_CHOICES_LISTED).join(', ')}${more}${shorthand}`;
  }
  const least = param.zero && param.min === 0 ? 1 : param.min;
  const unit = param.unit === 'note' || !param.unit ? '' : ` ${param.unit}`.replace(' %', '%');
  return `${least} to ${param.max}${unit}${param.zero ? `, or ${param.zero}` : ''}`;
}

function readNumber(param: NumberParam, text: string, middleC: MiddleC): number | undefined {
  if (param.unit === 'note') return parsePitch(text, middleC);
  const zeros = param.zero ? [looseName(param.zero), ...(ZERO_WORDS[param.zero] ?? [])] : [];
  if (zeros.includes(looseName(text))) return 0;
  const [, digits, unit] = AMOUNT.exec(plainText(text).toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  const seconds = unit === 's' && param.unit === 'ms';
  if (unit && !seconds && unit !== param.unit?.toLowerCase()) return undefined;
  if (!seconds && /^\d{1,3},\d{3}$/.test(digits) && param.max >= 1000) {
    throw new InputError(`"${text}" could be thousands or a decimal: leave the comma out`);
  }
  const amount = Number(digits.replace(',', '.')) * (seconds ? 1000 : 1);
  // A count has no fractions, while a measure is rounded to its step.
  if (!param.unit && !Number.isInteger(amount)) return undefined;
  return amount >= param.min && amount <= param.max ? snap(param, amount) : undefined;
}

function readChoice(param: ChoiceParam, text: string): string | undefined {
  if (param.read) return param.choices.find((choice) => choice === param.read!(text));
  const wanted = looseName(text);
  const length = wholeNotesIn(wanted) ?? NaN;
  return param.choices
    .map((choice) => ({ choice, name: looseName(choice) }))
    .find(({ name }) => name === wanted || Math.abs((wholeNotesIn(name) ?? NaN) - length) < 1e-9)
    ?.choice;
}

function readToggle(text: string): boolean | undefined {
  const word = looseName(text);
  if (['on', 'true', 'yes', '1'].includes(word)) return true;
  return ['off', 'false', 'no', '0'].includes(word) ? false : undefined;
}

/** Reads a value as people type it: `80%`, `1/8T`, `120,5`. */
export function parseValue(param: Param, text: string, middleC: MiddleC = 'C3'): ParamValue {
  const value =
    param.kind === 'number'
      ? readNumber(param, text, middleC)
      : param.kind === 'choice'
        ? readChoice(param, text)
        : readToggle(text);
  if (value !== undefined) return value;
  throw new InputError(`${param.label.toLowerCase()} takes ${describeRange(param)}, not "${text}"`);
}

/** Like `parseValue`, but follows a shorthand, so the result may set two parameters. */
export function parseSetting<Table extends ParamTable>(
  table: Table,
  name: keyof Table & string,
  text: string,
  middleC: MiddleC = 'C3',
): Partial<Values<Table>> {
  const param = table[name]!;
  const plain = plainText(text).toLowerCase();
  const shorthand = param.kind === 'choice' && AMOUNT.test(plain) ? param.shorthand : undefined;
  if (shorthand && /^\d+$/.test(plain) && readChoice(param as ChoiceParam, `1/${plain}`)) {
    throw new InputError(
      `"${plain}" could be a note value or a time: write 1/${plain}, or a time with ms`,
    );
  }
  const values = shorthand
    ? { [name]: shorthand.choice, [shorthand.param]: parseValue(table[shorthand.param]!, text) }
    : { [name]: parseValue(param, text, middleC) };
  return values as Partial<Values<Table>>;
}

/** One step of a lane: an amount, or in the trigger lane `on`, `rest` or `tie`. */
export function parseLaneStep(lane: LaneName, text: string): number {
  if (lane !== 'trigger') return Number(parseValue(LANES[lane], text));
  const typed = plainText(text).toLowerCase();
  const word = namesOf(TRIGGER).find((each) => [each, `${TRIGGER[each]}`].includes(typed));
  if (word) return TRIGGER[word];
  throw new InputError(`a step is on, rest or tie, not "${text}"`);
}
