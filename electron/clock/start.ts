import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../src/core/errors';
import { unpacked } from '../host/places';
import { linkStarter } from '../link/start';
import { watchPorts } from '../midi/watch';
import { hasMidiServices } from '../midi/winmm';
import type { Clock, FromThread, StartClock, ToThread } from './messages';

/** A small nursery keeps each garbage collection short. */
const YOUNG_HEAP_MB = 4;
const THREAD_FILE = unpacked(fileURLToPath(new URL('./clock.js', import.meta.url)));

export const startClock: StartClock = (setup, hear) =>
  new Promise<Clock>((resolve, reject) => {
    const send = (message: ToThread): void => worker.postMessage(message);
    const stopWatching = watchPorts((listing) => send({ type: 'rescan', listing }));
    const complain = (text: string): void =>
      hear({ type: 'notice', notice: { level: 'error', text } });
    const link = linkStarter(complain);
    const worker = new Worker(THREAD_FILE, {
      workerData: { ...setup, linkPort: link.port },
      transferList: [link.port],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    let ended = (): void => undefined;
    const exited = new Promise<void>((done) => (ended = done));
    worker.once('exit', () => ended());
    void exited.then(stopWatching);
    const end = (): void => {
      if (!hasMidiServices()) return void worker.terminate();
      // Ending the thread closes abandoned inputs, which may abort: not before all has been saved.
      worker.unref();
      ended();
    };

    const close = async (): Promise<void> => {
      stopWatching();
      send({ type: 'close' });
      await exited;
      await link.ended();
    };
    worker.on('message', (message: FromThread) => {
      if (message.type === 'ready') resolve({ send, close });
      else if (message.type === 'closed') end();
      else hear(message);
    });
    worker.on('error', (error) => {
      reject(new Error(`the clock could not start: ${messageOf(error)}`));
      complain(`The clock has stopped, and Arpiter must be restarted: ${messageOf(error)}`);
    });
  });
