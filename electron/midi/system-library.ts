import { createRequire } from 'node:module';
import type Koffi from 'koffi';

/** Loaded at first use, so that where it has no binary only the call that needs it fails. */
export const koffi = (): typeof Koffi => createRequire(import.meta.url)('koffi') as typeof Koffi;

/** For a call to the system that Arpiter can do without. */
export function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
