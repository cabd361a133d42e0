// As root: runs a command, which may drop to an ordinary user, beside a RealtimeKit that can grant.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { privateBus } from './private-bus';

const [program, ...args] = process.argv.slice(2);
const bus = await privateBus();
const child = spawn(program, args, {
  stdio: 'inherit',
  env: { ...process.env, BENCH_BUS: bus.address },
});
[process.exitCode] = await once(child, 'exit').finally(bus.close);
