import type { Argument, Operator } from '../pattern/operator';

/** Some pattern text, and how much it counts against a pipeline that uses it. */
export interface Piece {
  readonly text: string;
  readonly cost: number;
}

/** A start or a stage costs 1, and these come on top. */
export const PRICE = { character: 0.02, fixedCount: 0.5, doubling: 0.15 } as const;

export function pieceOf(text: string, extra = 0): Piece {
  const numbers = text.match(/\d+/g) ?? [];
  const size = numbers.length > 2 ? 0 : Math.log2(1 + Math.max(0, ...numbers.map(Number)));
  return { text, cost: 1 + extra + PRICE.character * text.length + PRICE.doubling * size };
}

/** Whether it leaves nothing to chance, and so plays the same figure every time. */
export function isOrdered(text: string): boolean {
  return !/shuffle|choose/.test(text);
}

export function numbersFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, place) => first + place);
}

/** The ways to write a count on a chord of `n` notes. Those that grow with the chord cost less. */
export function counts(value: number, n: number, write: (count: string) => string): Piece[] {
  const scaling = Object.entries({
    n,
    'n - 1': n - 1,
    'n + 1': n + 1,
    '2 * n': 2 * n,
    '2 * n + 1': 2 * n + 1,
    '3 * n': 3 * n,
  }).filter(([, worth]) => worth === value && value > 1);
  return [
    ...scaling.map(([text]) => pieceOf(write(text))),
    pieceOf(write(String(value)), value > 1 ? PRICE.fixedCount : 0),
  ];
}

/** A word with each set of arguments that its card offers but chance, the numbers no further than `reach` from 0. */
export function usesOf({ name, args = [] }: Operator, reach = Infinity): string[] {
  const offered = ({ stepper, choices = {} }: Argument): string[] => [
    ...(stepper
      ? numbersFrom(Math.max(stepper.min, -reach), Math.min(stepper.max, reach))
      : []
    ).map(String),
    ...Object.values(choices).filter(isOrdered),
  ];
  return args
    .reduce<string[][]>(
      (uses, argument) => uses.flatMap((use) => offered(argument).map((text) => [...use, text])),
      [[]],
    )
    .map((use) => `${name}(${use.join(', ')})`);
}
