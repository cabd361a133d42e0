import type { Operator } from './operator';
import { CHANGING, NOTE_PROPERTIES } from './operators/changing';
import { COMBINING, RHYTHM } from './operators/combining';
import { CONSUMERS } from './operators/consumers';
import { ORDERING } from './operators/ordering';
import { SELECTING } from './operators/selecting';
import { SHAPING } from './operators/shaping';
import { SOURCES } from './operators/sources';
import { NUMBER_FUNCTIONS, VALUES } from './operators/values';

export interface Family {
  readonly title: string;
  readonly kind: 'value' | 'source' | 'function' | 'adaptor' | 'consumer' | 'property';
  readonly operators: readonly Operator[];
}

export const FAMILIES: readonly Family[] = [
  { title: 'Values', kind: 'value', operators: VALUES },
  { title: 'Sources', kind: 'source', operators: SOURCES },
  { title: 'Order', kind: 'adaptor', operators: ORDERING },
  { title: 'Rhythm', kind: 'adaptor', operators: RHYTHM },
  { title: 'Shape', kind: 'adaptor', operators: SHAPING },
  { title: 'Change', kind: 'adaptor', operators: CHANGING },
  { title: 'Combine', kind: 'adaptor', operators: COMBINING },
  { title: 'Select', kind: 'adaptor', operators: SELECTING },
  { title: 'Consumers', kind: 'consumer', operators: CONSUMERS },
  { title: 'Notes', kind: 'property', operators: NOTE_PROPERTIES },
  { title: 'Numbers', kind: 'function', operators: NUMBER_FUNCTIONS },
];

// Maps, not objects, so that a name such as `constructor` finds nothing.
function wordsOf(...kinds: Family['kind'][]): ReadonlyMap<string, Operator> {
  const families = FAMILIES.filter(({ kind }) => kinds.includes(kind));
  return new Map(families.flatMap(({ operators }) => operators).map((word) => [word.name, word]));
}

/** Words that stand alone. */
export const GLOBALS = wordsOf('value', 'source', 'function');
/** Words that follow a dot. */
export const MEMBERS = wordsOf('adaptor', 'consumer', 'property');

/** How a word is written, as in `range(a, b?)`. */
export function signatureOf({ name, args }: Operator): string {
  if (!args) return name;
  return `${name}(${args.map((arg) => (arg.optional ? `${arg.name}?` : arg.name)).join(', ')})`;
}

export function kindOfWord(word: Operator): Family['kind'] {
  return FAMILIES.find(({ operators }) => operators.includes(word))!.kind;
}
