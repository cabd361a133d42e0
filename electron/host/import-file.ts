import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { MAX_FILE_BYTES, type Command, type Reply } from '../../src/protocol/commands';
import { causeOf } from '../storage/disk';

async function readWhole(path: string): Promise<string> {
  const found = await stat(path);
  if (!found.isFile()) throw new Error('it is not a file');
  if (found.size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MB`);
  return readFile(path, 'base64');
}

/** Hands a file on disk to the instrument, as the screen does with one that is dropped on it. */
export function importFile(
  path: string,
  send: (command: Command) => Promise<Reply>,
): Promise<Reply> {
  const name = basename(path);
  return readWhole(path).then(
    (base64) => send({ type: 'import', name, base64 }),
    (error) => ({ ok: false, error: `${name} could not be opened: ${causeOf(error)}` }),
  );
}
