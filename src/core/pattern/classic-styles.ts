import type { Style } from './phrase';

/** The 18 that carry the names of Live's styles, in the order of its menu. */
export const CLASSIC_STYLES: readonly Style[] = [
  {
    id: 'up',
    name: 'Up',
    description: 'From the lowest note to the highest.',
    pattern: 'notes',
  },
  {
    id: 'down',
    name: 'Down',
    description: 'From the highest note to the lowest.',
    pattern: 'notes.rev()',
  },
  {
    id: 'up-down',
    name: 'Up Down',
    description: 'Up and back, playing the ends once.',
    pattern: 'notes.mirror()',
  },
  {
    id: 'down-up',
    name: 'Down Up',
    description: 'Down and back, playing the ends once.',
    pattern: 'notes.rev().mirror()',
  },
  {
    id: 'up-and-down',
    name: 'Up & Down',
    description: 'Up and back, playing the ends twice.',
    pattern: 'notes.chain(notes.rev())',
  },
  {
    id: 'down-and-up',
    name: 'Down & Up',
    description: 'Down and back, playing the ends twice.',
    pattern: 'notes.rev().chain(notes)',
  },
  {
    id: 'converge',
    name: 'Converge',
    description: 'From the outer notes in to the middle.',
    pattern: 'notes.interleave(notes.rev()).take(n)',
  },
  {
    id: 'diverge',
    name: 'Diverge',
    description: 'From the middle out to the outer notes.',
    pattern: 'notes.interleave(notes.rev()).take(n).rev()',
  },
  {
    id: 'con-and-diverge',
    name: 'Con & Diverge',
    description: 'In to the middle and out again, playing the turns once.',
    pattern: 'notes.interleave(notes.rev()).take(n).mirror()',
  },
  {
    id: 'pinky-up',
    name: 'Pinky Up',
    description: 'Up, with the highest note after each of the others.',
    pattern: 'notes.take(n - 1).intersperse(highest).chain(once(highest))',
  },
  {
    id: 'pinky-up-down',
    name: 'Pinky Up Down',
    description: 'Up and back, with the highest note after each of the others.',
    pattern: 'notes.take(n - 1).mirror().intersperse(highest).chain(once(highest))',
  },
  {
    id: 'thumb-up',
    name: 'Thumb Up',
    description: 'Up, with the lowest note before each of the others.',
    pattern: 'once(lowest).chain(notes.skip(1).intersperse(lowest))',
  },
  {
    id: 'thumb-up-down',
    name: 'Thumb Up Down',
    description: 'Up and back, with the lowest note before each of the others.',
    pattern: 'once(lowest).chain(notes.skip(1).mirror().intersperse(lowest))',
  },
  {
    id: 'play-order',
    name: 'Play Order',
    description: 'In the order the keys were pressed.',
    pattern: 'played',
  },
  {
    id: 'chord-trigger',
    name: 'Chord Trigger',
    description: 'All the notes on every step.',
    pattern: 'once(notes)',
  },
  {
    id: 'random',
    name: 'Random',
    description: 'Any note on each step.',
    pattern: 'notes.choose(n)',
  },
  {
    id: 'random-other',
    name: 'Random Other',
    description: 'Every note once, then a new order, never one note twice running.',
    pattern: 'notes.shuffle()',
  },
  {
    id: 'random-once',
    name: 'Random Once',
    description: 'One random order, kept until the chord changes.',
    pattern: 'notes.shuffle(1)',
  },
];
