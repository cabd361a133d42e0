/** The upper edges of the lateness histogram, in ms. One more bin holds everything beyond. */
export const LATENESS_EDGES = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20] as const;

/** What the system has granted the clock thread, over other programs. */
export type Priority = 'real-time' | 'high' | 'ordinary';

/** How long after their time the messages were handed to their ports, in ms. */
export interface Lateness {
  /** Over the last thousand or so messages. */
  readonly p50: number;
  readonly p95: number;
  /** Since the last reset. */
  readonly max: number;
  readonly counts: readonly number[];
  readonly priority: Priority;
}
