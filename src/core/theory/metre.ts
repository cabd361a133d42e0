import { InputError } from '../errors';
import { plainText } from './plain-text';

/** A time signature: 7/8 has a count of 7 and a unit of 8. */
export type Metre = { readonly count: number; readonly unit: number };

const MOST_COUNT = 64;
const UNITS = [1, 2, 4, 8, 16, 32, 64];

/** Reads `7/8`, `2+2+3/8`, `C` or `cut` as people type them. */
export function parseMetre(text: string): Metre {
  const plain = plainText(text).toLowerCase();
  if (/^(c|𝄴|common([ -]?time)?)$/u.test(plain)) return { count: 4, unit: 4 };
  if (/^(c[|/]|¢|𝄵|cut([ -]?time)?|alla breve)$/u.test(plain)) return { count: 2, unit: 2 };

  const [, above, below] = /^\(?(\d+(?:\s*\+\s*\d+)*)\)?\s*[/:]\s*(\d+)$/.exec(plain) ?? [];
  const refuse = (cause: string): InputError =>
    new InputError(`"${text.trim().slice(0, 40)}" is not a metre: ${cause}`);
  if (!above || !below) throw refuse('write it like 4/4, 3/4 or 7/8');
  const count = above.split('+').reduce((sum, group) => sum + Number(group), 0);
  const unit = Number(below);
  if (count < 1 || count > MOST_COUNT) throw refuse(`its first number is from 1 to ${MOST_COUNT}`);
  if (!UNITS.includes(unit)) throw refuse(`its second number is one of ${UNITS.join(', ')}`);
  return { count, unit };
}

export function metreName({ count, unit }: Metre): string {
  return `${count}/${unit}`;
}

// The clock thread asks on every step, so a metre is read only once.
const barLengths = new Map<string, number>();

/** The length of a bar in quarter notes: 3.5 for 7/8. */
export function barBeats(metre: string): number {
  let beats = barLengths.get(metre);
  if (beats === undefined) {
    const { count, unit } = parseMetre(metre);
    beats = (count * 4) / unit;
    barLengths.set(metre, beats);
  }
  return beats;
}
