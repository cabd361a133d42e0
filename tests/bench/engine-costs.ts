import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine } from '../../src/core/engine/engine';
import { newPart, newPreset } from '../../src/core/preset/preset';
import { newRig } from '../../src/core/rig/rig';
import { midiFile } from '../support/midi-file';
import { rounded, spreadOf } from './figures';
import { CHORD, PORT } from './music';
import { beside } from './probed';

function drift() {
  const bpm = 97.3;
  const rig = newRig({ output: PORT, clockOutputs: [PORT], chordWindow: 0 });
  const engine = new Engine(newPreset({ bpm, parts: [newPart({ rate: '1/16' })] }), rig, {
    played() {},
  });
  engine.transport('start', -1);
  engine.keys('bench', CHORD, 100, 0);
  const counts = { 0xf8: 0, 0x90: 0 };
  let ms = 0;
  while (engine.due < 24 * 3_600_000) {
    for (const {
      bytes: [status],
      time,
    } of engine.advance(engine.due)) {
      const perBeat = status === 0xf8 ? 24 : 4;
      if (status in counts)
        ms = Math.max(ms, Math.abs(time - (counts[status]++ * 60_000) / bpm / perBeat));
    }
  }
  return { ms: rounded(ms, 6), steps: counts[0x90], pulses: counts[0xf8] };
}

function render({ rounds }) {
  const folder = mkdtempSync(join(tmpdir(), 'arpiter-render-'));
  const timeOf = (bars) => {
    const events = Array.from({ length: bars }, (_, bar) => [
      ...CHORD.map((pitch) => [0, 0x90, pitch + (bar % 5), 100]),
      ...CHORD.map((pitch, i) => [i === 0 ? 384 : 0, 0x80, pitch + (bar % 5), 0]),
    ]);
    const file = join(folder, 'song.mid');
    writeFileSync(file, midiFile([events.flat()]));
    const start = performance.now();
    const { status } = spawnSync(
      process.execPath,
      [beside('../../out/main/cli.js'), 'render', '--input', file],
      { stdio: ['ignore', 'ignore', 'inherit'] },
    );
    if (status !== 0) throw new Error(`render failed on ${bars} bars`);
    return performance.now() - start;
  };
  const runs = Array.from({ length: Math.min(rounds, 3) }, () => [1, 1800, 18_000].map(timeOf));
  const [startUp, short, long] = [0, 1, 2].map((size) =>
    rounded(spreadOf(runs.map((run) => run[size])).p50, 0),
  );
  rmSync(folder, { recursive: true });
  return { startUp, short, long };
}

export const ENGINE_COSTS = { drift, render };
