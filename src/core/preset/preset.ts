import { z } from 'zod';
import { MAX_CHART_LENGTH } from '../theory/chart-file';
import { PART_PARAMS, SONG_PARAMS } from './controls';
import { LANES, MAX_LANE_LENGTH, type LaneName, type Lanes } from './lanes';
import { namesOf } from './param';
import { storedShape } from './param-schema';

export const PRESET_VERSION = 2;
export const MAX_PARTS = 4;
export const THROW_PADS = 4;
const DEFAULT_THROWS = ['rev()', 'ratchet(3)', 'take(2)', 'octave(1)'];
const DEFAULT_LANE_LENGTH = 16;

export const nameSchema = z.string().trim().min(1).max(200);
export const portSchema = z.string().min(1).max(300);
export const tagsSchema = z.array(z.string().trim().min(1).max(60)).max(50);
export const descriptionSchema = z.string().max(4000);
/** The language has a tighter limit of its own, with a message for the player. */
export const patternSchema = z.string().max(20_000);

export const stageSchema = z.string().trim().min(1).max(1000);
export const chartSchema = z.string().max(MAX_CHART_LENGTH);
export const knobNameSchema = z.string().min(1).max(200);
export const partIndexSchema = z
  .int()
  .min(0)
  .max(MAX_PARTS - 1);

const throwSchema = z.object({
  stage: stageSchema.describe('Added to the pipeline while the pad is held, such as "rev()".'),
  part: partIndexSchema.nullable().default(null).describe('A part from 0, or null for all.'),
});

export function laneSchema(name: LaneName): z.ZodType<number[]> {
  return z.array(z.int().min(LANES[name].min).max(LANES[name].max)).min(1).max(MAX_LANE_LENGTH);
}

const lanesSchema = z.object(
  Object.fromEntries(
    namesOf(LANES).map((name) => [
      name,
      laneSchema(name)
        .default(() => Array<number>(DEFAULT_LANE_LENGTH).fill(LANES[name].default))
        .describe(LANES[name].help),
    ]),
  ) as Record<LaneName, z.ZodDefault<z.ZodType<Lanes[LaneName]>>>,
);

const partSchema = z.object({
  style: nameSchema.default('up').describe('The id of the style that the pattern came from.'),
  pattern: patternSchema.default('notes').describe('What plays, in the pattern language.'),
  knobs: z
    .record(knobNameSchema, z.int())
    .default(() => ({}))
    .describe('Where the pattern’s knobs stand, by name.'),
  ...storedShape(PART_PARAMS),
  output: portSchema.nullable().default(null).describe('A port, or null for the main output.'),
  lanes: lanesSchema.prefault({}),
});

export const presetSchema = z.object({
  format: z.literal('arpiter-preset').default('arpiter-preset'),
  version: z.literal(PRESET_VERSION).default(PRESET_VERSION),
  name: nameSchema.default('Untitled'),
  description: descriptionSchema.default(''),
  tags: tagsSchema.default([]),
  ...storedShape(SONG_PARAMS),
  chart: chartSchema.default('').describe('Typed chords that loop with this preset.'),
  throws: z
    .array(throwSchema)
    .length(THROW_PADS)
    .default(() => DEFAULT_THROWS.map((stage) => ({ stage, part: null }))),
  parts: z
    .array(partSchema)
    .min(1)
    .max(MAX_PARTS)
    .default(() => [partSchema.parse({})]),
});

export type Part = z.output<typeof partSchema>;
export type Preset = z.output<typeof presetSchema>;

export function newPart(values: Partial<Part> = {}): Part {
  return partSchema.parse(values);
}

export function newPreset(values: Partial<Preset> = {}): Preset {
  return presetSchema.parse(values);
}
