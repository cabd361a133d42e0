import { readFileSync, readdirSync } from 'node:fs';
import { ifPossible, koffi } from '../midi/system-library';

const SCHED_OTHER = 0;
const SCHED_BATCH = 3;
/** The preview's threads start with its first note, and take after the thread that starts them. */
const SECOND_LOOK_MS = 2000;

/**
 * A batch thread keeps its whole share of the processor, and only gives up taking a core at the
 * moment it wakes. A lower nice value or the idle class would starve the screen under load, and
 * could not be undone for the threads that make sound.
 */
export function putBehindClock(pid: number): void {
  const libc = koffi().load('libc.so.6');
  const policyOf = libc.func('int sched_getscheduler(int)');
  const setPolicy = libc.func('int sched_setscheduler(int, int, void *)');
  for (const thread of readdirSync(`/proc/${pid}/task`).map(Number)) {
    const name = ifPossible(() => readFileSync(`/proc/${pid}/task/${thread}/comm`, 'latin1'));
    const [from, to] = name?.includes('Audio') ? [SCHED_BATCH, SCHED_OTHER] : [SCHED_OTHER, SCHED_BATCH];
    if (policyOf(thread) === from) setPolicy(thread, to, Int32Array.of(0));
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
