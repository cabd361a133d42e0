import type { Call } from './call';
import type { Value } from './value';

/** Ready-made sources for an argument, by the label that a card shows. The first is the default. */
export type Choices = Readonly<Record<string, string>>;

export interface Argument {
  readonly name: string;
  readonly help: string;
  /** Lets it be left out, and says in a word or two what then happens. */
  readonly optional?: string;
  /** Makes it a stepper on a card: its first value, and how far it turns. */
  readonly stepper?: { readonly start: number; readonly min: number; readonly max: number };
  readonly choices?: Choices;
}

/** A word of the language. Completion, the palette, the reference and its tests all read this. */
export interface Operator {
  readonly name: string;
  /** What it does, for its card. `#` stands for its number, and `±` for that with its sign. */
  readonly title?: string;
  readonly help: string;
  /** Left out for a word that is written with no brackets. */
  readonly args?: readonly Argument[];
  /** A source, and what it plays or gives on 60 64 67 pressed in the order 64 60 67. */
  readonly example: readonly [source: string, result: string];
  apply(call: Call): Value;
}

export function stepper(
  name: string,
  help: string,
  [min, start, max]: readonly [number, number, number],
): Argument {
  return { name, help, stepper: { start, min, max } };
}
