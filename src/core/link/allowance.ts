import type { Micros } from './timeline';

const SECOND: Micros = 1e6;
/** A peer sends about 25 packets a second, and 51 more while it measures. */
const FROM_ONE_SENDER = 250;
const FROM_ALL_STRANGERS = 2000;

/** Caps the packets read in a second, so that a flood cannot crowd out the peers already known. */
export class Allowance {
  private readonly counts = new Map<string, number>();
  private strangers = 0;
  private renewal = -Infinity;

  admits(sender: string, known: boolean, now: Micros): boolean {
    if (now >= this.renewal) {
      this.renewal = now + SECOND;
      this.counts.clear();
      this.strangers = 0;
    }
    const count = this.counts.get(sender) ?? 0;
    if (count === FROM_ONE_SENDER) return false;
    if (!known && this.strangers++ >= FROM_ALL_STRANGERS) return false;
    this.counts.set(sender, count + 1);
    return true;
  }
}
