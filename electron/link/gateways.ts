import type { Socket } from 'node:dgram';
import { BlockList } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';
import { messageOf } from '../../src/core/errors';
import type { Gateway } from '../../src/core/link/neighbours';
import { GROUP, type Endpoint } from '../../src/core/link/packet';

/** What the system offers. Tests supply their own. */
export interface Network {
  interfaces(): NetworkInterfaceInfo[];
  socket(options: { reuseAddr: boolean }): Socket;
}

export interface GatewayListener {
  attach(gateway: Gateway): void;
  detach(gateway: Gateway): void;
  receive(bytes: Uint8Array, gateway: Gateway, from: Endpoint): void;
  trouble(text: string): void;
}

const bind = (socket: Socket, { address, port }: Endpoint): Promise<void> =>
  new Promise((resolve, reject) => {
    // Stays on, since an error with no listener would end the thread.
    socket.on('error', reject);
    socket.bind(port, address, resolve);
  });

/** The two sockets of one interface: one hears the group, and one speaks and hears replies. */
class SocketPair implements Gateway {
  endpoint: Endpoint;
  /** The interface went down under it, and may have come back without its place in the group. */
  broken = false;
  closed = false;
  private readonly group: Socket;
  private readonly own: Socket;

  constructor(
    private readonly info: NetworkInterfaceInfo,
    network: Network,
  ) {
    this.endpoint = { address: info.address, port: 0 };
    this.group = network.socket({ reuseAddr: true });
    this.own = network.socket({ reuseAddr: false });
  }

  async open(hear: (bytes: Uint8Array, from: Endpoint) => void): Promise<void> {
    const { address, cidr, internal } = this.info;
    await bind(this.group, { address: '0.0.0.0', port: GROUP.port });
    await bind(this.own, this.endpoint);
    this.endpoint = { address, port: this.own.address().port };
    this.group.addMembership(GROUP.address, address);
    this.own.setMulticastInterface(address);
    // The group's socket hears every interface, and anyone who knows the port.
    const subnet = new BlockList();
    subnet.addSubnet(address, Number(cidr?.split('/')[1] ?? 32));
    for (const socket of [this.group, this.own]) {
      // Windows looks at the hearing socket, and the others at the speaking one.
      socket.setMulticastLoopback(internal);
      socket.on('message', (bytes, from) => {
        if (subnet.check(from.address) && from.port > 0) hear(bytes, from);
      });
    }
  }

  send(packet: Uint8Array, to: Endpoint): void {
    // Its neighbours are still measured until their time is up.
    if (this.closed) return;
    this.own.send(packet, to.port, to.address, (error) => {
      if (error && to === GROUP) this.broken = true;
    });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    // What has just been sent, such as a bye, leaves on the next tick.
    setImmediate(() => [this.group, this.own].forEach((socket) => socket.close()));
  }
}

/** Keeps a gateway open on each IPv4 interface, as they come and go. */
export class Gateways {
  private readonly pairs = new Map<string, SocketPair>();
  private readonly complaints = new Set<string>();

  constructor(
    private readonly network: Network,
    private readonly listener: GatewayListener,
  ) {}

  scan(): void {
    try {
      const present = this.network.interfaces().filter(({ family }) => family === 'IPv4');
      for (const [address, pair] of this.pairs) {
        if (pair.broken || !present.some((info) => info.address === address)) this.drop(address);
      }
      for (const info of present) if (!this.pairs.has(info.address)) this.open(info);
    } catch (error) {
      this.complain('look for networks', error);
    }
  }

  close(): void {
    for (const address of this.pairs.keys()) this.drop(address);
  }

  private open(info: NetworkInterfaceInfo): void {
    const { listener } = this;
    const pair = new SocketPair(info, this.network);
    this.pairs.set(info.address, pair);
    pair
      .open((bytes, from) => pair.closed || listener.receive(bytes, pair, from))
      .then(
        () => pair.closed || listener.attach(pair),
        (error: unknown) => {
          pair.broken = true;
          if (!pair.closed) this.complain(`use the network at ${info.address}`, error);
        },
      );
  }

  private drop(address: string): void {
    const pair = this.pairs.get(address)!;
    this.pairs.delete(address);
    this.listener.detach(pair);
    pair.close();
  }

  private complain(task: string, error: unknown): void {
    if (this.complaints.has(task)) return;
    this.complaints.add(task);
    this.listener.trouble(`Ableton Link cannot ${task}, and keeps trying: ${messageOf(error)}`);
  }
}
