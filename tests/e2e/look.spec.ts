import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './app';
import { inView } from './in-view';
import { layoutFaults } from './layout-faults';
import { button, heldChord, tile, typeChord } from './screen';

const SIZES = [
  { width: 1920, height: 1080 },
  { width: 1024, height: 640 },
  { width: 1280, height: 800 },
];

/** What `inView` counts on the first screen of version 0.1.0, at 1280×800. */
const RELEASED = { controls: 193, labels: 61 };

const tab = (name: string) => (page: Page) => page.getByRole('tab', { name }).click();
const press = (key: string) => (page: Page) => page.keyboard.press(key);
const click = (name: string | RegExp) => (page: Page) => button(page, name).click();
const choose = (name: string) => (page: Page) =>
  page.getByRole('complementary').getByRole('radio', { name }).click();
const inTurn =
  (...steps: ((page: Page) => Promise<void>)[]) =>
  async (page: Page) => {
    for (const step of steps) await step(page);
  };

const MENU = ':popover-open';
const menu = (name: string | RegExp) => inTurn(press('Escape'), click(name));

/** Each screen, how to reach it from the one before, and what is new on it. */
const TOUR: [string, (page: Page) => Promise<void>, string][] = [
  ['lanes', tab('Lanes'), 'body'],
  ['pattern', tab('Pattern'), '[role=tabpanel] > *'],
  ['figure', tab('Figure'), '[role=tabpanel] > *'],
  ['score', tab('Score'), '[role=tabpanel] > *'],
  ['clips', tab('Clips'), '[role=tabpanel] > *'],
  ['styles', click('Choose a style'), MENU],
  ['more', menu('More'), MENU],
  ['latch', menu('Latch mode'), MENU],
  ['routing', menu(/^Routing of part/), MENU],
  ['lateness', menu(/^Lateness/), MENU],
  ['presets', inTurn(press('Escape'), press('ControlOrMeta+l')), 'aside'],
  ['setlists', choose('Setlists'), 'aside'],
  ['ports', press('ControlOrMeta+,'), 'aside'],
  ['mappings', choose('Mappings'), 'aside'],
  ['settings', choose('Settings'), 'aside'],
  ['shortcuts', press('F1'), 'aside'],
  ['stage', press('KeyV'), 'main[aria-label]'],
  ['learn', inTurn(press('KeyV'), press('KeyM')), '[aria-label="MIDI learn"]'],
];

async function expectWhole(page: Page, where: string) {
  // Parts of a screen lay themselves out again a moment after a change.
  await expect
    .configure({ soft: true })
    .poll(() => page.evaluate(layoutFaults), { message: where, timeout: 15_000 })
    .toEqual([]);
  const folder = process.env.ARPITER_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${where}.png` });
}

async function expectAccessible(page: Page, name: string, fresh: string) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(fresh).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(serious, name).toEqual([]);
}

/** Sees every screen at each size, and checks its accessibility at the last. */
async function tour(app, mood: string, sizes = SIZES) {
  const { page } = app;
  for (const size of sizes) {
    await app.resize(size);
    for (const [name, reach, fresh] of TOUR) {
      await reach(page);
      await page.locator(fresh).first().waitFor();
      await expect(page.locator(MENU)).toHaveCount(fresh === MENU ? 1 : 0);
      await expectWhole(page, `${name}, ${mood} at ${size.width}×${size.height}`);
      if (size === sizes.at(-1)) await expectAccessible(page, `${name}, ${mood}`, fresh);
    }
    await page.keyboard.press('Escape');
  }
}

test.slow();

test('every screen is whole and accessible when empty', async ({ app, page }) => {
  const { controls, labels } = await page.evaluate(inView);
  expect(controls).toBeLessThan(RELEASED.controls);
  expect(labels).toBeLessThan(RELEASED.labels);

  await tour(app, 'empty', SIZES.slice(1));
  await button(page, 'Split').click();
  await expectWhole(page, 'split');
  await expectAccessible(page, 'split', MENU);

  await test.step('the inspection sees each kind of fault', async () => {
    await button(page, 'Tap tempo').evaluate((tap) => {
      tap.title = '';
      tap.style.marginLeft = '-2rem';
    });
    await button(page, 'Hold').evaluate((hold) => (hold.style.translate = '3rem'));
    expect(await page.evaluate(layoutFaults)).toEqual(
      expect.arrayContaining([
        'no help: Tap tempo',
        'overlap: Tempo and Tap tempo',
        'cut off: Hold',
      ]),
    );
  });
});

test('no style’s name is shortened, and notices keep clear of the chord and of the library', async ({
  app,
  page,
}) => {
  const notices = page.getByRole('region', { name: 'Notices' });
  for (const size of SIZES) {
    await app.resize(size);
    await button(page, 'Choose a style').click();
    await tile(page, 'Thumb Up Down').click();
    const shortened = await page
      .getByRole('radiogroup', { name: 'Style' })
      .locator('bdi')
      .evaluateAll((names) =>
        names.flatMap((name) => (name.scrollWidth > name.clientWidth ? name.textContent : [])),
      );
    expect(shortened).toEqual([]);
    await page.keyboard.press('Escape');

    await typeChord(page, 'no such chord');
    await expect(notices).toContainText('not a chord');
    const chord = (await heldChord(page).boundingBox())!;
    expect((await notices.boundingBox())!.x).toBeGreaterThan(chord.x + chord.width);
    await page.keyboard.press('ControlOrMeta+l');
    await page.keyboard.press('KeyM');
    const learn = (await page.getByRole('region', { name: 'MIDI learn' }).boundingBox())!;
    const drawer = (await page.getByRole('complementary').boundingBox())!;
    expect(learn.x + learn.width).toBeLessThan(drawer.x);
    for (const name of ['Visualizer', 'Editors', 'Controls of part 1']) {
      const beside = (await page.getByRole('region', { name }).boundingBox())!;
      expect(beside.x + beside.width, name).toBeLessThan(drawer.x);
    }
    await page.keyboard.press('ArrowDown');
    await expect(button(page, /^Acid Bath/)).toBeFocused();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
  }
});

test('every screen is whole and accessible with four parts playing', async ({ app, page }) => {
  // A still picture and no sound leave the processor to the inspection.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'Mute preview').click();
  for (const style of ['Thumb Up Down', 'Double Stops', 'Wander']) {
    await button(page, 'Choose a style').click();
    await tile(page, style).click();
    await button(page, 'Add part').click();
  }
  await typeChord(page, 'F#m7b5/C');
  await expect(heldChord(page)).not.toHaveText('–');
  await tour(app, 'playing');
});

test('Panic stays in view at every zoom, and only fields select', async ({ app, page }) => {
  await page.keyboard.press('ControlOrMeta+a');
  expect(await page.evaluate(() => getSelection()!.toString())).toBe('');

  await app.resize({ width: 1024, height: 640 });
  for (const zoom of [0.5, 1.1, 1.5, 3]) {
    await app.electron.evaluate(
      ({ BrowserWindow }, factor) =>
        BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(factor),
      zoom,
    );
    await page.waitForFunction((width) => Math.abs(innerWidth - width) < 2, 1024 / zoom);
    for (const stroke of ['ControlOrMeta+,', 'KeyV', 'KeyV']) {
      await page.keyboard.press(stroke);
      for (const corner of [10_000, 0]) {
        await page.evaluate((far) => scrollTo(far, far), corner);
        await expect(button(page, 'Panic')).toBeInViewport({ ratio: 0.99 });
        const uncovered = await button(page, 'Panic').evaluate((panic) => {
          const { x, y, width, height } = panic.getBoundingClientRect();
          return panic.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        });
        expect(uncovered, `at ${zoom} after ${stroke}`).toBe(true);
      }
    }
  }
});
