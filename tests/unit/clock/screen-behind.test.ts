import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { screenBehindClock } from '../../../electron/clock/screen-behind';

/** For each line that it is sent, gives its last thread an audio thread's name. */
const SCREEN = `
  const last = '/proc/self/task/' + fs.readdirSync('/proc/self/task').at(-1);
  process.stdin.on('data', () => console.log(fs.writeFileSync(last + '/comm', 'AudioOutputDevi')));
  console.log(last);`;

function stateOf(thread) {
  const stat = readFileSync(`/proc/${thread}/stat`, 'utf8').split(') ')[1].split(' ');
  const [, mask] = /Cpus_allowed:\s+(\S+)/.exec(readFileSync(`/proc/${thread}/status`, 'utf8'));
  const cores = BigInt(`0x${mask.replaceAll(',', '')}`)
    .toString(2)
    .replaceAll('0', '').length;
  return { nice: stat[16], batch: stat[38] === '3', cores };
}

test.runIf(process.platform === 'linux')(
  'the screen goes behind the clock, but audio that it starts later still wakes at once',
  async () => {
    const screen = spawn(process.execPath, ['-e', SCREEN]);
    onTestFinished(() => (screen.kill(), void vi.useRealTimers()));
    const [last] = await once(screen.stdout, 'data');
    const audio = Number(/\d+/.exec(last)[0]);
    const before = stateOf(screen.pid);
    const behind = { ...before, batch: true, cores: Math.max(1, before.cores - 1) };
    const threads = () => readdirSync(`/proc/${screen.pid}/task`).map(stateOf);

    vi.useFakeTimers({ toFake: ['setTimeout'] });
    screenBehindClock(() => [2 ** 30, screen.pid])();
    expect(threads()).toEqual(threads().map(() => behind));
    screen.stdin.write('\n');
    await once(screen.stdout, 'data');
    vi.runAllTimers();
    expect([stateOf(screen.pid), stateOf(audio)]).toEqual([behind, { ...behind, batch: false }]);
  },
);
