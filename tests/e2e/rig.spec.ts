import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { keysDown, keysUp, melodyOf, pitchesOf, sounding } from '../support/midi';
import { expect, test as withoutGear } from './app';
import { test } from './gear';
import { button, heldChord, heldKeys, typeChord } from './screen';

const [PULSE, START, STOP] = [0xf8, 0xfa, 0xfc];

const input = (page: Page) => button(page, /^MIDI in/);
const output = (page: Page) => button(page, /^MIDI out/);

async function openPanel(page: Page, tab = 'Ports') {
  const panel = page.getByRole('complementary', { name: 'MIDI' });
  if (!(await panel.isVisible())) await input(page).click();
  await panel.getByRole('radio', { name: tab }).click();
  return panel;
}

async function playToSynth(page: Page) {
  const panel = await openPanel(page);
  await button(page, 'Main output: Test Synth').click();
  await expect(output(page)).toHaveText('Test Synth');
  return panel;
}

/** Edits of the rig go in turn, and the top bar shows only what the host has confirmed. */
async function answered(page: Page) {
  await page.getByRole('combobox', { name: 'Clock source' }).selectOption('Test Pads');
  await expect(button(page, /^Sync/)).toBeVisible();
  await page.getByRole('combobox', { name: 'Clock source' }).selectOption('Internal');
  await expect(button(page, /^Sync/)).toBeHidden();
}

async function expectAccessible(page: Page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().include('aside');
  expect((await axe.analyze()).violations).toEqual([]);
}

test('under Hold, a chord from the keyboard replaces a typed one', async ({ page, gear }) => {
  const panel = await openPanel(page);
  await typeChord(page, 'Fm7');
  await expect(heldChord(page)).toHaveText('Fm7');

  await test.step('with no main output, the panel says so', async () => {
    // Where there are virtual ports, one of them is the main output from the start.
    for (const main of await panel.getByRole('button', { name: /^Main/, pressed: true }).all()) {
      await main.click();
    }
    await expect(panel).toContainText('There is no main output');
    await expect(output(page)).toHaveText('Choose an output');
    await button(page, 'Main output: Test Synth').click();
    await expect(panel).not.toContainText('There is no main output');
    await expect(output(page)).toHaveText('Test Synth');
    await expect(panel.getByRole('log', { name: 'Going out' })).toContainText('Test Synth');
    await button(page, 'Close').click();
  });

  await button(page, 'Hold').click();
  await expect(button(page, 'Let go')).toBeHidden();
  // The answer to a later command shows that the release has arrived.
  await button(page, 'Start').click();
  await expect(button(page, 'Start')).toHaveAttribute('aria-pressed', 'true');
  await expect(heldChord(page)).toHaveText('Fm7');
  gear.send('Test Keys', ...keysDown(50, 54, 57), ...keysUp(50, 54, 57));
  await expect.poll(() => heldKeys(page)).toBe('D2 F#2 A2');

  await button(page, 'C3').click({ position: { x: 10, y: 70 }, modifiers: ['Shift'] });
  await expect(heldChord(page)).toHaveText('D7');
  await button(page, 'Hold').click();
  await expect(heldChord(page)).toHaveText('–');
  await expect.poll(() => sounding(gear.heard('Test Synth'))).toEqual([]);
});

test('keys come in, notes and clock go out, and the rig is kept', async ({ app, page, gear }) => {
  const panel = await playToSynth(page);
  const synth = gear.record('Test Synth');

  await test.step('two inputs make one chord', async () => {
    await expect(page.getByRole('switch', { name: 'Listen to Test Pads' })).toBeChecked();
    gear.send('Test Keys', ...keysDown(60, 67));
    gear.send('Test Pads', ...keysDown(64));
    await expect.poll(() => melodyOf(synth())).toContain('60 64 67 60 64 67');
    await expect(panel.getByRole('log', { name: 'Coming in' })).toContainText('E3 on');
    await expect(panel.getByRole('log', { name: 'Going out' })).toContainText('G3 off');
    await expectAccessible(page);
  });

  await test.step('an input that is switched off lets go of its keys', async () => {
    await page.getByRole('switch', { name: 'Listen to Test Pads' }).click();
    await expect.poll(() => melodyOf(synth())).toContain('60 67 60 67 60 67');
  });

  await test.step('a part moves to its own output, and its notes end where they began', async () => {
    await button(page, 'Close').click();
    await button(page, 'Routing of part 1').click();
    await page.getByRole('combobox', { name: 'Out' }).selectOption('Test Bass');
    await expect(output(page)).toHaveText('Test Bass');
    await expect.poll(() => melodyOf(gear.heard('Test Bass'))).toContain('60 67 60');
    await expect.poll(() => sounding(synth())).toEqual([]);
    gear.send('Test Keys', ...keysUp(60, 67));
    await openPanel(page);
    const bass = panel.getByRole('listitem', { name: 'Test Bass' });
    await expect(bass.getByTitle('Part 1 plays here.')).toBeVisible();
    await expect.poll(() => sounding(gear.heard('Test Bass'))).toEqual([]);
  });

  await test.step('clock goes to the chosen output only', async () => {
    const clock = gear.record('Test Synth');
    await button(page, 'Clock to Test Synth').click();
    await answered(page);
    await button(page, 'Start').click();
    await expect.poll(() => clock().length).toBeGreaterThan(24);
    await button(page, 'Stop').click();
    await expect.poll(() => clock().at(-1)).toEqual([STOP]);
    expect(clock()[0]).toEqual([START]);
    expect(clock()).toContainEqual([PULSE]);
    expect(gear.heard('Test Bass')).not.toContainEqual([PULSE]);
  });

  await test.step('clicks that come before the first is answered all count', async () => {
    const sequenced = await button(page, /^Sequenced: Test/).elementHandles();
    await page.evaluate(
      ([keys, pads]) => [keys, pads, pads, pads].forEach((one) => one.click()),
      sequenced,
    );
  });

  await test.step('the next launch has the same rig, less what is unplugged', async () => {
    await page.getByRole('slider', { name: 'Latency offset of Test Synth' }).press('Enter');
    await page.keyboard.type('-12,5\n');
    await expect(panel).toContainText('12.5 ms');
    await answered(page);

    const again = await app.restart(gear.env(['Test Pads'], ['Test Synth', 'Test Bass']));
    await expect(input(again)).toHaveText('Plug in Test Keys');
    const ports = await openPanel(again);
    await expect(ports.getByRole('listitem', { name: 'Test Keys' })).toContainText('Missing');
    await expect(again.getByRole('switch', { name: 'Listen to Test Pads' })).not.toBeChecked();
    await expect(
      ports.getByRole('button', { name: /^Sequenced: Test/, pressed: true }),
    ).toHaveCount(2);
    await expect(button(again, 'Clock to Test Synth')).toHaveAttribute('aria-pressed', 'true');
    const offset = again.getByRole('slider', { name: 'Latency offset of Test Synth' });
    await expect(offset).toHaveAttribute('aria-valuenow', '-12.5');
  });
});

test('an outside clock is followed and lost, and a loop is named', async ({ page, gear }) => {
  const panel = await playToSynth(page);
  const synth = gear.record('Test Synth');
  const badge = button(page, /^Sync/);
  await panel.getByRole('combobox', { name: 'Clock source' }).selectOption('Test Pads');
  await expect(badge).toHaveText('Wait');
  await expect(button(page, 'Sequenced: Test Pads')).toHaveAttribute('aria-pressed', 'true');

  // 50 BPM, on absolute deadlines.
  const begun = performance.now();
  let pulses = 0;
  let timer: NodeJS.Timeout;
  const pulse = () => {
    gear.send('Test Pads', [PULSE]);
    timer = setTimeout(pulse, begun + ++pulses * 50 - performance.now());
  };
  gear.send('Test Keys', ...keysDown(60, 64));
  gear.send('Test Pads', [START]);
  pulse();
  try {
    await expect(panel).toContainText(/Locked to Test Pads\.\s+(49|50)\.\d BPM/);
    await expect(badge).toHaveText('Locked');
    await expect.poll(() => melodyOf(synth())).toContain('60 64 60');
  } finally {
    clearTimeout(timer!);
  }
  await expect(badge).toHaveText('Lost');
  await expect.poll(() => sounding(synth())).toEqual([]);

  await panel.getByRole('combobox', { name: 'Clock source' }).selectOption('Internal');
  gear.onMessage = (_, bytes) => gear.send('Test Pads', bytes);
  // The keys have been down all along.
  await expect(output(page)).toHaveAccessibleName(/Test Synth loops back into Test Pads/);
  await expect(panel).toContainText('Feedback loop');
  gear.onMessage = undefined;
  await expect(panel).not.toContainText('Feedback loop');
});

test('a learned knob picks up, and Program Change selects presets', async ({ page, gear }) => {
  const gate = page.getByRole('slider', { name: 'Gate', exact: true });
  const turn = (...values: number[]) =>
    gear.send('Test Pads', ...values.map((value) => [0xb0, 21, value]));
  await playToSynth(page);
  await button(page, 'Close').click();
  const synth = gear.record('Test Synth');
  const before = (await gate.getAttribute('aria-valuenow'))!;

  await button(page, 'MIDI learn').click();
  await gate.click();
  const learning = page.getByRole('region', { name: 'MIDI learn' });
  await expect(learning).toContainText('move a knob');
  turn(126);
  await expect(learning).toContainText('CC 21');
  await button(page, 'Done').click();

  // The knob is far above the value.
  const panel = await openPanel(page);
  turn(125, 120, 115);
  await expect(panel.getByRole('log', { name: 'Coming in' })).toContainText('CC 21 at 115');
  // Any later change of state would bring a jump of the gate with it.
  await answered(page);
  await expect(gate).toHaveAttribute('aria-valuenow', before);
  turn(1, 127);
  await expect(gate).toHaveAttribute('aria-valuenow', '200');
  expect(synth()).toEqual([]);

  await openPanel(page, 'Mappings');
  await panel.getByRole('combobox', { name: 'Mode of Gate' }).selectOption('Encoder 65 / 63');
  await expectAccessible(page);
  await openPanel(page);
  await answered(page);
  await openPanel(page, 'Mappings');
  turn(63, 63, 63);
  await expect(gate).toHaveAttribute('aria-valuenow', '197');

  await button(page, 'Remove the mapping of Gate').click();
  await expect(panel).toContainText('Nothing is mapped yet');
  turn(5);
  gear.send('Test Pads', [0xc0, 7]);
  await expect.poll(synth).toEqual([
    [0xb0, 21, 5],
    [0xc0, 7],
  ]);

  await openPanel(page, 'Settings');
  await expectAccessible(page);
  const programChange = panel.getByRole('switch', { name: 'Program Change' });
  await programChange.click();
  await openPanel(page);
  await answered(page);
  gear.send('Test Pads', ...keysDown(57, 60, 64), [0xc0, 2]);
  await expect(button(page, /^Library:/)).toContainText('Alberti');
  const carried = gear.record('Test Synth');
  await expect.poll(() => pitchesOf(carried()).length).toBeGreaterThan(8);
  expect(synth()).not.toContainEqual([0xc0, 2]);
});

test('a reloaded or crashed screen drops only its own keys', async ({ page, gear }) => {
  await playToSynth(page);
  await button(page, 'Close').click();
  const synth = gear.record('Test Synth');
  const lastNotes = () => new Set(pitchesOf(synth()).slice(-6));
  const holdOnScreen = async () => {
    await page.keyboard.down('KeyA');
    await expect.poll(() => lastNotes().size).toBe(3);
  };
  gear.send('Test Keys', ...keysDown(36, 43));

  await holdOnScreen();
  await page.reload();
  await expect.poll(lastNotes).toEqual(new Set([36, 43]));

  await page.getByRole('main').waitFor();
  await page.keyboard.up('KeyA');
  await holdOnScreen();
  const crashed = page.waitForEvent('crash');
  const devtools = await page.context().newCDPSession(page);
  devtools.send('Page.crash').catch(() => {});
  await crashed;
  await expect.poll(lastNotes).toEqual(new Set([36, 43]));

  // With no screen at all, the ports still play.
  gear.send('Test Keys', ...keysUp(36, 43), ...keysDown(50, 53));
  await expect.poll(lastNotes).toEqual(new Set([50, 53]));
  gear.send('Test Keys', ...keysUp(50, 53));
  await expect.poll(() => sounding(synth())).toEqual([]);
});

// Only in a browser can a test stand between the page and its host, to say what system that is.
withoutGear(
  'with no MIDI system, and on Windows, the panel explains',
  { tag: '@browser' },
  async ({ page }) => {
    const ports = { inputs: [], outputs: [], problem: 'This computer has no MIDI system.' };
    let platform = 'linux';
    await page.routeWebSocket(/socket/, (socket) =>
      socket.connectToServer().onMessage((text) => {
        const altered = (key: string, value: object) =>
          key === 'state' ? { ...value, ports, platform } : value;
        socket.send(JSON.stringify(JSON.parse(`${text}`, altered)));
      }),
    );
    await page.reload();
    await expect(output(page)).toHaveText('No MIDI system');
    await expect(await openPanel(page)).toContainText(ports.problem);
    await expect(page.getByText('loopback')).toBeHidden();

    platform = 'win32';
    await page.reload();
    // The panel comes back by itself.
    await expect(page.getByRole('complementary')).toContainText('loopMIDI');
  },
);
