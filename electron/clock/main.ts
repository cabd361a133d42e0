// The clock thread. It is never restarted, as JZZ cannot be loaded twice in one process.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { openLinkBy } from '../link/start';
import { openPorts } from '../midi/open-ports';
import type { ClockSetup, FromThread, ToThread } from './messages';
import { ClockThread } from './clock-thread';
import { askForPriority } from './priority';
import { systemTimers } from './timers';
import { warmUp } from './warm-up';

const main = parentPort!;
const { linkPort, ...setup } = workerData as ClockSetup & { linkPort: MessagePort };
const post = (message: FromThread): void => main.postMessage(message);

warmUp(setup);
// First, as it sets how finely the thread can wait. A desktop's answer may come after the first note.
const priority = askForPriority();
const thread = new ClockThread(setup, systemTimers, post, () => openLinkBy(linkPort));
thread.begin(await openPorts(thread));
void priority.then((granted) => thread.setPriority(granted));

process.on('uncaughtException', (error) => thread.fail(error));
main.on('message', (message: ToThread) => {
  if (message.type === 'rescan') return thread.rescan(message.listing);
  if (message.type !== 'close') return thread.command(message);
  thread.close();
  post({ type: 'closed' });
});
post({ type: 'ready' });
