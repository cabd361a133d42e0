export type Wave = 'sine' | 'sawtooth' | 'square';

/** The samples of one cycle. A table has one more, so that reading between two never wraps. */
const CYCLE = 2048;
/** A phase is a 32-bit integer, so it comes round by itself. Its top 11 bits choose the sample. */
export const TURN = 2 ** 32;
const FINE_BITS = 21;
const FINE = 1 << FINE_BITS;
const MOST_HARMONICS = 512;
/** A band-limited edge overshoots by this much, and Web Audio's own waves are scaled to fit it. */
const OVERSHOOT = 1.179;

const SINE = Float32Array.from({ length: CYCLE + 1 }, (_, at) =>
  Math.sin((2 * Math.PI * at) / CYCLE),
);

/** For each number of harmonics, a table with at most that many, and no fewer than 0.8 of them. */
function tablesOf(levelOf: (harmonic: number) => number): Float32Array[] {
  const sum = new Float32Array(CYCLE + 1);
  const tables = [sum.slice()];
  let kept = 0;
  for (let harmonic = 1; harmonic <= MOST_HARMONICS; harmonic++) {
    const level = levelOf(harmonic) / OVERSHOOT;
    for (let at = 0; at <= CYCLE; at++) sum[at]! += level * SINE[(at * harmonic) % CYCLE]!;
    if (kept < 0.8 * harmonic) kept = harmonic;
    tables.push(kept === harmonic ? sum.slice() : tables[kept]!);
  }
  return tables;
}

const TABLES = {
  sawtooth: tablesOf((harmonic) => (harmonic % 2 ? 2 : -2) / (harmonic * Math.PI)),
  square: tablesOf((harmonic) => (harmonic % 2 ? 4 : 0) / (harmonic * Math.PI)),
};

/** The wave with no harmonic high enough to alias, at so many cycles a sample. */
export function tableOf(wave: Wave, cycles: number): Float32Array {
  if (wave === 'sine') return SINE;
  return TABLES[wave][Math.min(MOST_HARMONICS, Math.floor(0.5 / cycles))]!;
}

export function read(table: Float32Array, phase: number): number {
  const at = phase >>> FINE_BITS;
  const before = table[at]!;
  return before + ((phase & (FINE - 1)) / FINE) * (table[at + 1]! - before);
}
