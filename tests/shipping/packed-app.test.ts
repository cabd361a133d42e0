// Starts the packed app: the program that ARPITER_PACKED names, or else one packed here for Linux.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { expect, test } from 'vitest';
import { heldKeys } from '../e2e/screen';
import { loggedErrors } from '../e2e/window';
import { scratch, start } from '../hosts/program';
import { ELECTRON_DIST, electronBinary } from '../support/electron';
import { pack } from './pack';

const { ARPITER_PACKED } = process.env;

async function packedProgram(): Promise<string> {
  if (ARPITER_PACKED) return resolve(ARPITER_PACKED);
  const electronVersion = readFileSync(join(ELECTRON_DIST, 'version'), 'utf8').trim();
  return join(await pack(scratch(), ELECTRON_DIST, { electronVersion }), 'arpiter');
}

/** The fuses shut Playwright out of the main process, so it joins the page alone. */
async function open(program: string, dataDir: string) {
  const { output, ended } = start(program, [`--data-dir=${dataDir}`, '--remote-debugging-port=0']);
  const address = () => /ws:\S+(?=\s)/.exec(output.stderr)?.[0];
  await expect.poll(() => address() ?? output.stderr, { timeout: 120_000 }).toMatch(/^ws:/);
  const browser = await chromium.connectOverCDP(address());
  const [context] = browser.contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  page.setDefaultTimeout(120_000);
  await page.getByRole('main').waitFor();
  const quit = async () => {
    (await browser.newBrowserCDPSession()).send('Browser.close').catch(() => {});
    expect((await ended).code).toBe(0);
  };
  return {
    page,
    quit,
    send: (command) => page.evaluate((sent) => window.arpiter.send(sent), command),
  };
}

test.runIf(ARPITER_PACKED || (process.platform === 'linux' && electronBinary()))(
  'the packed app plays, saves a preset, quits and reopens it',
  async () => {
    const [program, dataDir] = [await packedProgram(), scratch()];
    const first = await open(program, dataDir);
    const { page, send } = first;
    await send({ type: 'setStyle', part: 0, style: 'down' });
    for (const key of 'adg') await page.keyboard.down(key);
    await expect.poll(() => heldKeys(page)).toBe('C3 E3 G3');
    // The take is what the clock thread reports having played.
    const played = async () => (await send({ type: 'readTake' })).take?.strokes ?? [];
    await expect.poll(async () => (await played()).length).toBeGreaterThan(8);
    expect(new Set((await played()).map(({ pitch }) => pitch))).toEqual(new Set([60, 64, 67]));
    for (const key of 'adg') await page.keyboard.up(key);

    await page.keyboard.press('ControlOrMeta+s');
    await page.getByRole('textbox', { name: /name/i }).and(page.locator(':focus')).fill('Packed');
    await page.keyboard.press('Enter');
    await expect.poll(() => existsSync(join(dataDir, 'presets/Packed.arpiter'))).toBe(true);
    await first.quit();

    const second = await open(program, dataDir);
    await second.page.getByRole('banner').getByText('Packed').waitFor();
    await second.quit();
    expect(readFileSync(join(dataDir, 'presets/Packed.arpiter'), 'utf8')).toMatch(/"down"/i);
    expect(loggedErrors(dataDir)).toEqual([]);
  },
);
