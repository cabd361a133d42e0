import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BAD_COMMANDS, expectStrictPolicy } from '../support/refusals';
import { expect, test } from './app';
import { titleOf } from './shell';
import { ROOT } from './window';

test('the page is confined, and has only its own files and its bridge', async ({ app, page }) => {
  expect(
    await page.evaluate(() => [typeof require, typeof process, ...Object.keys(window.arpiter)]),
  ).toEqual(['undefined', 'undefined', 'send', 'listen', 'showSaved', 'isOwnClip', 'addToRecent']);
  if (process.platform === 'linux') {
    const pid = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.fromId(1).webContents.getOSProcessId(),
    );
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    expect(status, 'an ordinary user').not.toMatch(/^Uid:\s+0\s/m);
    expect(status, 'a process namespace of its own').toMatch(/^NSpid:\s+\d+\s+\d+/m);
    expect(status, 'a filter on system calls').toMatch(/^Seccomp:\s+2/m);
  }

  const fetched = (path) =>
    page.evaluate(async (url) => {
      const { status, headers } = await fetch(url);
      return { status, policy: headers.get('content-security-policy') };
    }, path);
  expectStrictPolicy((await fetched('/')).policy);
  app.expected = /404|site\.html/;
  for (const path of ['/../main/shell.js', '/..%2fmain%2fshell.js', '/..%5cmain%5cshell.js'])
    expect((await fetched(path)).status, path).toBe(404);
  for (const name of ['microphone', 'midi', 'geolocation', 'clipboard-read']) {
    const { state } = await page.evaluate(
      (name) => navigator.permissions.query({ name }).then(({ state }) => ({ state })),
      name,
    );
    expect(state, name).toBe('denied');
  }
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');

  let visits = 0;
  const site = createServer((_request, response) => response.end(String(++visits)));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  site.unref();
  const address = `http://127.0.0.1:${site.address().port}/site.html`;
  for (const url of [address, pathToFileURL(join(ROOT, 'package.json')).href]) {
    const loaded = app.electron.evaluate(({ BrowserWindow }, url) => {
      const other = new BrowserWindow({ show: false });
      return other.loadURL(url).finally(() => other.destroy());
    }, url);
    await expect(loaded).rejects.toThrow(/BLOCKED_BY_CLIENT/);
  }
  expect(await page.evaluate((url) => window.open(url), address)).toBeNull();
  const stopped = await app.electron.evaluate(
    ({ BrowserWindow }, url) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.fromId(1);
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented));
        void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      }),
    address,
  );
  expect([stopped, visits]).toEqual([true, 0]);
  expect(
    await app.electron.evaluate(({ session }) => session.defaultSession.getSpellCheckerLanguages()),
  ).toEqual([]);
});

test('a bad command or a stranger’s changes nothing, and a reply never overtakes its state', async ({
  app,
  page,
}) => {
  const faster = { type: 'setSong', values: { bpm: 200 } };
  const replies = await page.evaluate(
    (listed) => {
      // IPC carries more than JSON can.
      const loop = { type: 'setSong' };
      loop.values = loop;
      const more = [undefined, loop, { type: 'setSong', values: { bpm: NaN } }];
      return Promise.all(
        [...JSON.parse(listed), ...more].map((command) => window.arpiter.send(command)),
      );
    },
    JSON.stringify(
      BAD_COMMANDS.filter((command) => !Object.hasOwn(command?.values ?? {}, '__proto__')),
    ),
  );
  expect(new Set(replies.map(({ error }) => error?.slice(0, 7)))).toEqual(new Set(['Invalid']));

  await app.electron.evaluate(
    async ({ BrowserWindow, ipcMain }, [preload, command]) => {
      const stranger = new BrowserWindow({ show: false, webPreferences: { preload } });
      await stranger.loadURL('about:blank');
      const heard = new Promise((resolve) => ipcMain.once('arpiter:command', () => resolve()));
      await stranger.webContents.executeJavaScript(`void arpiter.send(${JSON.stringify(command)})`);
      await heard;
      stranger.destroy();
    },
    [join(ROOT, 'out/preload/preload.cjs'), faster],
  );
  await page.evaluate(() => window.arpiter.send({ type: 'resetLateness' }));
  expect(await titleOf(app)).toBe('Untitled – Arpiter');

  const seen = await page.evaluate(async () => {
    let state;
    window.arpiter.listen((json) => (state = JSON.parse(json).state ?? state));
    await window.arpiter.send({ type: 'press', pitches: [60, 64, 67], velocity: 100 });
    const tempos = [];
    for (let bpm = 100; bpm < 200; bpm++) {
      await window.arpiter.send({ type: 'setSong', values: { bpm } });
      tempos.push(state.preset.bpm);
    }
    return tempos;
  });
  expect(seen).toEqual(Array.from({ length: 100 }, (_, index) => 100 + index));
});
