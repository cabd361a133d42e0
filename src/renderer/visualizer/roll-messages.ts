import type { Preset } from '../../core/preset/preset';
import type { Tokens } from './palette';
import type { Surface } from './painter';
import type { Heard } from './roll';

/** What the picture needs to know that changes only now and then. */
export interface Setting {
  readonly preset: Preset;
  readonly bpm: number;
  readonly names: readonly string[];
  /** Whether anything sounds, and whether the picture may move smoothly. */
  readonly live: boolean;
  readonly glide: boolean;
}

/** What the page tells the worker that draws the roll. Canvases have numbers. */
export type RollMessage =
  | { readonly type: 'frame'; readonly frame: Heard }
  | { readonly type: 'setting'; readonly setting: Setting }
  /** The ends of the notes will not come. */
  | { readonly type: 'clear' }
  | {
      readonly type: 'open';
      readonly id: number;
      readonly canvas: OffscreenCanvas;
      readonly tokens: Tokens;
    }
  | { readonly type: 'resize'; readonly id: number; readonly surface: Surface }
  | { readonly type: 'close'; readonly id: number };
