// The two tables of docs/timing.md.
const table = (heads, rules, rows) =>
  [heads, rules, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const short = (figure) =>
  Math.abs(figure) >= 100 ? Math.round(figure) : Number(figure.toPrecision(3));

export function targetTable(rows) {
  const cells = rows.map(({ measure, figure, most, least }) => {
    const target = most === undefined ? (least === undefined ? '' : `≥ ${least}`) : `≤ ${most}`;
    if (figure === undefined) return [measure, target, 'not measured'];
    const met = figure <= (most ?? Infinity) && figure >= (least ?? -Infinity);
    return [measure, target, met ? short(figure) : `**${short(figure)}, missed**`];
  });
  return table(['Measure', 'Target', 'Result'], ['---', '--:', '--:'], cells);
}

export function figureTable(conditions) {
  const cells = Object.entries(conditions).map(([condition, { arpiter, timer }]) => [
    `\`${condition}\``,
    ...[arpiter?.p50, arpiter?.p95, arpiter?.p99, arpiter?.max, timer?.p50, timer?.p95].map(
      (ms) => ms?.toFixed(3) ?? '',
    ),
    arpiter?.events ?? '',
  ]);
  const heads = [
    'Condition',
    'Median',
    'p95',
    'p99',
    'Worst',
    '`timer` median',
    '`timer` p95',
    'Messages',
  ];
  return table(heads, ['---', ...Array(7).fill('--:')], cells);
}
