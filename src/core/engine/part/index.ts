// What does this step play?
export { Arpeggio } from './arpeggio';
export { Parts } from './parts';
export { retriggers, type PartView } from './playhead';
export { widen } from './transpose';
