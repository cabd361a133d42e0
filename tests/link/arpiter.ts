import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { plugInGear } from '../hosts/gear';
import { ADDRESS, CLI, scratch, start } from '../hosts/program';
import { RealPeer, requireOwnNetwork } from './real-peer';

export const systemNow = () => Number(process.hrtime.bigint()) / 1e6;

/** Resolves once the peer's session is too old to lose a tie with the next. */
export async function realPeer(bpm) {
  const peer = await RealPeer.start(bpm);
  onTestFinished(() => peer.stop());
  await peer.until(({ ms }) => ms > peer.reports[0].ms + 600);
  return peer;
}

/** The built app, with a key held and what reaches its synth on the real peer's clock. */
function launch(...args) {
  requireOwnNetwork();
  const gear = plugInGear();
  const program = start(CLI, [...args, '--data-dir', scratch()], { env: gear.env });
  const timesOf = (status, since = 0) =>
    gear
      .received()
      .filter(({ bytes, systemTime }) => bytes[0] === status && systemTime > since)
      .map(({ systemTime }) => systemTime);
  /** The times of the next so many messages with a status byte. */
  async function next(count, status = 0x90) {
    const since = systemNow();
    await expect.poll(() => timesOf(status, since).length).toBeGreaterThanOrEqual(count);
    return timesOf(status, since).slice(0, count);
  }
  return { ...program, gear, timesOf, next, hold: () => gear.play('Gear Keys', [0x90, 60, 100]) };
}

export async function play(...flags) {
  const app = launch('play', '--in', 'Gear Keys', '--out', 'Gear Synth', '--link', ...flags);
  await app.printed(/^Ready/);
  app.hold();
  return app;
}

/** Driven as a screen drives it, with Link off. */
export async function serve(rig = {}) {
  const app = launch('serve');
  const { host, search, origin } = new URL(await app.printed(ADDRESS));
  const socket = new WebSocket(`ws://${host}/socket${search}`, { origin });
  onTestFinished(() => socket.terminate());
  const latest = {};
  const replies = new Map();
  socket.on('message', (data) => {
    const event = JSON.parse(String(data));
    latest[event.type] = event[event.type];
    if (event.type === 'reply') replies.get(event.request)(event.reply);
  });
  await once(socket, 'open');
  const send = (type, fields = {}) =>
    new Promise((resolve) => {
      replies.set(replies.size, resolve);
      socket.send(JSON.stringify({ request: replies.size - 1, command: { type, ...fields } }));
    });
  const status = (expected) => expect.poll(() => latest.status).toMatchObject(expected);
  await send('setRig', { values: { inputs: ['Gear Keys'], output: 'Gear Synth', ...rig } });
  return { ...app, latest, send, status, link: (link) => send('setRig', { values: { link } }) };
}
