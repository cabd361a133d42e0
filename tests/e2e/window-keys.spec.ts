// The keyboard and the mouse as the system delivers them, through menus and the window manager.
import { expect } from './app';
import { test } from './gear';
import { xdotool } from './hands';
import { button } from './screen';
import { listenTo, notices, routeToSynth, withWindow } from './shell';

test('a key is let go whenever its key-up cannot arrive, and plays again', async ({
  app,
  page,
  hands,
  gear,
}) => {
  const synth = listenTo(gear);
  await routeToSynth(app);
  const list = page.getByRole('combobox').first();
  const listOpen = () => list.evaluate((select) => select.matches(':open'));
  const { x, y } = await withWindow(app, (window) => window.getContentBounds());
  const closeMenu = () => hands.press('Escape', 'Escape');
  const closeList = async () => {
    await expect.poll(listOpen).toBe(true);
    await hands.press('Escape');
    await expect.poll(listOpen).toBe(false);
  };
  const thieves = {
    'a dropdown': [() => hands.click(list), closeList],
    'a dropdown, from the keyboard': [() => hands.press('Return'), closeList],
    'the menu bar': [() => xdotool('mousemove', x + 18, y - 14, 'click', 1), closeMenu],
    'a menu, from the keyboard': [() => hands.press('alt+v'), closeMenu],
    'a field’s own menu': [
      () => hands.click(page.getByRole('textbox', { name: 'Chord name' }), 'right'),
      () => hands.press('Escape'),
    ],
    'the window manager’s menu': [
      async () => {
        // Only the end of its repeats shows that this key is lost.
        await page.evaluate(
          () =>
            new Promise((resolve) => {
              let repeats = 0;
              addEventListener('keydown', () => ++repeats > 3 && resolve());
            }),
        );
        await xdotool('mousemove', x + 200, y - 38, 'click', 3);
      },
      () => hands.press('Escape'),
    ],
  };
  for (const [thief, [take, giveBack]] of Object.entries(thieves)) {
    await test.step(thief, async () => {
      await hands.keyDown('a', 'g');
      await synth.plays(60, 67);
      await take();
      await synth.fallsSilent();
      await hands.keyUp('a', 'g');
      await expect(async () => {
        await giveBack();
        if (thief !== 'a dropdown') await hands.click(page.getByRole('heading', { level: 1 }));
        await hands.keyDown('d');
        await expect(button(page, 'E3'))
          .toHaveAttribute('aria-pressed', 'true', { timeout: 5000 })
          .finally(() => hands.keyUp('d'));
      }).toPass();
    });
  }
});

test('no slip of a key ends the music, and the usual keys do the usual things', async ({
  app,
  page,
  hands,
  gear,
}) => {
  const synth = listenTo(gear);
  await routeToSynth(app);
  // A reload would lose this.
  await page.evaluate(() => (window.marked = true));
  await withWindow(app, ({ webContents }) => {
    webContents.on('before-input-event', (_event, { isAutoRepeat }) => {
      globalThis.repeats = isAutoRepeat ? (globalThis.repeats ?? 0) + 1 : 0;
    });
  });
  const repeating = () =>
    expect.poll(() => app.electron.evaluate(() => globalThis.repeats)).toBeGreaterThan(3);

  await test.step('Alt, tapped, and held over a repeating F', async () => {
    await hands.keyDown('a');
    await hands.press('Alt_L');
    await hands.keyDown('f');
    await synth.plays(60, 65);
    await hands.keyDown('Alt_L');
    await repeating();
    await synth.plays(60, 65);
    await hands.keyUp('Alt_L', 'a');
    await hands.keyDown('d');
    await synth.plays(64, 65);
  });

  await test.step('a throw lasts as long as its key', async () => {
    await hands.keyDown('n');
    await synth.plays(76, 77);
    await hands.keyUp('n');
    await synth.plays(64, 65);
  });

  await test.step('Ctrl+R, and Ctrl+Q held too long', async () => {
    await hands.press('ctrl+r', 'ctrl+shift+r', 'F5', 'ctrl+w');
    await hands.keyDown('ctrl', 'q');
    await expect(notices(app)).toContainText('To quit, do that once more');
    await repeating();
    await synth.plays(64, 65);
    await hands.keyUp('q', 'ctrl');
    expect(await page.evaluate(() => window.marked)).toBe(true);
  });

  await test.step('after Panic the same keys play', async () => {
    await hands.press('ctrl+period');
    await synth.fallsSilent();
    await hands.keyUp('d', 'f');
    await hands.keyDown('d', 'f');
    await synth.plays(64, 65);
    await hands.keyUp('d', 'f');
    await synth.fallsSilent();
  });

  await test.step('only fields select, and have a menu', async () => {
    const field = page.getByRole('textbox', { name: 'Chord name' });
    await hands.press('ctrl+a', 'x');
    await expect(page.getByTitle('The note that A plays.')).toHaveText('C4');
    await withWindow(app, (window) => window.webContents.selectAll());
    expect(await page.evaluate(() => getSelection().type)).not.toBe('Range');

    await app.electron.evaluate(({ Menu }) => {
      const { popup } = Menu.prototype;
      Menu.prototype.popup = function (options) {
        this.once(
          'menu-will-show',
          () => (globalThis.offered = this.items.map(({ role }) => role)),
        );
        popup.call(this, options);
      };
    });
    await hands.click(field);
    await hands.type('Dm7');
    await hands.press('ctrl+a');
    await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('Dm7');
    await hands.press('Menu');
    await expect
      .poll(() => app.electron.evaluate(() => globalThis.offered?.filter(Boolean)))
      .toEqual(['cut', 'copy', 'paste', 'selectall']);
    await hands.press('Down', 'Return');
    await expect(field).toHaveValue('');
    await hands.press('ctrl+v');
    await expect(field).toHaveValue('Dm7');
  });

  await test.step('zoom', async () => {
    const ratio = () => page.evaluate(() => Number(devicePixelRatio.toFixed(2)));
    for (const [key, factor] of [
      ['equal', 1.1],
      ['plus', 1.25],
      ['KP_Add', 1.5],
      ['minus', 1.25],
    ]) {
      await hands.press(`ctrl+${key}`);
      await expect.poll(ratio, key).toBe(factor);
    }
    await hands.press(...Array(5).fill('ctrl+equal'));
    await expect.poll(ratio).toBe(2);
    await expect(page.getByRole('button', { name: 'Panic' })).toBeInViewport({ ratio: 1 });
    await hands.press('ctrl+0');
    await expect.poll(ratio).toBe(1);
  });
});
