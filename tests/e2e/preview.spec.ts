import { expect, test } from './app';
import { decibels, peak, pitchOf } from './audio';
import { dropFiles } from './drop';
import { knob, typeValue } from './screen';

const SILENT = 1e-4;
const CEILING = 0.95;

/** Runs in the page before the app does, and listens to whatever reaches the speakers. */
function tapOutput() {
  const tap = (window.tap = { analyser: null, loudest: 0, sockets: [] });
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (destination, ...rest) {
    if (destination instanceof AudioDestinationNode && this.context instanceof AudioContext) {
      tap.analyser ??= new AnalyserNode(this.context, { fftSize: 32768 });
      connect.call(this, tap.analyser);
    }
    return connect.call(this, destination, ...rest);
  };
  tap.read = () => {
    const samples = new Float32Array(32768);
    tap.analyser?.getFloatTimeDomainData(samples);
    for (const sample of samples) tap.loudest = Math.max(tap.loudest, Math.abs(sample));
    return samples;
  };
  window.WebSocket = class extends WebSocket {
    constructor(...rest) {
      super(...rest);
      tap.sockets.push(this);
    }
  };
}

/** Runs in the visualizer's worker. */
function countFrames() {
  const frames = (globalThis.frames = { asked: 0, drawn: 0 });
  const ask = requestAnimationFrame;
  globalThis.requestAnimationFrame = (draw) => {
    frames.asked++;
    return ask((time) => (frames.drawn++, draw(time)));
  };
}

async function listenTo(page) {
  await page.addInitScript(tapOutput);
  await page.reload();
  await page.getByRole('main').waitFor();
  const poll = (measure) => expect.poll(measure, { intervals: [50] });
  const level = () =>
    page.evaluate('tap.read().subarray(-8192).reduce((most, x) => Math.max(most, Math.abs(x)))');
  return {
    level,
    loud: () => poll(level).toBeGreaterThan(0.05),
    silent: () => poll(level).toBeLessThan(SILENT),
    asleep: () => poll(() => page.evaluate('tap.analyser?.context.state')).toBe('suspended'),
    pitch: (wanted) =>
      poll(async () => {
        const [samples, rate] = JSON.parse(
          await page.evaluate(
            'JSON.stringify([[...tap.read().subarray(-4096)], tap.analyser?.context.sampleRate])',
          ),
        );
        return peak(samples) > 0.02 && pitchOf(samples, rate);
      }).toBe(wanted),
  };
}

/** Latches one note that has no end of its own. */
async function drone(page, output, sound) {
  await open(page, `Drone ${sound}`, [{ sound, bypass: true, hold: true }]);
  await page.keyboard.press('h');
  await output.pitch(69);
}

async function open(page, name, parts) {
  await dropFiles(page, { [`${name}.arpiter`]: JSON.stringify({ parts }) });
  await expect(page.getByRole('button', { name: /^Library:/ })).toContainText(name);
}

test('the first click sounds, at the right pitch, and release, volume and mute are heard', async ({
  app,
  page,
}) => {
  const output = await listenTo(page);
  await output.asleep();

  await page.getByRole('group', { name: 'Chord pads' }).getByRole('button').first().hover();
  await page.mouse.down();
  await output.loud();
  await page.mouse.up();
  await output.silent();

  for (const [key, pitch] of [
    ['h', 69],
    ['k', 72],
  ]) {
    await page.keyboard.down(key);
    await output.pitch(pitch);
    await page.keyboard.up(key);
    await output.silent();
  }

  await drone(page, output, 'bass');
  await typeValue(page, 'Volume', '10');
  await expect.poll(async () => decibels(await output.level())).toBeLessThan(-40);
  expect(await output.level()).toBeGreaterThan(SILENT);
  await knob(page, 'Volume').dblclick();
  await output.loud();

  await open(page, 'Plain', [{ hold: true }]);
  const mute = page.getByRole('button', { name: 'Mute preview' });
  await mute.click();
  await output.asleep();
  await mute.click();
  await output.pitch(69);

  await test.step('minimized it sounds and does not draw, and in silence it does neither', async () => {
    const roll = page.workers().find((worker) => worker.url().includes('roll.worker'));
    await roll.evaluate(countFrames);
    const drawing = () => roll.evaluate('frames.asked > frames.drawn');
    const window = await app.electron.browserWindow(page);
    await expect.poll(drawing).toBe(true);
    await window.evaluate((it) => it.minimize());
    await expect.poll(drawing).toBe(false);
    await output.loud();
    await page.evaluate(`arpiter.send({ type: 'setRig', values: { previewMute: true } })`);
    await output.asleep();
    await page.evaluate(`arpiter.send({ type: 'setRig', values: { previewMute: false } })`);
    await output.pitch(69);
    await window.evaluate((it) => it.restore());
    await expect.poll(drawing).toBe(true);

    await page.getByRole('button', { name: 'Panic' }).click();
    await expect.poll(drawing).toBe(false);
    await output.asleep();
  });
});

test('four dense parts stay under the ceiling, and no voice outlasts panic', async ({ page }) => {
  const output = await listenTo(page);
  const panic = page.getByRole('button', { name: 'Panic' });
  const dense = { style: 'chord-trigger', rate: '1/32', gate: 200, hold: true, velocity: 127 };
  const parts = ['lead', 'bass', 'pad', 'keys'].map((sound, at) => ({
    ...dense,
    sound,
    channel: at + 1,
  }));
  await open(page, 'Wall', parts);
  await knob(page, 'Volume').press('End');
  await page.keyboard.press('1');
  await expect.poll(output.level).toBeGreaterThan(0.7);
  await panic.click();
  await output.silent();
  expect(await page.evaluate('tap.loudest')).toBeLessThanOrEqual(CEILING);

  await drone(page, output, 'lead');
  await panic.click();
  await output.silent();

  await test.step('after a reload the latched arpeggio is heard again', async () => {
    await open(page, 'Plain', [{ hold: true }]);
    await page.keyboard.press('k');
    await output.pitch(72);
    await page.reload();
    await page.getByRole('tab', { name: 'Lanes' }).click();
    await output.pitch(72);
    await panic.click();
    await output.silent();
  });
});

// Only a browser's page outlives its host, and only a browser waits for a gesture.
test(
  'the first key sounds, and no voice outlasts the host',
  { tag: '@browser' },
  async ({ page }) => {
    const output = await listenTo(page);
    await drone(page, output, 'pad');
    await page.evaluate('tap.sockets.at(-1).close()');
    await output.silent();
  },
);

test('the sound is stopped before its page goes', async ({ page }) => {
  const { loud } = await listenTo(page);
  await page.keyboard.down('KeyA');
  await loud();
  await page.evaluate(() => {
    const { context } = window.tap.analyser;
    const { suspend } = context;
    context.suspend = () => ((sessionStorage.stopped = context.state), suspend.call(context));
  });
  await page.reload();
  expect(await page.evaluate('sessionStorage.stopped')).toBe('running');
});
