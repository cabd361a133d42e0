import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { STOP_SIGNALS } from '../host/instrument';

const DOWNLOAD_SECONDS = 180;
/** A download that fails at once needs no announcement. */
const ANNOUNCE_AFTER_MS = 3000;

// Requiring Electron's package would download the binary too, but noisily and with no time limit.
function packageFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    throw new Error('Electron is not installed');
  }
}

function binaryIn(folder: string): string | null {
  const note = join(folder, 'path.txt');
  const name = existsSync(note) ? readFileSync(note, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

async function download(folder: string): Promise<void> {
  const asked = Number(process.env.ARPITER_DOWNLOAD_SECONDS);
  const seconds = asked > 0 ? Math.min(asked, 86_400) : DOWNLOAD_SECONDS;
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: Math.ceil(seconds * 1000),
  });
  const announcing = setTimeout(() => {
    if (process.stderr.isTTY) process.stderr.write('Downloading Electron, once only…\n');
  }, ANNOUNCE_AFTER_MS);
  const abandon = (): void => {
    installer.kill();
    process.exit(0);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, abandon);
  try {
    await once(installer, 'exit');
  } finally {
    clearTimeout(announcing);
    for (const signal of STOP_SIGNALS) process.off(signal, abandon);
  }
  if (installer.killed) throw new Error(`Electron's binary did not download within ${seconds} s`);
}

/** The path of Electron's binary, downloaded first if `mayDownload`, or null if there is none. */
export async function findElectron(mayDownload: boolean): Promise<string | null> {
  const folder = packageFolder();
  if (mayDownload && !binaryIn(folder)) await download(folder);
  return binaryIn(folder);
}
