import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { midiFile } from '../../support/midi-file';

const CLI = fileURLToPath(new URL('../../../out/main/cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'arpiter-built-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, nodeArgs = []) {
  const options = { encoding: 'utf8', cwd: folder } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeArgs, CLI, ...args],
    options,
  );
  return { status, stdout, stderr };
}

test('the built command prints a JSON line a note, and leaves the data folder alone', () => {
  expect(
    run(['render', '--notes', '64,60', '--offset', '-1', '--style', 'Down', '--data-dir', 'data']),
  ).toEqual({
    status: 0,
    stderr: '',
    stdout:
      '{"beat":0,"length":0.125,"note":60,"velocity":100,"channel":1}\n' +
      '{"beat":0.25,"length":0.125,"note":64,"velocity":100,"channel":1}\n',
  });
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

test('bad input gets one line and a non-zero exit', () => {
  expect(run(['render', '--notes', '60', '--swing', '10'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'arpiter: --swing: swing takes 50 to 75%, not "10"\n',
  });
});

test('MIDI files are read and written with no native library', () => {
  writeFileSync(
    join(folder, 'in.mid'),
    midiFile([
      [
        [0, 0x90, 60, 100],
        [96, 0x80, 60, 0],
      ],
    ]),
  );
  writeFileSync(join(folder, 'watch.cjs'), 'process.dlopen = (_, path) => console.error(path);');
  const args = ['render', '--input', 'in.mid', '--output', 'out.mid'];
  expect(run(args, ['--require', './watch.cjs'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(existsSync(join(folder, 'out.mid'))).toBe(true);
});

test('a reader that goes away ends the command quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'render', '--notes', '60', '--length', '20000']);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([0, '']);
});
