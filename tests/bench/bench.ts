import { writeFileSync } from 'node:fs';
import { cpus, release, type, userInfo } from 'node:os';
import { Command } from 'commander';
import { CONDITIONS } from './conditions';
import { ENGINE_COSTS } from './engine-costs';
import { long } from './long';
import { plotOf } from './plot';
import { race } from './race';
import { recovery } from './recovery';
import { figureTable, targetTable } from './tables';
import { rowsOf } from './targets';
import { stolenMs } from './usage';
import { WINDOW_COSTS } from './window-costs';

const match = async ({ quick }) => ({ rows: await recovery(quick ? 50 : 500) });
const COSTS = { ...WINDOW_COSTS, ...ENGINE_COSTS, match, long };
const PARTS = [...Object.keys(CONDITIONS), ...Object.keys(COSTS)];
const list = (text) => text.split(',');

const program = new Command('npm run bench --')
  .option('--quick', 'a trial: one round for four, and 20 s for the ten minutes')
  .option('--memory', 'add the part `long`, which takes ten minutes more')
  .option('--only <parts>', `some of ${PARTS.join(', ')}`, list)
  .option('--contestants <names>', 'some of arpiter, timer, player, native', list)
  .option('--release <folder>', 'a build of the release, which is otherwise built from git')
  .option('--bus <address>', 'a D-Bus with RealtimeKit, for `granted`', process.env.BENCH_BUS)
  .option('--plot <file>', 'write the plot as SVG')
  .option('--json', 'end with the figures as one line of JSON');
const flags = program.parse().opts();
const options = { ...flags, rounds: flags.quick ? 1 : 4 };
const parts = flags.only ?? PARTS.filter((part) => flags.memory || part !== 'long');
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown) program.error(`there is no part "${unknown}": choose from ${PARTS.join(', ')}`);
if (process.platform !== 'linux') program.error('the benchmark reads /proc, so it needs Linux');
if (userInfo().uid === 0) program.error('run the benchmark as an ordinary user');

console.log(`${cpus().length} × ${cpus()[0].model}, ${type()} ${release()}`);
const results = {};
for (const part of parts) {
  const [began, stolen] = [performance.now(), stolenMs()];
  try {
    results[part] = await (COSTS[part]?.(options) ?? race(CONDITIONS[part], options));
    const digits = (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value);
    const seconds = Math.round((performance.now() - began) / 1000);
    const took = `${seconds} s, ${stolenMs() - stolen} ms stolen`;
    console.log(`${part} (${took}): ${JSON.stringify(results[part], digits)}`);
  } catch (error) {
    // The other parts are still worth their time.
    console.log(`${part} was not measured: ${error.message}`);
    process.exitCode = 1;
  }
}

const conditions = Object.fromEntries(
  Object.entries(results).filter(([part]) => part in CONDITIONS),
);
const rows = rowsOf(results).filter(({ figure }) => !flags.only || figure !== undefined);
console.log(`\n${targetTable(rows)}\n\n${figureTable(conditions)}`);
if (flags.plot) writeFileSync(flags.plot, plotOf(conditions));
if (flags.json) console.log(JSON.stringify(conditions));
