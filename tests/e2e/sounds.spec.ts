import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { readPresetFile } from '../../src/core/formats/preset-file';
import { renderClip } from '../../src/core/offline/render';
import { PART_PARAMS } from '../../src/core/preset/controls';
import { sampleChord } from '../../src/core/theory/sample-chord';
import { expect, test } from './app';
import { decibels, peak, pitchOf, rms } from './audio';

const RATE = 48_000;
const SOUNDS = PART_PARAMS.sound.choices;
const PRESETS = fileURLToPath(new URL('../../resources/presets', import.meta.url));
/** Above this the clipper bends the wave. */
const CLEAN = 0.7;

/** A window of its own with the preview's graph, and none of the app's limits on scripts. */
async function openStudio(app) {
  const outDir = join(app.dataDir, 'studio');
  const input = fileURLToPath(new URL('offline-synth.ts', import.meta.url));
  await build({
    configFile: false,
    logLevel: 'error',
    base: './',
    build: { outDir, minify: false, rollupOptions: { input, output: { entryFileNames: 'it.js' } } },
  });
  writeFileSync(join(outDir, 'index.html'), '<script type="module" src="it.js"></script>');
  const opening = app.electron.waitForEvent('window');
  await app.electron.evaluate(
    ({ BrowserWindow }, file) => {
      globalThis.studio = new BrowserWindow({ show: false, webPreferences: { partition: 'it' } });
      return globalThis.studio.loadFile(file);
    },
    join(outDir, 'index.html'),
  );
  const page = await opening;
  // As text, since Playwright is slow to carry many small objects.
  const call = (name, notes, ...rest) =>
    page.evaluate(`offline.${name}(...${JSON.stringify([ordersOf(notes), ...rest])})`);
  return {
    levels: (notes, seconds) => call('levels', notes, seconds),
    /** Gives a function that cuts the sound between two times. */
    async render(notes, seconds, options = {}) {
      const base64 = await call('render', notes, seconds, options);
      const samples = new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);
      return (from = 0, to = seconds) => samples.subarray(from * RATE, to * RATE);
    },
  };
}

/** Times are in seconds. */
const ordersOf = (notes) =>
  notes.flatMap(({ start, length, ...note }, id) => [
    { kind: 'strike', id, part: 0, velocity: 100, brightness: 0, ...note, time: start },
    { kind: 'release', id, time: start + length },
  ]);

const arpeggio = (sound, root, count, step) =>
  Array.from({ length: count }, (_, at) => ({
    sound,
    pitch: root + [0, 4, 7, 12][at % 4],
    start: 0.1 + at * step,
    length: step / 2,
  }));

/** The preset on the first chord of its key, as the library plays it. */
function notesOf(preset, seconds) {
  const beatTime = 60 / preset.bpm;
  const cues = sampleChord(preset).map((pitch) => ({ beat: 0, bytes: [0x90, pitch, 100] }));
  const { notes } = renderClip(preset, { name: 'Chord', beats: seconds / beatTime, cues });
  return notes.map(({ part, pitch, velocity, beat, length }) => ({
    sound: preset.parts[part].sound,
    pitch,
    velocity,
    start: 0.1 + beat * beatTime,
    length: length * beatTime,
  }));
}

test('the sounds and the factory presets, rendered offline', async ({ app }) => {
  test.slow();
  const { render, levels } = await openStudio(app);

  await test.step('the sounds are within 3 dB of each other on a plain arpeggio', async () => {
    const heard = [];
    for (const sound of SOUNDS) {
      const cut = await render(arpeggio(sound, 60, 12, 0.125), 1.6, { filter: 'loudness' });
      heard.push(decibels(rms(cut(0.35))));
    }
    expect.soft(Math.max(...heard) - Math.min(...heard)).toBeLessThan(3);
    expect.soft(Math.min(...heard)).toBeGreaterThan(-26);
  });

  for (const sound of SOUNDS) {
    await test.step(`${sound} is in tune, follows velocity, and dies away`, async () => {
      const loud = await render([{ sound, pitch: 69, start: 0.1, length: 0.3 }], 3);
      const soft = await render([{ sound, pitch: 81, velocity: 30, start: 0.1, length: 0.3 }], 0.5);
      expect.soft([loud, soft].map((cut) => pitchOf(cut(0.25, 0.35), RATE))).toEqual([69, 81]);
      expect.soft(decibels(peak(loud()) / peak(soft()))).toBeGreaterThan(12);
      expect.soft(peak(loud(0, 0.1))).toBe(0);
      expect.soft(decibels(peak(loud(2.8)))).toBeLessThan(-70);
    });

    await test.step(`${sound} does not click as notes start, end and steal voices`, async () => {
      // Low and dark notes have no treble of their own, so any that is there is a click.
      const notes = Array.from({ length: 30 }, (_, at) => ({
        sound,
        pitch: 36 + (at % 7),
        brightness: -4,
        start: 0.1 + at * 0.047,
        length: at % 2 === 0 ? 0.03 : 1.4,
      }));
      const whole = await render(notes, 3);
      const treble = await render(notes, 3, { filter: 'treble' });
      expect.soft(decibels(peak(treble()) / peak(whole())), sound).toBeLessThan(-50);
    });
  }

  await test.step('the limiter holds every sound at once, at full volume and velocity', async () => {
    const notes = SOUNDS.flatMap((sound) =>
      [36, 48, 55, 60, 64, 67, 72, 76].map((pitch) => ({
        sound,
        pitch,
        velocity: 127,
        start: 0.3,
        length: 0.3,
      })),
    );
    const loudest = peak((await render(notes, 0.8, { volume: 100 }))());
    expect.soft(loudest).toBeGreaterThan(0.8);
    expect.soft(loudest).toBeLessThanOrEqual(0.95);
  });

  await test.step('no factory preset is silent or clips', async () => {
    const files = readdirSync(PRESETS);
    expect(files.length).toBeGreaterThan(40);
    for (const file of files) {
      const preset = readPresetFile(readFileSync(join(PRESETS, file)), file);
      const heard = await levels(notesOf(preset, 6), 6);
      expect.soft(decibels(heard.rms), `${file} is heard`).toBeGreaterThan(-40);
      expect.soft(heard.peak, `${file} is clean`).toBeLessThan(CLEAN);
    }
  });
});
