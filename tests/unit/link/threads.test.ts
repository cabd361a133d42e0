import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LinkClient } from '../../../electron/link/link-client';
import { serveLink } from '../../../electron/link/link-thread';
import { originOf } from '../../../electron/link/system-time';
import { chance } from '../../../src/core/chance';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const soon = (work) => void Promise.resolve().then(work);

const LOOPBACK = { address: '127.0.0.1', cidr: '127.0.0.1/8', family: 'IPv4', internal: true };
const wifi = (host) => ({
  address: `192.0.2.${host}`,
  cidr: `192.0.2.${host}/24`,
  family: 'IPv4',
  internal: false,
});

class Socket extends EventEmitter {
  constructor(readonly computer) {
    super();
    computer.world.sockets.add(this);
  }

  bind(port, address, bound) {
    Object.assign(this, { port: port || this.computer.world.nextPort++, at: address });
    soon(
      port && this.computer.portTaken ? () => this.emit('error', new Error('EADDRINUSE')) : bound,
    );
  }

  address = () => ({ port: this.port });
  addMembership = (group, address) => Object.assign(this, { group, memberAt: address });
  setMulticastInterface = () => {};
  setMulticastLoopback = (on) => (this.loops = on);
  close = () => this.computer.world.sockets.delete(this);

  send(bytes, port, address, done) {
    const { world, interfaces } = this.computer;
    if (!world.sockets.has(this)) throw new Error('Not running');
    if (!interfaces.some((info) => info.address === this.at))
      return soon(() => done(new Error('ENETUNREACH')));
    const local = this.at === LOOPBACK.address;
    for (const other of world.sockets) {
      const same = other.computer === this.computer;
      const meant = address === other.group ? !same || this.loops : address === other.at;
      const reached = local ? same : other.computer.interfaces.length > 1;
      const from = { address: this.at, port: this.port };
      if (meant && reached && other.port === port) soon(() => other.emit('message', bytes, from));
    }
  }
}

function channel() {
  const ends = [new EventEmitter(), new EventEmitter()];
  return ends.map((end, at) =>
    Object.assign(end, {
      postMessage: (message) => soon(() => ends[1 - at].emit('message', message)),
      close: () => soon(() => ends.forEach((each) => each.emit('close'))),
    }),
  );
}

const newWorld = () => ({ sockets: new Set(), nextPort: 40_000, draws: 0 });
const newComputer = (world, ...more) => ({ world, interfaces: [LOOPBACK, ...more], slept: 0 });

/** An Arpiter whose engine's clock read `lead` when the test began. */
function arpiter(computer, bpm, lead = 0) {
  const system = () => 5e9 + (Date.now() - computer.slept) * 1000;
  const now = () => Date.now() - computer.slept + lead;
  const app = { timelines: [], warnings: [], now };
  const open = () => {
    const [ours, theirs] = channel();
    serveLink((app.threadEnd = theirs), {
      now: system,
      calendar: Date.now,
      random: () => chance(1, computer.world.draws++),
      sleep(ms, wake) {
        const timer = setTimeout(wake, ms);
        return () => clearTimeout(timer);
      },
      interfaces: () => computer.interfaces,
      socket: () => new Socket(computer),
    });
    return ours;
  };
  const listener = {
    now,
    pulse: () => ({ time: now(), beat: 2.5, bpm }),
    follow: (timeline) => app.timelines.push(timeline),
    warn: (text) => app.warnings.push(text),
  };
  app.link = new LinkClient(open, listener, system);
  app.last = () => app.timelines.at(-1);
  app.beat = () => app.last().beat + ((now() - app.last().time) * app.last().bpm) / 60_000;
  return app;
}

async function switchOn(...apps) {
  for (const { link } of apps) {
    link.want(true);
    await pass(1000);
  }
  return apps;
}

test('there are sockets only while Link is on, and the beat goes on from the engine’s', async () => {
  const world = newWorld();
  const app = arpiter(newComputer(world, wifi(1)), 120, 777);
  app.link.want(false);
  await pass(1000);
  expect([world.sockets.size, app.timelines]).toEqual([0, []]);
  app.link.want(true);
  expect(app.last()).toEqual({ time: 1777, beat: 2.5, bpm: 120, peers: 0, transport: null });
  await pass(5000);
  expect([world.sockets.size, app.beat()]).toEqual([4, 12.5]);
  app.link.want(false);
  await pass(10);
  expect([world.sockets.size, vi.getTimerCount(), app.last()]).toEqual([0, 0, null]);
});

test('two on one computer meet with the network off, each in its own engine’s time', async () => {
  const computer = newComputer(newWorld());
  const [older, newer] = await switchOn(
    arpiter(computer, 150, 123.456),
    arpiter(computer, 90, -40),
  );
  expect(newer.last()).toMatchObject({ bpm: 150, peers: 1 });
  expect(newer.beat()).toBeCloseTo(older.beat(), 5);

  const pressed = older.now();
  newer.link.request({ type: 'transport', playing: true, time: newer.now() });
  await pass(100);
  newer.link.request({ type: 'tempo', bpm: 60, time: newer.now() });
  await pass(100);
  expect(older.last()).toMatchObject({
    bpm: 60,
    transport: { playing: true, time: expect.closeTo(pressed, 2) },
  });
  expect(newer.last().transport).toBe(null);

  newer.link.want(false);
  await pass(20);
  expect(older.last().peers).toBe(0);
});

test('a tempo that is set while the thread starts is kept', async () => {
  const app = arpiter(newComputer(newWorld()), 120);
  app.link.want(true);
  app.link.request({ type: 'tempo', bpm: 75, time: app.now() });
  await pass(50);
  expect(app.last().bpm).toBe(75);
});

test('a tempo that crosses the news of a join does not reach the band', async () => {
  const computer = newComputer(newWorld());
  const [band, app] = await switchOn(arpiter(computer, 150), arpiter(computer, 90));
  app.link.timeline = app.timelines[0];
  app.link.request({ type: 'tempo', bpm: 75, time: app.now() });
  await pass(100);
  expect([band.last().bpm, app.last().bpm]).toEqual([150, 150]);
});

test('Wi-Fi is taken up when it comes, and let go when it drops', async () => {
  const world = newWorld();
  const laptop = newComputer(world);
  const [, app] = await switchOn(arpiter(newComputer(world, wifi(1)), 150), arpiter(laptop, 90));
  expect(app.last().peers).toBe(0);
  laptop.interfaces.push(wifi(2));
  await pass(3000);
  expect(app.last()).toMatchObject({ bpm: 150, peers: 1 });
  const beat = app.beat();
  laptop.interfaces.pop();
  await pass(6000);
  expect([app.last().peers, world.sockets.size, app.warnings]).toEqual([0, 6, []]);
  expect(app.beat()).toBeCloseTo(beat + 15, 5);
});

test('a founder that has slept takes the band’s beat, and leaves it alone', async () => {
  const world = newWorld();
  const laptop = newComputer(world, wifi(1));
  const band = newComputer(world, wifi(2));
  const [app, other] = await switchOn(arpiter(laptop, 150), arpiter(band, 90), arpiter(band, 90));
  const beat = other.beat();
  laptop.slept = 1700;
  await pass(12_000);
  expect(other.beat()).toBeCloseTo(beat + 30, 4);
  expect(app.beat()).toBeCloseTo(beat + 30, 4);
  expect(app.last().peers).toBe(2);
});

test('a port that is taken is reported once, and tried until it is free', async () => {
  const computer = newComputer(newWorld());
  const [, app] = [await switchOn(arpiter(computer, 150)), arpiter(computer, 90)];
  computer.portTaken = true;
  app.link.want(true);
  await pass(7000);
  expect(app.warnings).toEqual([
    'Ableton Link cannot use the network at 127.0.0.1, and keeps trying: EADDRINUSE',
  ]);
  computer.portTaken = false;
  await pass(3000);
  expect([app.last().peers, computer.world.sockets.size]).toEqual([1, 4]);
});

test('the engine goes on by itself when the thread dies, and off and on starts another', async () => {
  const [app] = await switchOn(arpiter(newComputer(newWorld()), 120));
  app.threadEnd.close();
  await pass(10);
  expect(app.last()).toBe(null);
  app.link.want(false);
  await switchOn(app);
  expect(app.last().bpm).toBe(120);
});

test('the origin of a thread’s clock is not thrown by a stall between readings', () => {
  const readings = [10, 40, 50, 50, 60, 70, 80, 90, 100, 110];
  const times = [1_011_000, 1_050_000, 1_061_000, 1_081_000, 1_101_000];
  expect(
    originOf(
      () => readings.shift(),
      () => times.shift(),
    ),
  ).toBe(1e6);
});
