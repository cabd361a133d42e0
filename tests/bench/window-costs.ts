// What the open window costs, and how it answers.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { newRig } from '../../src/core/rig/rig';
import { App, scratch, withApp } from './app';
import { spreadOf } from './figures';
import { MUSIC } from './music';
import { Probed, sharedNow } from './probed';
import { buildRelease } from './release';
import { crowded, loadOf } from './usage';

const FRAME = 1000 / 60;
const SETTLING = 4000;
/** The preview's sleep, and the collection of what the launch left behind. */
const FALLING_SILENT = 10_000;

async function loadWhilePlaying(app, ms) {
  await app.play();
  await delay(SETTLING);
  return loadOf(app, ms);
}

/** The two builds take turns, since a machine's speed wanders by more than they need differ. */
async function loadsInTurn(folders, rounds, ms) {
  const loads = folders.map(() => ({ all: 0, rounds: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const [build, folder] of folders.entries()) {
      const { all } = await withApp(MUSIC.plain, (app) => loadWhilePlaying(app, ms), { folder });
      loads[build].all += all / rounds;
      loads[build].rounds.push(all);
    }
  }
  return loads;
}

async function cpu({ rounds, release = buildRelease() }) {
  const ms = Math.max(5000, 2500 * rounds);
  const [before, drawing] = await loadsInTurn([resolve(release), undefined], rounds, ms);
  return withApp(MUSIC.plain, async (app) => {
    await app.play();
    await delay(SETTLING);
    await app.rest();
    await delay(FALLING_SILENT);
    const silent = await loadOf(app, ms);
    await app.send('setRig', { values: { previewMute: true } });
    await app.ask('minimize');
    const minimized = await loadWhilePlaying(app, ms);
    await app.rest();
    await app.load(MUSIC.everyday);
    return {
      release: before,
      drawing,
      silent,
      minimized,
      everyday: await loadWhilePlaying(app, ms),
    };
  });
}

/** When Chromium put a frame on the display, whichever thread drew it. */
async function framesShown(app, ms) {
  const file = await app.ask('trace', { ms, file: join(scratch, 'trace.json') });
  const { traceEvents } = JSON.parse(readFileSync(file, 'utf8'));
  const swaps = traceEvents.filter(({ name }) => name === 'DirectRenderer::DrawFrame');
  return swaps.map(({ ts }) => ts / 1000).sort((a, b) => a - b);
}

const frames = ({ rounds }) =>
  withApp(MUSIC.band, async (app) => {
    // Out of the frames that a 60 Hz display had room for, so that a long gap counts in full.
    const kept = async () => {
      await app.play();
      await delay(2000);
      const ms = 2000 * rounds;
      const times = await framesShown(app, ms + 500);
      await app.rest();
      return (100 * times.filter((time) => time < times[0] + ms - FRAME / 2).length) / (ms / FRAME);
    };
    const band = await kept();
    await app.load(MUSIC.dense);
    const dense = await kept();
    await delay(8000);
    return { band, dense, silent: (await framesShown(app, 2000)).length };
  });

/** The preview reads its context's time for every note, which gives the context away. */
const CATCH_AUDIO = `{
  const { get } = Object.getOwnPropertyDescriptor(BaseAudioContext.prototype, 'currentTime');
  Object.defineProperty(AudioContext.prototype, 'currentTime', {
    get() { return get.call((window.benchAudio = this)); },
  });
  null;
}`;

/** Chromium's own count of the buffers that were not ready, which it renews once a second. */
const dropoutsOf = (app) =>
  delay(1200).then(() => app.evaluate('benchAudio.playbackStats.underrunEvents'));

/** From outside the app, through the screen's own thread, to All Notes Off at the port. */
async function panicTime(app) {
  await app.play();
  await delay(150);
  await app.take();
  const start = sharedNow();
  await app.send('act', { action: 'panic' });
  for (const end = start + 5000; sharedNow() < end; await delay(20)) {
    const silence = (await app.take()).find(({ bytes }) => bytes[0] === 0xb0 && bytes[1] === 123);
    if (silence) return app.rest().then(() => silence.time - start);
  }
  throw new Error('Panic never reached the port');
}

const load = ({ rounds }) =>
  withApp(MUSIC.band, async (app) => {
    await app.evaluate(CATCH_AUDIO);
    await app.play();
    await delay(2000);
    const dropoutsIn = async (work) => {
      const before = await dropoutsOf(app);
      await work();
      return (await dropoutsOf(app)) - before;
    };
    const { dropouts, panics } = await crowded(async () => {
      const dropouts = await dropoutsIn(() => delay(Math.max(10_000, 4000 * rounds)));
      const panics = [];
      while (panics.length < 6 * rounds) panics.push(await panicTime(app));
      return { dropouts, panics };
    });
    // A count of none means something only if a frozen screen is counted.
    await app.play();
    const screen = await app.ask('screenProcess');
    const frozen = await dropoutsIn(async () => {
      process.kill(screen, 'SIGSTOP');
      await delay(300);
      process.kill(screen, 'SIGCONT');
      await delay(1000);
    });
    if (!(frozen > 0)) throw new Error('dropouts are not counted here');
    return { dropouts, panic: spreadOf(panics) };
  });

async function launch({ rounds }) {
  const dataDir = await withApp(MUSIC.plain, (app) => app.dataDir);
  const times = [];
  while (times.length < rounds) {
    const start = sharedNow();
    const app = new App({ dataDir });
    times.push((await app.ask('firstNote').finally(() => app.stop())) - start);
  }
  return spreadOf(times);
}

const keys = ({ rounds }) =>
  withApp(MUSIC.keys, async (app) => {
    const bare = await Probed.rivals();
    await bare.ask('passThrough');
    const play = async (player, window) => {
      const pressed = await player.ask('keys', { count: 200, hold: window + 4, rest: 3 });
      await delay(50);
      const ons = (await player.take()).filter(({ bytes }) => bytes[0] === 0x90);
      return pressed.map((time, key) => {
        const on = ons.find(({ bytes, time: at }) => bytes[1] === (key + 1) % 128 && at > time);
        if (!on) throw new Error('a key gave no note');
        return on.time - time - window;
      });
    };
    const delays = { arpiter: [], bare: [] };
    try {
      for (let round = 0; round < rounds; round++) {
        delays.arpiter.push(...(await play(app, newRig().chordWindow)));
        delays.bare.push(...(await play(bare, 0)));
      }
    } finally {
      await bare.stop();
    }
    return { arpiter: spreadOf(delays.arpiter), bare: spreadOf(delays.bare) };
  });

export const WINDOW_COSTS = { cpu, frames, load, launch, keys };
