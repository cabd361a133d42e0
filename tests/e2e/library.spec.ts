import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect } from './app';
import { dropFiles } from './drop';
import { test } from './gear';
import { button, dropOnEdge, heldChord } from './screen';

const MARKUP = '<img src=x> AC/DC & "friends" 🎹';

const presetName = (page) => page.getByRole('button', { name: /^Library:/ });
const names = (library) => library.getByRole('list', { name: 'Presets' }).locator('b');

async function openLibrary(page) {
  await presetName(page).click();
  return page.getByRole('complementary', { name: 'Library' });
}

async function seriousViolations(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('aside').analyze();
  return violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
}

test('a preset is found, heard, changed, saved, renamed, deleted and brought back', async ({
  app,
  page,
}) => {
  let library = await openLibrary(page);
  const search = library.getByRole('searchbox', { name: 'Search presets' });
  const unsaved = page.getByRole('img', { name: 'Unsaved changes' });

  await library.getByRole('combobox', { name: 'Tag' }).selectOption('chiptune (2)');
  await expect(names(library)).toHaveText(['Boss Fight', 'Chip Hero']);
  const pictures = await library
    .locator('path.notes')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(pictures.filter(Boolean).length).toBeGreaterThanOrEqual(2);
  expect(new Set(pictures).size).toBeGreaterThan(1);
  await search.press('ArrowDown');
  await expect(library.getByRole('heading', { name: 'Chip Hero' })).toBeVisible();
  await search.fill('polka');
  await expect(library).toContainText('No preset matches');
  await button(library, 'Show all').click();

  await test.step('an audition leaves the open preset, and ends with the panel', async () => {
    const before = await presetName(page).textContent();
    await button(library, 'Audition Alberti').click();
    await expect(button(library, 'Audition Alberti')).toHaveAttribute('aria-pressed', 'true');
    await expect(heldChord(page)).toHaveText('C');
    await page.keyboard.press('ArrowDown');
    await expect(heldChord(page)).toHaveText('F');
    await expect(button(library, 'Audition Bebop Line')).toHaveAttribute('aria-pressed', 'true');
    await expect(presetName(page)).toHaveText(before);
    await button(library, 'Close').click();
    await openLibrary(page);
    await expect(button(library, 'Audition Bebop Line')).toHaveAttribute('aria-pressed', 'false');
  });

  await search.fill('SALSA');
  await search.press('Enter');
  await expect(presetName(page)).toContainText('Montuno');
  await button(library, 'Favourite Montuno').click();
  await search.fill('');
  await expect(unsaved).toBeHidden();
  const tempo = page.getByRole('slider', { name: 'Tempo' });
  await tempo.press('ArrowUp');
  await expect(unsaved).toBeVisible();

  await test.step('saving a factory preset asks for a name, which stays text', async () => {
    await button(page, 'Save').click();
    await page.getByRole('textbox', { name: 'Preset name' }).fill(MARKUP);
    await page.keyboard.press('Enter');
    await expect(presetName(page)).toContainText(MARKUP);
    await expect(unsaved).toBeHidden();
    await library.getByRole('radio', { name: 'Mine' }).click();
    await expect(names(library)).toHaveText([MARKUP]);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
  });

  await tempo.press('ArrowUp');
  await expect(unsaved).toBeVisible();
  await button(page, 'Save').click();
  await expect(unsaved).toBeHidden();
  await library.getByRole('textbox', { name: 'Name' }).fill('Opener');
  await library.getByRole('textbox', { name: 'Tags' }).fill('tour, loud');
  await library.getByRole('textbox', { name: 'Description' }).fill('Count in four.');
  await search.focus();
  await expect(presetName(page)).toContainText('Opener');
  await search.fill('count tour');
  await expect(names(library)).toHaveText(['Opener']);
  expect(await seriousViolations(page)).toEqual([]);

  await button(library, 'Delete').click();
  await expect(names(library)).toHaveCount(0);
  await button(library, 'Undo delete').click();
  await expect(names(library)).toHaveText(['Opener']);

  page = await app.restart();
  await expect(presetName(page)).toContainText('Opener');
  await expect(page.getByRole('slider', { name: 'Tempo' })).toHaveAttribute('aria-valuenow', '186');
  library = await openLibrary(page);
  await library.getByRole('radio', { name: 'Favourites' }).click();
  await expect(names(library)).toHaveText(['Montuno']);
});

test(
  'files come in by dialog and by drop, go out again, and bad ones are named',
  { tag: '@both' },
  async ({ app, page }) => {
    const library = await openLibrary(page);
    await library.getByRole('radio', { name: 'Mine' }).click();
    const picking = page.waitForEvent('filechooser');
    await button(library, 'Import…').click();
    const buffer = Buffer.from('\ufeff{"name": "Picked", "bpm": "97,5"}\r\n', 'utf16le');
    await (await picking).setFiles({ name: 'a.arpiter', mimeType: 'application/json', buffer });
    await expect(presetName(page)).toContainText('Picked');

    await dropFiles(page, {
      'torn.arpiter': '{"name": "Torn", "par',
      'Dropped.arpiter': '{"bpm": 80}',
      'notes.doc': 'Bring a spare cable',
    });
    const alert = page.getByRole('alert');
    await expect(alert).toContainText('2 of 3 files could not be imported');
    await expect(alert.getByRole('listitem')).toContainText(['torn.arpiter', 'notes.doc']);
    await expect(names(library)).toHaveText(['Dropped', 'Picked']);
    await button(alert, 'Dismiss').click();

    await names(library).last().click();
    const { name, bytes } = await app.saved(() => button(library, 'Export').click());
    expect(name).toBe('Picked.arpiter');
    const exported = JSON.parse(bytes.toString());
    expect(exported).toMatchObject({ format: 'arpiter-preset', name: 'Picked', bpm: 97.5 });
  },
);

test('a setlist is made, ordered, stepped through and kept', async ({ app, gear, page }) => {
  let library = await openLibrary(page);
  await library.getByRole('radio', { name: 'Setlists' }).click();
  await button(library, 'New setlist').click();
  await expect(library.getByRole('textbox', { name: 'Setlist name' })).toBeFocused();
  await page.keyboard.insertText('Friday');
  for (const name of ['bossa', 'tidal', 'uplift', 'alberti']) {
    await library.getByRole('searchbox').fill(name);
    await page.keyboard.press('Enter');
  }
  const songs = () => library.getByRole('list', { name: 'Presets in the setlist' }).locator('b');
  await expect(songs()).toHaveText(['Bossa', 'Tidal', 'Uplift', 'Alberti']);
  await button(library, 'Remove Tidal').click();
  await expect(songs()).toHaveText(['Bossa', 'Uplift', 'Alberti']);
  await button(library, 'Move Alberti up').click();
  await expect(button(library, 'Move Alberti up')).toBeFocused();
  await expect(songs()).toHaveText(['Bossa', 'Alberti', 'Uplift']);
  await dropOnEdge(songs().last(), songs().first());
  await expect(songs()).toHaveText(['Uplift', 'Bossa', 'Alberti']);

  await library.getByRole('switch', { name: 'Use this setlist' }).click();
  await expect(presetName(page)).toContainText('1/3 Uplift');
  await button(page, 'Next preset').click();
  await expect(presetName(page)).toContainText('2/3 Bossa');
  await page.keyboard.press('Period');
  await expect(presetName(page)).toContainText('3/3 Alberti');
  await page.keyboard.press('Period');
  await expect(page.getByText('This is the end of "Friday"')).toBeVisible();
  await button(page, 'Previous preset').click();
  await expect(presetName(page)).toContainText('2/3 Bossa');
  expect(await seriousViolations(page)).toEqual([]);

  await test.step('off the list it says so, and where Next leads', async () => {
    await library.getByRole('radio', { name: 'Presets' }).click();
    await library.getByRole('searchbox').fill('acid bath');
    await button(library, 'Load Acid Bath').click();
    await expect(presetName(page)).toContainText('Off the setlist Acid Bath Next: 3. Alberti');
    await page.keyboard.press('KeyV');
    await expect(page.getByRole('main')).toContainText('Off the setlist Next: 3. Alberti');
    await button(page, 'Next preset').click();
    await expect(page.getByRole('main')).toContainText('3/3 End of the setlist');
    await page.keyboard.press('KeyV');
    await openLibrary(page);
    await library.getByRole('radio', { name: 'Setlists' }).click();
  });

  await test.step('Program Change and a learned pedal follow the setlist too', async () => {
    const programChange = library.getByRole('switch', { name: 'Program Change' });
    await programChange.click();
    // The answer to a later command shows that the switch has arrived.
    await button(page, 'Previous preset').click();
    await expect(presetName(page)).toContainText('2/3 Bossa');
    gear.send('Test Keys', [0xc0, 0]);
    await expect(presetName(page)).toContainText('1/3 Uplift');
    const stamp = () => gear.send('Test Keys', [0xb0, 67, 127], [0xb0, 67, 0]);
    const learning = page.getByRole('region', { name: 'MIDI learn' });
    await button(page, 'MIDI learn').click();
    await button(page, 'Next preset').click();
    await expect(learning).toContainText('move a knob');
    stamp();
    await expect(learning).toContainText('CC 67');
    await button(page, 'Done').click();
    stamp();
    await expect(presetName(page)).toContainText('2/3 Bossa');
    if (!(await library.isVisible())) await openLibrary(page);
  });

  // Moving songs about does not change which one is playing.
  await button(library, 'Move Bossa up').click();
  await expect(presetName(page)).toContainText('1/3 Bossa');

  page = await app.restart();
  await expect(presetName(page)).toContainText('1/3 Bossa');
  library = await openLibrary(page);
  await library.getByRole('radio', { name: 'Setlists' }).click();
  await button(library, 'Delete setlist').click();
  await expect(library).toContainText('A setlist puts presets in order');
  await button(library, 'Undo delete').click();
  await expect(songs()).toHaveText(['Bossa', 'Uplift', 'Alberti']);
});

test('5,000 presets are searched and scrolled a screenful at a time, beside a damaged file', async ({
  app,
}) => {
  await app.stop();
  const folder = join(app.dataDir, 'presets');
  mkdirSync(folder, { recursive: true });
  for (let number = 1000; number < 6000; number++) {
    const preset = { name: `Zither ${number}`, bpm: 100, tags: [`shelf ${number % 50}`] };
    writeFileSync(join(folder, `${number}.arpiter`), JSON.stringify(preset));
  }
  writeFileSync(join(folder, 'torn.arpiter'), '{"name": "To');
  const page = await app.restart();
  const library = await openLibrary(page);

  await expect(library.getByRole('list', { name: 'Damaged files' })).toContainText('torn.arpiter');
  await library.getByRole('radio', { name: 'Mine' }).click();
  const rows = library.getByRole('list', { name: 'Presets' }).getByRole('listitem');
  await expect(rows.first()).toHaveAttribute('aria-setsize', '5000');
  await names(library).first().click();
  await page.keyboard.press('End');
  await expect(library.getByText('Zither 5999')).toBeInViewport();
  expect(await rows.count()).toBeLessThan(30);
  await library.getByRole('searchbox').pressSequentially('4321 zit');
  await expect(names(library)).toHaveText(['Zither 4321']);
  await page.keyboard.press('Enter');
  await expect(presetName(page)).toContainText('Zither 4321');
  expect(readdirSync(folder)).toContain('torn.arpiter');
});
