import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import type { Fields } from '../../src/core/formats/json-file';
import { presetFields, readPresetFields } from '../../src/core/formats/preset-file';
import { partIndexSchema, type Preset } from '../../src/core/preset/preset';
import { idSchema } from '../../src/core/rig/mapping';
import { KeptFile, type Keeping } from './kept-file';
import { readStrictly } from './kinds';
import { keepUnsaved } from './recovered';

const FORMAT = { noun: 'state file', format: 'arpiter-state', version: 2 };
const fieldsSchema = z.record(z.string(), z.unknown());
const stateSchema = z.object({
  writer: z.string().regex(/^[\da-f]{8}$/),
  preset: fieldsSchema,
  presetId: idSchema.nullable().default(null),
  saved: fieldsSchema.nullable().default(null),
  selectedPart: partIndexSchema.default(0),
  setlist: z
    .object({ id: idSchema, position: z.int().min(0) })
    .nullable()
    .default(null),
});

export interface Remembered {
  readonly preset: Preset;
  readonly presetId: string | null;
  /** The preset as it was opened or saved, where it has changed since; otherwise null. */
  readonly saved: Preset | null;
  readonly selectedPart: number;
  readonly setlist: { readonly id: string; readonly position: number } | null;
}

type Written = Remembered & { readonly writer: string };

/** What was on the screen, saved or not, for the next launch. */
export class LastState extends KeptFile<Written> {
  /** Tells this run's writes from those of another copy. */
  private readonly writer = randomUUID().slice(0, 8);
  /** The file as it was taken up at launch, whose work goes on here. */
  private resumed = '';
  private readonly rescued = new Set<string>();
  private state: Remembered | null = null;

  constructor(keeping: Keeping) {
    super(join(keeping.dataDir, 'state.json'), FORMAT, keeping);
  }

  resume(): Remembered | null {
    const state = this.load();
    this.resumed = JSON.stringify(state);
    return state;
  }

  keep(state: Remembered): void {
    this.state = state;
    this.writeSoon();
  }

  protected parse(fields: Fields): Written {
    const { preset, saved, ...rest } = readStrictly(stateSchema, fields);
    const read = (stored: Fields): Preset => readPresetFields(stored, '');
    return { ...rest, preset: read(preset), saved: saved && read(saved) };
  }

  protected async merge(
    onDisk: Written | null,
    write: (fields: Fields) => Promise<void>,
  ): Promise<void> {
    const foreign = onDisk?.writer !== this.writer && JSON.stringify(onDisk) !== this.resumed;
    if (foreign && onDisk?.saved) await this.rescue(onDisk);
    const { preset, saved, ...rest } = this.state!;
    await write({
      writer: this.writer,
      ...rest,
      preset: presetFields(preset),
      saved: saved && presetFields(saved),
    });
  }

  protected override async keepElsewhere(): Promise<void> {
    const { preset, saved } = this.state!;
    if (saved) await keepUnsaved(this.keeping.dataDir, preset, this.writer);
  }

  /** There is one last state, so the unsaved work of another run is set aside as a preset file. */
  private async rescue({ writer, preset }: Written): Promise<void> {
    const path = await keepUnsaved(this.keeping.dataDir, preset, writer);
    if (this.rescued.has(writer)) return;
    this.rescued.add(writer);
    this.keeping.warn(`Unsaved changes to "${preset.name}" from another run are kept in ${path}`);
  }
}
