import type { Style } from './phrase';

/** Styles beyond the classic menu. The endless ones come last. */
export const FURTHER_STYLES: readonly Style[] = [
  {
    id: 'diverge-live',
    name: 'Diverge Live',
    description: 'From the middle out, stepping down first, as Live’s Diverge does.',
    pattern: 'notes.skip(n >> 1).interleave(notes.take(n >> 1).rev())',
  },
  {
    id: 'alberti',
    name: 'Alberti',
    description: 'Low, high, middle, high: the classical left hand.',
    pattern: '[lowest, highest, notes.nth((n - 1) / 2), highest]',
  },
  {
    id: 'prelude',
    name: 'Prelude',
    description: 'Five notes up and the top three again, after Bach’s Prelude in C.',
    pattern: 'range(0, 5).chain(range(2, 5))',
  },
  {
    id: 'staircase',
    name: 'Staircase',
    description: 'Runs of three, each starting one note higher.',
    pattern: 'range(0, n + 1).flatMap(i => [i, i + 1, i + 2])',
  },
  {
    id: 'cascade',
    name: 'Cascade',
    description: 'Runs of four that tumble down from two octaves up.',
    pattern: 'rangeInclusive(n + 1, 2 * n).rev().flatMap(i => [i, i - 1, i - 2, i - 3])',
  },
  {
    id: 'harp',
    name: 'Harp',
    description: 'A sweep over two octaves and back.',
    pattern: 'rangeInclusive(0, 2 * n).mirror()',
  },
  {
    id: 'octave-bounce',
    name: 'Octave Bounce',
    description: 'Each note, answered an octave higher.',
    pattern: 'notes.interleave(notes.octave(1))',
  },
  {
    id: 'gallop',
    name: 'Gallop',
    description: 'Long, short, short on each note.',
    pattern: 'notes.flatMap(x => [x, tie, x, x])',
  },
  {
    id: 'tresillo',
    name: 'Tresillo',
    description: 'Three, three and two, each group led by the bass.',
    pattern: '[3, 3, 2].flatMap(size => once(lowest.octave(-1)).chain(range(1, size)))',
  },
  {
    id: 'clave',
    name: 'Clave',
    description: 'The chord climbs over the 3-2 son clave.',
    pattern: 'notes.rhythm([1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0])',
  },
  {
    id: 'travis',
    name: 'Travis Picking',
    description: 'An alternating bass under a fingerpicked top line.',
    pattern: '[[0, n + 1], tie, 1, n, 0, n + 1, 1, n - 1]',
  },
  {
    id: 'double-stops',
    name: 'Double Stops',
    description: 'Two voices, two chord notes apart, up and back.',
    pattern: 'rangeInclusive(0, n).map(i => [i, i + 2]).mirror()',
  },
  {
    id: 'stride',
    name: 'Stride',
    description: 'A bass note, then the chord, as a stride pianist plays.',
    pattern: '[lowest, highest].octave(-1).flatMap(bass => [bass, rest, notes, rest])',
  },
  {
    id: 'enclosure',
    name: 'Enclosure',
    description: 'Circles each note from above and below before landing on it, as in bebop.',
    pattern: 'notes.flatMap(x => [x.transpose(2), x.transpose(-1), x, tie])',
  },
  {
    id: 'additive',
    name: 'Additive',
    description: 'A phrase that grows by one note each time.',
    pattern: 'rangeInclusive(2, n + 2).take(16).flatMap(size => range(0, size))',
  },
  {
    id: 'wander',
    name: 'Wander',
    description: 'Endless: a random walk to neighbouring notes, over two octaves.',
    pattern:
      '[-1, 1].choose().scan(-1, (at, move) => at + move < 0 || at + move > 2 * n ? at - move : at + move)',
  },
  {
    id: 'raindrops',
    name: 'Raindrops',
    description: 'Endless: random notes of two octaves on seven steps in sixteen.',
    pattern: 'rangeInclusive(0, 2 * n).choose().rhythm(euclid(7, 16))',
  },
  {
    id: 'phase',
    name: 'Phase',
    description: 'Endless: two voices play one figure, and the upper slips a step every two bars.',
    pattern: 'range(0).map(i => [i % (n + 1), n + (i + floor(i / 32)) % (n + 1)])',
  },
  {
    id: 'fibonacci',
    name: 'Fibonacci',
    description: 'Endless: each index is the sum of the two before, folded into two octaves.',
    pattern: 'successors([0, 1], ([a, b]) => [b, (a + b) % (2 * n + 1)]).map(([a, b]) => a)',
  },
  {
    id: 'golden',
    name: 'Golden',
    description: 'Endless: leaps by the golden ratio, always familiar and never quite repeating.',
    pattern: 'range(0).map(i => i * 0.6180339887 % 1 * (2 * n + 1))',
  },
  {
    id: 'fractal',
    name: 'Fractal',
    description:
      'Endless: one four-note figure, played on each of its own notes, and again on those.',
    pattern:
      'range(0).map(i => ([0, 2, 1, 3][i] + [0, 2, 1, 3][i / 4] + [0, 2, 1, 3][i / 16]) % (2 * n + 1))',
  },
];
