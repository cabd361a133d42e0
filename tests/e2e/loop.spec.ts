import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';
import { dropFiles } from './drop';

const CHART = 'Slow River\n\nVerse:\n|: Dm7 G7 | Cmaj7 :|\nall the way down\n| F | N.C. |';

const partsOf = (page) => ({
  field: page.getByRole('textbox', { name: 'Progression' }),
  loop: page.getByRole('group', { name: 'Chord loop' }),
  bars: page.getByRole('list', { name: 'Bars' }).getByRole('button'),
  keep: page.getByRole('switch', { name: 'Keep in preset' }),
});

test('a pasted chart loops, shows its place, and outlasts a restart', async ({
  app,
  page,
  hands,
}) => {
  const { field, loop, bars, keep } = partsOf(page);
  const alert = page.getByRole('tabpanel').getByRole('alert');

  await hands.click(page.getByRole('button', { name: 'Type or paste chords' }));
  await expect(field).toBeFocused();
  await hands.type('C G');
  await hands.press('shift+Return');
  await hands.type('Am Xm');
  await hands.press('Return');
  await expect(alert).toContainText('line 2: "Xm" is not a chord');
  await expect(field).toBeFocused();
  expect(await field.evaluate((box) => box.value.slice(box.selectionStart))).toBe('Am Xm');
  await expect(loop).toBeHidden();

  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), CHART);
  await hands.press('ctrl+a');
  await hands.press('ctrl+v');
  await expect(field).toHaveValue(CHART);
  await hands.press('Return');
  await expect(loop).toContainText('Slow River');
  await expect(bars).toHaveText(['Dm7G7', 'Cmaj7', 'Dm7G7', 'Cmaj7', 'F', 'N.C.']);
  await expect(alert).toBeHidden();

  // Enter has given the letters back: Q is Hold.
  await hands.press('q');
  await expect(page.getByRole('button', { name: /^Hold/ }).first()).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await hands.press('q');
  await expect(field).toHaveValue(CHART);

  // The page keeps the order of the lit bars, so a slow test misses none.
  await loop.evaluate((box) => {
    window.lit = [];
    new MutationObserver(() => {
      const bar = box.querySelector('[aria-current]')?.ariaLabel.split(':')[0];
      if (bar && bar !== window.lit.at(-1)) window.lit.push(bar);
    }).observe(box, { subtree: true, attributeFilter: ['aria-current'] });
  });
  const lit = () => page.evaluate(() => window.lit.join());
  await expect.poll(lit).toContain('Bar');
  await hands.click(bars.nth(4));
  await expect.poll(lit, { timeout: 30_000 }).toMatch(/Bar [1-3],Bar 5,Bar 6,Bar 1/);

  await hands.press('Left');
  await expect(bars.nth(3)).toBeFocused();
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await hands.click(keep);
  await expect(keep).toBeChecked();

  const reopened = await app.restart();
  const again = partsOf(reopened);
  await expect(again.loop).toContainText('6 bars · press Start');
  await expect(again.loop.locator('[aria-current]')).toHaveCount(0);
  await reopened.getByRole('button', { name: 'Change the loop' }).click();
  await expect(again.field).toHaveValue(CHART);
  await expect(again.keep).toBeChecked();

  await dropFiles(reopened, { 'Waltz.cho': '{time: 3/4}{capo: 2}\n[Em]One [B7]two' });
  await expect(again.bars).toHaveText(['3/4 Em', 'B7']);
  await expect(reopened.getByText('"capo 2" is not applied')).toBeVisible();
  await expect(again.keep).not.toBeChecked();

  await reopened.getByRole('button', { name: 'Clear the loop' }).click();
  await reopened.getByRole('button', { name: 'Loop this preset’s chart' }).click();
  await expect(again.bars).toHaveCount(6);
  await reopened.getByRole('button', { name: /^Stage/ }).click();
  await expect(reopened.getByRole('group', { name: 'Next chord' })).toHaveText('next Cmaj7', {
    timeout: 30_000,
  });
});

test('under smooth voicing a pad and a typed chord lie near the one before', async ({
  page,
  hands,
}) => {
  const chord = page.getByRole('main');
  await hands.click(page.getByRole('button', { name: 'Voicing' }));
  await hands.click(page.getByRole('radio', { name: 'smooth' }));
  await hands.press('Escape');

  await hands.click(page.getByRole('textbox', { name: 'Chord name' }));
  await hands.type('C');
  await hands.press('Return');
  await expect(chord).toContainText('C3 E3 G3');
  await hands.keyDown('4');
  await expect(chord).toContainText('C3 F3 A3');
  await expect(page.getByRole('button', { name: 'IV F' })).toHaveAttribute('aria-pressed', 'true');
});
