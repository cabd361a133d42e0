import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { MAX_MESSAGE_BYTES } from '../../src/protocol/commands';
import { plugInGear } from './gear';
import { ADDRESS, CLI, scratch, start } from './program';
import { BAD_COMMANDS, expectStrictPolicy } from '../support/refusals';

async function serve(env = {}) {
  const program = start(CLI, ['serve', '--data-dir', scratch()], { env });
  const url = new URL(await program.printed(ADDRESS));

  /** The path is sent as it stands, and always to the server that this test started. */
  const ask = (path, headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      const answered = (response) => {
        response.socket.destroy();
        resolve(response);
      };
      request({ host: url.hostname, port: url.port, path, headers, method, agent: false }, answered)
        .on('upgrade', answered)
        .on('error', reject)
        .end();
    });

  async function connect() {
    const socket = new WebSocket(`ws://${url.host}/socket${url.search}`, { origin: url.origin });
    onTestFinished(() => socket.terminate());
    const heard = [];
    socket.on('message', (data) => heard.push(JSON.parse(String(data))));
    await once(socket, 'open');
    const events = (type) =>
      heard.filter((event) => event.type === type).map((event) => event[type]);
    let requests = 0;
    async function send(command) {
      const request = ++requests;
      socket.send(JSON.stringify({ request, command }));
      const reply = () => heard.find((event) => event.request === request)?.reply;
      while (!reply()) await once(socket, 'message');
      return reply();
    }
    return { socket, events, send };
  }

  return { ...program, url, ask, connect };
}

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
};

test('only this computer’s own page, with this launch’s token, gets in', async () => {
  const [{ url, ask }, other] = await Promise.all([serve(), serve()]);
  // The address is printed from the socket as it was bound.
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
  const statuses = async (search, headers = {}) => [
    (await ask(`/${search}`, headers)).statusCode,
    (await ask(`/socket${search}`, { ...UPGRADE, ...headers })).statusCode,
  ];

  const local = `localhost:${url.port}`;
  expect(await statuses(url.search, { Origin: url.origin })).toEqual([200, 101]);
  expect(await statuses(url.search, { Host: local, Origin: `http://${local}` })).toEqual([
    200, 101,
  ]);

  const wide = `?token=${encodeURIComponent('é'.repeat(48))}`;
  for (const search of [
    '',
    '?token=',
    url.search.slice(0, -1),
    `${url.search}0`,
    other.url.search,
    wide,
  ]) {
    expect(await statuses(search), search).toEqual([403, 403]);
  }
  for (const headers of [
    { Host: `site.invalid:${url.port}` },
    { Host: `site.invalid:${url.port}`, Origin: `http://site.invalid:${url.port}` },
    { Host: `localhost.site.invalid:${url.port}` },
    { Host: other.url.host },
    { Origin: 'https://site.invalid' },
    { Origin: other.url.origin },
    { Origin: 'null' },
  ]) {
    expect(await statuses(url.search, headers), JSON.stringify(headers)).toEqual([403, 403]);
  }

  expect((await ask('/index.html')).statusCode).toBe(403);
  expect((await ask(`/${url.search}`, {}, 'POST')).statusCode).toBe(405);
  for (const path of [
    '/../main/cli.js',
    '/..%2fmain%2fcli.js',
    '/assets/..\\..\\main\\cli.js',
    '/%00.js',
    '//',
    '/%',
  ]) {
    expect((await ask(path + url.search)).statusCode, path).toBe(404);
  }
  const { headers } = await ask(`/${url.search}`);
  expectStrictPolicy(headers['content-security-policy']);
  expect(headers).toMatchObject({
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
});

test('an invalid or oversized message is refused and changes nothing', async () => {
  const { connect, stop } = await serve();
  const [watcher, page] = [await connect(), await connect()];
  const faster = { type: 'setSong', values: { bpm: 200 } };
  const whole = JSON.stringify({ request: 0, command: faster });

  const unreadable = [
    '',
    '{',
    'null',
    JSON.stringify(faster),
    Buffer.from(whole),
    '['.repeat(100_000),
  ];
  for (const message of unreadable) page.socket.send(message);
  for (const command of BAD_COMMANDS) {
    expect(await page.send(command)).toEqual({
      ok: false,
      error: expect.stringMatching(/^Invalid/),
    });
  }
  expect(page.events('notice')).toEqual(
    unreadable.map(() => ({ level: 'error', text: expect.stringMatching(/could not be read/) })),
  );

  page.socket.on('error', () => {});
  page.socket.send(whole.padEnd(MAX_MESSAGE_BYTES + 1));
  const code = await new Promise((closed) => page.socket.on('close', closed));
  expect(code).toBe(1009);

  expect(await watcher.send({ type: 'resetLateness' })).toEqual({ ok: true });
  expect(watcher.events('state')).toHaveLength(1);
  await watcher.send(faster);
  expect(watcher.events('state').at(-1).preset.bpm).toBe(200);
  expect(await stop()).toMatchObject({ code: 0, stderr: '' });
});

test('a tab that goes lets go of its keys, and Ctrl-C ends a latched chord', async () => {
  const gear = plugInGear();
  const { connect, stop } = await serve(gear.env);
  const [stays, goes] = [await connect(), await connect()];
  await stays.send({ type: 'setRig', values: { output: 'Gear Synth' } });
  await stays.send({ type: 'setPart', part: 0, values: { gate: 200 } });
  const press = { type: 'press', pitches: [60, 64], velocity: 100 };

  await goes.send(press);
  await expect.poll(gear.sounding).not.toEqual([]);
  goes.socket.terminate();
  await expect.poll(gear.sounding).toEqual([]);

  await stays.send({ type: 'setPart', part: 0, values: { hold: true } });
  await stays.send(press);
  await expect.poll(gear.sounding).not.toEqual([]);
  expect(await stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  expect(gear.sounding()).toEqual([]);
});

test('a port that is taken is named', async () => {
  const { url } = await serve();
  expect(await start(CLI, ['serve', '--port', url.port, '--data-dir', scratch()]).ended).toEqual({
    code: 1,
    stdout: '',
    stderr: `arpiter: cannot serve on port ${url.port}: it is in use. Choose another with --port\n`,
  });
});
