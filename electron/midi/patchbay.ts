import type { PortState } from '../../src/protocol/state';
import type { Socket } from './port-list';
import type { JzzPort } from './jzz';

const REFUSED = 'It would not open. Close any program that is using it, then choose it again.';

interface Connection {
  readonly socket: Socket;
  readonly port: JzzPort;
}

interface PatchListener {
  patched?(name: string, port: JzzPort): void;
  unpatched?(name: string): void;
}

/** The connections of one direction, kept in line with what is wanted and what is there. */
export class Patchbay {
  /** The ports that are both wanted and open. */
  readonly live = new Map<string, JzzPort>();
  private readonly connections = new Map<string, Connection>();
  private readonly failures = new Map<string, string>();
  private sockets: ReadonlyMap<string, Socket> = new Map();
  private wanted: readonly string[] = [];

  constructor(private readonly listener: PatchListener = {}) {}

  get failing(): boolean {
    return this.failures.size > 0;
  }

  /** Also tries again whatever has failed. */
  patch(sockets: ReadonlyMap<string, Socket>, wanted: readonly string[]): void {
    this.sockets = sockets;
    this.wanted = wanted;
    this.failures.clear();
    // Other programs keep their connections to a virtual port, so it stays whether wanted or not.
    const needed = (name: string, socket: Socket): boolean =>
      socket.virtual || wanted.includes(name);

    // Closing comes first: JZZ hands out a dead connection again while anything still holds it.
    for (const [name, { socket }] of this.connections) {
      if (sockets.get(name)?.identity !== socket.identity || !needed(name, socket))
        this.close(name);
      else if (!wanted.includes(name)) this.unpatch(name);
    }
    for (const [name, socket] of sockets) {
      if (!needed(name, socket)) continue;
      const port = this.connections.get(name)?.port ?? this.open(name, socket);
      if (!port || !wanted.includes(name) || this.live.has(name)) continue;
      this.live.set(name, port);
      this.listener.patched?.(name, port);
    }
  }

  /** Drops a connection that has stopped working. */
  fail(name: string, problem: string): void {
    if (this.sockets.get(name)?.virtual) this.unpatch(name);
    else this.close(name);
    this.failures.set(name, problem);
  }

  states(): PortState[] {
    const present = [...this.sockets].map(([name, { virtual }]): PortState => {
      const problem = this.failures.get(name);
      if (problem) return { name, virtual, status: 'failed', problem };
      return { name, virtual, status: this.live.has(name) ? 'open' : 'available' };
    });
    const missing = [...new Set(this.wanted)]
      .filter((name) => !this.sockets.has(name))
      .map((name): PortState => ({ name, virtual: false, status: 'missing' }));
    return [...present, ...missing];
  }

  private open(name: string, socket: Socket): JzzPort | null {
    try {
      const port = socket.open();
      this.connections.set(name, { socket, port });
      return port;
    } catch {
      // Neither library says why: RtMidi's only words are "Internal RtMidi error".
      this.failures.set(name, REFUSED);
      return null;
    }
  }

  private unpatch(name: string): void {
    const port = this.live.get(name);
    if (!port) return;
    this.live.delete(name);
    this.listener.unpatched?.(name);
  }

  private close(name: string): void {
    const connection = this.connections.get(name);
    this.connections.delete(name);
    try {
      connection?.port.close();
    } catch {
      // The device has gone, and there is nothing left to close.
    }
    // Last, as the listener may ask for the port again.
    this.unpatch(name);
  }
}
