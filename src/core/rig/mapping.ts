import { z } from 'zod';
import { PART_PARAMS, SONG_PARAMS } from '../preset/controls';
import { namesOf } from '../preset/param';
import {
  THROW_PADS,
  knobNameSchema,
  nameSchema,
  partIndexSchema,
  portSchema,
} from '../preset/preset';
import { RIG_PARAMS } from './controls';

/** What a button, a key or a pedal can do. */
export const ACTIONS = {
  start: 'Start',
  stop: 'Stop',
  continue: 'Continue',
  startStop: 'Start or stop',
  tap: 'Tap tempo',
  panic: 'Panic',
  hold: 'Hold',
  unlatch: 'Let go of the latched chord',
  nextPreset: 'Next preset',
  previousPreset: 'Previous preset',
  nextStyle: 'Next style',
  previousStyle: 'Previous style',
  undo: 'Undo',
  redo: 'Redo',
} as const;

export type Action = keyof typeof ACTIONS;

export const actionSchema = z.enum(namesOf(ACTIONS));
export const throwPadSchema = z
  .int()
  .min(0)
  .max(THROW_PADS - 1);
/** Names a preset or setlist in the library. It is never used as a path. */
export const idSchema = z.string().min(1).max(600);

export const targetSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('part'),
    part: partIndexSchema,
    param: z.enum(namesOf(PART_PARAMS)),
  }),
  z.strictObject({ kind: z.literal('song'), param: z.enum(namesOf(SONG_PARAMS)) }),
  z.strictObject({ kind: z.literal('rig'), param: z.enum(namesOf(RIG_PARAMS)) }),
  z.strictObject({ kind: z.literal('action'), action: actionSchema }),
  z.strictObject({ kind: z.literal('style'), part: partIndexSchema, style: nameSchema }),
  z.strictObject({ kind: z.literal('selectPart'), part: partIndexSchema }),
  z.strictObject({ kind: z.literal('pad'), degree: z.int().min(1).max(12) }),
  z.strictObject({ kind: z.literal('throw'), pad: throwPadSchema }),
  z.strictObject({ kind: z.literal('knob'), part: partIndexSchema, name: knobNameSchema }),
  z.strictObject({ kind: z.literal('preset'), id: idSchema }),
]);

/** Encoders disagree on how to say "one click down": 127, 63 or 65. */
export const MAPPING_MODES = [
  'absolute',
  'relative-127',
  'relative-63',
  'relative-65',
  'button',
] as const;

export const mappingSchema = z.object({
  input: portSchema,
  message: z.enum(['controller', 'note']),
  channel: z.int().min(1).max(16),
  number: z.int().min(0).max(127),
  mode: z.enum(MAPPING_MODES),
  target: targetSchema,
});

export type Target = z.output<typeof targetSchema>;
export type Mapping = z.output<typeof mappingSchema>;
