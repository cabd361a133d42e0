// Ways into the running desktop app that work whatever has become of its page.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { pitchesOf, sounding } from '../support/midi';
import type { Opened } from './window';

export const SYNTH = 'Test Synth';

/** Runs `action` in the main process, so it can use nothing but its arguments. */
export async function withWindow({ electron }: Opened, action, argument?) {
  const window = await electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.fromId(1));
  return window.evaluate(action, argument);
}

export const inPage = (app: Opened, script: string) =>
  withWindow(app, (window, source) => window.webContents.executeJavaScript(source), script);

export const send = (app: Opened, command) =>
  inPage(app, `arpiter.send(${JSON.stringify(command)})`);

export const titleOf = (app: Opened) => withWindow(app, (window) => window.getTitle());

export const notices = ({ page }: Opened) => page.getByRole('region', { name: 'Notices' });

export function clickMenu({ electron }: Opened, ...labels: string[]) {
  return electron.evaluate(({ Menu }, path) => {
    let item = { submenu: Menu.getApplicationMenu() };
    for (const label of path)
      item = item.submenu.items.find((one) => one.label.replace(/^&/, '') === label);
    item.click();
  }, labels);
}

/** Sends notes that overlap to the synth, so that it is silent only when the music has ended. */
export async function routeToSynth(app: Opened, values = {}) {
  await send(app, { type: 'setRig', values: { inputs: ['Test Keys'], output: SYNTH } });
  await send(app, { type: 'setPart', part: 0, values: { gate: 200, ...values } });
}

export function listenTo(gear) {
  return {
    /** Waits until the arpeggio is made of these pitches and no others. */
    async plays(...pitches: number[]) {
      const since = gear.record(SYNTH);
      const lastNotes = () => pitchesOf(since()).slice(-2 * pitches.length - 1);
      await expect
        .poll(() => lastNotes().length > 2 * pitches.length && new Set(lastNotes()))
        .toEqual(new Set(pitches));
    },
    async fallsSilent() {
      // One key leaves a gap between its notes, in which nothing is heard for less than a poll.
      let before = -1;
      const quiet = () => {
        const heard = gear.heard(SYNTH);
        const unchanged = heard.length === before;
        before = heard.length;
        return unchanged && sounding(heard);
      };
      await expect.poll(quiet).toEqual([]);
    },
  };
}

export function presetFile(folder: string, name: string): string {
  const file = join(folder, `${name}.arpiter`);
  writeFileSync(file, JSON.stringify({ format: 'arpiter-preset', version: 1, name }));
  return file;
}
