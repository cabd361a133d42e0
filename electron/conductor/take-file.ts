import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import { InputError } from '../../src/core/errors';
import { parseWith, readJsonFile } from '../../src/core/formats/json-file';
import { causeOf, codeOf, moveFile, replaceFile } from '../storage/disk';
import { FolderLock } from '../storage/lock';
import { MOST_TEMPOS, type KeptTake, type Take } from './take';
import { RECORD_BYTES, TAKE_CAPACITY } from './take-ring';

// A line of JSON and then the records of two rings, in gzip, whose checksum finds any damage.

const FORMAT = { noun: 'take', format: 'arpiter-take', version: 1 };
const ENDING = '.gz';
const MOST_BYTES = 2 * TAKE_CAPACITY * RECORD_BYTES + 2 ** 20;
/** The take is written once the playing has rested this long, so a crash loses little. */
const REST_MS = 5000;

const records = z.int().min(0).max(TAKE_CAPACITY);
const headSchema = z.object({
  end: z.number(),
  tempos: z
    .array(z.object({ time: z.number(), bpm: z.number().positive() }))
    .min(1)
    .max(MOST_TEMPOS),
  notes: records,
  expression: records,
});

function encode({ end, tempos, notes, expression }: KeptTake): Promise<Uint8Array> {
  const { format, version } = FORMAT;
  const counts = {
    notes: notes.length / RECORD_BYTES,
    expression: expression.length / RECORD_BYTES,
  };
  const head = `${JSON.stringify({ format, version, end, tempos, ...counts })}\n`;
  return promisify(gzip)(Buffer.concat([Buffer.from(head), notes, expression]), { level: 1 });
}

async function decode(packed: Uint8Array): Promise<KeptTake> {
  const damaged = new InputError('it is damaged');
  const bytes = await promisify(gunzip)(packed, { maxOutputLength: MOST_BYTES }).catch(() => {
    throw damaged;
  });
  const body = bytes.indexOf('\n') + 1;
  const head = parseWith(headSchema, readJsonFile(bytes.subarray(0, body), FORMAT));
  const split = body + head.notes * RECORD_BYTES;
  if (bytes.length !== split + head.expression * RECORD_BYTES) throw damaged;
  return { ...head, notes: bytes.subarray(body, split), expression: bytes.subarray(split) };
}

/** Keeps the take from one run to the next. Nothing that goes wrong here stops the instrument. */
export class TakeFile {
  private readonly path: string;
  private readonly lock: FolderLock;
  /** How many of this run's notes the file holds. */
  private kept = 0;
  private unreadable = false;
  private timer: NodeJS.Timeout | undefined;
  private lastWarning = '';

  constructor(
    private readonly take: Take,
    private readonly dataDir: string,
    private readonly warn: (text: string) => void,
  ) {
    this.path = join(dataDir, `take${ENDING}`);
    this.lock = new FolderLock(dataDir);
  }

  /** Brings back the last run's take. */
  async open(): Promise<void> {
    try {
      this.take.restore(await decode(await readFile(this.path)));
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return;
      this.unreadable = true;
      this.warn(`The last take could not be read from ${basename(this.path)}: ${causeOf(error)}`);
    }
  }

  setPlaying(playing: boolean): void {
    clearTimeout(this.timer);
    if (!playing) this.timer = setTimeout(() => void this.flush(), REST_MS).unref();
  }

  /** Writes the take if this run has added to it. A failure is reported once. */
  async flush(): Promise<void> {
    clearTimeout(this.timer);
    await this.lock.settled();
    if (this.take.recorded === this.kept) return;
    await this.lock
      .change('keep the take', () => this.write())
      .catch(({ message }: Error) => {
        if (message !== this.lastWarning) this.warn(message);
        this.lastWarning = message;
      });
  }

  private async write(): Promise<void> {
    const { recorded } = this.take;
    const kept = this.take.keep();
    if (!kept) return;
    // It may be a newer version's, so it is moved aside rather than written over.
    if (this.unreadable) {
      await moveFile(this.path, this.dataDir, 'take (unreadable)', ENDING).catch((error) => {
        if (codeOf(error) !== 'ENOENT') throw error;
      });
    }
    this.unreadable = false;
    await replaceFile(this.path, await encode(kept));
    this.kept = recorded;
  }
}
