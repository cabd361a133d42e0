import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';

const NAME = '<b>Duo</b> & "more"';
const PRESET = {
  format: 'arpiter-preset',
  version: 1,
  name: NAME,
  key: 'D',
  parts: [
    { pattern: 'notes.rev()', rate: '1/4' },
    { pattern: 'once(notes)', rate: '1/1', channel: 2 },
  ],
};

test('the Score tab engraves the last chord and exports it', async ({ page, app }) => {
  const tab = page.getByRole('tabpanel');
  const score = tab.getByRole('img', { name: /^Score of/ });
  const engravers = () => page.workers().filter((worker) => worker.url().includes('engrave'));
  const exportAs = (name) => tab.getByRole('button', { name, exact: true }).click();
  const saved = async (name) => String((await app.saved(() => exportAs(name))).bytes);

  await test.step('loads the engraver only when opened, and starts on a sample chord', async () => {
    expect(engravers()).toHaveLength(0);
    await page.getByRole('tab', { name: 'Score' }).click();
    await expect(score.locator('svg')).toBeVisible();
    await expect(tab.getByText('A sample chord')).toBeVisible();
    expect(engravers()).toHaveLength(1);
  });

  await test.step('follows the preset and the chord', async () => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const carried = new DataTransfer();
      carried.items.add(new File([text], 'duo.arpiter'));
      return carried;
    }, JSON.stringify(PRESET));
    await tab.dispatchEvent('drop', { dataTransfer });
    await expect(score.locator('text')).toHaveText(['Part 1', 'Part 2']);
    const onTriad = await score.locator('use').count();

    const field = page.getByRole('textbox', { name: 'Chord name' });
    await field.fill('Dmaj7');
    await field.press('Enter');
    await expect(score).toHaveAccessibleName('Score of the arpeggio on Dmaj7');
    // The chord on the second staff gains a head.
    await expect(score.locator('use')).toHaveCount(onTriad + 1);
  });

  await test.step('marks each sounding note on its head, and does not engrave again', async () => {
    const drawn = await score.locator('svg').elementHandle();
    const mark = tab.locator('.mark[data-part="1"]');
    const places = new Set();
    const onAHead = () =>
      mark.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const middle = [x + width / 2, y + height / 2];
        const heads = [...document.querySelectorAll('.score use')].map((each) =>
          each.getBoundingClientRect(),
        );
        const near = (box) =>
          Math.hypot(box.x + box.width / 2 - middle[0], box.y + box.height / 2 - middle[1]) < 3;
        return heads.findIndex(near);
      });
    await expect.poll(async () => places.add(await onAHead()).size, { intervals: [100] }).toBe(4);
    expect(places).not.toContain(-1);
    await page.getByRole('button', { name: 'Panic' }).click();
    await expect(mark).toBeHidden();
    expect(await drawn.evaluate((svg) => svg.isConnected)).toBe(true);
  });

  await exportAs('TinyNotation');
  await expect(page.getByText('TinyNotation holds one voice, and this has 2 parts')).toBeVisible();

  await test.step('exports it, one part of it, and the take', async () => {
    expect(await saved('LilyPond')).toContain("cis''4 a'4 fis'4 d'4 |");
    expect(await saved('MusicXML')).toContain('<work-title>&lt;b&gt;Duo&lt;/b&gt; &amp;');
    expect(await saved('SVG')).toContain('<title>&lt;b&gt;Duo');
    await tab.getByRole('combobox', { name: 'Parts in the score' }).selectOption('Part 1');
    await expect(score.locator('text')).toHaveCount(0);
    expect(await saved('TinyNotation')).toBe("4/4 c'#4 a4 f#4 d4\n");
    await tab.getByRole('combobox', { name: 'Export' }).selectOption('Last minute');
    expect(await saved('TinyNotation')).toMatch(/^4\/4 .*c'#\d+.* a\d/);

    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .include('[role=tabpanel]')
      .analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);
  });

  await test.step('says what to do when nothing plays, and comes back', async () => {
    await tab.getByRole('combobox', { name: 'Parts in the score' }).selectOption('All parts');
    const mutes = page.getByRole('button', { name: /^Mute part/ });
    await expect(mutes).toHaveCount(2);
    for (const mute of await mutes.all()) await mute.click();
    await expect(tab.getByRole('status')).toContainText('no notes');
    await mutes.first().click();
    await expect(score.locator('svg')).toBeVisible();
  });
});
