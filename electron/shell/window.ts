import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { ICONS_DIR, PRELOAD_FILE } from '../host/places';
import { LEAST_SIZE, recallPlace, rememberPlace } from './bounds';
import type { Log } from './log';
import { SCREEN_URL } from './security';

const RELOAD_MS = 100;
const SLOWEST_RELOAD_MS = 10_000;
/** A screen that lasts this long was not in a loop of crashes. */
const STEADY_MS = 60_000;

export function showScreen(window: BrowserWindow, log: Log): void {
  window.loadURL(SCREEN_URL).catch((error) => log.write('The screen did not load:', error));
}

function reviveAfterCrash(window: BrowserWindow, log: Log): void {
  let wait = RELOAD_MS;
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    log.write(`The screen's process is gone: ${reason}, exit code ${exitCode}`);
    const again = performance.now() - lastCrash < STEADY_MS;
    wait = again ? Math.min(wait * 2, SLOWEST_RELOAD_MS) : RELOAD_MS;
    lastCrash = performance.now();
    setTimeout(() => window.isDestroyed() || showScreen(window, log), wait);
  });
  // A frozen screen would hold its keys for good, and it keeps nothing that a reload loses.
  window.webContents.on('unresponsive', () => {
    // Electron says the same of a page that stands at a breakpoint.
    if (!window.webContents.isDevToolsOpened()) window.webContents.forcefullyCrashRenderer();
  });
}

/** An empty window. `showScreen` fills it once the host is ready to answer. */
export function openWindow(placeFile: string, log: Log): BrowserWindow {
  const { bounds, maximized } = recallPlace(placeFile);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(LEAST_SIZE.width, bounds.width),
    minHeight: Math.min(LEAST_SIZE.height, bounds.height),
    title: 'Arpiter',
    icon: join(ICONS_DIR, 'icon.png'),
    darkTheme: true,
    backgroundColor: '#08090c',
    // A click on Panic counts, even when another program was in front.
    acceptFirstMouse: true,
    webPreferences: {
      preload: PRELOAD_FILE,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // The preview plays on behind another window, and from a MIDI key with no click first.
      backgroundThrottling: false,
      autoplayPolicy: 'no-user-gesture-required',
    },
  });
  if (maximized) window.maximize();

  rememberPlace(placeFile, window, bounds, log);
  window.webContents.on('console-message', ({ level, message, sourceId, lineNumber }) => {
    if (level === 'error') log.write(`Screen: ${message} (${sourceId}:${lineNumber})`);
  });
  window.webContents.on('preload-error', (_event, _path, error) => log.write('Preload:', error));
  reviveAfterCrash(window, log);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  // On macOS `focus` neither unhides the app nor takes the front from another.
  window.show();
}
