import { z } from 'zod';
import { InputError } from '../errors';
import { checkPattern } from '../pattern/compile';
import { findStyle, STYLES } from '../pattern/styles';
import { checkStage } from '../pattern/throws';
import { PART_PARAMS, SONG_PARAMS } from '../preset/controls';
import { LANES } from '../preset/lanes';
import { namesOf, type Param, type ParamTable } from '../preset/param';
import { describeRange, looseName, parseLaneStep, parseSetting } from '../preset/param-text';
import { MAX_PARTS, newPart, newPreset, PRESET_VERSION, presetSchema } from '../preset/preset';
import type { Part, Preset } from '../preset/preset';
import { idSchema } from '../rig/mapping';
import { parseKey, parseScale } from '../theory/scale';
import { fileStem } from './file-name';
import { checkKeys, isFields, parseWith, readJsonFile, within, writeJsonFile } from './json-file';
import type { Fields, JsonFormat } from './json-file';

export const PRESET_ENDING = '.arpiter';
export const PRESET_FORMAT: JsonFormat = {
  noun: 'preset',
  format: 'arpiter-preset',
  version: PRESET_VERSION,
};

export const presetFileSchema = presetSchema.extend({
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  id: idSchema.optional().describe('What setlists, favourites and mappings know the preset by.'),
});

const PLAIN_PART = newPart();
const PRESET_KEYS = Object.keys(presetFileSchema.shape);
const PART_KEYS = Object.keys(PLAIN_PART);
const MOST_PATTERNS_REMEMBERED = 500;

/** A library repeats a few patterns many times, and trying one out is the slow part of reading. */
const goodPatterns = new Set<string>();
const goodStages = new Set<string>();

/** The one test that a pattern passes on its way into a preset, so that what is saved also loads. */
export function requireGoodPattern(source: string): void {
  if (goodPatterns.has(source)) return;
  const error = checkPattern(source);
  if (error) throw error;
  if (goodPatterns.size >= MOST_PATTERNS_REMEMBERED) goodPatterns.clear();
  goodPatterns.add(source);
}

export function requireGoodStage(stage: string): void {
  const error = goodStages.has(stage) ? null : checkStage(stage);
  if (error) throw error;
  if (goodStages.size >= MOST_PATTERNS_REMEMBERED) goodStages.clear();
  goodStages.add(stage);
}

/** A throw may be written as its stage alone, and the pads that are left out keep theirs. */
function readThrows(throws: readonly unknown[]): unknown[] {
  const read = throws.map((each, at) =>
    within(`throw ${at + 1}`, () => {
      const pad = typeof each === 'string' ? { stage: each } : each;
      if (!isFields(pad)) return pad;
      checkKeys(pad, ['stage', 'part']);
      if (typeof pad.stage === 'string') requireGoodStage(pad.stage);
      return pad;
    }),
  );
  return [...read, ...newPreset().throws.slice(read.length)];
}

function isExact(param: Param, value: unknown): boolean {
  if (param.kind === 'toggle') return typeof value === 'boolean';
  if (param.kind === 'choice') return param.choices.includes(value as string);
  if (typeof value !== 'number' || value < param.min || value > param.max) return false;
  return param.step !== undefined || Number.isInteger(value);
}

/** Values written as they are typed, such as "1/8T" and "80%", become exact ones. */
function readControls(table: ParamTable, fields: Fields): Fields {
  const exact = { ...fields };
  for (const [name, param] of Object.entries(table)) {
    const value = fields[name];
    if (value === undefined || isExact(param, value)) continue;
    if (typeof value === 'object') throw new InputError(`"${name}" takes ${describeRange(param)}`);
    Object.assign(exact, parseSetting(table, name, String(value)));
  }
  return exact;
}

/** `"key": "A minor"` sets the scale too, unless that is given. */
function readTonality({ key, scale }: Fields): Fields {
  const typed = typeof key === 'string' ? within('key', () => parseKey(key)) : {};
  if (scale === undefined) return typed;
  return { ...typed, scale: typeof scale === 'string' ? parseScale(scale) : scale };
}

function readLanes(lanes: Fields): Fields {
  checkKeys(lanes, namesOf(LANES));
  const exact = { ...lanes };
  for (const lane of namesOf(LANES)) {
    const steps = lanes[lane];
    if (!Array.isArray(steps)) continue;
    exact[lane] = steps.map((step: unknown) =>
      typeof step === 'string' ? parseLaneStep(lane, step) : step,
    );
  }
  return exact;
}

/** Either of `style` and `pattern` is enough to find the other. */
function readLine({ style, pattern }: Fields): Fields {
  if (typeof pattern !== 'string') {
    if (pattern !== undefined || typeof style !== 'string') return {};
    const found = findStyle(style);
    return { style: found.id, pattern: found.pattern };
  }
  within('pattern', () => requireGoodPattern(pattern));
  const found = STYLES.find((known) =>
    typeof style === 'string'
      ? known.id === style ||
        (known.pattern === pattern && looseName(style) === looseName(known.id))
      : style === undefined && known.pattern === pattern,
  );
  return found ? { style: found.id } : {};
}

function readPart(part: unknown): Fields {
  if (!isFields(part)) throw new InputError('it is not a { … } of settings');
  checkKeys(part, PART_KEYS);
  const { lanes } = part;
  const drawn = isFields(lanes) ? { lanes: within('lanes', () => readLanes(lanes)) } : {};
  return Object.assign(readControls(PART_PARAMS, part), readLine(part), drawn);
}

/** Reads a preset's keys. One with no name is named after its file. */
export function readPresetFields(fields: Fields, fileName: string): Preset {
  const keys = Object.keys(fields);
  const misplaced = keys.find((key) => PART_KEYS.includes(key));
  if (misplaced) throw new InputError(`"${misplaced}" belongs to a part, inside "parts": [{ … }]`);
  if (!keys.some((key) => key === 'format' || key === 'parts' || Object.hasOwn(SONG_PARAMS, key))) {
    throw new InputError('it is not an Arpiter preset');
  }
  checkKeys(fields, PRESET_KEYS);
  const exact = readControls(SONG_PARAMS, { ...fields, ...readTonality(fields) });
  // Version 2 only adds keys, whose defaults leave a version 1 preset sounding as it did.
  if (exact.version === 1) exact.version = PRESET_VERSION;
  exact.name ||= fileStem(fileName).slice(0, 200).trim() || undefined;
  if (Array.isArray(fields.throws)) exact.throws = readThrows(fields.throws);
  if (Array.isArray(fields.parts)) {
    if (fields.parts.length < 1 || fields.parts.length > MAX_PARTS) {
      throw new InputError(`a preset has 1 to ${MAX_PARTS} parts, not ${fields.parts.length}`);
    }
    exact.parts = fields.parts.map((part, at) => within(`part ${at + 1}`, () => readPart(part)));
  }
  return parseWith(presetSchema, exact);
}

export function readPresetFile(bytes: Uint8Array, fileName: string): Preset {
  return within(fileName, () => readPresetFields(readJsonFile(bytes, PRESET_FORMAT), fileName));
}

function withoutPlainLanes(part: Part): Fields {
  const drawn = namesOf(LANES).filter(
    (lane) => String(part.lanes[lane]) !== String(PLAIN_PART.lanes[lane]),
  );
  return { ...part, lanes: Object.fromEntries(drawn.map((lane) => [lane, part.lanes[lane]])) };
}

/** Every control is written, and only the lanes that were drawn in. */
export function presetFields(preset: Preset): Fields {
  return { ...preset, parts: preset.parts.map(withoutPlainLanes) };
}

export function writePresetFile(preset: Preset): string {
  return writeJsonFile(presetFields(preset));
}
