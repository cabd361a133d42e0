import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type Koffi from 'koffi';

const SCHED_FIFO = 1;
/** Threads that the MIDI libraries start from this one stay ordinary. */
const SCHED_RESET_ON_FORK = 0x40000000;
/** Above every ordinary thread, and below those that make sound. */
const REAL_TIME_PRIORITY = 10;
const QOS_CLASS_USER_INTERACTIVE = 0x21;
const THREAD_PRIORITY_HIGHEST = 2;
const PROCESS_POWER_THROTTLING = 4;
/** The version, the throttling that we decide on (speed and timers), and what we want of it. */
const UNTHROTTLED = Uint32Array.of(1, 0x1 | 0x4, 0);

const REQUESTS: Partial<Record<NodeJS.Platform, (koffi: typeof Koffi) => void>> = {
  linux(koffi) {
    // Under such a limit the kernel would kill the process in mid-note for working through a flood.
    if (!/realtime timeout +unlimited/.test(readFileSync('/proc/self/limits', 'latin1'))) return;
    const set = koffi.load('libc.so.6').func('int sched_setscheduler(int, int, void *)');
    set(0, SCHED_FIFO | SCHED_RESET_ON_FORK, Int32Array.of(REAL_TIME_PRIORITY));
  },
  darwin(koffi) {
    const system = koffi.load('/usr/lib/libSystem.B.dylib');
    system.func('int pthread_set_qos_class_self_np(uint32, int)')(QOS_CLASS_USER_INTERACTIVE, 0);
  },
  win32(koffi) {
    const kernel = koffi.load('kernel32.dll');
    const self: unknown = kernel.func('void * __stdcall GetCurrentThread()')();
    kernel.func('int __stdcall SetThreadPriority(void *, int)')(self, THREAD_PRIORITY_HIGHEST);
    // A 1 ms timer, kept while the window is hidden. Without it the clock spends CPU, not time.
    koffi.load('winmm.dll').func('uint32 __stdcall timeBeginPeriod(uint32)')(1);
    const app: unknown = kernel.func('void * __stdcall GetCurrentProcess()')();
    const set = kernel.func('int __stdcall SetProcessInformation(void *, int, void *, uint32)');
    set(app, PROCESS_POWER_THROTTLING, UNTHROTTLED, UNTHROTTLED.byteLength);
  },
};

/**
 * Asks that this thread need not queue for a core behind the screen. The system may refuse, which
 * costs precision only while every core is busy.
 */
export async function askForPriority(): Promise<void> {
  // A lone core must be left for everything else.
  if (availableParallelism() < 2 && process.platform !== 'win32') return;
  REQUESTS[process.platform]?.((await import('koffi')).default);
}
