import type { Tone } from '../pattern/phrase';
import type { PartControls } from '../preset/controls';
import type { Beats, Ms } from './due';

// What passes between the rooms, and out of the engine. Parts count from 0.

/** How a finger moves on its key. It stays as it was when the key came up. */
export interface Touch {
  /** Whether the key has a channel to itself, as in MPE. */
  alone: boolean;
  lifted: boolean;
  bend: number;
  timbre: number;
  /** The channel's pressure and the key's own, each undefined until there is any. */
  pressure: number | undefined;
  keyPressure: number | undefined;
}

/** A note of a chord, or one made from it. `from` is then the pitch that it had in the chord. */
export interface HeldTone extends Tone {
  readonly touch?: Touch;
}

/** One note to be played. */
export interface Strike extends HeldTone {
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
  /** For a step that is played over, on a chord that came late: the strikes that were wrong. */
  readonly recalled?: readonly Strike[];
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
  readonly bar: Bar;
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

/** `turn` counts passes through the pattern, and `pass` the transposed ones within a cycle. */
export interface Cursor {
  turn: number;
  pass: number;
  /** Cycles since the line restarted. */
  round: number;
  position: number;
  /** Whether any step of this turn has been played. */
  begun: boolean;
}

/** What the ear last heard and expects next, from which a line goes on over a new chord. */
export interface Trail {
  readonly pitch: number | undefined;
  readonly pitchPass: number;
  /** Steps since that pitch, itself included. */
  readonly since: number;
  readonly due: number | undefined;
  readonly pass: number;
  readonly position: number;
  /** The cursor as the last step left it, before any turn of the cycle. */
  readonly after: Readonly<Cursor>;
}

/** A chord that the loop will bring to a part. */
export interface ComingChord {
  readonly beat: Beats;
  readonly chord: readonly Tone[];
  /** Whether a key is pressed for it, and whether that is the first of a chord. */
  readonly press?: 'first' | 'further';
}

/** A place in a part's line, as plain data, so that another thread can play on from it. */
export interface Place extends Readonly<Cursor> {
  readonly pattern: string;
  readonly chord: readonly Tone[];
  readonly seed: number;
  readonly trail?: Trail;
  /** The stages of the throws that are held, and the place in the pipeline that they make. */
  readonly thrown?: { readonly stages: readonly string[]; readonly cursor: Cursor };
  readonly coming?: readonly ComingChord[];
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
  /** How many steps the note value that swings lasts. */
  readonly swingSteps: number;
  /** The bar of the next step. */
  readonly bar: Bar;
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
  /** What is set up in a way that will sound wrong. */
  readonly warnings: readonly string[];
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
