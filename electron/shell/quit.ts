import { setTimeout as delay } from 'node:timers/promises';
import { app, type BrowserWindow } from 'electron';
import type { Instrument } from '../conductor/connection';
import { CLOSE_LIMIT_MS, STOP_SIGNALS } from '../host/instrument';
import { removeDraggedFiles } from './deliver';
import type { Log } from './log';
import type { Page } from './page';
import { isMakingMusic } from './power';
import { bringForward } from './window';

/** A silence shorter than this may be a rest in the song. */
const REST_MS = 10_000;
/** As long as the notice shows. */
const SECOND_TRY_MS = 4000;

/**
 * In mid-song, closing the window takes two tries, with no box in front of the performance. A
 * signal or the system, which quit the app itself, are not asked twice.
 */
export function guardPerformance(window: BrowserWindow, instrument: Instrument, page: Page): void {
  let busyUntil = 0;
  let askedUntil = 0;
  let quitting = false;
  instrument.connect((event) => {
    if (event.type !== 'status') return;
    busyUntil = isMakingMusic(event.status)
      ? Infinity
      : Math.min(busyUntil, performance.now() + REST_MS);
  });
  app.on('before-quit', () => (quitting = true));
  window.on('close', (event) => {
    const now = performance.now();
    if (quitting || now > busyUntil || now < askedUntil) return;
    event.preventDefault();
    askedUntil = now + SECOND_TRY_MS;
    bringForward(window);
    page.notify({ level: 'info', text: 'You are in mid-song. To quit, do that once more' });
  });
}

/** Holds every way of quitting back until the notes have ended and the state is saved. */
export function closeBeforeQuit(opening: Promise<Instrument>, log: Log): void {
  let closing = false;

  const close = async (): Promise<void> => {
    await (await opening).close();
    removeDraggedFiles();
  };

  app.on('will-quit', async (event) => {
    event.preventDefault();
    if (closing) return;
    closing = true;
    await Promise.race([
      close().catch((error) => log.write('While closing:', error)),
      delay(CLOSE_LIMIT_MS).then(() => log.write('The instrument did not close in time.')),
    ]);
    app.exit(0);
  });
  // On macOS too: an instrument with no window could sound with no way to stop it.
  app.on('window-all-closed', () => app.quit());
  // Set after `ready`, these replace Electron's own, under which a second signal kills outright.
  for (const signal of STOP_SIGNALS) process.on(signal, () => app.quit());
}
