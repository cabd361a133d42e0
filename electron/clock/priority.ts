import type { Priority } from '../../src/protocol/timing';
import { koffi } from '../midi/system-library';
import { askLinux } from './priority-linux';

const THREAD_TIME_CONSTRAINT_POLICY = 2;
/** In ns: the thread needs up to the first of these, within the second of being woken. */
const TIME_CONSTRAINT = [1e6, 2e6];
const QOS_CLASS_USER_INTERACTIVE = 0x21;

const THREAD_PRIORITY_TIME_CRITICAL = 15;
const PROCESS_POWER_THROTTLING = 4;
/** The version, the throttling that we decide on (speed and timers), and what we want of it. */
const UNTHROTTLED = Uint32Array.of(1, 0x1 | 0x4, 0);

/** The screen's threads are user-interactive too, so only the class of audio threads outranks them. */
function askMacOs(): Priority {
  const system = koffi().load('/usr/lib/libSystem.B.dylib');
  const timebase = new Uint32Array(2);
  system.func('int mach_timebase_info(void *)')(timebase);
  const ticks = TIME_CONSTRAINT.map((ns) => (ns * timebase[1]!) / timebase[0]!);
  // No fixed period, and it may be interrupted.
  const policy = Uint32Array.of(0, ...ticks, 1);
  const self: unknown = system.func('uint32 mach_thread_self()')();
  const set = system.func('int thread_policy_set(uint32, uint32, void *, uint32)');
  if (set(self, THREAD_TIME_CONSTRAINT_POLICY, policy, policy.length) === 0) return 'real-time';
  const setClass = system.func('int pthread_set_qos_class_self_np(uint32, int)');
  return setClass(QOS_CLASS_USER_INTERACTIVE, 0) === 0 ? 'high' : 'ordinary';
}

function askWindows(): Priority {
  const kernel = koffi().load('kernel32.dll');
  const self: unknown = kernel.func('void * __stdcall GetCurrentThread()')();
  // Chromium raises the process that draws, so any lesser level could still be beneath the screen.
  const raise = kernel.func('int __stdcall SetThreadPriority(void *, int)');
  const raised: unknown = raise(self, THREAD_PRIORITY_TIME_CRITICAL);
  // A 1 ms timer, kept while the window is hidden. Without it the clock spends CPU, not time.
  koffi().load('winmm.dll').func('uint32 __stdcall timeBeginPeriod(uint32)')(1);
  const app: unknown = kernel.func('void * __stdcall GetCurrentProcess()')();
  const set = kernel.func('int __stdcall SetProcessInformation(void *, int, void *, uint32)');
  set(app, PROCESS_POWER_THROTTLING, UNTHROTTLED, UNTHROTTLED.byteLength);
  return raised ? 'high' : 'ordinary';
}

const REQUESTS: Partial<Record<NodeJS.Platform, () => Priority | Promise<Priority>>> = {
  linux: askLinux,
  darwin: askMacOs,
  win32: askWindows,
};

/**
 * Asks that this thread need not queue for a core, and says what it got. The system may refuse,
 * which costs precision only while every core is busy.
 */
export async function askForPriority(): Promise<Priority> {
  try {
    return (await REQUESTS[process.platform]?.()) ?? 'ordinary';
  } catch {
    return 'ordinary';
  }
}
