import { app, powerMonitor, powerSaveBlocker, type BrowserWindow, type Event } from 'electron';
import type { EngineStatus } from '../../src/core/engine/events';
import type { Instrument } from '../conductor/connection';

/** macOS slows the timers of an app that may nap, and MIDI keys do not keep a screen lit. */
const BLOCKS = ['prevent-app-suspension', 'prevent-display-sleep'] as const;

let blockers: number[] = [];

export function isMakingMusic({ playing, running, sync }: EngineStatus): boolean {
  return playing || running || sync === 'locking' || sync === 'locked';
}

/** Keeps the system from napping or sleeping under the music. */
function stayAwake(status: EngineStatus): void {
  if (isMakingMusic(status)) {
    if (blockers.length === 0) blockers = BLOCKS.map((block) => powerSaveBlocker.start(block));
  } else {
    for (const blocker of blockers.splice(0)) powerSaveBlocker.stop(blocker);
  }
}

/** Keeps the system awake, and ends the notes if it sleeps, shuts down or logs off anyway. */
export function mindPower(window: BrowserWindow, instrument: Instrument): void {
  instrument.connect((event) => event.type === 'status' && stayAwake(event.status));
  powerMonitor.on('suspend', () => instrument.suspend());
  // Electron's types leave out the argument that its documentation describes.
  powerMonitor.on('shutdown', (event?: Event) => {
    event?.preventDefault();
    app.quit();
  });
  // Windows sends the app no quit event, and may kill it as soon as `session-end` returns.
  window.on('query-session-end', () => instrument.suspend());
  window.on('session-end', () => instrument.suspend());
}
