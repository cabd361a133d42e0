// What is held?
export { ChordLoop } from './chord-loop';
export { cueSheetOf, type CueSheet } from './cue-sheet';
export { Keyboard, listensOn, listensTo } from './keyboard';
export { MappedControls } from './mapped';
