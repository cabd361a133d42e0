import { InputError } from '../errors';
import type { Budget } from './budget';
import { isGroup, markOf, Note, numberOf, textOf, type Value } from './value';

type Binary = (left: Value, right: Value, budget: Budget) => Value;

/** What a value is sorted by: a note by its pitch. */
export function rankOf(value: Value, user: string): number {
  return value instanceof Note ? value.pitch : numberOf(value, user);
}

function arithmetic(sign: string, work: (a: number, b: number) => number): [string, Binary] {
  const user = `\`${sign}\``;
  const apply: Binary = (left, right) => {
    const b = numberOf(right, user);
    const result = work(numberOf(left, user), b);
    if (Number.isFinite(result)) return result;
    if (b === 0) throw new InputError('this divides by zero');
    throw new InputError(
      Number.isNaN(result)
        ? 'this does not come out as a number'
        : 'this number is too large: keep a growing one in range with `%`',
    );
  };
  return [sign, apply];
}

/** A number could mean a pitch or an index, and a guess would be wrong half of the time. */
function refuseMixed(left: Value, right: Value): void {
  const mixed =
    (left instanceof Note && typeof right === 'number') ||
    (right instanceof Note && typeof left === 'number');
  if (mixed) throw new InputError('to compare a note with a number, use its `.pitch` or `.index`');
}

function comparison(sign: string, test: (a: number, b: number) => boolean): [string, Binary] {
  const user = `\`${sign}\``;
  const apply: Binary = (left, right) => {
    refuseMixed(left, right);
    return test(rankOf(left, user), rankOf(right, user));
  };
  return [sign, apply];
}

function same(left: Value, right: Value, budget: Budget): boolean {
  refuseMixed(left, right);
  if (left instanceof Note && right instanceof Note) return left.pitch === right.pitch;
  if (isGroup(left) && isGroup(right))
    return textOf(left, budget, 'p') === textOf(right, budget, 'p');
  return (markOf(left) ?? left) === (markOf(right) ?? right);
}

const different: Binary = (left, right, budget) => !same(left, right, budget);

export const BINARY: ReadonlyMap<string, Binary> = new Map([
  arithmetic('+', (a, b) => a + b),
  arithmetic('-', (a, b) => a - b),
  arithmetic('*', (a, b) => a * b),
  arithmetic('/', (a, b) => a / b),
  arithmetic('%', (a, b) => a % b),
  arithmetic('**', (a, b) => a ** b),
  arithmetic('&', (a, b) => a & b),
  arithmetic('|', (a, b) => a | b),
  arithmetic('^', (a, b) => a ^ b),
  arithmetic('<<', (a, b) => a << b),
  arithmetic('>>', (a, b) => a >> b),
  comparison('<', (a, b) => a < b),
  comparison('<=', (a, b) => a <= b),
  comparison('>', (a, b) => a > b),
  comparison('>=', (a, b) => a >= b),
  ['==', same],
  ['===', same],
  ['!=', different],
  ['!==', different],
]);
