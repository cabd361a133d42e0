import { join } from 'node:path';
import { z } from 'zod';
import { parseWith, type Fields } from '../../src/core/formats/json-file';
import { idSchema } from '../../src/core/rig/mapping';
import { newRig, rigChangeSchema, type Rig } from '../../src/core/rig/rig';
import { KeptFile, type Keeping } from './kept-file';
import { readStrictly } from './kinds';

const FORMAT = { noun: 'settings file', format: 'arpiter-settings', version: 2 };
const settingsSchema = rigChangeSchema.extend({ favourites: z.array(idSchema).optional() }).strip();

/** Only what the player has set. The rest follows the defaults. */
type Chosen = Partial<Rig & { favourites: string[] }>;

const DEFAULTS: Fields = { ...newRig(), favourites: [] };

/** What a list entry is about, as one output has one latency and one knob one job. */
function subjectOf(entry: unknown): string {
  if (typeof entry === 'string') return entry;
  const { output, input, message, channel, number } = entry as Fields;
  return JSON.stringify([output, input, message, channel, number]);
}

/** Applies this copy's additions and removals to the list as another copy has left it. */
function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const textOf = (entry: unknown): string => JSON.stringify(entry);
  if (textOf(base) === textOf(theirs)) return mine;
  const [before, after] = [new Set(base.map(textOf)), new Set(mine.map(textOf))];
  const added = mine.filter((entry) => !before.has(textOf(entry)));
  const removed = base.filter((entry) => !after.has(textOf(entry)));
  const touched = new Set([...added, ...removed].map(subjectOf));
  return [...theirs.filter((entry) => !touched.has(subjectOf(entry))), ...added];
}

/** The rig and the favourites. Only what changed here is written, over what is on the disk. */
export class Settings extends KeptFile<Chosen> {
  chosen: Chosen;
  /** What `chosen` was when it was last read or written. */
  private base: Chosen;

  constructor(keeping: Keeping) {
    super(join(keeping.dataDir, 'settings.json'), FORMAT, keeping);
    this.chosen = this.base = this.load() ?? {};
  }

  choose(values: Chosen): void {
    this.chosen = { ...this.chosen, ...values };
    this.writeSoon();
  }

  protected parse(fields: Fields): Chosen {
    return readStrictly(settingsSchema, fields);
  }

  protected async merge(
    onDisk: Chosen | null,
    write: (fields: Fields) => Promise<void>,
  ): Promise<void> {
    const { chosen } = this;
    const base: Fields = onDisk ? this.base : {};
    const merged: Fields = { ...onDisk };
    for (const [key, mine] of Object.entries(chosen)) {
      if (mine === base[key]) continue;
      const listIn = (from: Fields): unknown[] => (from[key] ?? DEFAULTS[key]) as unknown[];
      merged[key] = Array.isArray(mine) ? mergeLists(listIn(base), mine, listIn(merged)) : mine;
    }
    await write(parseWith(settingsSchema, merged));
    this.base = chosen;
  }
}
