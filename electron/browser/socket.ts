import type { WebSocket } from 'ws';
import { z } from 'zod';
import type { SocketMessage } from '../../src/protocol/bridge';
import type { Instrument } from '../conductor/connection';

const PING_INTERVAL_MS = 5000;
/** Room for several copies of a very large library. */
const MAX_UNSENT_BYTES = 16 * 2 ** 20;
/** Reading waits while this many commands are unanswered. */
const MAX_UNANSWERED = 64;

const requestSchema = z.object({ request: z.number(), command: z.unknown().optional() });

function readRequest(text: string): z.output<typeof requestSchema> | undefined {
  try {
    return requestSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Joins one browser tab to the instrument. A tab that stops listening is dropped, with its keys. */
export function attendSocket(socket: WebSocket, instrument: Instrument): void {
  const tell = (message: SocketMessage): void => {
    if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
    else if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message));
  };
  const connection = instrument.connect(tell);

  let heard = true;
  const pinging = setInterval(() => {
    if (!heard && !socket.isPaused) return socket.terminate();
    heard = false;
    socket.ping();
  }, PING_INTERVAL_MS);
  socket.on('pong', () => (heard = true));

  let unanswered = 0;
  socket.on('message', async (data, isBinary) => {
    heard = true;
    const asked = isBinary ? undefined : readRequest(data.toString());
    if (!asked) {
      const text = 'A message from this page could not be read, and was ignored.';
      return tell({ type: 'notice', notice: { level: 'error', text } });
    }
    if (++unanswered >= MAX_UNANSWERED) socket.pause();
    tell({ type: 'reply', request: asked.request, reply: await connection.send(asked.command) });
    if (--unanswered < MAX_UNANSWERED && socket.isPaused) socket.resume();
  });

  // An oversized or broken frame: the library sends the reason and closes the socket.
  socket.on('error', () => {});
  socket.on('close', () => {
    clearInterval(pinging);
    connection.close();
  });
}
