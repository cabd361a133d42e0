import { Measurement } from './measurement';
import type { Neighbour } from './neighbours';
import type { Pong } from './packet';
import type { Micros } from './timeline';

/** The protocol asks for 30 s, in which two ordinary clocks can drift 3 ms apart. */
const MEASURE_EVERY: Micros = 5e6;
const RETRY_AFTER: Micros = 500_000;
const MOST_SESSIONS = 8;

interface Watch {
  measurement?: Measurement;
  next: Micros;
  failures: number;
}

/** The founder's clock is the session's own. Without it, all who ask choose the same stand-in. */
function inOrderOfTrust(members: readonly Neighbour[]): Neighbour[] {
  const rank = ({ node, session }: Neighbour): string => (node === session ? '' : node);
  return members.filter(({ endpoint }) => endpoint).sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

/** Keeps measuring the ghost time of the sessions within earshot. */
export class Survey {
  private readonly watches = new Map<string, Watch>();

  get due(): Micros {
    return Math.min(...[...this.watches.values()].map((one) => one.measurement?.due ?? one.next));
  }

  /** When there are too many, the first are kept. */
  watch(sessions: readonly string[], now: Micros): void {
    const wanted = [...new Set(sessions)].slice(0, MOST_SESSIONS);
    for (const session of this.watches.keys()) {
      if (!wanted.includes(session)) this.watches.delete(session);
    }
    for (const session of wanted) {
      if (!this.watches.has(session)) this.watches.set(session, { next: now, failures: 0 });
    }
  }

  advance(membersOf: (session: string) => Neighbour[], now: Micros): void {
    for (const [session, watch] of this.watches) {
      if (now < (watch.measurement?.due ?? watch.next)) continue;
      watch.measurement ??= this.begin(membersOf(session), watch.failures);
      if (watch.measurement?.ping(now)) continue;
      this.watches.set(session, { next: now + RETRY_AFTER, failures: watch.failures + 1 });
    }
  }

  /** Returns the offset of the pong's session, once it is known. */
  hear(pong: Pong, now: Micros): Micros | undefined {
    const offset = this.watches.get(pong.session)?.measurement?.hear(pong, now);
    if (offset !== undefined) {
      this.watches.set(pong.session, { next: now + MEASURE_EVERY, failures: 0 });
    }
    return offset;
  }

  /** A member behind a firewall never answers, so each failure moves on to the next. */
  private begin(members: readonly Neighbour[], failures: number): Measurement | undefined {
    const choices = inOrderOfTrust(members);
    const member = choices[failures % choices.length];
    if (!member?.endpoint) return undefined;
    // Only ever to the address that spoke, so that nobody can aim our pings at a third party.
    const to = { address: member.from.address, port: member.endpoint.port };
    return new Measurement((ping) => member.gateway.send(ping, to));
  }
}
