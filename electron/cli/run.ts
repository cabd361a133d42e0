import { setTimeout as delay } from 'node:timers/promises';
import type { Instrument } from '../conductor/connection';
import { CLOSE_LIMIT_MS, STOP_SIGNALS } from '../host/instrument';
import { complain } from './complain';

/**
 * Opens the instrument, hands it to `begin`, and keeps the process until a signal or an error.
 * However it ends, the instrument is closed first, which ends every note.
 */
export async function runUntilStopped(
  open: () => Promise<Instrument>,
  begin: (instrument: Instrument) => Promise<void>,
): Promise<never> {
  let failed = false;
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const fail = (error: unknown): void => {
    complain(error);
    failed = true;
    stop();
  };
  // These stay on to the end: npm passes Ctrl-C on, so one key press can arrive twice.
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  process.on('uncaughtException', fail);

  const opening = open();
  opening.then(begin).catch(fail);
  await stopped;

  const closing = opening.then(
    (instrument) => instrument.close().catch(fail),
    () => {}, // Already reported, and nothing is open.
  );
  const tooLong = delay(CLOSE_LIMIT_MS).then(() => fail('the instrument did not close in time'));
  await Promise.race([closing, tooLong]);
  process.exit(failed ? 1 : 0);
}
