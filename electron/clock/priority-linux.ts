import { execFile } from 'node:child_process';
import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import type { Priority } from '../../src/protocol/timing';
import { ifPossible, koffi } from '../midi/system-library';

const SCHED_FIFO = 1;
/** Threads that the MIDI libraries start from this one stay ordinary. */
const SCHED_RESET_ON_FORK = 0x40000000;
/** Above every ordinary thread, and below those that make sound. */
const REAL_TIME_PRIORITY = 10;
/** The most that RealtimeKit gives, unless it is set otherwise. */
const HIGH_NICE = -15;

const PR_SET_TIMERSLACK = 29;
/** Older C libraries have no function for it. */
const SYS_SCHED_SETATTR: Partial<Record<string, number>> = { x64: 314, arm64: 274 };
/** Under the usual 1.4 ms and more, yet long enough to work out a step and send it. */
const SLICE_NS = 1_000_000;

const SYSTEM_BUS = '/run/dbus/system_bus_socket';
const SERVICE = 'org.freedesktop.RealtimeKit1';
const OBJECT = '/org/freedesktop/RealtimeKit1';
/** Not its real-time priority, which comes with a CPU limit under which the kernel kills. */
const METHOD = 'MakeThreadHighPriorityWithPID';
const ANSWER_MS = 10_000;

const libc = (declaration: string): ((...values: unknown[]) => number) =>
  koffi().load('libc.so.6').func(declaration);

function takeRealTime(): boolean {
  // A lone core must be left for everything else.
  if (availableParallelism() < 2) return false;
  // Under such a limit the kernel would kill the process in mid-note for working through a flood.
  if (!/realtime timeout +unlimited/.test(readFileSync('/proc/self/limits', 'latin1')))
    return false;
  const set = libc('int sched_setscheduler(int, int, void *)');
  return set(0, SCHED_FIFO | SCHED_RESET_ON_FORK, Int32Array.of(REAL_TIME_PRIORITY)) === 0;
}

/**
 * Open to any user. From Linux 6.12 a thread that asks for a shorter slice takes the core from one
 * with a longer slice as soon as it wakes, and gets no more of the core in all.
 */
function wakeFirst(): void {
  libc('int prctl(int, unsigned long)')(PR_SET_TIMERSLACK, 1);
  const call = SYS_SCHED_SETATTR[process.arch];
  // A `sched_attr`: its size, the ordinary policy, no flags, the nice value, no priority, the slice.
  const attributes = Int32Array.of(48, 0, 0, 0, getPriority(), 0, SLICE_NS, 0, 0, 0, 0, 0);
  if (call) libc('long syscall(long, long, void *, long)')(call, 0, attributes, 0);
}

/** Through whichever of the two usual D-Bus clients is installed, so that no answer is waited for. */
async function askRealtimeKit(thread: number): Promise<void> {
  if (!process.env.DBUS_SYSTEM_BUS_ADDRESS && !existsSync(SYSTEM_BUS)) return;
  const run = (program: string, words: readonly (string | number)[]): Promise<unknown> =>
    promisify(execFile)(program, ['--system', ...words.map(String)], { timeout: ANSWER_MS });
  const { pid } = process;
  const values = [`uint64:${pid}`, `uint64:${thread}`, `int32:${HIGH_NICE}`];
  const method = `${SERVICE}.${METHOD}`;
  try {
    await run('dbus-send', ['--print-reply', `--dest=${SERVICE}`, OBJECT, method, ...values]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const call = ['call', '--', SERVICE, OBJECT, SERVICE, METHOD];
    await run('busctl', [...call, 'tti', pid, thread, HIGH_NICE]);
  }
}

/** On Linux a nice value belongs to the thread, so all of this leaves the other threads alone. */
export async function askLinux(): Promise<Priority> {
  if (ifPossible(takeRealTime)) return 'real-time';
  ifPossible(wakeFirst);
  if (getPriority() > HIGH_NICE) ifPossible(() => setPriority(HIGH_NICE));
  if (getPriority() > HIGH_NICE) {
    const thread = Number(basename(readlinkSync('/proc/thread-self')));
    await askRealtimeKit(thread).catch(() => undefined);
  }
  return getPriority() <= HIGH_NICE ? 'high' : 'ordinary';
}
