import type { Pong } from './packet';
import { writePing } from './packet-write';
import type { Micros } from './timeline';

/** Each has two legs, which makes the protocol's hundred samples. */
const ROUND_TRIPS = 51;
const PATIENCE: Micros = 50_000;
const MOST_REPEATS = 5;

/**
 * Finds how far a session's ghost time is ahead of our clock. A pong was stamped after its ping
 * left and before it came back, so each bounds the offset from both sides. Delay only ever loosens
 * a bound, which makes the middle of the tightest two steadier on Wi-Fi than a median is.
 */
export class Measurement {
  /** When to repeat the ping. */
  due: Micros = -Infinity;
  private unanswered: Micros[] = [];
  private lastGhostTime: Micros | undefined;
  private trips = 0;
  private least = -Infinity;
  private most = Infinity;

  constructor(private readonly send: (ping: Uint8Array) => void) {}

  /** Returns false when the other side has been silent for too long. */
  ping(now: Micros): boolean {
    if (this.unanswered.length > MOST_REPEATS) return false;
    this.unanswered.push(now);
    this.due = now + PATIENCE;
    this.send(writePing(now, this.lastGhostTime));
    return true;
  }

  /** Returns the offset, once it is known. */
  hear({ sent, ghostTime }: Pong, now: Micros): Micros | undefined {
    if (!this.unanswered.includes(sent)) return undefined;
    // The answers to this ping's repeats would each start a chain of their own.
    this.unanswered = [];
    this.lastGhostTime = ghostTime;
    this.least = Math.max(this.least, ghostTime - now);
    this.most = Math.min(this.most, ghostTime - sent);
    if (++this.trips === ROUND_TRIPS) return Math.round((this.least + this.most) / 2);
    this.ping(now);
    return undefined;
  }
}
