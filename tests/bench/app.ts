import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { CHORD, PORT } from './music';
import { Probed, beside } from './probed';

export const scratch = mkdtempSync(join(tmpdir(), 'arpiter-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const electron = () =>
  process.env.ELECTRON_OVERRIDE_DIST_PATH
    ? join(process.env.ELECTRON_OVERRIDE_DIST_PATH, 'electron')
    : createRequire(import.meta.url)('electron');

/** The built app in its real window, driven by the commands that its screen sends. */
export class App extends Probed {
  /** Unless it is given a bus, the app finds no RealtimeKit, whatever the machine has. */
  constructor({
    folder = beside('../..'),
    dataDir = mkdtempSync(join(scratch, 'data-')),
    bus = `unix:path=${join(scratch, 'no-bus')}`,
    env = {},
  } = {}) {
    const surroundings = { BENCH_APP: folder, DBUS_SYSTEM_BUS_ADDRESS: bus, ...env };
    super(electron(), [folder, `--data-dir=${dataDir}`], surroundings);
    this.dataDir = dataDir;
  }

  evaluate(script) {
    return this.ask('evaluate', script);
  }

  async send(type, fields = {}) {
    const reply = await this.evaluate(`arpiter.send(${JSON.stringify({ type, ...fields })})`);
    if (!reply.ok) throw new Error(`${type}: ${reply.error}`);
    return reply;
  }

  /** By edits, which every release understands, where a newer preset file would be refused. */
  async load({ bpm, clock, parts }) {
    await this.send('newPreset');
    await this.send('setSong', { values: { bpm } });
    for (const [part, { ratchets, ...values }] of parts.entries()) {
      if (part > 0) await this.send('addPart');
      await this.send('setStyle', { part, style: 'Up' });
      await this.send('setPart', { part, values });
      if (ratchets) await this.send('setLane', { part, lane: 'ratchet', values: ratchets });
    }
    await this.send('selectPart', { part: 0 });
    await this.send('setRig', {
      values: { inputs: ['Bench In'], output: PORT, clockOutputs: clock ? [PORT] : [] },
    });
  }

  async play() {
    await this.send('press', { pitches: CHORD, velocity: 100 });
    await delay(100);
    await this.send('act', { action: 'start' });
  }

  async rest() {
    await this.send('act', { action: 'stop' });
    await this.send('release', { pitches: CHORD });
    await delay(100);
  }
}

export async function withApp(music, work, options) {
  const app = new App(options);
  try {
    await app.ask('loaded');
    await app.load(music);
    return await work(app);
  } finally {
    await app.stop();
  }
}
