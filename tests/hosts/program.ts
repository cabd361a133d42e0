import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'out/main/cli.js');

/** A folder that lasts as long as the test. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'arpiter-hosts-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program that ends with the test at the latest. A script is run by Node. */
export function start(program: string, args: string[], { env = {}, cwd = tmpdir() } = {}) {
  const [command, ...rest] = program.endsWith('.js') ? [process.execPath, program] : [program];
  const child = spawn(command, [...rest, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await stop()));

  const printed = (pattern: RegExp) =>
    new Promise<string>((found, fail) => {
      const look = () => {
        const match = pattern.exec(output.stdout);
        if (match) found(match[0]);
      };
      child.stdout.on('data', look);
      look();
      ended.then((end) => fail(new Error(`ended before ${pattern}: ${JSON.stringify(end)}`)));
    });
  return { child, output, ended, stop, printed };
}

export const ADDRESS = /http:\S+(?=\n)/;
