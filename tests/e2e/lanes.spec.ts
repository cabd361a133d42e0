import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderClip } from '../../src/core/offline/render';
import { readPresetFile } from '../../src/core/formats/preset-file';
import { expect, test } from './app';
import { button, typeValue } from './screen';

function lanesOn(page) {
  const tab = page.getByRole('tabpanel', { name: 'Lanes' });
  const stack = page.getByRole('group', { name: 'Lanes', exact: true });

  function lane(name) {
    const editor = stack.getByRole('group', { name: `${name} lane` });
    const steps = editor.getByRole('slider');
    const values = () =>
      steps.evaluateAll((all) => all.map((step) => Number(step.ariaValueNow)).join(' '));
    /** A column of the ruler, from 1, and a height from 0 to 1. */
    async function at(column, height) {
      const box = await steps.first().boundingBox();
      return { x: box.x + box.width * (column - 0.5), y: box.y + box.height * (1 - height) };
    }
    async function stroke(points, options = {}) {
      for (const [index, point] of points.entries()) {
        const { x, y } = await at(...point);
        await page.mouse.move(x, y);
        if (index === 0) await page.mouse.down(options);
      }
      await page.mouse.up(options);
    }
    return { editor, steps, at, stroke, shows: (text) => expect.poll(values).toBe(text) };
  }

  async function add(name) {
    await button(page, 'Add lane').click();
    await page.getByRole('dialog', { name: 'Add lane' }).getByText(name, { exact: true }).click();
    return lane(name);
  }

  const names = () =>
    stack.getByRole('group').evaluateAll((all) => all.map((it) => it.ariaLabel.split(' ')[0]));
  return { tab, stack, lane, add, stacks: (text) => expect.poll(names).toEqual(text.split(' ')) };
}

test('lanes are drawn, typed and filled, undone by the stroke, and played as drawn', async ({
  app,
  page,
}) => {
  const { tab, stack, lane, add, stacks } = lanesOn(page);
  const undo = button(page, 'Undo');
  const trigger = lane('Steps');
  await stacks('Steps');

  await typeValue(page, 'Length', '8');
  await trigger.shows('1 1 1 1 1 1 1 1');
  await trigger.stroke([
    [2, 0.6],
    [3, 0.6],
    [5, 0.6],
  ]);
  await trigger.stroke([[7, 0.1]]);
  await trigger.shows('1 0 0 0 0 1 2 1');
  await undo.click();
  await trigger.shows('1 0 0 0 0 1 1 1');
  await undo.click();
  await trigger.shows('1 1 1 1 1 1 1 1');

  await button(page, 'Euclid').click();
  await typeValue(page, 'Hits', '3');
  await trigger.shows('1 0 0 1 0 0 1 0');
  await typeValue(page, 'Rotate', '1');
  await trigger.shows('0 1 0 0 1 0 0 1');
  await page.keyboard.press('Escape');
  await button(page, 'Shift left').click();
  await trigger.steps.first().focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'End']) await page.keyboard.press(key);
  await trigger.shows('1 2 0 1 0 0 1 0');

  const octave = await add('Octave');
  await stacks('Steps Octave');
  // On a ruler of 16 the eight steps are drawn twice, and either copy can be drawn in.
  await trigger.stroke([[16, 0.6]]);
  await trigger.shows('1 2 0 1 0 0 1 1');
  await button(page, /^Octave lane/).click();
  await typeValue(page, 'Length', '64');
  await expect(octave.steps).toHaveCount(64);
  await octave.steps.nth(40).hover();
  await expect(stack.getByText('41: 0')).toBeVisible();
  await typeValue(page, 'Length', '7');
  await expect(octave.steps).toHaveCount(7);
  // The stroke skips steps and leaves the lane, as a quick hand does.
  await octave.stroke([
    [1, 0.02],
    [7, 1.3],
  ]);
  await octave.shows('-3 -2 -1 0 1 2 3');
  await octave.stroke(
    [
      [1, 0.9],
      [3, 0.9],
    ],
    { button: 'right' },
  );
  await octave.shows('0 0 0 0 1 2 3');

  const ratchet = await add('Ratchet');
  await typeValue(page, 'Length', '1');
  await ratchet.shows('1');
  await ratchet.steps.press('ArrowUp');
  await ratchet.shows('2');
  await button(page, 'Reset lane').click();
  await ratchet.shows('1');
  await ratchet.steps.press('ArrowUp');
  await button(page, 'Remove lane').click();
  await stacks('Steps Octave');

  await add('Controller');
  await expect(stack).toContainText('Choose a CC number');
  await expect(tab).toContainText('CC');
  await typeValue(page, 'Controller', '74');
  await expect(stack).not.toContainText('Choose a CC number');

  await test.step('a small window shows the lanes that fit, and the others in turn', async () => {
    for (const name of ['Velocity', 'Gate', 'Semitone', 'Probability']) {
      await (await add(name)).steps.first().press('ArrowDown');
    }
    await app.resize({ width: 1024, height: 640 });
    await stacks('Steps Velocity Gate Octave Probability');
    await button(page, '2 more lanes').click();
    await stacks('Steps Velocity Gate Octave Controller');
    await page.getByRole('tab', { name: 'Pattern' }).click();
    await expect(stack).toBeHidden();
    await page.getByRole('tab', { name: 'Lanes' }).click();
    for (let edit = 0; edit < 4; edit++) await undo.click();
  });

  await test.step('the playhead visits every step, rests too, and leaves with the chord', async () => {
    await trigger.editor.evaluate((editor) => {
      window.visited = new Set();
      new MutationObserver(([{ target }]) => window.visited.add(target.dataset.column % 8)).observe(
        editor,
        { subtree: true, attributeFilter: ['data-column'] },
      );
    });
    await page.keyboard.down('1');
    await expect.poll(() => page.evaluate('visited.size')).toBe(8);

    // Seven steps drift along a ruler of 16, and hold still under the pointer to be drawn in.
    await expect(async () => {
      await page.mouse.move(0, 0);
      await expect(octave.steps.first()).not.toHaveAccessibleName('Step 1');
      await octave.steps.first().hover();
      expect(await octave.steps.first().getAttribute('aria-label')).not.toBe('Step 1');
    }).toPass();
    const step = Number((await octave.steps.first().getAttribute('aria-label')).slice(-1));
    await octave.stroke([[1, 0.02]]);
    await page.keyboard.up('1');
    await octave.shows([0, 0, 0, 0, 1, 2, 3].with(step - 1, -3).join(' '));
    await undo.click();
    await expect(stack.locator('[data-column]')).toHaveCount(0);
  });

  await button(page, 'Save').click();
  await page.getByRole('textbox', { name: 'Preset name' }).fill('Drawn');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Save as' })).toBeHidden();
  const file = join(app.dataDir, 'presets', 'Drawn.arpiter');
  const preset = readPresetFile(readFileSync(file), file);
  expect(preset.parts).toMatchObject([{ controller: 74, lanes: { ratchet: [1] } }]);
  const chord = [60, 64, 67].map((pitch) => ({ pitch, velocity: 100 }));
  const { notes } = renderClip(preset, { chord }, { steps: 8 });
  expect(notes.map(({ written, pitch }) => [written.beat, written.length, pitch])).toEqual([
    [0, 0.5, 60],
    [0.75, 0.25, 64],
    [1.5, 0.25, 103],
    [1.75, 0.25, 60],
  ]);
});

test('a real mouse draws across a lane while it plays, and no step is lost or flickers back', async ({
  hands,
  page,
}) => {
  const { lane } = lanesOn(page);
  const trigger = lane('Steps');
  const all = (value) => Array(16).fill(value).join(' ');
  await trigger.editor.evaluate((editor) => {
    window.changes = 0;
    new MutationObserver((records) => (window.changes += records.length)).observe(editor, {
      subtree: true,
      attributeFilter: ['aria-valuenow'],
    });
  });
  await hands.keyDown('a', 'd', 'g');
  await expect(trigger.editor.locator('[data-column]')).toBeVisible();

  const across = await Promise.all(Array.from({ length: 16 }, (_, at) => trigger.at(at + 1, 0.7)));
  for (const value of [0, 1, 0]) {
    await hands.drag(...across);
    await trigger.shows(all(value));
    across.reverse();
  }
  // Shift erases, wherever in the lane it begins. Without it, this row would draw ties.
  await hands.keyDown('Shift_L');
  await hands.drag(await trigger.at(1, 0.1), await trigger.at(16, 0.1));
  await trigger.shows(all(1));
  await hands.keyUp('Shift_L');
  expect(await page.evaluate('changes')).toBe(4 * 16);

  // What the host has, one stroke back.
  await button(page, 'Undo').click();
  await trigger.shows(all(0));
});
