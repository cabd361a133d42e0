// Files on their way into the window and out of it.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { midiFile } from '../support/midi-file';
import { expect, test } from './app';
import { dropFiles } from './drop';
import { xdotool } from './hands';
import { clickMenu, notices, presetFile, send, titleOf, withWindow } from './shell';
import { launchWindow, ROOT } from './window';

test('files open from the command line, the system and the menus, and are remembered', async ({
  app,
}) => {
  const folder = app.dataDir;
  const title = () => titleOf(app);
  await app.restart(
    {},
    { args: ['--some-switch', 'file://studio/Far.arpiter', presetFile(folder, 'Über & Out')] },
  );
  await expect.poll(title).toBe('Über & Out – Arpiter');
  await expect(notices(app)).toContainText('Far.arpiter could not be opened');
  await send(app, { type: 'setSong', values: { bpm: 97 } });
  expect(await title()).toBe('• Über & Out – Arpiter');
  await clickMenu(app, 'File', 'Save');
  await expect.poll(title).toBe('Über & Out – Arpiter');

  await test.step('a second `arpiter` hands its files to the first, which comes forward', async () => {
    const minimized = () => withWindow(app, (window) => window.isMinimized());
    await withWindow(app, (window) => window.minimize());
    await expect.poll(minimized).toBe(true);
    writeFileSync(
      join(folder, 'Drone.mid'),
      midiFile([
        [
          [0, 0x90, 48, 100],
          [384, 0x80, 48, 0],
        ],
      ]),
    );
    presetFile(folder, 'Second');
    const args = [
      join(ROOT, 'out/main/cli.js'),
      '--data-dir',
      folder,
      'Second.arpiter',
      'Drone.mid',
    ];
    await promisify(execFile)(process.execPath, args, { cwd: folder });
    await expect(notices(app)).toContainText('Looping "Drone"');
    expect(await title()).toContain('Second');
    await expect.poll(minimized).toBe(false);
  });

  await app.electron.evaluate(
    ({ app }, file) => app.emit('open-file', { preventDefault() {} }, file),
    presetFile(folder, 'Finder'),
  );
  await expect.poll(title).toContain('Finder');

  const huge = join(folder, 'Huge.als');
  writeFileSync(huge, '');
  truncateSync(huge, 33 * 2 ** 20);
  writeFileSync(join(folder, 'Song.cho'), '[Am]One [F]two\n');
  await app.electron.evaluate(
    ({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ filePaths });
    },
    [huge, join(folder, 'Song.cho'), presetFile(folder, 'Chosen')],
  );
  await clickMenu(app, 'File', 'Open…');
  await expect(notices(app)).toContainText('Huge.als could not be opened: it is over 32 MB');
  await expect.poll(title).toContain('Chosen');

  await app.restart({}, { args: [pathToFileURL(presetFile(folder, 'Second')).href] });
  const recent = () =>
    app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap(({ submenu }) => submenu.items)
        .find(({ label }) => label === 'Open recent')
        .submenu.items.map(({ label }) => label)
        .filter(Boolean),
    );
  await expect
    .poll(recent)
    .toEqual([
      'Second.arpiter',
      'Chosen.arpiter',
      'Song.cho',
      'Finder.arpiter',
      'Drone.mid',
      'Über && Out.arpiter',
      'Clear the list',
    ]);
  await clickMenu(app, 'File', 'Open recent', 'Finder.arpiter');
  await expect.poll(title).toContain('Finder');
  await clickMenu(app, 'File', 'Open recent', 'Clear the list');
  expect(await recent()).toEqual(['Clear the list']);

  await test.step('a data folder that cannot be written still opens', async () => {
    const other = await launchWindow(join(huge, 'data'), { XDG_CONFIG_HOME: folder });
    const reply = await send(other, { type: 'savePreset', name: 'Lost' });
    await other.electron.close();
    expect(reply).toMatchObject({ ok: false });
  });
});

test('an export gets its ending, and a clip dropped back on the window is ignored', async ({
  app,
  page,
  hands,
}) => {
  const folder = join(app.dataDir, 'logs');
  await app.electron.evaluate(({ shell }) => {
    shell.showItemInFolder = (path) => (globalThis.shown = path);
  });

  await test.step('in the system’s own dialog', async () => {
    await hands.press('ctrl+e');
    const focused = () => xdotool('getactivewindow', 'getwindowname').catch(() => '');
    await expect.poll(focused).toMatch(/save/i);
    await hands.press('ctrl+a');
    await hands.type(`${folder}/Take 1.5`);
    await hands.press('alt+s');
    await expect(notices(app)).toContainText('Saved Take 1.5.mid');
    await hands.click(page.getByRole('button', { name: 'Show file' }));
    await expect
      .poll(() => app.electron.evaluate(() => globalThis.shown))
      .toBe(join(folder, 'Take 1.5.mid'));
  });

  const exportTo = async (name) => {
    await app.electron.evaluate(
      ({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      },
      join(folder, name),
    );
    return send(app, { type: 'exportClip', of: 'pattern', format: 'mid' });
  };
  // Nobody was asked about replacing the first.
  for (const name of ['Take 1.5', 'Loud.MID', 'Long.midi', 'Dot.']) await exportTo(name);
  expect(readdirSync(folder).sort()).toEqual([
    'Dot.mid',
    'Long.midi',
    'Loud.MID',
    'Take 1.5 2.mid',
    'Take 1.5.mid',
    'arpiter.log',
  ]);
  expect((await exportTo('Dot.mid/Clip.mid')).error).toMatch(/could not be written/);

  await page.reload();
  await page.getByRole('tab', { name: 'Clips' }).click();
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.fromId(1);
    const startDrag = webContents.startDrag.bind(webContents);
    webContents.startDrag = (item) => startDrag((globalThis.dragged = item));
  });
  await page.evaluate(() => {
    addEventListener('dragover', () => (window.over = document.body.innerText), true);
    addEventListener('drop', (event) => (window.dropped = event.dataTransfer.files[0].name), true);
  });
  await hands.moveTo(page.getByRole('button', { name: 'Save the pattern' }));
  await hands.mouseDown();
  const nudge = () => xdotool('mousemove_relative', '--', -6, -6);
  await expect
    .poll(() => nudge().then(() => page.evaluate(() => window.over)), { intervals: [100] })
    .toBeDefined();
  await nudge();
  expect(await page.getByText('Drop to import').count()).toBe(0);
  await hands.mouseUp();
  await page.waitForFunction(() => window.dropped);
  const dragged = await app.electron.evaluate(() => globalThis.dragged.file);
  expect(await page.evaluate(() => window.dropped)).toBe(basename(dragged));
  expect(readFileSync(dragged)).toEqual(readFileSync(join(folder, 'Dot.mid')));

  // Files are taken in turn, so once this one is in, the clip would have been.
  await dropFiles(page, { 'Next.arpiter': readFileSync(presetFile(app.dataDir, 'Next'), 'utf8') });
  await expect(notices(app)).toHaveText('Imported "Next"');
  await app.stop();
  expect(existsSync(dragged)).toBe(false);
});
