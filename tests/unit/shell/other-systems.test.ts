// What the window's own tests cannot meet on Linux, or on an ordinary disk.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keepDesktopDataIn } from '../../../electron/shell/desktop-data';
import { menuBar } from '../../../electron/shell/menu-bar';

vi.mock('electron', () => ({ app: { setPath: vi.fn() } }));
vi.mock('node:fs', { spy: true });

const deeds = { quit() {} };
const itemsOf = (bar) => bar.flatMap((menu) => [menu, ...(menu.submenu ?? [])]);

test.each([true, false])('no key reloads, or quits unasked (on a Mac: %s)', (mac) => {
  const items = itemsOf(menuBar(deeds, [], mac));
  const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(keys).size).toBe(keys.length);
  expect(keys).not.toContain('CmdOrCtrl+R');
  expect(
    items.filter(({ role }) => /^(quit|appMenu|viewMenu|(force)?reload)$/i.test(role)),
  ).toEqual([]);
  expect(items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+Q').click).toBe(deeds.quit);
  expect(items[0].label).toBe(mac ? 'Arpiter' : '&File');
  expect(items.some(({ role }) => role === 'windowMenu')).toBe(mac);
});

test('recent files of one name are told apart by their folders', () => {
  const bar = menuBar(deeds, ['/a/Song.mid', '/b/Song.mid', '/b/Solo.mid'], false);
  const { submenu } = itemsOf(bar).find(({ label }) => label === 'Open recent');
  expect(submenu.slice(0, 3).map(({ label }) => label)).toEqual([
    'Song.mid – /a',
    'Song.mid – /b',
    'Solo.mid',
  ]);
});

test.runIf(process.platform !== 'win32')(
  'Electron’s lock stays off a memory stick with no links',
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'arpiter-stick-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    vi.mocked(symlinkSync).mockImplementationOnce(() => {
      throw new Error('EPERM');
    });
    keepDesktopDataIn(folder);
    expect(app.setPath).not.toHaveBeenCalled();
    keepDesktopDataIn(folder);
    expect(app.setPath).toHaveBeenCalledWith('userData', folder);
  },
);
