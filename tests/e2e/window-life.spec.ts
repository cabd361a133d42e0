// How the window starts, ends, and comes through what goes wrong.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { keysDown, keysUp, sounding } from '../support/midi';
import { expect } from './app';
import { test } from './gear';
import { xdotool } from './hands';
import {
  clickMenu,
  inPage,
  listenTo,
  notices,
  routeToSynth,
  send,
  SYNTH,
  withWindow,
} from './shell';
import { readLog } from './window';

const PRESS = { type: 'press', pitches: [60, 64], velocity: 100 };

const placeOf = (app) =>
  withWindow(app, (window) => ({ ...window.getBounds(), maximized: window.isMaximized() }));

test('every way of quitting ends the notes, and only the player is asked twice', async ({
  app,
  hands,
  gear,
}) => {
  const signal = (name) => app.electron.process().kill(name);
  const twice = (key) => async () => {
    await hands.press(key);
    await expect(notices(app)).toContainText('To quit, do that once more');
    await expect.poll(() => hands.press(key).then(() => app.page.isClosed())).toBe(true);
  };
  const ways = {
    'Ctrl+Q': twice('ctrl+q'),
    'closing the window': twice('alt+F4'),
    'Ctrl-C, twice': () => signal('SIGINT') && signal('SIGINT'),
    'a shutdown': () =>
      app.electron.evaluate(
        ({ powerMonitor }) => void setImmediate(() => powerMonitor.emit('shutdown')),
      ),
  };
  for (const [way, quit] of Object.entries(ways)) {
    await test.step(way, async () => {
      await routeToSynth(app, { hold: true });
      await send(app, PRESS);
      await listenTo(gear).plays(60, 64);
      const exit = new Promise((resolve) => app.electron.process().once('exit', resolve));
      await quit();
      expect(await exit).toBe(0);
      await expect.poll(() => sounding(gear.heard(SYNTH))).toEqual([]);
    });
    await app.restart();
  }
  const { bytes } = await app.saved(() => clickMenu(app, 'File', 'Export take…'));
  expect(bytes.toString('latin1', 0, 4), 'the take from before the quit').toBe('MThd');

  // In silence once is enough.
  await Promise.all([app.electron.waitForEvent('close'), hands.press('ctrl+q')]);
});

test('a frozen screen cannot hold up Panic, and comes back as it was', async ({
  app,
  page,
  hands,
  gear,
}) => {
  const synth = listenTo(gear);
  await routeToSynth(app);
  await page.getByRole('tab', { name: 'Clips' }).click();
  await hands.press('x', 'v');
  await expect(page.getByRole('tab', { name: 'Clips' })).toBeHidden();
  await hands.keyDown('a', 'd');
  await synth.plays(72, 76);

  await withWindow(
    app,
    ({ webContents }) =>
      new Promise((frozen) => {
        webContents.on('console-message', ({ message }) => message === 'freezing' && frozen());
        webContents.executeJavaScript(`console.log('freezing'); for (;;);`).catch(() => {});
      }),
  );
  await hands.press('ctrl+period');
  await synth.fallsSilent();
  await hands.keyUp('a', 'd');
  gear.send('Test Keys', ...keysDown(36, 43));
  await synth.plays(36, 43);

  // Chromium reports no hang while a debugger such as Playwright is attached.
  await withWindow(
    app,
    ({ webContents }) =>
      new Promise((loaded) => {
        webContents.once('did-finish-load', () => loaded()).emit('unresponsive');
      }),
  );
  await expect
    .poll(() => inPage(app, `document.querySelector('main[aria-label]')?.ariaLabel`))
    .toMatch(/stage/i);
  await hands.keyDown('a');
  await synth.plays(36, 43, 72);
  await hands.press('v');
  await expect
    .poll(() => inPage(app, `document.querySelector('[role=tab][aria-selected=true]').innerText`))
    .toBe('Clips');

  // A crash lets go of the screen's keys alone.
  await withWindow(app, ({ webContents }) => webContents.forcefullyCrashRenderer());
  await synth.plays(36, 43);
  gear.send('Test Keys', ...keysUp(36, 43));
  await synth.fallsSilent();
  expect(readLog(app.dataDir)).toContain("The screen's process is gone");
});

test('the system stays awake under the music, and neither an error nor sleep sticks a note', async ({
  app,
  gear,
}) => {
  const synth = listenTo(gear);
  const awake = () =>
    app.electron.evaluate(({ powerSaveBlocker }) =>
      Array.from({ length: 20 }, (_, id) => id).some((id) => powerSaveBlocker.isStarted(id)),
    );
  await routeToSynth(app, { hold: true });
  expect(await awake()).toBe(false);
  for (const leave of [
    () => app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('suspend')),
    () => withWindow(app, (window) => window.emit('query-session-end')),
    () => withWindow(app, (window) => window.emit('session-end')),
    () => clickMenu(app, 'Play', 'Panic'),
  ]) {
    await send(app, PRESS);
    await synth.plays(60, 64);
    await expect.poll(awake).toBe(true);
    await leave();
    await synth.fallsSilent();
    await expect.poll(awake).toBe(false);
  }

  await send(app, PRESS);
  app.expected = /a slipped cable/;
  await app.electron.evaluate(
    () =>
      void setImmediate(() => {
        throw new Error('a slipped cable');
      }),
  );
  await expect(notices(app)).toContainText('a slipped cable');
  await synth.plays(60, 64);
});

test('both sizes of the window are kept, and damaged files stop nothing', async ({
  app,
  hands,
}) => {
  const file = join(app.dataDir, 'desktop/window.json');
  const normal = { x: 200, y: 120, width: 1100, height: 750 };
  await withWindow(app, (window, bounds) => window.setBounds(bounds), normal);
  const kept = () => JSON.parse(readFileSync(file, 'utf8'));
  await expect(async () => expect(kept().bounds).toEqual(normal)).toPass();
  // The window manager maximizes it, on a double click on the title.
  await xdotool('mousemove', 500, normal.y - 10, 'click', '--repeat', 2, '--delay', 20, 1);
  await expect.poll(() => placeOf(app)).toMatchObject({ maximized: true, width: 1920 });

  await app.restart({}, { resized: false });
  await expect.poll(() => placeOf(app)).toMatchObject({ maximized: true });
  await withWindow(app, (window) => window.unmaximize());
  await expect.poll(() => placeOf(app)).toEqual({ ...normal, maximized: false });

  await app.stop();
  writeFileSync(file, JSON.stringify({ bounds: { ...normal, x: 5000 }, maximized: false }));
  await app.restart({}, { resized: false });
  expect((await placeOf(app)).x, 'from a display that has gone').toBeLessThanOrEqual(
    1920 - normal.width,
  );

  await app.stop();
  mkdirSync(join(app.dataDir, 'presets'), { recursive: true });
  for (const name of ['desktop/window.json', 'desktop/recent.json', 'presets/Torn.arpiter'])
    writeFileSync(join(app.dataDir, name), '{"bounds":');
  const log = join(app.dataDir, 'logs/arpiter.log');
  writeFileSync(log, 'x'.repeat(600_000));
  await app.restart({}, { resized: false });
  expect(await placeOf(app)).toMatchObject({ width: 1296, height: 866 });
  await expect(notices(app)).toContainText('Torn.arpiter');
  expect(readLog(app.dataDir)).toMatch(/^\S+ Arpiter \S+ Electron .*\n.*Torn.arpiter/);
  expect(readFileSync(`${log}.old`, 'utf8')).toHaveLength(600_000);
  await hands.press('F1');
  await expect(app.page.getByRole('complementary', { name: 'Shortcuts' })).toBeVisible();
});
