import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { scratch, withApp } from './app';
import { spreadOf } from './figures';
import { arrivalsOf, errorsOf } from './grid';
import { scheduleOf } from './music';
import { Probed, beside, sharedNow } from './probed';
import { priorityOf } from './usage';

/** Covers the wait for a Link session's next bar. */
const WARM_UP = 2500;

function compileNative() {
  const binary = join(scratch, 'native');
  if (spawnSync('cc', ['-O2', '-o', binary, beside('native.c')]).status !== 0) return undefined;
  return async (schedule) => {
    const running = promisify(execFile)(binary);
    running.child.stdin.end(schedule.map(({ time }) => time).join('\n'));
    return (await running).stdout.trim().split('\n').map(Number);
  };
}

/**
 * The contestants play the same notes in turns. Arpiter plays on in the rivals' turns, so that
 * they meet the same screen.
 */
async function takeTurns(app, rivals, { music, ms, stall, begin }, names, rounds, peer) {
  const native = names.includes('native') && compileNative();
  const contestants = names.filter((name) => name !== 'native' || native);
  const schedule = scheduleOf(music, ms);
  const play = (name, schedule) =>
    name === 'native' ? native(schedule) : rivals.ask(name, { schedule, bpm: music.bpm });

  await app.ask('record', true);
  await (begin ? begin(app, peer) : app.play());
  const warm = delay(WARM_UP);
  for (const name of contestants) if (name !== 'arpiter') await play(name, scheduleOf(music, 1000));
  await warm;

  const results = Object.fromEntries(contestants.map((name) => [name, []]));
  const turns = [];
  for (let turn = 0; turn < rounds * contestants.length; turn++) {
    const name = contestants[(turn + Math.floor(turn / contestants.length)) % contestants.length];
    const player = name === 'arpiter' ? app : rivals;
    if (stall) await player.ask('stall', true);
    if (name === 'arpiter') {
      turns.push(sharedNow());
      await delay(ms + 60_000 / music.bpm + 100);
    } else results[name].push({ errors: await play(name, schedule), dropped: 0 });
    if (stall) await player.ask('stall', false);
  }

  await delay(300);
  const events = await app.take();
  const reported = await app.ask('record', false);
  const struck = reported.map((note) => ({ ...note, time: note.time + app.origin }));
  const arrivals = arrivalsOf(music, struck, events);
  for (const start of turns) {
    const anchor = struck.find(({ time }) => time >= start);
    if (!anchor) throw new Error('Arpiter was not playing');
    results.arpiter.push(errorsOf(music, arrivals, anchor, ms));
  }
  return { results, events };
}

function figuresOf(rounds) {
  const errors = rounds.flatMap((round) => round.errors);
  const dropped = rounds.reduce((sum, round) => sum + round.dropped, 0);
  return { ...spreadOf(errors), events: errors.length, dropped };
}

/** The figures of each contestant in one condition. */
export async function race(condition, options) {
  const { music, around = (work) => work(), priority = 'nice 0', env, check } = condition;
  const names = condition.contestants.filter((name) => options.contestants?.includes(name) ?? true);
  const bus = condition.granted ? options.bus : undefined;
  if (condition.granted && !bus) throw new Error('it needs a bus with RealtimeKit: see --bus');
  const rivals = await Probed.rivals();
  const measure = async (app) => {
    const { results, events } = await around((peer) =>
      takeTurns(app, rivals, condition, names, options.rounds, peer),
    );
    const got = await priorityOf(app);
    if (got !== priority) throw new Error(`the clock ran at ${got}, not at ${priority}`);
    check?.(events);
    return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, figuresOf(all)]));
  };
  return withApp(music, measure, { bus, env }).finally(() => rivals.stop());
}
