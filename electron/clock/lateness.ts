import { LATENESS_EDGES, type Lateness } from '../../src/protocol/timing';

const RECENT = 1024;

/** Keeps score of how late each message was handed to its port. */
export class LatenessTally {
  private readonly recent = new Float32Array(RECENT);
  private readonly counts = Array<number>(LATENESS_EDGES.length + 1).fill(0);
  private total = 0;
  private max = 0;

  add(ms: number): void {
    const late = Math.max(0, ms);
    let bin = 0;
    while (bin < LATENESS_EDGES.length && late > LATENESS_EDGES[bin]!) bin++;
    this.counts[bin]!++;
    this.recent[this.total++ % RECENT] = late;
    this.max = Math.max(this.max, late);
  }

  read(): Omit<Lateness, 'priority'> {
    const sorted = this.recent.slice(0, this.total).sort();
    const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? 0;
    return { p50: at(0.5), p95: at(0.95), max: this.max, counts: [...this.counts] };
  }
}
