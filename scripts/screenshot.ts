// Writes screenshot.png and arpiter.gif of the real window, into docs/ or the folder given.
// It needs ffmpeg, and `npm run build` first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { launchWindow, resize } from '../tests/e2e/window';

const PRESET = 'Liquid';
const PATTERN = 'range(0, n + 3)\n  .windows(knob("Group", 2, 6, 3))\n  .flatMap(w => w.rev())';
const CHART = 'Fm7 Bb7 Abmaj7 Cm7';
const FRAMES_A_SECOND = 12;
const MOST_BYTES = 2_000_000;
/** Long enough for the visualizer to fill with played steps. */
const WARM_UP_MS = 5000;
const SCENE_MS = 2000;
const KNOB_CLICKS = 2;

const folder = process.argv[2] ?? fileURLToPath(new URL('../docs', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'arpiter-pictures-'));

const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true });
const showTab = (page: Page, name: string): Promise<void> =>
  page.getByRole('tab', { name }).click();

async function setUp(page: Page): Promise<void> {
  await page.keyboard.press('ControlOrMeta+l');
  await page.getByRole('searchbox').fill(PRESET);
  await page.keyboard.press('Enter');
  await button(page, 'Close').click();
  await showTab(page, 'Clips');
  await page.getByRole('textbox', { name: 'Progression' }).fill(CHART);
  await button(page, 'Loop').click();
  await showTab(page, 'Pattern');
  const text = page.getByRole('tabpanel').getByRole('textbox').first();
  await text.fill(PATTERN);
  await text.blur();
  await page.waitForTimeout(WARM_UP_MS);
}

async function perform(page: Page): Promise<void> {
  await page.waitForTimeout(SCENE_MS);
  await page.getByRole('button', { name: /^Throw 2:/ }).hover();
  await page.mouse.down();
  await page.waitForTimeout(SCENE_MS);
  await page.mouse.up();
  await page.getByRole('group', { name: 'Pattern knobs' }).getByRole('slider').first().hover();
  for (let click = 0; click < KNOB_CLICKS; click++) {
    await page.mouse.wheel(0, -100);
    await page.waitForTimeout(SCENE_MS / KNOB_CLICKS);
  }
  await showTab(page, 'Lanes');
  await page.waitForTimeout(SCENE_MS);
}

/** Saves each frame of the performance, and returns ffmpeg's list of them and their lengths. */
async function film(page: Page): Promise<string> {
  const devtools = await page.context().newCDPSession(page);
  const times: number[] = [];
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    writeFileSync(join(scratch, `${times.length}.png`), data, 'base64');
    times.push(metadata.timestamp!);
    // The last frame may come after the end.
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await devtools.send('Page.startScreencast', { format: 'png', everyNthFrame: 2 });
  await perform(page);
  await devtools.send('Page.stopScreencast');
  return times
    .slice(1)
    .map((end, frame) => `file ${frame}.png\nduration ${(end - times[frame]!).toFixed(4)}\n`)
    .join('');
}

function encode(frames: string, gif: string): void {
  const list = join(scratch, 'frames.txt');
  writeFileSync(list, frames);
  // Dithering would change pixels that stand still, and triple the size.
  const filters = `fps=${FRAMES_A_SECOND},split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none`;
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-f', 'concat', '-i', list, '-lavfi', filters, gif]);
  const { size } = statSync(gif);
  if (size > MOST_BYTES)
    throw new Error(`${gif} has ${size} bytes, over the ${MOST_BYTES} allowed`);
  console.log(`Wrote ${gif}: ${size} bytes`);
}

const opened = await launchWindow(join(scratch, 'data'));
try {
  let frames: string;
  try {
    await resize(opened);
    await setUp(opened.page);
    await opened.page.screenshot({ path: join(folder, 'screenshot.png') });
    frames = await film(opened.page);
  } finally {
    await opened.electron.close();
  }
  encode(frames, join(folder, 'arpiter.gif'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
