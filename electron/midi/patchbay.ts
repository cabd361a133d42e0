import type { PortState } from '../../src/protocol/state';
import type { Socket } from './port-list';
import type { JzzPort } from './jzz';
import { ifPossible } from './system-library';

const REFUSED = 'It would not open. Close any program that is using it, then choose it again.';

interface Connection {
  readonly socket: Socket;
  readonly port: JzzPort;
}

interface PatchListener {
  patched?(name: string, port: JzzPort): void;
  unpatched?(name: string): void;
}

/**
 * The connections of one direction, kept in line with what is wanted and what is there. Closing
 * blocks the thread, so a connection that is dead or unwanted is only set aside until asked.
 */
export class Patchbay {
  /** The ports that are both wanted and open. */
  readonly live = new Map<string, JzzPort>();
  private readonly connections = new Map<string, Connection>();
  private readonly dead: JzzPort[] = [];
  private readonly failures = new Map<string, string>();
  private sockets: ReadonlyMap<string, Socket> = new Map();
  private wanted: readonly string[] = [];

  constructor(private readonly listener: PatchListener = {}) {}

  get failing(): boolean {
    return this.failures.size > 0;
  }

  patch(sockets: ReadonlyMap<string, Socket>, wanted: readonly string[]): void {
    this.sockets = sockets;
    this.wanted = wanted;
    for (const name of this.failures.keys()) if (!this.needs(name)) this.failures.delete(name);
    for (const [name, { socket }] of this.connections) {
      if (sockets.get(name)?.identity !== socket.identity) this.retire(name);
      else if (!wanted.includes(name)) this.unpatch(name);
    }
    for (const [name, socket] of sockets) {
      if (!this.needs(name) || this.failures.has(name)) continue;
      const port = this.connections.get(name)?.port ?? this.open(name, socket);
      if (!port || !wanted.includes(name) || this.live.has(name)) continue;
      this.live.set(name, port);
      this.listener.patched?.(name, port);
    }
  }

  /** The next `patch` tries again whatever has failed. */
  forgive(): void {
    this.failures.clear();
  }

  /** Drops a connection that has stopped working. */
  fail(name: string, problem: string): void {
    if (this.sockets.get(name)?.virtual) this.unpatch(name);
    else this.retire(name);
    this.failures.set(name, problem);
  }

  closeDead(): void {
    for (const port of this.dead.splice(0))
      ifPossible(() => (port.abandon ?? port.close).call(port));
  }

  closeUnwanted(): void {
    for (const [name, { port }] of this.connections) {
      if (this.needs(name)) continue;
      this.connections.delete(name);
      this.live.delete(name);
      ifPossible(() => port.close());
    }
  }

  closeAll(): void {
    this.sockets = new Map();
    this.closeDead();
    this.closeUnwanted();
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

  /** Other programs keep their connections to a virtual port, so it stays whether wanted or not. */
  private needs(name: string): boolean {
    const socket = this.sockets.get(name);
    return socket !== undefined && (socket.virtual || this.wanted.includes(name));
  }

  private open(name: string, socket: Socket): JzzPort | null {
    // A driver that takes one connection may still count one that is dead to us.
    this.closeDead();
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
    if (this.live.delete(name)) this.listener.unpatched?.(name);
  }

  private retire(name: string): void {
    this.dead.push(this.connections.get(name)!.port);
    this.connections.delete(name);
    // Last, as the listener may ask for the port again.
    this.unpatch(name);
  }
}
