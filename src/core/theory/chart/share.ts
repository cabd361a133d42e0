import { InputError } from '../../errors';
import { barBeats, parseMetre } from '../metre';

/** Ways to count a bar, from the broadest: 12/8 in four or twelve, 2/2 in two or four. */
function countsOf(metre: string): number[] {
  const { count, unit } = parseMetre(metre);
  const dotted = unit >= 8 && count > 3 && count % 3 === 0;
  return [...(dotted ? [count / 3] : []), count, ...(unit < 4 ? [barBeats(metre)] : [])];
}

export const fillsBar = (places: number, metre: string): boolean =>
  countsOf(metre).includes(places);

export const overfillsBar = (places: number, metre: string): boolean =>
  places > countsOf(metre).at(-1)!;

/**
 * The lengths, in quarter notes, of a bar's chords and slashes: whole beats, with any extra going
 * to the first chords in turn. More chords than beats take halves, or else quarters. A slash is the
 * chord before it again.
 */
export function shareBar(chords: readonly object[], metre: string): number[] {
  const places = chords.length;
  const counts = countsOf(metre);
  const finest = counts.at(-1)!;
  const steps = [...counts, 2 * finest, 4 * finest].find((count) => count >= places);
  if (!steps) throw new InputError(`${places} chords do not fit in a bar of ${metre}`);
  const each = Math.floor(steps / places);
  const shares = chords.map(() => each);
  const struck = chords.flatMap((chord, place) => (chord === chords[place - 1] ? [] : place));
  for (let extra = 0; extra < steps % places; extra++) shares[struck[extra % struck.length]!]!++;
  return shares.map((share) => (share * barBeats(metre)) / steps);
}
