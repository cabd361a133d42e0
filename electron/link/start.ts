import { fileURLToPath } from 'node:url';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { messageOf } from '../../src/core/errors';
import { unpacked } from '../host/places';

const THREAD_FILE = unpacked(fileURLToPath(new URL('./link.js', import.meta.url)));
const YOUNG_HEAP_MB = 2;

interface LinkStarter {
  /** For the clock thread, which passes it to `openLinkBy`. */
  readonly port: MessagePort;
  /** Once the clock thread has ended, resolves when the peers have been told goodbye. */
  ended(): Promise<unknown>;
}

/** Starts Link threads from the main thread, as starting one would hold up the clock. */
export function linkStarter(complain: (text: string) => void): LinkStarter {
  const { port1: requests, port2: port } = new MessageChannel();
  let ended: Promise<unknown> = Promise.resolve();
  requests.on('message', (clock: MessagePort) => {
    const worker = new Worker(THREAD_FILE, {
      workerData: clock,
      transferList: [clock],
      // Whatever was preloaded into the process is not for this thread.
      execArgv: [],
      env: {},
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    worker.on('error', (error) =>
      complain(`Ableton Link has stopped. Switch it off and on again: ${messageOf(error)}`),
    );
    ended = new Promise((done) => worker.once('exit', done));
  });
  return { port, ended: () => ended };
}

/** On the clock thread: asks for a new Link thread, and returns the way to it. */
export function openLinkBy(starter: MessagePort): MessagePort {
  const { port1, port2 } = new MessageChannel();
  starter.postMessage(port2, [port2]);
  return port1;
}
