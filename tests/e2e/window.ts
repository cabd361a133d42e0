import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { electronBinary } from '../support/electron';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const GEAR = join(ROOT, 'tests/e2e/gear-preload.cjs');
/** An emulated machine takes minutes. */
const START_MS = 600_000;

export const VIEWPORT = { width: 1280, height: 800 };

export type Env = Record<string, string>;

export interface Opened {
  electron: ElectronApplication;
  page: Page;
}

/** The built app on Electron, sandboxed, in the window it would open by itself. */
export async function launchWindow(
  dataDir: string,
  env: Env = {},
  args: string[] = [],
): Promise<Opened> {
  // Playwright keeps NODE_OPTIONS from Electron, so the gear goes in by Electron's own switch.
  const gear = env.TEST_GEAR ? ['-r', GEAR] : [];
  const electron = await _electron.launch({
    executablePath: electronBinary(),
    chromiumSandbox: true,
    colorScheme: null,
    timeout: START_MS,
    args: [...gear, ROOT, `--data-dir=${dataDir}`, ...args],
    env: { ...(process.env as Env), ...env },
  });
  const page = await electron.firstWindow({ timeout: START_MS });
  await page.getByRole('main').waitFor({ timeout: START_MS });
  return { electron, page };
}

/** Resizes the window itself, where `page.setViewportSize` only pretends to. */
export async function resize({ electron, page }: Opened, size = VIEWPORT): Promise<void> {
  await electron.evaluate(({ BrowserWindow }, { width, height }) => {
    const window = BrowserWindow.getAllWindows()[0]!;
    window.setMinimumSize(200, 200);
    window.setContentSize(width, height);
  }, size);
  await expect
    .poll(() => page.evaluate('({ width: innerWidth, height: innerHeight })'), { timeout: 60_000 })
    .toEqual(size);
}

export function readLog(dataDir: string): string {
  const file = join(dataDir, 'logs', 'arpiter.log');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Every error of the screen, from its first line of script on, and every uncaught one of the shell. */
export function loggedErrors(dataDir: string): string[] {
  return readLog(dataDir).match(/(?<=^\S+ )(Screen|Uncaught|Preload|While closing):.*/gm) ?? [];
}
