import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('../../node_modules/electron', import.meta.url));

export const ELECTRON_DIST = process.env.ELECTRON_OVERRIDE_DIST_PATH || join(PACKAGE, 'dist');

/** Looks on disk, because asking the `electron` package would start a download. */
export function electronBinary(): string | undefined {
  const note = join(PACKAGE, 'path.txt');
  const binary = join(ELECTRON_DIST, existsSync(note) ? readFileSync(note, 'utf8') : 'electron');
  if (existsSync(binary)) return binary;
  // Whoever names an Electron wants its tests run, so a wrong name must not skip them.
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) throw new Error(`There is no ${binary}`);
  return undefined;
}
