import type { EngineStatus, Place, Played } from '../core/engine/events';
import type { Notice, View } from './desktop';
import type { Lateness } from './timing';
import type { Library, State } from './state';

export interface MonitoredMessage {
  readonly direction: 'in' | 'out';
  readonly port: string;
  readonly bytes: readonly number[];
  readonly time: number;
}

/** A batch of what has just happened. None is sent while nothing happens. */
export interface Frame {
  /** When the batch left the clock thread, from which a receiver works out that thread's clock. */
  readonly time: number;
  /** The position at that time, or null when no grid is running. */
  readonly beat: number | null;
  /** The place in the loop at that time, or null while none plays. */
  readonly loopBeat: number | null;
  /** May lie a little in the future. */
  readonly played: readonly Played[];
  /** Where each part goes on from, or null for a part at rest. */
  readonly places: readonly (Place | null)[];
  readonly activeInputs: readonly string[];
  readonly activeOutputs: readonly string[];
  /** Empty unless the monitor is on, and thinned under a flood. Clock pulses are left out. */
  readonly monitor: readonly MonitoredMessage[];
}

/** A new listener gets the state, library and status at once, and then any start-up notices. */
export type HostEvent =
  | { readonly type: 'state'; readonly state: State }
  | { readonly type: 'library'; readonly library: Library }
  | { readonly type: 'status'; readonly status: EngineStatus }
  /** The chord that is held, or else the last whole one, in key order. */
  | { readonly type: 'chord'; readonly pitches: readonly number[] }
  | { readonly type: 'frame'; readonly frame: Frame }
  | { readonly type: 'lateness'; readonly lateness: Lateness }
  | { readonly type: 'notice'; readonly notice: Notice }
  | { readonly type: 'view'; readonly view: View };
