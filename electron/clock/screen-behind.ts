import { readFileSync, readdirSync } from 'node:fs';
import { ifPossible, koffi } from '../midi/system-library';

const SCHED_OTHER = 0;
const SCHED_BATCH = 3;
/** The preview's threads start with its first note, and take after the thread that starts them. */
const SECOND_LOOK_MS = 2000;
/** Room for 1,024 cores, as in the C library. */
const CORE_SET_BYTES = 128;

/** All but the last of the cores in a set, unless that is the only one. */
function withoutLast(cores: Uint8Array): Uint8Array {
  const rest = cores.slice();
  const last = rest.findLastIndex(Boolean);
  rest[last]! ^= 0x80000000 >>> Math.clz32(rest[last]!);
  return rest.some(Boolean) ? rest : cores;
}

/**
 * Keeps a process off one core, where the clock will find room, and makes all but its audio
 * threads batch ones, which never take a core just by waking. A lower nice value or the idle class
 * would starve the screen under load, and could not be undone for the threads that make sound.
 */
function putBehindClock(pid: number): void {
  const libc = koffi().load('libc.so.6');
  const policyOf = libc.func('int sched_getscheduler(int)');
  const setPolicy = libc.func('int sched_setscheduler(int, int, void *)');
  const setCores = libc.func('int sched_setaffinity(int, size_t, void *)');
  const ours = new Uint8Array(CORE_SET_BYTES);
  libc.func('int sched_getaffinity(int, size_t, void *)')(0, CORE_SET_BYTES, ours);
  const fewer = withoutLast(ours);
  for (const thread of readdirSync(`/proc/${pid}/task`).map(Number)) {
    const name = ifPossible(() => readFileSync(`/proc/${pid}/task/${thread}/comm`, 'latin1'));
    const audio = name?.includes('Audio');
    const [from, to] = audio ? [SCHED_BATCH, SCHED_OTHER] : [SCHED_OTHER, SCHED_BATCH];
    if (policyOf(thread) === from) setPolicy(thread, to, Int32Array.of(0));
    setCores(thread, CORE_SET_BYTES, fewer);
  }
}

/**
 * Returns what to call whenever the music is found playing. It keeps the processes that draw from
 * interrupting the clock on Linux, the one system that may refuse the clock a priority above them.
 */
export function screenBehindClock(drawing: () => readonly number[]): () => void {
  let looking = false;
  const look = (): void => {
    for (const pid of drawing()) ifPossible(() => putBehindClock(pid));
  };
  return () => {
    if (looking || process.platform !== 'linux') return;
    looking = true;
    look();
    setTimeout(() => {
      looking = false;
      look();
    }, SECOND_LOOK_MS).unref();
  };
}
