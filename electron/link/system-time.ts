import type { Micros } from '../../src/core/link/timeline';

const READINGS = 5;

export const systemTime = (): Micros => Number(process.hrtime.bigint() / 1000n);

/**
 * The system's time at which a thread's own clock, in ms, read zero. Of a few readings the quickest
 * is kept, since the thread may be put aside in the middle of one.
 */
export function originOf(now: () => number, system: () => Micros): Micros {
  let best = { took: Infinity, origin: 0 };
  for (let reading = 0; reading < READINGS; reading++) {
    const [before, time, after] = [now(), system(), now()];
    const took = after - before;
    if (took < best.took) best = { took, origin: time - (before + took / 2) * 1000 };
  }
  return best.origin;
}
