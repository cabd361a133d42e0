import type { Tone } from '../pattern/phrase';
import type { PartControls } from '../preset/controls';
import type { Beats, Ms } from './due';

// What passes between the rooms, and out of the engine. Parts count from 0.

/** One note to be played. */
export interface Strike extends Tone {
  readonly time: Ms;
  readonly duration: Ms;
  readonly written?: NoteOn['written'];
  /** Still sounding when the next step, a tie, comes to lengthen it. */
  readonly tied?: boolean;
}

/** All that a part does on one step. */
export interface Stroke {
  readonly strikes: readonly Strike[];
  /** For a tie: when the tied notes now end, what that adds, and whether another tie follows. */
  readonly tie?: { readonly end: Ms; readonly beats: Beats; readonly again: boolean };
  readonly controller?: number;
}

export interface Bar {
  /** From 0. */
  readonly number: number;
  readonly start: Beats;
  readonly beats: Beats;
  readonly metre: string;
}

/** An MPE zone. Its members count up from manager channel 1, or down from 16. */
export interface Zone {
  readonly manager: 1 | 16;
  readonly members: number;
  /** The semitones of a member's full bend. */
  readonly bendRange: number;
}

export interface NoteOn extends Tone {
  readonly kind: 'on';
  /** Pairs this event with its `NoteOff`. */
  readonly id: number;
  readonly part: number;
  readonly channel: number;
  /** The part's sound as the note was played: the screen hears of a new preset before its beat. */
  readonly sound: PartControls['sound'];
  /** For an MPE part: the zone of which `channel` is a member. */
  readonly zone?: Zone;
  readonly time: Ms;
  /** Starts again from 0 with the transport, and with a key that follows silence while stopped. */
  readonly beat: Beats;
  /** The bar that `beat` lies in. */
  readonly bar?: Bar;
  /** As planned. A tie may lengthen it, and it is 0 for a key that bypasses the pattern. */
  readonly duration: Ms;
  /** The step's place with no swing, strum or humanize. A tie lengthens it afterwards. */
  readonly written?: { readonly beat: Beats; length: Beats };
}

export interface NoteOff {
  readonly kind: 'off';
  readonly id: number;
  readonly time: Ms;
}

/** A value of the controller lane. */
export interface ControllerStep {
  readonly kind: 'controller';
  readonly part: number;
  readonly channel: number;
  readonly controller: number;
  readonly value: number;
  readonly time: Ms;
}

/** Bend, pressure or CC 74 as it was sent. A note's first values come just before its `NoteOn`. */
export interface Expression {
  readonly kind: 'expression';
  readonly part: number;
  readonly channel: number;
  /** The note that it belongs to, or null for all of the part's. */
  readonly id: number | null;
  readonly message: 'bend' | 'pressure' | 'timbre';
  /** From 0 to 127, or for a bend to 16383 with 8192 at rest. */
  readonly value: number;
  /** How far a bend moves the pitch, and 0 for the others. */
  readonly semitones: number;
  readonly time: Ms;
}

export type Played = NoteOn | NoteOff | ControllerStep | Expression;

/** A message kept from the parts, because it is mapped, being learned, or selects a preset. */
export interface Control {
  readonly input: string;
  readonly message: 'controller' | 'note' | 'program';
  readonly channel: number;
  readonly number: number;
  /** The controller's value or the key's velocity; 0 for a release or a program. */
  readonly value: number;
}

/** A place in a part's line, as plain data, so that another thread can play on from it. */
export interface Place {
  readonly pattern: string;
  readonly chord: readonly Tone[];
  readonly seed: number;
  readonly turn: number;
  readonly pass: number;
  readonly position: number;
  readonly begun: boolean;
  /** Pattern steps played on this chord, which `repeats` limits. */
  readonly played: number;
  /** Steps since the cycle restarted: the next step of each lane is this modulo its length. */
  readonly laneStep: number;
  /** Steps since the transport started, which seeds probability and humanize. */
  readonly draw: number;
  readonly rampStart: Ms;
  /** The next step's number on the part's grid, and the time and length of that grid's steps. */
  readonly step: number;
  readonly gridStart: Ms;
  readonly stepTime: Ms;
  /** The same grid in beats. */
  readonly startBeat: Beats;
  readonly stepBeats: Beats;
}

export interface PartStatus {
  /** The chord in key order, whether its keys are down, sustained or latched. */
  readonly chord: readonly number[];
  /** Those of them that Hold keeps while their key is up. */
  readonly latched: readonly number[];
  /** Why the part's pattern gives no notes, if so. */
  readonly problem: string | null;
}

export type SyncState = 'internal' | 'waiting' | 'locking' | 'locked' | 'lost';

/** What changes now and then, as opposed to at every step. */
export interface EngineStatus {
  readonly running: boolean;
  /** Whether any part is stepping or any note sounding. */
  readonly playing: boolean;
  /** The tempo in effect, which is the followed one under an outside clock or Link. */
  readonly bpm: number;
  readonly sync: SyncState;
  /** Null while Link is off. */
  readonly link: { readonly peers: number } | null;
  /** Started, and waiting for the Link session's next bar. */
  readonly countingIn: boolean;
  /** The throw pads that are held, in the order pressed. */
  readonly throws: readonly number[];
  readonly keysDown: readonly number[];
  readonly parts: readonly PartStatus[];
  /** A preset or pattern is waiting for its beat or bar. */
  readonly waiting: boolean;
  readonly feedback: { readonly output: string; readonly input: string } | null;
}

/** A moment, its beat, and the tempo from there on. */
export interface Pulse {
  readonly time: Ms;
  readonly beat: Beats;
  readonly bpm: number;
}

/** A Link session in the engine's time. Its bars begin at whole multiples of the bar's length. */
export interface LinkTimeline extends Pulse {
  readonly peers: number;
  /** The latest start or stop since we joined, and its moment. A new `time` is a new event. */
  readonly transport: { readonly playing: boolean; readonly time: Ms } | null;
}

/** What the engine asks of the Link session, from `time` on. */
export type LinkRequest =
  | { readonly type: 'tempo'; readonly bpm: number; readonly time: Ms }
  | { readonly type: 'transport'; readonly playing: boolean; readonly time: Ms };

/** A channel message at a beat: a key, pedal or expression played from a file or a progression. */
export interface Cue {
  readonly beat: Beats;
  readonly bytes: readonly number[];
}

/** Keys and pedal to play into the engine, in order of beat, with releases first within a beat. */
export interface ChordSource {
  readonly name: string;
  /** The length at which it loops, in whole bars' worth of beats. */
  readonly beats: Beats;
  readonly cues: readonly Cue[];
  /** Its own metres, from beat 0, each on a bar line. With none it is in the preset's. */
  readonly metres?: readonly { readonly beat: Beats; readonly metre: string }[];
  readonly keys?: readonly { readonly beat: Beats; readonly key: string; readonly scale: string }[];
  /** What its reader left out or assumed. */
  readonly notices?: readonly string[];
}
