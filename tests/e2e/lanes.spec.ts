import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderClip } from '../../src/core/offline/render';
import { readPresetFile } from '../../src/core/formats/preset-file';
import { expect, test } from './app';
import { button, typeValue } from './screen';

function lanesOn(page) {
  const tab = page.getByRole('tabpanel', { name: 'Lanes' });
  const editor = tab.getByRole('group', { name: / lane$/ });
  const steps = editor.getByRole('slider');
  const values = () =>
    steps.evaluateAll((all) => all.map((step) => Number(step.ariaValueNow)).join(' '));

  /** Through points of a step, from 1, and a height from 0 to 1. */
  async function stroke(points, options = {}) {
    const box = await editor.boundingBox();
    const count = await steps.count();
    for (const [at, [step, height]] of points.entries()) {
      const x = box.x + (box.width * (step - 0.5)) / count;
      await page.mouse.move(x, box.y + box.height * (1 - height));
      if (at === 0) await page.mouse.down(options);
    }
    await page.mouse.up(options);
  }

  return {
    tab,
    steps,
    stroke,
    choose: (name) => tab.getByRole('radio', { name: new RegExp(`^${name},`) }).click(),
    shows: (text) => expect.poll(values).toBe(text),
  };
}

test('lanes are drawn, typed and filled, undone by the stroke, and played as drawn', async ({
  app,
  page,
}) => {
  const { tab, steps, stroke, choose, shows } = lanesOn(page);
  const undo = button(page, 'Undo');
  await expect(tab.getByRole('radio')).toHaveCount(8);

  await typeValue(page, 'Length', '8');
  await shows('1 1 1 1 1 1 1 1');
  await stroke([
    [2, 0.6],
    [3, 0.6],
    [5, 0.6],
  ]);
  await stroke([[7, 0.1]]);
  await shows('1 0 0 0 0 1 2 1');
  await undo.click();
  await shows('1 0 0 0 0 1 1 1');
  await undo.click();
  await shows('1 1 1 1 1 1 1 1');

  await typeValue(page, 'Hits', '3');
  await shows('1 0 0 1 0 0 1 0');
  await typeValue(page, 'Rotate', '1');
  await shows('0 1 0 0 1 0 0 1');
  await tab.getByRole('button', { name: 'Shift left' }).click();
  await steps.first().focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'End', 'Enter']) {
    await page.keyboard.press(key);
  }
  await shows('1 2 0 1 0 0 1 1');

  await choose('Octave');
  await typeValue(page, 'Length', '64');
  await expect(steps).toHaveCount(64);
  await steps.nth(40).hover();
  await expect(tab.getByText('Step 41: 0')).toBeVisible();
  await typeValue(page, 'Length', '7');
  await expect(steps).toHaveCount(7);
  // The stroke skips steps and leaves the lane, as a quick hand does.
  await stroke([
    [1, 0.02],
    [9, 1.3],
  ]);
  await shows('-3 -2 -1 0 1 2 3');
  await stroke(
    [
      [1, 0.9],
      [3, 0.9],
    ],
    { button: 'right' },
  );
  await shows('0 0 0 0 1 2 3');

  await choose('Ratchet');
  await typeValue(page, 'Length', '1');
  await shows('1');
  await steps.press('ArrowUp');
  await shows('2');
  await tab.getByRole('button', { name: 'Reset lane' }).click();
  await shows('1');

  await choose('Controller');
  await expect(tab).toContainText('Choose a CC number');
  await typeValue(page, 'Controller', '74');
  await expect(tab).not.toContainText('Choose a CC number');
  await typeValue(page, 'Strum', '-20');
  await typeValue(page, 'Humanize time', '5 ms');
  await typeValue(page, 'Humanize velocity', '10%');
  await typeValue(page, 'Seed', '123456789');

  await test.step('the playhead visits every step, rests too, and leaves with the chord', async () => {
    await choose('Steps');
    await page.evaluate(() => {
      window.visited = new Set();
      new MutationObserver((changes) =>
        changes.forEach(({ target }) => window.visited.add(target.ariaLabel)),
      ).observe(document.querySelector('[aria-label="Steps lane"]'), {
        subtree: true,
        attributeFilter: ['aria-current'],
      });
    });
    await page.keyboard.down('1');
    await expect.poll(() => page.evaluate('visited.size')).toBe(8);
    await page.keyboard.up('1');
    await expect(tab.locator('[aria-current]')).toHaveCount(0);
  });

  await button(page, 'Save').click();
  await page.getByRole('textbox', { name: 'Preset name' }).fill('Drawn');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Save as' })).toBeHidden();
  const file = join(app.dataDir, 'presets', 'Drawn.arpiter');
  const preset = readPresetFile(readFileSync(file), file);
  expect(preset).toMatchObject({
    seed: 123456789,
    parts: [{ controller: 74, strum: -20, humanizeTime: 5, humanizeVelocity: 10 }],
  });
  const chord = [60, 64, 67].map((pitch) => ({ pitch, velocity: 100 }));
  const { notes } = renderClip(preset, { chord }, { steps: 8 });
  expect(notes.map(({ written, pitch }) => [written.beat, written.length, pitch])).toEqual([
    [0, 0.5, 60],
    [0.75, 0.25, 64],
    [1.5, 0.25, 103],
    [1.75, 0.25, 60],
  ]);
});
