import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chance } from '../../../src/core/chance';
import { MOST_NEIGHBOURS } from '../../../src/core/link/neighbours';
import { readPacket } from '../../../src/core/link/packet-read';
import {
  writeAnnouncement,
  writeBye,
  writePing,
  writePong,
} from '../../../src/core/link/packet-write';
import { band } from './network';

const hex = (...parts) => Buffer.from(parts.join('').replaceAll(' ', ''), 'hex');
const text = (letters) => Buffer.from(letters).toString('hex');

const ALIVE = {
  ...{ kind: 'alive', node: 'NODEnode', secondsToLive: 5, session: 'SESSsess' },
  timeline: { beatTime: 500_000, beat: -1, time: 2 },
  startStop: { playing: true, beat: 3, time: 4 },
  endpoint: { address: '192.0.2.9', port: 258 },
};
const HEADER = `${text('_asdp_v')} 01 01 05 0000 ${text('NODEnode')}`;
const TMLN = `${text('tmln')} 00000018 000000000007a120 ffffffffffffffff 0000000000000002`;
const SESS = `${text('sess')} 00000008 ${text('SESSsess')}`;
const STST = `${text('stst')} 00000011 01 0000000000000003 0000000000000004`;
const MEP4 = `${text('mep4')} 00000006 c0000209 0102`;
const HT = `${text('__ht')} 00000008 0000000000000007`;
const alive = (changes) => writeAnnouncement({ ...ALIVE, ...changes });

describe('packets', () => {
  test('are laid out as the protocol says', () => {
    const pgt = `${text('_pgt')} 00000008 0000000000000009`;
    const gt = `${text('__gt')} 00000008 0000000000000100`;
    const pong = writePong('SESSsess', 256, readPacket(writePing(7, undefined)).payload);
    expect(
      [alive({}), writeBye('NODEnode'), writePing(7, 9), pong].map((one) => Buffer.from(one)),
    ).toEqual([
      hex(HEADER, TMLN, SESS, STST, MEP4),
      hex(text('_asdp_v'), '01 03 00 0000', text('NODEnode')),
      hex(text('_link_v'), '01 01', HT, pgt),
      hex(text('_link_v'), '01 02', SESS, gt, HT),
    ]);
    expect(readPacket(pong)).toEqual({
      kind: 'pong',
      session: 'SESSsess',
      ghostTime: 256,
      sent: 7,
    });
  });

  test('are read in any order, past unknown keys, and from peers with no start/stop', () => {
    const unknown = `${text('next')} 00000002 abcd`;
    expect(readPacket(hex(HEADER, MEP4, unknown, STST, SESS, TMLN))).toEqual(ALIVE);
    expect(readPacket(hex(HEADER, TMLN, SESS)).startStop.playing).toBe(false);
  });

  test('read back as they were written', () => {
    const whole = fc.integer({ min: -(2 ** 50), max: 2 ** 50 });
    const id = fc.string({ minLength: 8, maxLength: 8, unit: 'binary-ascii' });
    const announcement = fc.record({
      kind: fc.constantFrom('alive', 'response'),
      ...{ node: id, session: id, secondsToLive: fc.nat(255) },
      timeline: fc.record({
        beatTime: fc.integer({ min: 60_060, max: 3e6 }),
        beat: whole,
        time: whole,
      }),
      startStop: fc.record({ playing: fc.boolean(), beat: whole, time: whole }),
      endpoint: fc.record({ address: fc.ipV4(), port: fc.integer({ min: 1, max: 65_535 }) }),
    });
    fc.assert(
      fc.property(
        announcement,
        (one) => void expect(readPacket(writeAnnouncement(one))).toEqual(one),
      ),
      { seed: 14, numRuns: 300 },
    );
  });

  test.each([
    ['a tempo of nothing', alive({ timeline: { ...ALIVE.timeline, beatTime: 0 } })],
    ['a tempo over 999', alive({ timeline: { ...ALIVE.timeline, beatTime: 60_000 } })],
    ['a tempo under 20', alive({ timeline: { ...ALIVE.timeline, beatTime: 3_000_001 } })],
    ['a beat out of reach', alive({ timeline: { ...ALIVE.timeline, beat: 2 ** 62 } })],
    ['a start out of reach', alive({ startStop: { ...ALIVE.startStop, time: 2 ** 62 } })],
    ['no timeline', hex(HEADER, SESS)],
    ['a length past the end', hex(HEADER, TMLN, SESS, text('next'), 'ffffffff')],
    ['another group', hex(HEADER.replace(' 0000 ', ' 0001 '), TMLN, SESS)],
    ['over 512 bytes', hex(HEADER, TMLN, SESS, text('next'), '00000200', '00'.repeat(512))],
    [
      'a ping too long to answer',
      hex(text('_link_v'), '0101', HT, text('next'), '000001d0', '00'.repeat(464)),
    ],
  ])('are ignored with %s', (_, bytes) => expect(readPacket(bytes)).toBeUndefined());
});

/** How many values can be reached from an object, which stands for its memory. */
function sizeOf(root) {
  const seen = new Set([root]);
  let size = 0;
  for (const object of seen) {
    const values =
      object instanceof Map || object instanceof Set ? [...object.values()] : Object.values(object);
    size += values.length;
    for (const value of values) if (typeof value === 'object' && value) seen.add(value);
  }
  return size;
}

test('no mangled packet throws, gives the clock a beat it cannot play, or grows the peer', () => {
  const [network, victim] = band([{}]);
  const own = readPacket(victim.sent.at(-1).bytes);
  const ping = writePing(7, 9);
  const seeds = [
    alive({}),
    alive({ session: own.session }),
    writeBye(ALIVE.node),
    ping,
    writePong(ALIVE.session, 5, ping.subarray(9)),
  ];
  let draws = 0;
  const pick = (count) => Math.floor(chance(14, draws++) * count);
  let [read, largest] = [0, 0];
  for (let round = 0; round < 50_000; round++) {
    const seed = seeds[pick(seeds.length)];
    const bytes = new Uint8Array(pick(8) === 0 ? pick(600) : seed.length);
    bytes.set(seed.subarray(0, bytes.length));
    for (let flips = pick(5); flips > 0; flips--)
      bytes[pick(bytes.length)] = [0, 255, pick(256)][pick(3)];
    if (readPacket(bytes)) read++;
    victim.hear(bytes, { address: '192.0.2.200', port: 1 + pick(60_000) });
    network.run(1);
    if (round % 1000 === 0) largest = Math.max(largest, sizeOf(victim.peer));
  }
  expect(read).toBeGreaterThan(10_000);
  expect(largest).toBeLessThan(4000);
  const unplayable = victim.news.filter(
    ({ timeline: { beatTime, beat }, peers }) =>
      !(
        beatTime >= 60_060 &&
        beatTime <= 3e6 &&
        Math.abs(beat) < 2 ** 56 &&
        peers <= MOST_NEIGHBOURS
      ),
  );
  expect(unplayable).toEqual([]);
  expect(victim.sent.filter(({ bytes }) => bytes.length > 512)).toEqual([]);
});

describe('a flood', () => {
  /** 20,000 packets in a second. */
  function flood(network, victim, packet, port = (count) => 1 + count) {
    victim.sent = [];
    victim.news.splice(0, victim.news.length - 1);
    for (let count = 0; count < 20_000; count++) {
      victim.hear(packet(count), { address: '192.0.2.200', port: port(count) });
      if (count % 20 === 0) network.run(1);
    }
  }

  test('of pings from one sender gets few answers', () => {
    const [network, victim] = band([{}]);
    const ping = writePing(7, 9);
    flood(
      network,
      victim,
      () => ping,
      () => 6000,
    );
    expect(victim.sent.length).toBeLessThan(510);
  });

  test('of made-up peers and sessions is capped, and the band plays on', () => {
    const [network, friend, victim] = band([{}, {}]);
    friend.setTempo(140);
    flood(network, victim, (count) => {
      const node = String(count).padStart(8, '0');
      return alive({ node, session: node, secondsToLive: 255 });
    });
    expect([victim.peers, victim.bpm]).toEqual([1, 140]);
    expect(victim.sent.length).toBeLessThan(300);
    expect(victim.sent.filter(({ to }) => to.address === ALIVE.endpoint.address)).toEqual([]);
    network.run(6000);
    network.add();
    network.run(1000);
    expect(victim.peers).toBe(2);
  });

  test('of tempo changes reaches the clock a hundred times a second at most', () => {
    const [network, victim] = band([{}]);
    const { session, timeline } = readPacket(victim.sent.at(-1).bytes);
    flood(network, victim, (count) =>
      alive({
        session,
        timeline: { beatTime: 400_000 + count, beat: timeline.beat + count, time: 0 },
      }),
    );
    expect(victim.news.length).toBeGreaterThan(5);
    expect(victim.news.length).toBeLessThanOrEqual(102);
  });
});
