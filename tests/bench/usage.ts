// What Linux has counted for a process and all that it has started.
import { spawn } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { availableParallelism } from 'node:os';

const TICK_MS = 10;
const POLICIES = { 1: 'real-time', 2: 'real-time' };

/** A process or thread may end while it is read. */
function read(path) {
  try {
    return readFileSync(`/proc/${path}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields of `stat`, numbered as in proc(5). */
const statOf = (path) => [0, 0, 0, ...read(`${path}/stat`).split(') ').at(-1).split(' ')];

function familyOf(pid) {
  const parents = readdirSync('/proc')
    .filter(Number)
    .map((other) => [Number(other), Number(statOf(other)[4])]);
  const from = (parent) => [
    parent,
    ...parents.flatMap(([child, its]) => (its === parent ? from(child) : [])),
  ];
  return from(pid);
}

function cpuMsOf(pid) {
  const stat = statOf(pid);
  return TICK_MS * (Number(stat[14]) + Number(stat[15])) || 0;
}

/** In percent of a core, over the next `ms`. */
export async function loadOf({ child: { pid } }, ms) {
  const before = new Map(familyOf(pid).map((member) => [member, cpuMsOf(member)]));
  const start = performance.now();
  await delay(ms);
  const wall = performance.now() - start;
  const share = (member) => (100 * (cpuMsOf(member) - (before.get(member) ?? 0))) / wall;
  return { all: familyOf(pid).reduce((sum, member) => sum + share(member), 0), main: share(pid) };
}

/** In MB. The processes share their program and libraries, which therefore count once. */
export function memoryOf({ child: { pid } }) {
  const sizes = (field) =>
    familyOf(pid).map(
      (member) => Number(RegExp(`${field}:\\s+(\\d+)`).exec(read(`${member}/status`))?.[1]) || 0,
    );
  const own = [...sizes('RssAnon'), ...sizes('RssShmem')].reduce((sum, size) => sum + size);
  return ((own + Math.max(...sizes('RssFile'))) * 1024) / 1e6;
}

/** How long a virtual machine's host has kept its cores from it. No priority helps against that. */
export const stolenMs = () => TICK_MS * Number(read('stat').split(/\s+/)[8]);

export async function priorityOf(app) {
  const stat = statOf(`${app.child.pid}/task/${(await app.ask('clockThread')).id}`);
  return POLICIES[stat[41]] ?? `nice ${stat[19]}`;
}

/** While other programs take a core each. */
export async function crowded(work) {
  // It writes now and then, so that it ends with its reader.
  const loop = 'for (;;) { for (let i = 0; i < 1e9; i++); require("fs").writeSync(1, "."); }';
  const programs = Array.from({ length: availableParallelism() }, () =>
    spawn(process.execPath, ['-e', loop], { stdio: ['ignore', 'pipe', 'ignore'] }),
  );
  try {
    return await work();
  } finally {
    for (const program of programs) program.kill();
  }
}
