import { z } from 'zod';
import { PART_PARAMS, SONG_PARAMS } from '../core/preset/controls';
import { LANES, MAX_LANE_LENGTH } from '../core/preset/lanes';
import { namesOf } from '../core/preset/param';
import { changeShape } from '../core/preset/param-schema';
import {
  chartSchema,
  descriptionSchema,
  knobNameSchema,
  nameSchema,
  partIndexSchema,
  patternSchema,
  portSchema,
  stageSchema,
  tagsSchema,
} from '../core/preset/preset';
import { actionSchema, idSchema, targetSchema, throwPadSchema } from '../core/rig/mapping';
import { SESSION_TEMPO } from '../core/rig/controls';
import { rigChangeSchema } from '../core/rig/rig';
import type { TakeView } from './take';

/** The largest file that can be imported, which leaves room for a big Live set. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;
/** The largest message: such a file in base64, and its wrapping. */
export const MAX_MESSAGE_BYTES = Math.ceil((MAX_FILE_BYTES * 4) / 3) + 4096;

const command = <Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape, z.core.$strict> =>
  z.strictObject({ type: z.literal(type), ...shape }) as never;

const part = partIndexSchema;
const id = idSchema;
const pitches = z.array(z.int().min(0).max(127)).max(128);
/** Edits in a row that name one gesture, such as a knob drag, are one step of undo. */
const gesture = z.string().max(100).optional();

export const commandSchema = z.discriminatedUnion('type', [
  // Playing. Keys are released when the window that pressed them goes away.
  command('press', { pitches, velocity: z.int().min(1).max(127) }),
  command('release', { pitches }),
  command('act', { action: actionSchema }),
  command('throw', { pad: throwPadSchema, down: z.boolean() }),
  /** Sets a Link session's tempo over its whole range, and the preset's as far as that goes. */
  command('setTempo', { bpm: z.number().min(SESSION_TEMPO.min).max(SESSION_TEMPO.max), gesture }),
  command('loopProgression', { text: chartSchema }),
  /** Goes to the bar that begins at this beat of the loop, on the next bar line. */
  command('locateLoop', { beat: z.number().min(0) }),
  /** Puts the typed loop into the preset, or takes the preset's out. */
  command('keepChart', { keep: z.boolean() }),
  command('clearLoop', {}),

  // Editing the preset.
  command('setSong', { values: z.strictObject(changeShape(SONG_PARAMS)).partial(), gesture }),
  command('setPart', {
    part,
    values: z
      .strictObject({ ...changeShape(PART_PARAMS), output: portSchema.nullable() })
      .partial(),
    gesture,
  }),
  command('setStyle', { part, style: nameSchema }),
  command('setPattern', { part, pattern: patternSchema, gesture }),
  command('setLane', {
    part,
    lane: z.enum(namesOf(LANES)),
    values: z.array(z.int()).min(1).max(MAX_LANE_LENGTH),
    gesture,
  }),
  command('setKnob', { part, name: knobNameSchema, value: z.int(), gesture }),
  command('setThrow', {
    pad: throwPadSchema,
    stage: stageSchema.optional(),
    part: part.nullable().optional(),
    gesture,
  }),
  command('addPart', {}),
  command('removePart', { part }),
  /** Gives the keys below `pitch` to `part` and the rest to a new part on the next free channel. */
  command('splitPart', { part, pitch: z.int().min(1).max(127) }),
  command('selectPart', { part }),

  // The player's own styles.
  command('saveStyle', { part, name: nameSchema }),
  command('deleteStyle', { style: nameSchema }),

  // The library.
  command('newPreset', {}),
  /** With no name, saves over the preset that is open, if that is the player's. Else adds one. */
  command('savePreset', { name: nameSchema.optional() }),
  command('loadPreset', { id }),
  /** Plays a preset without leaving the open one, on a chord of its own if none is held. */
  command('audition', { id: id.nullable() }),
  command('describePreset', {
    id,
    name: nameSchema.optional(),
    description: descriptionSchema.optional(),
    tags: tagsSchema.optional(),
  }),
  command('setFavourite', { id, favourite: z.boolean() }),
  command('deletePreset', { id }),
  /** Brings back the preset, setlist or style that was deleted last. */
  command('undelete', {}),
  command('saveSetlist', { id: id.optional(), name: nameSchema, presets: z.array(id).max(1000) }),
  command('deleteSetlist', { id }),
  command('useSetlist', { id: id.nullable(), position: z.int().min(0).optional() }),

  // Files. A preset joins the library, a MIDI file loops as the chord source, and Live's are converted.
  command('import', { name: z.string().max(1000), base64: z.string().max(MAX_MESSAGE_BYTES) }),
  command('exportPreset', { id: id.optional() }),
  command('exportClip', {
    of: z.enum(['pattern', 'take']),
    /** A file ending without its dot. */
    format: z.string().max(20),
    /** The part alone, rather than all of them. */
    part: part.optional(),
    /** Only the end of a take. */
    lastSeconds: z.number().positive().optional(),
    /** Only these bars of a take, counted from 0, without `to`. */
    bars: z.strictObject({ from: z.int().min(0), to: z.int().min(1) }).optional(),
    /** The moment of the take's picture, so that its bars do not slide as the player plays on. */
    until: z.number().optional(),
    drag: z.boolean().optional(),
  }),
  command('readTake', { part: part.optional(), lastSeconds: z.number().positive().optional() }),

  // The rig.
  command('setRig', { values: rigChangeSchema }),
  /** The next knob or key that moves is mapped to the target; null stops listening. */
  command('learn', { target: targetSchema.nullable() }),
  command('monitor', { on: z.boolean() }),
  command('resetLateness', {}),
  /** A screen that is neither seen nor heard can do without frames. */
  command('watch', { frames: z.boolean() }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;

export interface ExportedFile {
  /** Safe as a file name on every system. */
  readonly name: string;
  readonly mediaType: string;
  readonly base64: string;
  readonly drag: boolean;
}

/** A refused command has changed nothing. A file is for the host to save, download or drag. */
export type Reply =
  | {
      readonly ok: true;
      readonly id?: string;
      readonly file?: ExportedFile;
      readonly take?: TakeView;
    }
  | { readonly ok: false; readonly error: string };
