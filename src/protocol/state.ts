import type { Style } from '../core/pattern/phrase';
import type { Part, Preset } from '../core/preset/preset';
import type { Target } from '../core/rig/mapping';
import type { Rig } from '../core/rig/rig';
import type { Outline } from '../core/theory/outline';

export interface PortState {
  /** Unique among inputs or outputs and the same after a replug; a second "Keys" is "Keys #2". */
  readonly name: string;
  readonly virtual: boolean;
  /** `missing` is a port that is wanted but unplugged. */
  readonly status: 'available' | 'open' | 'missing' | 'failed';
  readonly problem?: string;
}

export interface PortsState {
  readonly inputs: readonly PortState[];
  readonly outputs: readonly PortState[];
  /** Why there is no MIDI at all, if so. */
  readonly problem: string | null;
}

export interface LibraryEntry {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly tags: readonly string[];
  readonly factory: boolean;
  readonly favourite: boolean;
  readonly bpm: number;
  readonly parts: number;
  /** Each part's pattern as its knobs stand, for a picture. */
  readonly patterns: readonly Pick<Part, 'pattern' | 'knobs'>[];
  /** The ports that its parts name. */
  readonly outputs: readonly string[];
}

export interface Setlist {
  readonly id: string;
  readonly name: string;
  readonly presets: readonly string[];
}

/** Sent apart from the state, because it is large and seldom changes. */
export interface Library {
  /** In the order that next, previous and Program Change follow when no setlist is in use. */
  readonly presets: readonly LibraryEntry[];
  readonly setlists: readonly Setlist[];
  /** The player's own styles. */
  readonly styles: readonly Style[];
  /** Files that could not be read, and are left in place. */
  readonly damaged: readonly { readonly file: string; readonly problem: string }[];
  readonly folder: string;
}

export interface State {
  readonly preset: Preset;
  /** The library entry that the preset was opened from. */
  readonly presetId: string | null;
  readonly unsaved: boolean;
  readonly auditionId: string | null;
  readonly selectedPart: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The name of what `undelete` would bring back. */
  readonly deleted: string | null;
  readonly setlist: {
    readonly id: string;
    /** The open preset's place, or the last place that was played while it is not `onList`. */
    readonly position: number;
    readonly onList: boolean;
    /** The place that Next leads to, or null at the end. */
    readonly next: number | null;
  } | null;
  readonly loop: {
    readonly name: string;
    readonly beats: number;
    readonly outline: Outline;
    /** The chart as it was typed, or null for a MIDI file. */
    readonly text: string | null;
  } | null;
  readonly rig: Rig;
  readonly ports: PortsState;
  readonly learning: Target | null;
  readonly platform: string;
}
