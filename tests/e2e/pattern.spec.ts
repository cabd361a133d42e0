import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';
import { dropOnEdge, typeChord } from './screen';

async function openTab(page) {
  await page.getByRole('tab', { name: 'Pattern' }).click();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const text = page.getByRole('textbox', { name: 'Pattern text' });
  const lines = () => text.locator('.cm-line').allTextContents();
  return {
    button,
    text,
    inspector: page.getByRole('group', { name: 'Inspector' }),
    card: (name) => page.getByRole('group', { name: new RegExp(`^Stage \\d+: ${name}$`) }),
    reads: (source) =>
      expect.poll(async () => (await lines()).map((line) => line.trim()).join('')).toBe(source),
    async add(name) {
      await button('Add stage').click();
      await page
        .getByRole('dialog')
        .getByRole('button', { name: new RegExp(`: ${name}$`) })
        .click();
    },
    async retype(source) {
      await text.click();
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type(source);
    },
  };
}

/** Opens the menu of styles for as long as `look` takes. */
async function atStyle(page, name, look) {
  await page.getByRole('button', { name: 'Choose a style' }).click();
  await look(page.getByRole('radio', { name, exact: true }));
  await page.keyboard.press('Escape');
}

const chooseStyle = (page, name) => atStyle(page, name, (tile) => tile.click());

async function expectAccessible(page, within = '[role=tabpanel]') {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(within).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );
}

test('a pattern is built from cards, saved as a style, and there after a restart', async ({
  app,
  page,
}) => {
  await chooseStyle(page, 'Up');
  const { button, card, add, reads, inspector } = await openTab(page);
  for (const key of ['KeyA', 'KeyF', 'KeyH']) await page.keyboard.down(key);
  await expect(inspector).toContainText('C3 F3 A3');

  await add('rev');
  await add('take');
  const count = card('take').getByRole('slider');
  await count.press('ArrowDown');
  await count.press('ArrowDown');
  await reads('notes.rev().take(2)');
  await expect(card('take').getByRole('img')).toHaveAccessibleName('A3 F3');

  await button('Move take earlier').click();
  await reads('notes.take(2).rev()');
  await expect(card('rev').getByRole('img')).toHaveAccessibleName('F3 C3');
  await add('intersperse');
  await card('intersperse').getByRole('combobox').selectOption({ label: 'highest' });
  await dropOnEdge(card('intersperse').getByText('Put between'), card('take'));
  await reads('notes.intersperse(highest).take(2).rev()');
  await button('Remove take').click();
  // The menu and the drag have let go of the keys, since their releases could have been lost.
  for (const key of ['KeyA', 'KeyF', 'KeyH']) {
    await page.keyboard.up(key);
    await page.keyboard.down(key);
  }
  await expect(inspector).toContainText('A3 A3 F3 A3 C3');
  await page.keyboard.press('ControlOrMeta+Z');
  await reads('notes.intersperse(highest).take(2).rev()');
  await page.getByRole('combobox', { name: 'Start from' }).selectOption('range');
  await page.getByRole('combobox', { name: 'range b' }).selectOption('5');
  await reads('range(0, 5).intersperse(highest).take(2).rev()');

  await button('Add stage').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.getByRole('radio', { name: 'bar', exact: true }).click();
  await button('Save style').click();
  await page.getByRole('textbox', { name: 'Style name' }).fill('<b>Mine</b>');
  await page.keyboard.press('Enter');
  await atStyle(page, '<b>Mine</b>', (tile) => expect(tile).toBeChecked());

  page = await app.restart();
  const again = await openTab(page);
  await expect(page.getByRole('radio', { name: 'bar', exact: true })).toBeChecked();
  await chooseStyle(page, 'Down');
  await again.reads('notes.rev()');
  await chooseStyle(page, '<b>Mine</b>');
  await again.reads('range(0, 5).intersperse(highest).take(2).rev()');
  await again.button('Delete style <b>Mine</b>').click();
  await atStyle(page, '<b>Mine</b>', (tile) => expect(tile).toBeHidden());
});

test('a short pattern offers stages to try, and its notes are spelled for the chord', async ({
  page,
}) => {
  const { button, reads, inspector } = await openTab(page);
  await typeChord(page, 'Fm7');
  await expect(inspector).toHaveText('Gives F3 Ab3 C4 Eb4');
  await button('Try Reverse').press('Enter');
  await reads('notes.rev()');
  await expect(inspector).toHaveText('Gives Eb4 C4 Ab3 F3');
  await expect(button('Add stage')).toBeFocused();
  await expect(button('Try There and back')).toBeVisible();
  await expect(button('Try Reverse')).toBeHidden();
});

test('typing completes, explains its faults, and leaves the last good pattern', async ({
  page,
}) => {
  await chooseStyle(page, 'Down');
  const { button, text, card, reads, retype, inspector } = await openTab(page);

  await retype('played.stut');
  await expect(page.getByRole('option', { name: /stutter/ })).toBeVisible();
  await page.getByRole('option', { name: /stutter/ }).click();
  await page.keyboard.type('3');
  await expect(card('stutter').getByRole('slider')).toHaveText('3');
  // All of that typing is one step of undo.
  await page.keyboard.press('ControlOrMeta+Z');
  await reads('notes.rev()');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await reads('played.stutter(3)');

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('.revv()');
  await expect(inspector).toContainText('there is no revv; did you mean rev?');
  await expect(text.locator('.cm-lintRange-error')).toHaveText('revv');
  await expect(button('Save style')).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Lanes' }).click();
  await page.getByRole('tab', { name: 'Pattern' }).click();
  await reads('played.stutter(3).revv()');
  await page.reload();
  await page.getByRole('tab', { name: 'Pattern' }).click();
  await reads('played.stutter(3)');

  await retype('notes.take(notes.count() - 1)');
  await expect(inspector).toContainText('notes.count() = 3');
  await retype('notes.windows(9).rev()');
  await expect(inspector).toContainText('silence: windows leaves no notes');
  await chooseStyle(page, 'Up');
  await reads('notes');
  await text.fill('range(0).filter(x => false)');
  await expect(inspector).toContainText('no note ever comes');
  await button('Revert').click();
  await reads('notes');

  // A letter typed in the text is no note, and after Escape it is one again.
  await retype('notes // ');
  await page.keyboard.down('KeyA');
  await reads('notes // a');
  await page.keyboard.press('Escape');
  await page.keyboard.down('KeyF');
  await expect(inspector).toHaveText('Gives F3');
  await page.keyboard.press('KeyN');
  await reads('notes // a');
});

test('a number becomes a knob, and throws act while they are held', async ({ page, hands }) => {
  const { button, text, card, reads, inspector } = await openTab(page);
  await text.fill('notes.chunks(2).flatMap(w => w.rev()).take(3).velocity([120, 70])');
  await page.keyboard.press('Escape');
  await expect(card('flatMap')).toContainText('Reverse each group');
  await typeChord(page, 'C');
  await expect(inspector).toHaveText('Gives E3(v120) C3(v70) G3(v120)');

  await button('Knob for take count').click();
  await card('velocity').getByRole('button', { name: 'Make 70 a knob' }).click();
  const knobs = page.getByRole('group', { name: 'Pattern knobs' });
  await knobs.getByRole('slider', { name: 'Keep first' }).press('ArrowDown');
  await knobs.getByRole('slider', { name: 'Velocity' }).press('ArrowUp');
  await expect(card('velocity').getByRole('img')).toHaveAccessibleName('E3(v120) C3(v71)');
  await button('Knob for take count').click();
  await reads(
    'notes.chunks(2).flatMap(w => w.rev()).take(2).velocity([120, knob("Velocity", 0, 200, 70)])',
  );
  await expect(knobs.getByRole('slider')).toHaveCount(1);

  const pad = (number) => page.getByRole('button', { name: new RegExp(`^Throw ${number}:`) });
  await hands.moveTo(pad(4));
  await hands.mouseDown();
  await hands.keyDown('r');
  for (const held of [1, 4]) await expect(pad(held)).toHaveAttribute('aria-pressed', 'true');
  await hands.mouseUp();
  await hands.keyUp('r');
  for (const held of [1, 4]) await expect(pad(held)).toHaveAttribute('aria-pressed', 'false');

  await button('Edit throw 2').click();
  const editor = page.getByRole('dialog', { name: 'Edit throw 2' });
  await editor.getByRole('combobox', { name: 'Stage' }).selectOption('degree');
  await editor.getByRole('slider').press('ArrowUp');
  await expect(pad(2)).toHaveAccessibleName('Throw 2: Scale steps +2');
  await expect(editor.getByRole('img')).toHaveAccessibleName('G3(v120) E3(v71)');
  await editor.getByRole('combobox', { name: 'Acts on' }).selectOption({ label: 'Part 1' });
  await expect(pad(2)).toContainText('Part 1');
  await editor.getByRole('textbox').fill('revv()');
  await expect(editor.getByRole('status')).toContainText('did you mean rev?');
  await expectAccessible(page, '[aria-label="Throw pads"]');
  await editor.getByRole('textbox').fill('rev().gate(20)');
  await page.keyboard.press('Enter');
  await expect(pad(2)).toHaveAccessibleName('Throw 2: Reverse · Gate 20%');
});

test('a figure that is played or drawn gets its patterns', async ({ page }) => {
  await page.getByRole('tab', { name: 'Figure' }).click();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const cell = (name, step) => page.getByRole('gridcell', { name: `${name} on step ${step}` });
  const offers = page.getByRole('group', { name: 'Patterns found' }).getByRole('button');
  const offered = (place, source) =>
    expect(offers.nth(place).locator('code')).toHaveText(source, { timeout: 30_000 });

  await button('Play it in').click();
  const keys = { G3: 'KeyG', E3: 'KeyD', C3: 'KeyA' };
  for (const [step, name] of ['G3', 'G3', 'E3', 'E3', 'C3', 'C3'].entries()) {
    await page.keyboard.down(keys[name]);
    await expect(cell(name, step + 1)).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.up(keys[name]);
    await expect(page.locator('[aria-label="Keys"] [aria-pressed=true]')).toHaveCount(0);
  }
  await offered(0, 'notes.rev().stutter(2)');
  await expect(offers.first()).toContainText('Down · Repeat each ×2');
  await offers.first().click();
  await expect(offers.first()).toHaveAttribute('aria-pressed', 'true');
  await expect(button('Play it in')).toHaveAttribute('aria-pressed', 'false');
  await expectAccessible(page);

  await cell('C4', 1).click();
  await button('A semitone down').click();
  await cell('E3', 2).focus();
  await button('Tie').click();
  await cell('E3', 3).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await offered(-1, '[notes[0].octave(1).transpose(-1), tie, 1, rest, 0, 0]');

  const { reads } = await openTab(page);
  await reads('notes.rev().stutter(2)');
});
