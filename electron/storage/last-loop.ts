import { join } from 'node:path';
import { z } from 'zod';
import type { Fields } from '../../src/core/formats/json-file';
import { chartSchema } from '../../src/core/preset/preset';
import { KeptFile, type Keeping } from './kept-file';
import { readStrictly } from './kinds';

const FORMAT = { noun: 'loop file', format: 'arpiter-loop', version: 2 };
const name = z.string().max(1000);
const loopSchema = z.object({
  loop: z
    .union([
      z.strictObject({ text: chartSchema, name: name.optional() }),
      z.strictObject({ base64: z.base64(), name }),
    ])
    .nullable(),
});

/** A chart as it was typed, or a MIDI file. */
export type WrittenLoop = z.output<typeof loopSchema>['loop'];

/** The loop, for the next launch. It may be large, so it is not written with every edit. */
export class LastLoop extends KeptFile<{ loop: WrittenLoop }> {
  private loop: WrittenLoop = null;

  constructor(keeping: Keeping) {
    super(join(keeping.dataDir, 'loop.json'), FORMAT, keeping);
  }

  resume(): WrittenLoop {
    return (this.loop = this.load()?.loop ?? null);
  }

  keep(loop: WrittenLoop): void {
    if (loop === this.loop) return;
    this.loop = loop;
    this.writeSoon();
  }

  protected parse(fields: Fields): { loop: WrittenLoop } {
    return readStrictly(loopSchema, fields);
  }

  protected merge(_: unknown, write: (fields: Fields) => Promise<void>): Promise<void> {
    return write({ loop: this.loop });
  }
}
