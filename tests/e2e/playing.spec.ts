import type { Page } from '@playwright/test';
import { PART_PARAMS, SONG_PARAMS } from '../../src/core/preset/controls';
import { expect, test } from './app';
import { button, heldChord, heldKeys, knob, tile, typeChord, typeValue } from './screen';

/** Reads part 1's notes off the canvas, left or right of the playhead, as ranks from the lowest. */
function drawnSteps(page: Page, side: 'played' | 'coming') {
  const canvas = page.getByRole('img', { name: /^The steps/ }).locator('canvas');
  return canvas.evaluate((element: HTMLCanvasElement, side) => {
    const { width, height } = element;
    // A worker owns the canvas, so only a copy can be read.
    const copy = new OffscreenCanvas(width, height).getContext('2d')!;
    copy.drawImage(element, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    const [from, to] = side === 'played' ? [0.06, 0.29] : [0.38, 1];
    const heights: number[] = [];
    let inNote = false;
    for (let x = Math.round(width * from!); x < width * to!; x++) {
      const rows = [...Array(height).keys()].filter((y) => {
        const at = 4 * (y * width + x);
        return data[at + 1]! - data[at]! > 40;
      });
      if (rows.length > 0 && !inNote) heights.push((rows[0]! + rows.at(-1)!) / 2);
      inNote = rows.length > 0;
    }
    const levels = heights.filter((y, at) => heights.findIndex((o) => Math.abs(o - y) < 6) === at);
    return heights.map((y) => levels.filter((level) => level > y + 6).length).join('');
  }, side);
}

/** How often the page and the roll's worker ask for a frame, during thirty of the page's. */
async function drawingRate(page: Page) {
  const roll = page.workers().find((worker) => worker.url().includes('roll.worker'))!;
  const spy = () => {
    const request = requestAnimationFrame.bind(globalThis);
    const watch = { calls: 0, request };
    globalThis.requestAnimationFrame = (callback) => (watch.calls++, request(callback));
    return watch;
  };
  const spies = [await page.evaluateHandle(spy), await roll.evaluateHandle(spy)];
  await spies[0].evaluate(async ({ request }) => {
    for (let frame = 0; frame < 30; frame++) await new Promise(request);
  });
  const [inPage, inWorker] = await Promise.all(
    spies.map((one) =>
      one.evaluate(({ calls, request }) => ((globalThis.requestAnimationFrame = request), calls)),
    ),
  );
  return inPage + inWorker;
}

test('one click plays, a style is seen, and the preset survives a restart', async ({
  app,
  page,
}) => {
  await expect.poll(() => drawingRate(page)).toBe(0);
  await button(page, 'Play a chord').click();
  await expect(heldChord(page)).toHaveText('C');
  await expect.poll(() => drawnSteps(page, 'coming')).toContain('012012012012');
  await expect.poll(() => drawnSteps(page, 'played')).toContain('012012');
  await expect.poll(() => drawingRate(page)).toBeGreaterThan(0);

  await typeChord(page, 'dm7');
  await expect(heldChord(page)).toHaveText('Dm7');
  await button(page, 'Choose a style').click();
  await tile(page, 'Converge').click();
  await expect.poll(() => drawnSteps(page, 'coming')).toContain('031203120312');
  await expect.poll(() => drawnSteps(page, 'played')).toContain('03120');

  await test.step('Space stops the chord, though a tile was clicked last', async () => {
    await page.keyboard.press('Space');
    await expect(button(page, 'Start')).toHaveAttribute('aria-pressed', 'true');
    await page.keyboard.press('Space');
    await expect(heldChord(page)).toHaveText('–');
    await expect.poll(() => drawingRate(page)).toBe(0);
  });

  await page.keyboard.press('Escape');
  await typeValue(page, 'Gate', '80%');
  await page.keyboard.press('ControlOrMeta+s');
  await button(page, 'Cancel').press('Escape');
  await expect(page.getByRole('dialog', { name: 'Save as' })).toBeHidden();
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByRole('textbox', { name: 'Preset name' }).fill('Closing In');
  await page.keyboard.press('Enter');
  await expect(button(page, /^Library:/)).toContainText('Closing In');
  await button(page, 'Next preset').click();
  await expect(button(page, /^Library:/)).not.toContainText('Closing In');
  const lastOpen = await button(page, /^Library:/).textContent();

  const again = await app.restart();
  await expect(button(again, /^Library:/)).toHaveText(lastOpen!);
  await button(again, /^Library:/).click();
  await again.getByRole('searchbox').fill('closing in');
  await button(again, /^Closing In/).dblclick();
  await expect(button(again, 'Choose a style')).toHaveText('Converge');
  await expect(knob(again, 'Gate')).toHaveAttribute('aria-valuetext', '80%');
});

test(
  'keys, pads and hold play, and nothing is left down',
  { tag: '@both' },
  async ({ page, host }) => {
    const { keyboard, mouse } = page;
    const expectKeys = (names: string) => expect.poll(() => heldKeys(page)).toBe(names);

    await test.step('computer keys go by position, and keep their note over an octave shift', async () => {
      // The key in the place of A on a French keyboard.
      await page.locator('body').dispatchEvent('keydown', { code: 'KeyA', key: 'q' });
      await keyboard.down('KeyE');
      await keyboard.press('KeyZ');
      await keyboard.down('KeyG');
      await expectKeys('G2 C3 D#3');
      await expect(heldChord(page)).toHaveText('Cm/G');
      await expect(page.getByRole('toolbar', { name: 'Keys' }).locator('svg')).toBeVisible();
      await keyboard.up('KeyE');
      await expectKeys('G2 C3');
      await page.evaluate(() => dispatchEvent(new Event('blur')));
      await expectKeys('');
      await keyboard.up('KeyG');
      await keyboard.press('KeyX');
    });

    await test.step('hold latches, typing plays nothing, and panic works from a field', async () => {
      await keyboard.press('KeyQ');
      await expect(button(page, 'Hold')).toHaveAttribute('aria-pressed', 'true');
      await keyboard.press('Digit5');
      await expect(heldChord(page)).toHaveText('G');
      await page.getByRole('textbox', { name: 'Chord name' }).pressSequentially('sad 1\n');
      await expect(page.getByRole('region', { name: 'Notices' })).toContainText('sad');
      await expect(heldChord(page)).toHaveText('G');
      await keyboard.press('Shift+Escape');
      await expectKeys('');
      await button(page, 'Hold').click();
    });

    await test.step('one finger moves a latched chord, whose keys differ from those that are down', async () => {
      const latched = () =>
        page
          .getByTitle(/, latched/)
          .evaluateAll((keys) => keys.map((key) => key.ariaLabel).join(' '));
      const letGo = button(page, 'Let go of the latched chord');
      await button(page, 'Hold').click();
      await button(page, 'Latch mode').click();
      await page.getByRole('radio', { name: /^Transpose/ }).click();
      // Space would open it again.
      await expect(button(page, 'Latch mode')).not.toBeFocused();
      await expect(letGo).toBeDisabled();
      await keyboard.down('Digit1');
      await expectKeys('C3 E3 G3');
      expect(await latched()).toBe('');
      await keyboard.up('Digit1');
      await expect.poll(latched).toBe('C3 E3 G3');
      await keyboard.press('KeyS');
      await expect.poll(latched).toBe('D3 F#3 A3');
      await letGo.click();
      await expectKeys('');
      await expect(button(page, 'Hold')).toHaveAttribute('aria-pressed', 'true');
      await button(page, 'Hold').click();
    });

    await test.step('pads stack and invert', async () => {
      await button(page, 'Voicing').click();
      await typeValue(page, 'Pad notes', '4');
      await button(page, 'ii Dm7').hover();
      await mouse.down();
      await expectKeys('D3 F3 A3 C4');
      await mouse.up();
      await button(page, 'Voicing').click();
      await typeValue(page, 'Inversion', '1');
      await button(page, 'ii Dm7/F').focus();
      await keyboard.down('Enter');
      await expectKeys('F3 A3 C4 D4');
      await keyboard.up('Enter');
      await expectKeys('');
    });

    await test.step('the mouse glides, and Shift builds a chord that the next key ends', async () => {
      const position = { x: 10, y: 70 };
      await button(page, 'C2').hover({ position });
      await mouse.down();
      await expectKeys('C2');
      await button(page, 'E2').hover({ position });
      await expectKeys('E2');
      await mouse.move(600, 200);
      await mouse.up();
      await expectKeys('');
      for (const key of ['A2', 'C3', 'E3']) {
        await button(page, key).click({ position, modifiers: ['Shift'] });
      }
      await expect(heldChord(page)).toHaveText('Am');
      await keyboard.press('KeyK');
      await expectKeys('');
    });

    // Only the browser is started with a touch screen.
    if (host !== 'browser') return;
    await test.step('two fingers hold two keys', async () => {
      const touchPoints = [];
      for (const key of ['D2', 'A2']) {
        const box = (await button(page, key).boundingBox())!;
        touchPoints.push({ x: box.x + box.width / 2, y: box.y + box.height - 8 });
      }
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await expectKeys('D2 A2');
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
      await expectKeys('');
    });
  },
);

test('knobs, parts and the stage view', async ({ page }) => {
  const { keyboard, mouse } = page;
  const expectValue = (name: string, text: string) =>
    expect(knob(page, name)).toHaveAttribute('aria-valuetext', text);

  await test.step('a drag is one step of undo', async () => {
    await knob(page, 'Gate').hover();
    const box = (await knob(page, 'Gate').boundingBox())!;
    await mouse.down();
    await mouse.move(box.x + box.width / 2, box.y + box.height / 2 - 60, { steps: 6 });
    await mouse.up();
    await expectValue('Gate', '110%');
    await keyboard.press('ControlOrMeta+z');
    await expectValue('Gate', '50%');
    await expect(button(page, 'Undo')).toBeDisabled();
    await button(page, 'Redo').click();
    await expectValue('Gate', '110%');
    await knob(page, 'Gate').dblclick();
    await expectValue('Gate', '50%');
    await mouse.wheel(0, -100);
    await expectValue('Gate', '51%');
    await keyboard.press('Shift+ArrowUp');
    await expectValue('Gate', '51.1%');
    await typeValue(page, 'Rate', '90ms');
    await expectValue('Rate', 'free');
    await expectValue('Free rate', '90 ms');
  });

  await test.step('quick turns add up, and never show an older value', async () => {
    for (const [name, from] of [
      ['Swing', 50],
      ['Tempo', 120],
    ] as const) {
      const shown = await knob(page, name).evaluateHandle((slider) => {
        const values: number[] = [];
        new MutationObserver(() => values.push(Number(slider.ariaValueNow))).observe(slider, {
          attributeFilter: ['aria-valuenow'],
        });
        for (let click = 0; click < 10; click++) {
          slider.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
        }
        return values;
      });
      // Undo follows the turns to the host, so by its effect they have all been answered.
      await keyboard.press('ControlOrMeta+z');
      await expect.poll(() => shown.jsonValue()).toEqual([from + 10, from]);
    }
  });

  await test.step('Octaves counts the first, and its distance comes with the second', async () => {
    await expect(knob(page, 'Transpose distance')).toBeHidden();
    const place = await knob(page, 'Octaves').boundingBox();
    await knob(page, 'Octaves').press('ArrowUp');
    await expectValue('Octaves', '2');
    await expectValue('Transpose distance', '+12');
    expect(await knob(page, 'Octaves').boundingBox()).toEqual(place);
    await typeValue(page, 'Transpose distance', '7');
    await expectValue('Passes', '2');
    await knob(page, 'Transpose distance').press('Delete');
    await knob(page, 'Octaves').press('Delete');
    await typeValue(page, 'Metre', '2+2+3/8');
    await expectValue('Metre', '7/8');
  });

  await test.step('every parameter has a control, at most one click away', async () => {
    // Octaves stands for the transpose steps, and MIDI learn shows the idle knobs.
    const named = new Set(['Transpose steps']);
    for (const opener of ['More', 'Routing of part 1', 'Latch mode', 'Voicing', 'MIDI learn']) {
      await button(page, opener).click();
      await expect(
        page.locator(':popover-open > *, [aria-label="MIDI learn"] > p').first(),
      ).toBeVisible();
      const labels = page.locator('[aria-label]').filter({ visible: true });
      for (const label of await labels.evaluateAll((all) => all.map((one) => one.ariaLabel!))) {
        named.add(label.replace(/ part 1$/, ''));
      }
      await keyboard.press('Escape');
    }
    const labels = Object.values({ ...SONG_PARAMS, ...PART_PARAMS }).map(({ label }) => label);
    expect(labels.filter((label) => !named.has(label))).toEqual([]);
  });

  await test.step('two clicks split the hands over two channels', async () => {
    await button(page, 'Split').click();
    await button(page, 'Split here').click();
    await button(page, 'Routing of part 2').click();
    await expectValue('Lowest key', 'C3');
    await expectValue('Channel', '2');
    await keyboard.press('Shift+Digit1');
    await expectValue('Highest key', 'B2');
    await expectValue('Channel', '1');
    await keyboard.press('Escape');
    await button(page, 'Play a chord').click();
    await expect(button(page, 'G2')).toHaveAttribute('data-part', '1');
    await expect(button(page, 'G3')).toHaveAttribute('data-part', '2');
    await button(page, 'Solo part 1').click();
    await button(page, 'Mute part 1').click();
    await expect(page.getByRole('region', { name: 'Visualizer' })).toContainText('Muted');
    await button(page, 'Routing of part 1').click();
    await button(page, 'Remove part 1').click();
    await expectValue('Channel', '2');
    await keyboard.press('Escape');
  });

  await test.step('in MIDI learn a click picks a control and does not work it', async () => {
    await keyboard.press('KeyM');
    await button(page, 'Choose a style').click();
    await tile(page, 'Down').click();
    await expect(page.getByRole('region', { name: 'MIDI learn' })).toContainText('Down, part 1');
    await expect(tile(page, 'Up')).toBeChecked();
    await button(page, 'Done').click();
  });

  await test.step('the stage view goes on with the same music', async () => {
    await keyboard.press('KeyV');
    const stage = page.getByRole('main', { name: 'Stage view' });
    await expect(stage.getByRole('heading')).toHaveText('Untitled');
    await expect(stage).toContainText('120 BPM');
    await keyboard.down('Digit4');
    await expect(heldChord(page)).toHaveText('F');
    await expect.poll(() => drawnSteps(page, 'coming')).toContain('012012012');
    const pad = button(page, /^Throw 1:/);
    await pad.hover();
    await mouse.down();
    await expect(pad).toHaveAttribute('aria-pressed', 'true');
    await expect.poll(() => drawnSteps(page, 'coming')).toContain('210210210');
    await mouse.up();
    await keyboard.press('Escape');
    await expect(stage).toBeHidden();
  });
});

// Only a browser's page outlives its host.
test(
  'a page whose host has gone says so, and stops drawing',
  { tag: '@browser' },
  async ({ app, page }) => {
    await button(page, 'Play a chord').click();
    await expect(heldChord(page)).toHaveText('C');
    await app.quitHost();
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
      'Arpiter is not answering',
    );
    await expect.poll(() => drawingRate(page)).toBe(0);
  },
);
