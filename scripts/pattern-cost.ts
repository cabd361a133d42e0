// Times the costliest single call that each kind of pattern can make on the clock thread.
import { cpus } from 'node:os';
import { compilePattern } from '../src/core/pattern/compile';
import { PatternError } from '../src/core/pattern/error';
import { LIMITS } from '../src/core/pattern/limits';
import { STYLES } from '../src/core/pattern/styles';

const ROUNDS = 101;
const ALL_KEYS = Array.from({ length: 128 }, (_, pitch) => ({ pitch, velocity: 100 }));

/** Each repeats one kind of work until the limit stops it. */
const never = (source: string): string => `${source}.filter(x => false)`;
const HOSTILE = [
  never('range(0)'),
  'notes.stutter(1e9).rev()',
  'notes.stutter(1e9)',
  'range(0, 1e9).map(i => notes)',
  never('range(0).map(i => i ** 0.5 % 7 + i * i / 3)'),
  never('range(0).map(i => [i, i, i, i, i, i, i, i])'),
  never('range(0).map(i => notes.octave(1))'),
  never('range(0).map(i => notes.join())'),
  never('range(0).map(i => [i / 3, i / 7].join())'),
  never('range(0).map(i => noteRange("C3", "G3"))'),
  never('range(0).map(i => [i, i] == [i, 1])'),
  never('range(0).zip(range(0)).map(([a, b]) => a)'),
  never('range(0).flatMap(i => [])'),
  never('range(0).flatMap(i => notes.shuffle().take(1))'),
  never('range(0).flatMap(i => once(i).shuffle().rotate(1).mirror())'),
  never('range(0).flatMap(i => notes.sortedBy(x => x.pitch * 7 % 12))'),
  never('range(0).flatMap(i => euclid(2, 500).take(1))'),
  never('range(0).map(i => notes.velocity([90, 50]).gate(50).ratchet(2).chance(50))'),
  never('range(0).map(i => notes.degree(3).stretch(2))'),
  never('range(0).every(1, s => s.climb(4))'),
  never('range(0).windows(128)'),
  never('range(0).chunks(2).unique()'),
  never('notes.cycle().unique()'),
  never('successors([0, 1], ([a, b]) => [b, a])'),
  never('notes.cycle().rhythm(euclid(1, 2))'),
  never(`range(0)${'.skip(0)'.repeat(90)}`),
  '(f => f(f, 40))((f, i) => i ? f(f, i - 1) + f(f, i - 1) : 0)',
];

function medianMs(work: () => unknown): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    try {
      work();
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
    }
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1]!;
}

function report(title: string, sources: readonly string[]): void {
  const timed = sources.map((source) => {
    const pattern = compilePattern(source);
    return { source, ms: medianMs(() => pattern.open(ALL_KEYS, 1)) };
  });
  console.log(title);
  for (const { source, ms } of timed.sort((a, b) => b.ms - a.ms)) {
    console.log(`  ${ms.toFixed(3)} ms  ${source.slice(0, 90)}`);
  }
}

const longest = `[${'0,'.repeat(LIMITS.source / 2 - 1)}]`;
console.log(`Median of ${ROUNDS} calls on 128 notes; Node ${process.version}, ${cpus()[0]?.model}`);
report(
  'Styles',
  STYLES.map(({ pattern }) => pattern),
);
report('Patterns that run into the work limit', HOSTILE);
console.log(
  `Compiling the longest source: ${medianMs(() => compilePattern(longest)).toFixed(3)} ms`,
);
