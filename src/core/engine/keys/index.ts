// What is held?
export { ChordLoop } from './chord-loop';
export { cueSheetOf, type CueSheet } from './cue-sheet';
export type { Key } from './held';
export { Keyboard } from './keyboard';
export { hears, hearsKey, passesOn } from './listening';
export { MappedControls } from './mapped';
export { HeldThrows } from './throws';
export { Touches, newTouch } from './touches';
export { InputZones, LOOP, type Origin } from './zones';
