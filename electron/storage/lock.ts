import { closeSync, openSync, writeSync } from 'node:fs';
import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../src/core/errors';
import { causeOf, codeOf } from './disk';

/** No save takes this long, so a lock of this age has outlived its owner. */
const STALE_MS = 10_000;
const RETRY_MS = 10;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** In one go, as a lock left with no owner's name in it has to be waited out. */
function createLock(path: string): void {
  const file = openSync(path, 'wx');
  try {
    writeSync(file, String(process.pid));
  } catch {
    // A full disk takes the empty file only, and a delete must still get through.
  } finally {
    closeSync(file);
  }
}

// Not `proper-lockfile`: it names no owner, so after a crash every save waits out the stale time.
/** Lets one change at a time into the data folder, from this copy of the program and any other. */
export class FolderLock {
  private readonly path: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {
    this.path = join(folder, '.lock');
  }

  /** `doing` completes "Could not …" if the change fails. */
  change<Result>(doing: string, work: () => Promise<Result>): Promise<Result> {
    const done = this.queue
      .then(async () => {
        await this.take();
        try {
          return await work();
        } finally {
          await rm(this.path, { force: true }).catch(() => undefined);
        }
      })
      .catch((error: unknown) => {
        throw new InputError(`Could not ${doing}: ${causeOf(error)}`);
      });
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Resolves once every change asked for so far has ended. */
  async settled(): Promise<void> {
    await this.queue;
  }

  private async take(): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    for (;;) {
      try {
        return createLock(this.path);
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
      if (await this.isAbandoned()) await rm(this.path, { force: true });
      else await sleep(RETRY_MS);
    }
  }

  private async isAbandoned(): Promise<boolean> {
    const owner = (): Promise<string> => readFile(this.path, 'utf8').catch(() => '');
    const pid = await owner();
    // The owner may have let go and quit in between, and the lock be another's by now.
    if (Number(pid) > 0 && !isRunning(Number(pid))) return (await owner()) === pid;
    const stats = await stat(this.path).catch(() => null);
    return stats !== null && Math.abs(Date.now() - stats.mtimeMs) > STALE_MS;
  }
}
