import type { Gateway } from '../../src/core/link/neighbours';
import type { Endpoint } from '../../src/core/link/packet';
import { Peer } from '../../src/core/link/peer';
import type { Micros, Timeline } from '../../src/core/link/timeline';
import { Gateways, type GatewayListener, type Network } from './gateways';
import type { End, FromLink, ToLink } from './messages';

const SCAN_EVERY: Micros = 2e6;
/** When the calendar gains this many ms on the monotonic clock, the computer has slept. */
const SLEPT = 500;

export interface System extends Network {
  now(): Micros;
  /** In ms. Unlike `now`, it runs on during sleep on every system. */
  calendar(): number;
  random(): number;
  /** Returns a way to cancel. */
  sleep(ms: number, wake: () => void): () => void;
}

/** A peer on real sockets. It only ever waits in the event loop, so that pings are answered at once. */
class LinkThread implements GatewayListener {
  private readonly peer: Peer;
  private readonly gateways: Gateways;
  private scanDue = -Infinity;
  private calendarLead = Infinity;
  private sleepEnds = Infinity;
  private cancelSleep: (() => void) | undefined;

  constructor(
    timeline: Timeline,
    private readonly system: System,
    private readonly post: (message: FromLink) => void,
  ) {
    this.gateways = new Gateways(system, this);
    this.peer = new Peer(
      timeline,
      { random: () => system.random(), tell: (news) => post({ type: 'news', news }) },
      system.now(),
    );
    this.act(() => undefined);
  }

  obey(message: Exclude<ToLink, { type: 'found' }>): void {
    this.act(() => {
      const { peer } = this;
      if (message.type === 'transport') peer.setPlaying(message.playing, message.time);
      else if (peer.alone || !message.alone) peer.setTempo(message.beatTime, message.time);
    });
  }

  attach(gateway: Gateway): void {
    this.act(() => this.peer.attach(gateway));
  }

  detach(gateway: Gateway): void {
    this.peer.detach(gateway);
  }

  receive(bytes: Uint8Array, gateway: Gateway, from: Endpoint): void {
    this.act((now) => this.peer.receive(bytes, gateway, from, now));
  }

  trouble(text: string): void {
    this.post({ type: 'trouble', text });
  }

  close(): void {
    this.cancelSleep?.();
    this.peer.leave();
    this.gateways.close();
  }

  private act(work: (now: Micros) => void): void {
    const { peer, system } = this;
    // Read first, so that being put aside between the two readings does not pass for sleep.
    const calendar = system.calendar();
    const now = system.now();
    this.noticeSleep(calendar - now / 1000, now);
    work(now);
    if (now >= peer.due) peer.advance(now);
    if (now >= this.scanDue) {
      this.scanDue = now + SCAN_EVERY;
      this.gateways.scan();
    }
    this.wait(now);
  }

  /** Our clock stood still, so our ghost time is wrong, and must not be served to the others. */
  private noticeSleep(calendarLead: number, now: Micros): void {
    if (calendarLead - this.calendarLead > SLEPT) {
      this.peer.startAfresh(now);
      this.scanDue = now;
    }
    this.calendarLead = calendarLead;
  }

  private wait(now: Micros): void {
    const { due } = this.peer;
    if (this.sleepEnds <= due) return;
    this.cancelSleep?.();
    this.sleepEnds = due;
    this.cancelSleep = this.system.sleep(Math.max(1, Math.ceil((due - now) / 1000)), () => {
      this.sleepEnds = Infinity;
      this.act(() => undefined);
    });
  }
}

/** Takes part in Link for as long as the clock thread keeps its end open. */
export function serveLink(clock: End<FromLink, ToLink>, system: System): void {
  let thread: LinkThread | undefined;
  clock.on('message', (message) => {
    if (message.type !== 'found') thread?.obey(message);
    else thread = new LinkThread(message.timeline, system, (said) => clock.postMessage(said));
  });
  clock.once('close', () => thread?.close());
}
