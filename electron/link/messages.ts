import type { News } from '../../src/core/link/peer';
import type { Micros, Timeline } from '../../src/core/link/timeline';

// Times are on the system's monotonic clock, which all threads share.

export type ToLink =
  /** The first message: found a session that carries on this beat. */
  | { readonly type: 'found'; readonly timeline: Timeline }
  /** `alone` if it was asked for with no peers known, when it may be only a preset's. */
  | {
      readonly type: 'tempo';
      readonly beatTime: Micros;
      readonly time: Micros;
      readonly alone: boolean;
    }
  | { readonly type: 'transport'; readonly playing: boolean; readonly time: Micros };

export type FromLink =
  | { readonly type: 'news'; readonly news: News }
  | { readonly type: 'trouble'; readonly text: string };

/** One end of the channel between the clock thread and a Link thread, which ends when it closes. */
export interface End<Said, Heard> {
  postMessage(message: Said): void;
  on(event: 'message', hear: (message: Heard) => void): unknown;
  once(event: 'close', closed: () => void): unknown;
  close(): void;
}
