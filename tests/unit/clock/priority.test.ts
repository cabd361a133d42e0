import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { askForPriority } from '../../../electron/clock/priority';
import { privateBus } from '../../bench/private-bus';

const system = vi.hoisted(() => ({ answers: {}, calls: {} }));
vi.mock('../../../electron/midi/system-library', async (original) => ({
  ...(await original()),
  koffi: () => ({
    load: () => ({
      func(declaration) {
        const [, name] = /(\w+)\(/.exec(declaration);
        return (...values) => {
          system.calls[name] = values;
          return system.answers[name]?.(...values) ?? 0;
        };
      },
    }),
  }),
}));

const { platform } = process;
const on = (value, answers) => {
  Object.defineProperty(process, 'platform', { value });
  Object.assign(system, { answers, calls: {} });
  return askForPriority();
};
afterEach(() => void Object.defineProperty(process, 'platform', { value: platform }));

test('Windows is asked for its highest thread priority and a 1 ms timer', async () => {
  expect(await on('win32', { SetThreadPriority: () => 1 })).toBe('high');
  expect([system.calls.SetThreadPriority[1], system.calls.timeBeginPeriod]).toEqual([15, [1]]);
  expect(await on('win32', {})).toBe('ordinary');
});

test('macOS is asked for a time constraint in its own ticks, and else for its highest class', async () => {
  const appleSilicon = { mach_timebase_info: (info) => void info.set([125, 3]) };
  expect(await on('darwin', appleSilicon)).toBe('real-time');
  expect([...system.calls.thread_policy_set[2]]).toEqual([0, 24_000, 48_000, 1]);
  expect(await on('darwin', { ...appleSilicon, thread_policy_set: () => 4 })).toBe('high');
});

test('a library that cannot be called leaves the clock at ordinary priority', async () => {
  const broken = () => {
    throw new Error('no binary');
  };
  expect(await on('darwin', { mach_timebase_info: broken })).toBe('ordinary');
});

const which = (program) =>
  spawnSync('sh', ['-c', `command -v ${program}`])
    .stdout?.toString()
    .trim();

describe.runIf(platform === 'linux' && which('dbus-daemon'))('on Linux, an ordinary user', () => {
  const root = process.getuid?.() === 0;
  /** In a process of its own, which has loaded all it needs before it gives up being root. */
  const ASK = `
    import { getPriority } from 'node:os';
    import { askForPriority } from './electron/clock/priority';
    import 'koffi';
    if (${root}) process.setuid(65534);
    console.log(JSON.stringify({ pid: process.pid, got: await askForPriority(), nice: getPriority() }));`;
  const ask = (env) => {
    const limits = ['--rtprio=0', '--nice=0', process.execPath];
    const args = [...limits, '--import', 'tsx', '--input-type=module', '-e', ASK];
    return JSON.parse(
      spawnSync(which('prlimit'), args, { env: { ...process.env, ...env } }).stdout,
    );
  };

  test.each(['dbus-send', 'busctl'].filter(which))(
    'asks RealtimeKit through %s',
    async (client) => {
      const bus = await privateBus();
      const path = mkdtempSync(join(tmpdir(), 'arpiter-path-'));
      onTestFinished(() => (bus.close(), rmSync(path, { recursive: true })));
      chmodSync(path, 0o755);
      symlinkSync(which(client), join(path, client));
      const { pid, got, nice } = ask({ DBUS_SYSTEM_BUS_ADDRESS: bus.address, PATH: path });
      expect(await bus.nextRequest()).toEqual({ pid, thread: pid, nice: -15 });
      // The stand-in can grant only as root, so the other way round this is a refusal.
      expect([got, nice === -15]).toEqual(root ? ['high', true] : ['ordinary', false]);
    },
  );

  test('plays on at ordinary priority where there is no bus', () => {
    const address = `unix:path=${join(tmpdir(), `arpiter-no-bus-${process.pid}`)}`;
    expect(ask({ DBUS_SYSTEM_BUS_ADDRESS: address }).got).toBe('ordinary');
  });
});
