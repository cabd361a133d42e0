import { release } from 'node:os';
import { basename, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { desktopName } from '../../package.json';
import { messageOf } from '../../src/core/errors';
import { dataDirOf, openHosted } from '../host/instrument';
import { readArguments } from './arguments';
import { keepDesktopDataIn } from './desktop-data';
import { openLog, type Log } from './log';
import { guardKeyboard } from './keyboard';
import { installMenu } from './menu';
import { openFiles } from './open-files';
import { connectPage, type Page } from './page';
import { mindPower } from './power';
import { putClockFirst } from './priority';
import { closeBeforeQuit, guardPerformance } from './quit';
import { RecentFiles } from './recent-files';
import { keepScreenHeapsSmall } from './screen-heaps';
import { prepareSecurity, secureSession } from './security';
import { darkenMenus } from './theme';
import { showPresetInTitle } from './title';
import { bringForward, openWindow, showScreen } from './window';

/** What a second launch hands to the first. */
const handoverSchema = z.object({ files: z.array(z.string()) }).catch({ files: [] });

async function openDesktop(
  dataDir: string,
  log: Log,
): Promise<{ window: BrowserWindow; page: Page; recent: RecentFiles }> {
  await app.whenReady();
  secureSession();
  const opening = openHosted({ dataDir });
  closeBeforeQuit(opening, log);
  const instrument = await opening;

  const folder = app.getPath('userData');
  const window = openWindow(join(folder, 'window.json'), log);
  const recent = new RecentFiles(join(folder, 'recent.json'), log);
  const page = connectPage(window, instrument, recent, log);
  installMenu(window, page, recent, log);
  guardKeyboard(window, page);
  guardPerformance(window, instrument, page);
  showPresetInTitle(window, instrument);
  mindPower(window, instrument);
  putClockFirst(window, instrument);
  showScreen(window, log);
  return { window, page, recent };
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Arpiter could not start', messageOf(error));
  app.exit(1);
}

function start(): void {
  const { files, ...flags } = readArguments();
  const dataDir = dataDirOf(flags);
  keepDesktopDataIn(join(dataDir, 'desktop'));
  if (!app.requestSingleInstanceLock({ files })) return app.quit();

  const log = openLog(join(dataDir, 'logs', 'arpiter.log'));
  const system = `${process.platform} ${release()} ${process.arch}`;
  log.write(`Arpiter ${app.getVersion()}, Electron ${process.versions.electron}, ${system}`);
  prepareSecurity();
  keepScreenHeapsSmall();
  darkenMenus();
  // Windows groups the window with the installer's shortcut only if both have the same id.
  if (process.platform === 'win32') app.setAppUserModelId(basename(desktopName, '.desktop'));

  const desktop = openDesktop(dataDir, log);
  desktop.catch((error) => {
    log.write('Could not start:', error);
    giveUp(error);
  });
  const whenOpen = (use: (opened: Awaited<typeof desktop>) => unknown): void => {
    desktop.then(use).catch((error) => log.write(error));
  };

  // Electron's own answer is a modal box, which would stand in front of the performance.
  const playOn = (error: unknown): void => {
    log.write('Uncaught:', error);
    const text = `Something went wrong, and is in the log: ${messageOf(error)}`;
    whenOpen(({ page }) => page.notify({ level: 'error', text }));
  };
  process.on('uncaughtException', playOn);
  process.on('unhandledRejection', playOn);

  const open = (paths: string[]): void =>
    whenOpen(({ window, page, recent }) => {
      bringForward(window);
      return openFiles(paths, page, recent);
    });
  app.on('second-instance', (_event, _argv, _folder, handover) => {
    open(handoverSchema.parse(handover).files);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  open(files);
}

// Nothing is awaited here: Electron becomes ready only once this module has run to its end.
try {
  start();
} catch (error) {
  giveUp(error);
}
