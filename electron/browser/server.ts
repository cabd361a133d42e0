import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError, messageOf } from '../../src/core/errors';
import { SOCKET_PATH } from '../../src/protocol/bridge';
import { MAX_MESSAGE_BYTES } from '../../src/protocol/commands';
import type { Instrument } from '../conductor/connection';
import { isPage, readScreenFile, SCREEN_HEADERS } from '../host/screen-files';
import { attendSocket } from './socket';

const LOOPBACK = '127.0.0.1';
const MAX_SCREENS = 32;
const NO_TOKEN = 'Open the whole address that Arpiter printed, with its token.';

/**
 * The request's address, or null when it is not from our own page. Another site can point its name
 * at loopback, which Host gives away, or call us from its own page, which Origin does.
 */
function ownUrl({ headers: { host, origin }, socket, url }: IncomingMessage): URL | null {
  const own = [LOOPBACK, 'localhost']
    .map((name) => new URL(`http://${name}:${socket.localPort}`))
    .find((candidate) => candidate.host === host?.toLowerCase());
  if (!own || (origin !== undefined && origin !== own.origin)) return null;
  return url?.startsWith('/') ? URL.parse(own.origin + url) : null;
}

function hasToken(url: URL, token: string): boolean {
  const given = Buffer.from(url.searchParams.get('token') ?? '');
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  token: string,
): Promise<void> {
  const end = (status: number, body: string | Uint8Array, type = 'text/plain'): void => {
    response.writeHead(status, { ...SCREEN_HEADERS, 'Content-Type': type }).end(body);
  };
  const url = ownUrl(request);
  if (!url) return end(403, 'Arpiter answers only its own page, on this computer.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return end(405, 'Only GET is served.');
  // Scripts and fonts are the same for everybody, and a cookie for them would leak to other ports.
  if (isPage(url.pathname) && !hasToken(url, token)) return end(403, NO_TOKEN);
  const file = await readScreenFile(url.pathname);
  return file ? end(200, file.bytes, file.type) : end(404, 'There is no such file.');
}

/** Serves the screen on loopback, and gives its address with the token. Port 0 takes any free one. */
export async function startServer(instrument: Instrument, port: number): Promise<string> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const server = createServer((request, response) => {
    answer(request, response, token).catch(() => response.destroy());
  });

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const refuse = (status: string): void => {
      stream.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
    };
    const url = ownUrl(request);
    if (url?.pathname !== SOCKET_PATH || !hasToken(url, token)) return refuse('403 Forbidden');
    if (sockets.clients.size >= MAX_SCREENS) return refuse('503 Service Unavailable');
    sockets.handleUpgrade(request, stream, head, (socket) => attendSocket(socket, instrument));
  });

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const why = taken ? 'it is in use' : messageOf(error);
    throw new InputError(`cannot serve on port ${port}: ${why}. Choose another with --port`);
  }

  const bound = server.address() as AddressInfo;
  return `http://${bound.address}:${bound.port}/?token=${token}`;
}
