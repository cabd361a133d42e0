import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GROUP } from '../../../src/core/link/packet';
import { readPacket } from '../../../src/core/link/packet-read';
import { band, Network } from './network';

const sentBy = ({ sent }, kind) => sent.filter(({ bytes }) => readPacket(bytes).kind === kind);

describe('a session', () => {
  test('keeps the tempo and beat of the older peer, whatever the uptimes', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const [network, older, newer] = band([{ bpm: 133 }, { bpm: 90 }], { seed });
      expect([older.bpm, newer.bpm, older.peers, newer.peers]).toEqual([133, 133, 1, 1]);
      expect(older.greatestJump).toBeLessThan(0.01);
      expect(network.spread).toBeLessThan(0.01);
    }
  });

  test('forms among peers that were switched on together', () => {
    const network = new Network();
    const computers = [80, 100, 140, 160].map((bpm) => network.add({ bpm }));
    network.run(1000);
    expect(computers.map(({ peers }) => peers)).toEqual([3, 3, 3, 3]);
    expect(network.spread).toBeLessThan(0.01);
  });

  test.each([20, 61.5, 999])('takes %d BPM from any peer, with no jump', (bpm) => {
    const [network, first, second, third] = band([{}, {}, {}]);
    second.news.splice(0, second.news.length - 1);
    second.setTempo(bpm);
    network.run(60);
    expect([first.bpm, second.bpm, third.bpm]).toEqual([bpm, bpm, bpm]);
    expect(second.greatestJump).toBeLessThan(0.01);
  });

  test('takes the last of two changes in one moment', () => {
    const [network, first, second] = band([{}, {}]);
    second.setTempo(90);
    network.run(0);
    second.setTempo(150);
    network.run(100);
    expect(first.bpm).toBe(150);
  });

  test('passes start and stop on, but not back, and not to a peer that joins later', () => {
    const [network, first, second] = band([{}, {}]);
    first.peer.setPlaying(true, first.now);
    const { beat } = first;
    network.run(100);
    expect(second.news.at(-1).startStop.beat / 1e6).toBeCloseTo(beat, 5);
    const late = network.add();
    network.run(1000);
    second.peer.setPlaying(false, second.now);
    network.run(100);
    expect([first.presses, second.presses, late.presses]).toEqual([[false], [true], [false]]);
  });

  test('outlives its founder', () => {
    const [network, founder, second, third] = band([{ bpm: 97 }, { ppm: 50 }, { ppm: -50 }]);
    founder.leave();
    network.run(120_000);
    expect([second.peers, third.peers, third.bpm]).toEqual([1, 1, 97]);
    expect(network.spread).toBeLessThan(1);
  });

  test('is founded anew by the last peer left, whose beat goes on', () => {
    const [network, first, second] = band([{ bpm: 97 }, {}]);
    second.news.splice(0, second.news.length - 1);
    const before = readPacket(sentBy(second, 'alive').at(-1).bytes);
    first.leave();
    network.run(100);
    const after = readPacket(sentBy(second, 'alive').at(-1).bytes);
    expect([second.peers, second.bpm]).toEqual([0, 97]);
    expect(second.greatestJump).toBeLessThan(0.01);
    expect(after.session).toBe(after.node);
    expect(after.node).not.toBe(before.node);
  });

  test('takes back a peer whose Wi-Fi dropped, and who changed tempo meanwhile', () => {
    const [network, founder, second] = band([{ bpm: 97 }, {}, {}]);
    founder.online = false;
    network.run(4500);
    expect(founder.peers).toBe(2);
    network.run(1000);
    expect([founder.peers, second.peers, founder.bpm]).toEqual([0, 1, 97]);
    founder.setTempo(60);
    founder.online = true;
    network.run(1000);
    expect([founder.peers, founder.bpm, second.bpm]).toEqual([2, 97, 97]);
    expect(network.spread).toBeLessThan(0.01);
  });

  test('is not moved by a founder who wakes with a clock that stood still', () => {
    const [network, founder, second] = band([{ bpm: 97 }, {}, {}]);
    second.news.splice(0, second.news.length - 1);
    founder.uptime -= 777_000;
    founder.peer.startAfresh(founder.now);
    network.run(20_000);
    expect(second.greatestJump).toBeLessThan(0.01);
    expect(network.spread).toBeLessThan(0.01);
  });
});

describe('a peer', () => {
  test('says that it is alive every 250 ms, and after changes every 50', () => {
    const [network, alone] = band([{}]);
    expect(sentBy(alone, 'alive')).toHaveLength(4);
    expect(alone.sent.every(({ to }) => to === GROUP)).toBe(true);
    alone.sent = [];
    for (let turn = 0; turn < 1000; turn++) {
      alone.setTempo(100 + turn / 10);
      network.run(1);
    }
    expect(alone.sent).toHaveLength(21);
  });

  test('keeps to one chain of pings when pongs come after their pings were repeated', () => {
    const [network, , newer] = band([{ bpm: 133 }, {}], { delay: 40 });
    while (newer.peers === 0) network.run(100);
    expect(newer.bpm).toBe(133);
    expect(sentBy(newer, 'ping')).toHaveLength(2 * 51);
  });

  test('repeats a ping five times, and then tries another member', () => {
    const [network, founder] = band([{ bpm: 133 }, {}]);
    const { send } = founder.gateway;
    founder.gateway.send = (bytes, to) => readPacket(bytes).kind === 'pong' || send(bytes, to);
    const late = network.add();
    network.run(2000);
    const unanswered = sentBy(late, 'ping').filter(({ to }) => to.address === '192.0.2.1');
    expect([unanswered.length, late.bpm, late.peers]).toEqual([6, 133, 2]);
  });
});

describe('over three minutes with clocks 100 ppm apart, three peers stay within', () => {
  test.each([
    [0.6, 'on a clean network', {}],
    [1.5, 'with a fifth of the packets lost', { loss: 0.2 }],
    [2, 'with 20 ms of uneven delay, which also reorders', { jitter: 20 }],
    [2, 'with all of that, and packets that come twice', { loss: 0.2, jitter: 20, twice: 0.1 }],
  ])('%d ms %s', (limit, _, weather) => {
    const [network, ...computers] = band([{ ppm: 50 }, { ppm: -50 }, { ppm: 0 }], weather);
    network.run(20_000);
    let widest = 0;
    for (let second = 0; second < 180; second++) {
      const bpm = 60 + (second % 170);
      if (second % 20 === 0) computers[second % 3].setTempo(bpm);
      network.run(1000);
      if (second % 20 === 0) expect(computers.map((one) => one.bpm)).toEqual([bpm, bpm, bpm]);
      widest = Math.max(widest, network.spread);
    }
    expect(widest).toBeLessThan(limit);
    expect(computers.map(({ peers }) => peers)).toEqual([2, 2, 2]);
  });
});

test('whatever the players do in bad weather, they end in one session', () => {
  const deed = fc.record({
    kind: fc.constantFrom('join', 'leave', 'tempo', 'press', 'drop', 'wake'),
    who: fc.nat(),
    bpm: fc.integer({ min: 20, max: 999 }),
    pause: fc.constantFrom(0, 3, 60, 450, 6000),
  });
  const property = fc.property(fc.nat(), fc.array(deed, { maxLength: 20 }), (seed, deeds) => {
    const [network] = band([{}, {}], { seed, loss: 0.15, jitter: 20, twice: 0.1 });
    let joined = 2;
    for (const { kind, who, bpm, pause } of deeds) {
      const computer = network.computers[who % network.computers.length];
      if (kind === 'join') network.add({ bpm }).gateway.endpoint.address = `192.0.2.${++joined}`;
      if (kind === 'leave' && network.computers.length > 1) computer.leave();
      if (kind === 'tempo') computer.setTempo(bpm);
      if (kind === 'press') computer.peer.setPlaying(bpm % 2 === 0, computer.now);
      if (kind === 'drop') computer.online = !computer.online;
      if (kind === 'wake') computer.peer.startAfresh(computer.now);
      network.run(pause);
    }
    for (const computer of network.computers) computer.online = true;
    network.weather = { seed };
    network.run(15_000);
    for (const { peers, bpm } of network.computers) {
      expect([peers, bpm]).toEqual([network.computers.length - 1, network.computers[0].bpm]);
    }
    expect(network.spread).toBeLessThan(3);
  });
  fc.assert(property, { seed: 14, numRuns: 30 });
});
