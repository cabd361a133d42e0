import { expect } from './app';
import { test } from './gear';
import { button } from './screen';

test('the lateness readout counts every message that reaches a port, until it is reset', async ({
  gear,
  page,
}) => {
  const panel = page.getByRole('dialog', { name: 'Lateness' });
  const counted = async () =>
    (await panel.getByRole('listitem').allTextContents()).reduce(
      (sum, text) => sum + parseInt(text),
      0,
    );
  await button(page, 'Lateness: nothing sent yet').click();
  await expect(panel).toContainText('Play some notes');
  await expect(panel).toContainText(/(Ordinary|High|Real-time) priority\./);
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();

  await page.evaluate("arpiter.send({ type: 'setRig', values: { output: 'Test Synth' } })");
  await page.keyboard.down('a');
  await expect.poll(() => gear.heard('Test Synth').length).toBeGreaterThan(16);
  await page.keyboard.up('a');

  const readout = button(page, /^Lateness: [\d.]+ ms$/);
  await expect(readout).toHaveText(/^\s*[\d.]+\s+ms\s*$/);
  await readout.click();
  await expect.poll(async () => (await counted()) - gear.heard('Test Synth').length).toBe(0);
  await panel.getByRole('button', { name: 'Reset' }).click();
  await expect(panel).toContainText('Play some notes');
});
