import type { Announcement, Endpoint } from './packet';
import type { Micros } from './timeline';

export const SECONDS_TO_LIVE = 5;
export const MOST_NEIGHBOURS = 64;

/** Our socket on one network interface. */
export interface Gateway {
  readonly endpoint: Endpoint;
  send(packet: Uint8Array, to: Endpoint): void;
}

/** Another peer, in whichever session, as it was last heard. */
export interface Neighbour extends Announcement {
  readonly gateway: Gateway;
  readonly from: Endpoint;
  readonly expires: Micros;
}

/** The peers within earshot. */
export class Neighbours {
  private readonly byNode = new Map<string, Neighbour>();

  get all(): Neighbour[] {
    return [...this.byNode.values()];
  }

  in(session: string): Neighbour[] {
    return this.all.filter((neighbour) => neighbour.session === session);
  }

  sendsFrom({ address, port }: Endpoint): boolean {
    for (const { from } of this.byNode.values()) {
      if (from.port === port && from.address === address) return true;
    }
    return false;
  }

  /** Returns false when there is no room for one more. */
  note(heard: Announcement, gateway: Gateway, from: Endpoint, now: Micros): boolean {
    if (this.byNode.size === MOST_NEIGHBOURS && !this.byNode.has(heard.node)) return false;
    const expires = now + Math.min(heard.secondsToLive, SECONDS_TO_LIVE) * 1e6;
    this.byNode.set(heard.node, { ...heard, gateway, from, expires });
    return true;
  }

  forget(gone: (neighbour: Neighbour) => boolean): void {
    for (const [node, neighbour] of this.byNode) if (gone(neighbour)) this.byNode.delete(node);
  }
}
