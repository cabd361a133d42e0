import { app, type BrowserWindow } from 'electron';
import { screenBehindClock } from '../clock/screen-behind';
import type { Instrument } from '../conductor/connection';

function drawingProcesses(): number[] {
  const drawing = app.getAppMetrics().filter(({ type }) => type === 'Tab' || type === 'GPU');
  return drawing.map(({ pid }) => pid);
}

/** Chromium starts threads as it goes, and a new process after a crash, so once is not enough. */
export function putClockFirst(window: BrowserWindow, instrument: Instrument): void {
  const keepBehind = screenBehindClock(drawingProcesses);
  window.webContents.on('did-finish-load', keepBehind);
  instrument.connect((event) => event.type === 'status' && event.status.playing && keepBehind());
}
