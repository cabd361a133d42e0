/** Growth from the third minute to the tenth that still counts as flat. */
const FLAT = 1.03;

const againstTimer = (name, most, at = 'p95') => ({
  measure: `\`${name}\` ${at}, against \`timer\``,
  most,
  read: (all) => all[name].arpiter[at] / all[name].timer[at],
});
const row = (measure, limit, read) => ({ measure, ...limit, read });

const TARGETS = [
  againstTimer('drawing', 0.125),
  againstTimer('busy', 0.2),
  againstTimer('crowded', 1),
  againstTimer('granted', 0.125),
  againstTimer('dense', 0.333),
  row('`dense` messages dropped', { most: 0 }, ({ dense }) => dense.arpiter.dropped),
  againstTimer('mpe', 0.125),
  againstTimer('linked', 0.125),
  againstTimer('stalled', 0.05, 'p99'),
  row('`windows` median, ms', { most: 0.05 }, ({ windows }) => windows.arpiter.p50),
  row('CPU of the release, `drawing`, %', {}, ({ cpu }) => cpu.release.all),
  row('CPU, against that', { most: 0.45 }, ({ cpu }) => cpu.drawing.all / cpu.release.all),
  row(
    'The same, minimized and muted',
    { most: 0.15 },
    ({ cpu }) => cpu.minimized.all / cpu.release.all,
  ),
  row('CPU, open and silent, %', { most: 2 }, ({ cpu }) => cpu.silent.all),
  row(
    'Main process at 1/16 with clock out, minimized, %',
    { most: 6 },
    ({ cpu }) => cpu.everyday.main,
  ),
  row('Frames kept with four parts, %', { least: 95 }, ({ frames }) => frames.band),
  row('Frames kept in `dense`, %', { least: 95 }, ({ frames }) => frames.dense),
  row('Frames when silent', { most: 0 }, ({ frames }) => frames.silent),
  row('Slowest Panic while crowded, ms', { most: 100 }, ({ load }) => load.panic.max),
  row('Preview dropouts while crowded', { most: 0 }, ({ load }) => load.dropouts),
  row(
    'Key to note, p95, beyond twice a bare pass-through, ms',
    { most: 0.5 },
    ({ keys }) => keys.arpiter.p95 - 2 * keys.bare.p95,
  ),
  row('Launch to first playable key, s', {}, ({ launch }) => launch.p50 / 1000),
  row('Memory at its largest, MB', {}, ({ long }) => Math.max(...long.memory)),
  row(
    'Memory in the tenth minute, against the third',
    { most: FLAT },
    ({ long }) => long.memory[9] / long.memory[2],
  ),
  row('Drift over a simulated 24 hours, ms', { most: 0 }, ({ drift }) => drift.ms),
  row(
    '`render` of ten times the file, without start-up',
    { most: 12 },
    ({ render: { startUp, short, long } }) => (long - startUp) / (short - startUp),
  ),
];

/** The figure is missing from a target whose part did not run. A part may bring rows of its own. */
export function rowsOf(results) {
  const rows = TARGETS.map(({ read, ...target }) => {
    try {
      return { ...target, figure: read(results) };
    } catch {
      return target;
    }
  });
  return [...rows, ...Object.values(results).flatMap((result) => result.rows ?? [])];
}
