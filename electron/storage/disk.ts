import { randomUUID } from 'node:crypto';
import { constants, readFileSync, statSync } from 'node:fs';
import { access, link, mkdir, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../../src/core/errors';
import { safeFileName } from '../../src/core/formats/file-name';
import { checkJsonSize } from '../../src/core/formats/json-file';

const DRAFT = /^\.draft-[\da-f-]{36}$/;
const RENAME_TRIES = 10;
const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk takes no file that large',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using the file',
  ENOENT: 'the file or its folder is gone',
  ENOTDIR: 'a file stands where its folder should be',
  EEXIST: 'a file stands in the way',
  EIO: 'the disk reports a fault',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | null)?.code ?? '';
}

/** Why a file could not be read or written, in a player's words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

/** Null when there is no such file. One over the limit is refused unread. */
export function readSmallFile(path: string): Uint8Array | null {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError('it is not a file');
    checkJsonSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return null;
    throw error;
  }
}

/** A virus scanner or indexer on Windows holds a file for a moment after it is written. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const held = process.platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error));
      if (!held || tries === RENAME_TRIES) throw error;
      await sleep(20 * tries);
    }
  }
}

/** Makes a new name outlast a power cut, where the system can: Windows opens no folder. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

// Not `atomically`: it can only rename over a name, and leaves the folder unsynced.
/** Puts the whole text on the disk under a hidden name, for `publish` to move into place. */
async function withDraft<Result>(
  folder: string,
  text: string | Uint8Array,
  publish: (draft: string) => Promise<Result>,
): Promise<Result> {
  await mkdir(folder, { recursive: true });
  const draft = join(folder, `.draft-${randomUUID()}`);
  try {
    const file = await open(draft, 'wx');
    try {
      // Unlike a single `write`, this fails when a filling disk takes only some of the bytes.
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    const result = await publish(draft);
    await syncFolder(folder);
    return result;
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** The file is either as it was or wholly new, whenever the process dies. */
export async function replaceFile(path: string, text: string | Uint8Array): Promise<void> {
  const real = await realpath(path).catch(() => path);
  // A rename would go straight through the write protection that a player has put on the file.
  await access(real, constants.W_OK).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  await withDraft(dirname(real), text, (draft) => renamePatiently(draft, real));
}

/** Names that are one file on macOS or Windows count as one everywhere, so a folder can travel. */
const folded = (name: string): string => name.normalize('NFD').toUpperCase().toLowerCase();

async function freeName(folder: string, name: string, ending: string): Promise<string> {
  const taken = new Set((await readdir(folder)).map(folded));
  const stem = safeFileName(name);
  let file = stem + ending;
  for (let copy = 2; taken.has(folded(file)); copy++) file = `${stem} ${copy}${ending}`;
  return file;
}

/** Writes a new file named after `name`, never over another, and returns its name. */
export function createFile(
  folder: string,
  name: string,
  ending: string,
  text: string | Uint8Array,
): Promise<string> {
  return withDraft(folder, text, async (draft) => {
    const file = await freeName(folder, name, ending);
    await link(draft, join(folder, file)).catch((error: unknown) => {
      if (codeOf(error) === 'EEXIST') throw error;
      // A memory stick has no links. The lock still keeps other copies off the name.
      return renamePatiently(draft, join(folder, file));
    });
    return file;
  });
}

/** Moves a file to a free name in the folder, and returns that name. Call it under the lock. */
export async function moveFile(
  from: string,
  folder: string,
  name: string,
  ending: string,
): Promise<string> {
  await mkdir(folder, { recursive: true });
  const file = await freeName(folder, name, ending);
  try {
    await renamePatiently(from, join(folder, file));
    return file;
  } catch (error) {
    // A folder that links to another disk cannot be reached by renaming.
    if (codeOf(error) !== 'EXDEV') throw error;
    const copy = await createFile(folder, name, ending, readFileSync(from));
    await rm(from);
    return copy;
  }
}

/** Removes what killed saves left behind, once it is too old to be another copy's save. */
export async function sweepDrafts(folder: string, olderThan: number): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const path of names.filter((name) => DRAFT.test(name)).map((name) => join(folder, name))) {
    await stat(path)
      .then(({ mtimeMs }) => (mtimeMs < olderThan ? rm(path) : undefined))
      .catch(() => undefined);
  }
}
