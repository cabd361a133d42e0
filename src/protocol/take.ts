import type { Clip } from '../core/offline/clip';

/** The take as the screen draws it. */
export type TakeView = Clip;
