import type { Locator, Page } from '@playwright/test';

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
export const knob = (page: Page, name: string) =>
  page.getByRole('slider', { name, exact: true }).first();
export const tile = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
export const heldChord = (page: Page) => page.getByRole('status', { name: 'Held chord' });

/** The names of the keys that the keyboard shows as held. */
export const heldKeys = (page: Page) =>
  page
    .getByRole('toolbar', { name: 'Keys' })
    .getByRole('button', { pressed: true })
    .evaluateAll((keys) => keys.map((key) => key.ariaLabel).join(' '));

export async function typeValue(page: Page, name: string, text: string) {
  await knob(page, name).press('Enter');
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
}

export async function typeChord(page: Page, name: string) {
  const field = page.getByRole('textbox', { name: 'Chord name' });
  await field.fill(name);
  await field.press('Enter');
  await field.blur();
}

/** Drops just as a new element comes under the pointer, as in a quick drag or on a redrawn card. */
export async function dropOnEdge(source: Locator, target: Locator) {
  const { mouse } = source.page();
  await source.hover();
  await mouse.down();
  await target.hover();
  const cover = await target.evaluateHandle((element) => {
    const cover = element.appendChild(document.createElement('span'));
    cover.style.cssText = 'position: fixed; inset: 0; z-index: 1';
    return cover;
  });
  await mouse.up();
  await cover.evaluate((element) => element.remove());
}
