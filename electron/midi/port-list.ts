import type { Jzz, JzzPort } from './jzz';
import {
  hasVirtualPorts,
  VIRTUAL_NAMES,
  type Direction,
  type Listing,
  type SystemPort,
} from './listing';
import { Namer } from './namer';
import { openVirtualPort, openWithRtMidi } from './rtmidi';

/** A port that is there to be opened. */
export interface Socket {
  readonly virtual: boolean;
  /** A connection is good only for as long as this stays the same. */
  readonly identity: string;
  open(): JzzPort;
}

/** Knows which ports there are in one direction, and which library opens each. */
export class PortList {
  private readonly namer = new Namer();

  constructor(
    private readonly direction: Direction,
    private readonly jzz: Jzz,
  ) {}

  sockets(listing: Listing): Map<string, Socket> {
    const { direction, jzz } = this;
    const sockets = new Map<string, Socket>();
    if (hasVirtualPorts(listing)) {
      const name = VIRTUAL_NAMES[direction];
      const open = (): JzzPort => openVirtualPort(name, direction);
      sockets.set(name, { virtual: true, identity: 'virtual', open });
    }
    for (const name of jzz.inProcessPorts(direction)) {
      const open = (): JzzPort => jzz.open(name, direction);
      sockets.set(name, { virtual: false, identity: 'in-process', open });
    }
    const ports = listing[direction];
    for (const [name, port] of this.namer.name(ports, [...sockets.keys()])) {
      const identity = `${port.address} ${port.twin} ${port.plug}`;
      sockets.set(name, { virtual: false, identity, open: () => this.open(port, ports) });
    }
    return sockets;
  }

  private open(port: SystemPort, ports: readonly SystemPort[]): JzzPort {
    // JZZ's inputs drop whatever exceeds 128 waiting messages, note-offs included. Among twins it
    // opens only the first, and would share the connection of one that was the first earlier.
    const unique = ports.every((other) => other === port || other.portName !== port.portName);
    if (this.direction === 'output' && unique && this.jzz.offers(port.portName)) {
      try {
        return this.jzz.open(port.portName, 'output');
      } catch {
        // It may be busy, and only RtMidi is asked again.
      }
    }
    return openWithRtMidi(port, this.direction);
  }
}
