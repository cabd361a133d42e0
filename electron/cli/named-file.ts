import { createReadStream } from 'node:fs';
import { InputError } from '../../src/core/errors';
import { causeOf, codeOf } from '../storage/disk';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
};

/** Reads a file named on the command line. It may be a pipe, whose size is not known ahead. */
export async function readNamedFile(path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: limit })) chunks.push(chunk as Buffer);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${CAUSES[codeOf(error)] ?? causeOf(error)}`);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length <= limit) return bytes;
  throw new InputError(`${path}: it is larger than the limit of ${limit / 2 ** 20} MB`);
}
