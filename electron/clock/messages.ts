import type { LoopEntry } from '../../src/core/engine/loop-feed';
import type { CueSheet } from '../../src/core/engine/keys';
import type { Control, EngineStatus } from '../../src/core/engine/events';
import type { Preset } from '../../src/core/preset/preset';
import type { Rig } from '../../src/core/rig/rig';
import type { Notice } from '../../src/protocol/desktop';
import type { Frame } from '../../src/protocol/events';
import type { Lateness } from '../../src/protocol/timing';
import type { PortsState } from '../../src/protocol/state';

export type ToEngine =
  /** Controls apply at once and patterns at the rig's edit timing. Joins a switch that is waiting. */
  | { readonly type: 'edit'; readonly preset: Preset }
  /** The whole preset takes over at the rig's preset timing, or at once in silence. */
  | { readonly type: 'switch'; readonly preset: Preset }
  | { readonly type: 'rig'; readonly rig: Rig }
  /** Keys from a screen or a pad, which reach a part whatever its input channel. 0 releases. */
  | {
      readonly type: 'keys';
      readonly source: string;
      readonly pitches: readonly number[];
      readonly velocity: number;
    }
  | {
      readonly type: 'throw';
      readonly source: string;
      readonly pad: number;
      readonly down: boolean;
    }
  | { readonly type: 'unlatch' }
  /** A tempo that the player has set, which unlike a preset's reaches a Link session. */
  | { readonly type: 'tempo'; readonly bpm: number }
  /** Lifts the source's keys and throws. With `forget`, what it latched goes too. */
  | { readonly type: 'lift'; readonly source: string; readonly forget?: boolean }
  | { readonly type: 'transport'; readonly action: 'start' | 'stop' | 'continue' }
  /** Ends every note, forgets every chord, and stops the transport if a chord source is looping. */
  | { readonly type: 'panic' }
  /** Plays while the transport runs. */
  | { readonly type: 'loop'; readonly source: CueSheet | null; readonly entry?: LoopEntry }
  | { readonly type: 'locateLoop'; readonly beat: number }
  /** While on, every controller and key is reported as a `Control` and does not play. */
  | { readonly type: 'learn'; readonly on: boolean };

export type ToClock =
  | ToEngine
  /** Outputs that a setlist will need, to be opened before it does. */
  | { readonly type: 'outputs'; readonly names: readonly string[] }
  /** Whether any screen wants frames. The take alone can do with few. */
  | { readonly type: 'watch'; readonly on: boolean }
  | { readonly type: 'monitor'; readonly on: boolean }
  | { readonly type: 'resetLateness' };

export type FromClock =
  | { readonly type: 'status'; readonly status: EngineStatus }
  | { readonly type: 'frame'; readonly frame: Frame }
  | { readonly type: 'lateness'; readonly lateness: Lateness }
  | { readonly type: 'ports'; readonly ports: PortsState }
  /** A mapped panic has already happened by the time its control is reported. */
  | { readonly type: 'controls'; readonly controls: readonly Control[] }
  | { readonly type: 'notice'; readonly notice: Notice };

/** The main thread's handle on the clock thread. */
export interface Clock {
  send(message: ToClock): void;
  /** Ends every note, closes the ports and stops the thread. */
  close(): Promise<void>;
}

export interface ClockSetup {
  readonly preset: Preset;
  readonly rig: Rig;
}

/** Resolves once the ports are open, after the first `ports` and `status` have been heard. */
export type StartClock = (setup: ClockSetup, hear: (message: FromClock) => void) => Promise<Clock>;

/** With what only the thread and its starter say to each other. */
export type ToThread =
  ToClock | { readonly type: 'rescan'; readonly listing: unknown } | { readonly type: 'close' };
export type FromThread = FromClock | { readonly type: 'ready' } | { readonly type: 'closed' };
