import { z } from 'zod';
import { fileStem } from '../../src/core/formats/file-name';
import { checkKeys, parseWith, within } from '../../src/core/formats/json-file';
import type { Fields, JsonFormat } from '../../src/core/formats/json-file';
import { PRESET_ENDING, PRESET_FORMAT, presetFields } from '../../src/core/formats/preset-file';
import { readPresetFields, requireGoodPattern } from '../../src/core/formats/preset-file';
import { descriptionSchema, nameSchema, patternSchema } from '../../src/core/preset/preset';
import type { Preset } from '../../src/core/preset/preset';
import { idSchema } from '../../src/core/rig/mapping';
import type { LibraryEntry } from '../../src/protocol/state';

export interface Named {
  readonly name: string;
}

/** One kind of file in the library. Only its summary stays in memory. */
export interface Kind<Item extends Named, Summary extends Named> extends JsonFormat {
  /** New files get the first. */
  readonly endings: readonly [string, ...string[]];
  read(fields: Fields, file: string): Item;
  write(item: Item): Fields;
  summarise(item: Item): Summary;
}

export type PresetSummary = Omit<LibraryEntry, 'id' | 'factory' | 'favourite'>;

export const PRESETS: Kind<Preset, PresetSummary> = {
  ...PRESET_FORMAT,
  endings: [PRESET_ENDING, '.json'],
  read: readPresetFields,
  write: presetFields,
  summarise: ({ name, description, tags, bpm, parts }) => {
    const patterns = parts.map(({ pattern, knobs }) => ({ pattern, knobs }));
    const outputs = parts.flatMap((part) => part.output ?? []);
    return { name, description, tags, bpm, parts: parts.length, patterns, outputs };
  },
};

/** Reads the keys of the schema, and refuses any other beyond those that every file may have. */
export function readStrictly<Schema extends z.ZodObject>(
  schema: Schema,
  fields: Fields,
): z.output<Schema> {
  checkKeys(fields, ['format', 'version', 'id', ...Object.keys(schema.shape)]);
  return parseWith(schema, fields);
}

const setlistSchema = z.object({ name: nameSchema, presets: z.array(idSchema).max(1000) });

export type StoredSetlist = z.output<typeof setlistSchema>;

export const SETLISTS: Kind<StoredSetlist, StoredSetlist> = {
  noun: 'setlist',
  format: 'arpiter-setlist',
  version: 1,
  endings: ['.json'],
  read: (fields, file) => readStrictly(setlistSchema, { name: fileStem(file), ...fields }),
  write: (setlist) => setlist,
  summarise: (setlist) => setlist,
};

const styleSchema = z.object({
  name: nameSchema,
  description: descriptionSchema.default(''),
  pattern: patternSchema,
});

export type StoredStyle = z.output<typeof styleSchema>;

export const OWN_STYLES: Kind<StoredStyle, StoredStyle> = {
  noun: 'style',
  format: 'arpiter-style',
  version: 1,
  endings: ['.json'],
  read(fields, file) {
    const style = readStrictly(styleSchema, { name: fileStem(file), ...fields });
    within('pattern', () => requireGoodPattern(style.pattern));
    return style;
  },
  write: (style) => style,
  summarise: (style) => style,
};
