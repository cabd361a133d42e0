import AxeBuilder from '@axe-core/playwright';
import { readMidiFile } from '../../src/core/formats/midi-read';
import { midiFile, notesOf } from '../support/midi-file';
import { expect, test } from './app';

const WALTZ = midiFile([
  [[0, 0xff, 0x58, 4, 3, 2, 24, 8]],
  ...[
    [0, 48],
    [9, 36],
  ].map(([channel, pitch]) => [
    [0, 0x90 | channel, pitch, 100],
    [channel ? 24 : 288, 0x80 | channel, pitch, 0],
  ]),
]);

test('a file loops, and its take is drawn, trimmed, saved and kept', async ({ app, hands }) => {
  let { page } = app;
  const picture = () => page.getByRole('img', { name: /^The take/ });
  const barsDrawn = async () => Number(/\d+/.exec(await picture().getAttribute('aria-label'))[0]);
  const save = async (what) => {
    const button = page.getByRole('button', { name: `Save the ${what}` });
    const { name, bytes } = await app.saved(() => button.click());
    const { source } = readMidiFile(bytes, name);
    return { ...source, pitches: new Set(notesOf(source).map(([, , pitch]) => pitch)) };
  };
  const inThree = { metres: [{ beat: 0, metre: '3/4' }], pitches: new Set([48]) };

  await page.getByRole('tab', { name: 'Clips' }).click();
  const tab = page.getByRole('tabpanel');
  await expect(tab.getByText('Play something')).toBeVisible();

  await test.step('a file is refused with its cause, or loops in its own metre', async () => {
    const choose = (name, buffer) =>
      tab.locator('[type=file]').setInputFiles({ name, mimeType: 'audio/midi', buffer });
    await choose('Rests.mid', midiFile([[]]));
    await expect(page.getByText('Rests.mid: it has no notes')).toBeVisible();
    await choose('Huge.mid', Buffer.alloc(2 ** 21 + 1));
    await expect(page.getByText('Huge.mid: it is larger than the limit of 2 MB')).toBeVisible();
    await choose('<b>Waltz.mid', WALTZ);
    await expect(page.getByText('Looping "<b>Waltz"')).toBeVisible();
    await expect(page.getByText('The drums on channel 10 are left out')).toBeVisible();
    expect(await save('pattern')).toMatchObject({ ...inThree, beats: 3 });
  });

  await test.step('the take grows, and is trimmed by the mouse and the keys', async () => {
    await expect.poll(barsDrawn).toBeGreaterThanOrEqual(4);
    const last = tab.getByRole('slider', { name: 'Last bar' });
    await last.press('ArrowLeft');
    // Now that it is trimmed, the picture stands still.
    await expect(tab.getByRole('button', { name: 'Whole take' })).toBeVisible();
    const bars = Number(await last.getAttribute('max'));
    const { x, y, width, height } = await picture().boundingBox();
    const at = (left) => ({ x: x + left, y: y + height / 2 });
    await hands.drag(at(-5), at(0), at(width / bars - 5));
    await expect(tab.getByText(`Bars 2–${bars - 1}`)).toBeVisible();
    expect(await save('take')).toMatchObject({ ...inThree, beats: 3 * (bars - 2) });

    const axe = new AxeBuilder({ page }).setLegacyMode().include('[role=tabpanel]');
    expect((await axe.analyze()).violations.map(({ id }) => id)).toEqual([]);
  });

  await test.step('it is there after a quit in mid-song', async () => {
    page = await app.restart();
    await page.getByRole('tab', { name: 'Clips' }).click();
    expect(await barsDrawn()).toBeGreaterThanOrEqual(4);
    expect(await save('take')).toMatchObject(inThree);
  });
});
