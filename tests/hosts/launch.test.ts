import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withElectron, withoutElectron } from './electron-stand-in';
import { ADDRESS, CLI, ROOT, scratch, start } from './program';

const linux = test.runIf(process.platform === 'linux');

linux('arpiter gives Electron its data folder and files, and passes a signal on', async () => {
  const cwd = scratch();
  const args = ['song.arpiter', '--data-dir', 'my shows', 'Über.mid'];
  const { printed, stop } = start(CLI, args, { env: await withElectron(), cwd });
  await printed(/started/);
  const given = [ROOT, `--data-dir=${cwd}/my shows`, `${cwd}/song.arpiter`, `${cwd}/Über.mid`];
  expect(await stop()).toEqual({
    code: 0,
    stdout: `${given.join('\n')}\nstarted\nstopped\n`,
    stderr: '',
  });
});

linux('with no window, the files open in the served instrument', async () => {
  const [cwd, dataDir] = [scratch(), scratch()];
  writeFileSync(join(cwd, 'song.arpiter'), '{"format":"arpiter-preset","version":1,"name":"Song"}');
  const args = ['gone.mid', 'song.arpiter', '--data-dir', dataDir];
  const { output } = start(CLI, args, { env: await withElectron('exit 127'), cwd });
  await expect
    .poll(() => output.stderr)
    .toMatch(/gone.mid could not be opened.*\n.*Imported "Song"/);
  expect(existsSync(join(dataDir, 'presets/Song.arpiter'))).toBe(true);
});

linux.each([
  ["Electron's binary could not be downloaded", () => withoutElectron()],
  [
    "Electron's binary did not download within 1 s",
    async () => ({ ...(await withoutElectron({ stalls: true })), ARPITER_DOWNLOAD_SECONDS: '1' }),
  ],
  ['Electron could not start (exit code 127)', () => withElectron('exit 127')],
  [
    'Electron has no display and its binary is not installed',
    async () => ({ ...(await withoutElectron()), DISPLAY: '', WAYLAND_DISPLAY: '' }),
  ],
])('one line says that %s, and a browser is served', async (cause, environment) => {
  const { printed, stop } = start(CLI, ['--data-dir', scratch()], { env: await environment() });
  const address = await printed(ADDRESS);
  expect(await (await fetch(address)).text()).toContain('<title>Arpiter</title>');
  expect(await stop()).toEqual({
    code: 0,
    stdout: `${cause}, so the instrument is served to a browser instead.\nArpiter is at ${address}\n`,
    stderr: '',
  });
});

test.each([
  [['paly'], /unknown command 'paly'\n\(Did you mean play\?\)/],
  [['serve', '--port', '70000'], /--port takes a number from 0 to 65535/],
  [['--data-dir', ''], /--data-dir needs the name of a folder/],
])('refuses %j', async (args, cause) => {
  expect(await start(CLI, args).ended).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
