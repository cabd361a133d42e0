// When is each beat?
export { Grid, swung, type Slot } from './grid';
export type { BeatMap } from './timeline';
export { START_GAP, Transport } from './transport';
