import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { messageOf } from '../../src/core/errors';
import type { Instrument } from '../conductor/connection';
import { importFile } from '../host/import-file';
import { dataDirOf, STOP_SIGNALS, type HostFlags } from '../host/instrument';
import { PACKAGE_DIR } from '../host/places';
import { complain } from './complain';
import { findElectron } from './electron-binary';

/** An Electron that fails sooner than this never showed its window. */
const START_MS = 10_000;

function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function usableElectron(): Promise<string> {
  // A headless rig is spared a download that it could not use.
  const display = hasDisplay();
  const binary = await findElectron(display);
  if (binary && display) return binary;
  if (display) throw new Error("Electron's binary could not be downloaded");
  const missing = binary ? '' : ' and its binary is not installed';
  throw new Error(`Electron has no display${missing}`);
}

/** Resolves when the window has closed, and rejects when it could not open. */
async function runWindow(dataDir: string, files: readonly string[]): Promise<void> {
  const binary = await usableElectron();
  const started = performance.now();
  let stopped = false;
  const passOn = (signal: NodeJS.Signals): void => {
    stopped = true;
    // On Windows a signal kills outright, which would leave notes hanging.
    if (process.platform !== 'win32') electron.kill(signal);
  };
  // Before Electron starts: a signal in between would end this process and leave the window open.
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  const electron = spawn(binary, [PACKAGE_DIR, `--data-dir=${dataDir}`, ...files], {
    stdio: 'inherit',
    // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  try {
    const [code, signal] = await once(electron, 'exit').catch((error) => {
      throw new Error(`Electron could not start (${messageOf(error)})`);
    });
    if (code !== 0 && !stopped && performance.now() - started < START_MS) {
      throw new Error(`Electron could not start (${signal ?? `exit code ${code}`})`);
    }
    process.exitCode = code ?? (stopped ? 0 : 1);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  }
}

async function openBrowser(address: string): Promise<void> {
  if (!hasDisplay() || process.env.BROWSER === 'none') return;
  const failed = (): void => complain('no browser would open; open the address above in one');
  const { default: open } = await import('open');
  await open(address).then((browser) => browser.on('error', failed), failed);
}

async function importFiles(files: readonly string[], instrument: Instrument): Promise<void> {
  if (files.length === 0) return;
  const connection = instrument.connect((event) => {
    if (event.type === 'notice')
      complain([event.notice.text, ...(event.notice.details ?? [])].join('\n  '));
  });
  for (const file of files) {
    const reply = await importFile(file, connection.send);
    if (!reply.ok) complain(reply.error);
  }
  connection.close();
}

/** Opens the desktop window, or failing that the same instrument in a browser. */
export async function launch(flags: HostFlags, names: readonly string[]): Promise<void> {
  const files = names.map((name) => resolve(name));
  const dataDir = dataDirOf(flags);
  try {
    await runWindow(dataDir, files);
  } catch (error) {
    console.log(`${messageOf(error)}, so the instrument is served to a browser instead.`);
    const { serve } = await import('./serve');
    await serve(flags, async (address, instrument) => {
      await importFiles(files, instrument);
      await openBrowser(address);
    });
  }
}
