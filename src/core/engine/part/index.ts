// What does this step play?
export { Arpeggio } from './arpeggio';
export type { Arrival } from './late-chord';
export { Parts } from './parts';
export type { PartView } from './playhead';
export { retriggers } from './retrigger';
export { widen } from './transpose';
