import type { ControllerStep, Expression, NoteOn } from '../engine/events';

export interface ClipNote extends Pick<NoteOn, 'pitch' | 'velocity' | 'channel' | 'part' | 'zone'> {
  readonly beat: number;
  readonly length: number;
  /** Where the note would lie with no swing, strum or humanize, for engraving. */
  readonly written?: { readonly beat: number; readonly length: number };
}

export type ClipController = Omit<ControllerStep, 'kind' | 'time'> & { readonly beat: number };

export interface ClipExpression extends Pick<Expression, 'part' | 'channel' | 'message' | 'value'> {
  readonly beat: number;
}

/** Music that has been played or rendered, in quarter-note beats from 0 and in order of beat. */
export interface Clip {
  readonly name: string;
  /** The first is at beat 0. */
  readonly tempos: readonly { readonly beat: number; readonly bpm: number }[];
  /** Likewise, and each falls on a bar line of the one before. */
  readonly metres: readonly { readonly beat: number; readonly metre: string }[];
  readonly keys: readonly { readonly beat: number; readonly key: string; readonly scale: string }[];
  /** Where the last step ends. A long gate may ring past it. */
  readonly beats: number;
  readonly notes: readonly ClipNote[];
  readonly controllers: readonly ClipController[];
  readonly expression: readonly ClipExpression[];
}
