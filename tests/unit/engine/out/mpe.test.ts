import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const rpn = (channel, number, value) => [
  [0xaf + channel, 101, 0],
  [0xaf + channel, 100, number],
  [0xaf + channel, 6, value],
];
const declaration = (channel, members) => [
  ...rpn(channel, 6, members),
  [0xaf + channel, 101, 127],
  [0xaf + channel, 100, 127],
];
const send = (studio, messages) => messages.reduce((s, bytes) => s.midi(bytes), studio);
const finger = (channel, pitch, bend = 64, timbre = 64, pressure = 0) => [
  [0xdf + channel, 0, bend],
  [0xaf + channel, 74, timbre],
  [0xcf + channel, pressure],
  [0x8f + channel, pitch, 100],
];
const sent = (studio) => studio.flush().sent.map(({ bytes }) => bytes);
const channels = (studio) => studio.ons.map(({ bytes }) => (bytes[0] & 15) + 1);
const mpe = (part = {}) => new Studio({ mpe: true, ...part }).flush().clear();

describe('an MPE part', () => {
  test('gives each note a member, with its key’s touch first', () => {
    const studio = send(mpe(), [...finger(5, 60, 70, 10, 30), ...finger(9, 64, 50, 90, 80)]);
    expect(sent(studio.until(125))).toEqual([
      ...finger(2, 60, 70, 10, 30),
      [0x81, 60, 64],
      ...finger(3, 64, 50, 90, 80),
    ]);
  });

  test('follows a finger while its note sounds, and no other', () => {
    const studio = send(mpe(), [...finger(5, 60), ...finger(9, 64)])
      .wait(10)
      .clear();
    send(studio, [
      [0xe4, 1, 99],
      [0xe8, 1, 11],
      [0xd4, 77],
      [0xb4, 74, 5],
    ]);
    expect(sent(studio)).toEqual([
      [0xe1, 1, 99],
      [0xd1, 77],
      [0xb1, 74, 5],
    ]);
    expect(studio.played.at(-3)).toMatchObject({ kind: 'expression', id: 1, value: 99 * 128 + 1 });
    expect(studio.played.at(-3).semitones).toBeCloseTo(26.26, 2);
  });

  test('keeps a latched key’s last values when its channel is used again', () => {
    const studio = send(mpe({ hold: true }), [...finger(5, 60, 70, 10, 30), [0x84, 60, 0]]);
    send(studio.until(100), [
      [0xe4, 0, 1],
      [0xd4, 1],
    ]).clear();
    expect(sent(studio.until(125))).toEqual(finger(3, 60, 70, 10, 30));
  });

  test('passes the manager’s messages to the manager', () => {
    expect(
      sent(
        send(mpe(), [
          [0xe0, 0, 99],
          [0xb0, 1, 5],
        ]),
      ),
    ).toEqual([
      [0xe0, 0, 99],
      [0xb0, 1, 5],
    ]);
  });

  test('shares the members with another, channel 10 among them', () => {
    const studio = new Studio([
      { mpe: true, gate: 200 },
      { mpe: true, gate: 200 },
    ]).press(60);
    expect(channels(studio.until(1000))).toEqual([
      ...Array.from({ length: 15 }, (_, at) => 2 + at),
      2,
    ]);
  });

  test('declares its zone when the output opens or returns, and after Panic', () => {
    const studio = new Studio({ mpe: true });
    expect(sent(studio)).toEqual(declaration(1, 15));
    for (const call of ['opened', 'replug']) {
      studio.clear().engine[call]('synth', studio.now);
      expect(sent(studio).slice(-5)).toEqual(declaration(1, 15));
    }
    send(studio, finger(2, 60, 99))
      .wait(9)
      .clear()
      .engine.panic(studio.now);
    expect(sent(studio)).toContainEqual([0xe1, 0, 64]);
    expect(sent(studio).slice(-5)).toEqual(declaration(1, 15));
    expect(sent(studio.clear().set({ mpe: false }))).toEqual(declaration(1, 0));
  });

  test('plays the zone that the input declares, with its bend range', () => {
    const studio = send(mpe(), [...rpn(16, 6, 2), ...rpn(15, 0, 24)]);
    expect(sent(studio)).toEqual(
      expect.arrayContaining([
        [0xb0, 6, 0],
        [0xbf, 6, 2],
        [0xbe, 6, 24],
        [0xbd, 6, 24],
      ]),
    );
    expect(sent(send(studio.clear(), rpn(14, 0, 24)))).toEqual([]);
    send(studio.clear(), [...finger(14, 60), ...finger(3, 72)]).until(300);
    expect(channels(studio)).toEqual([15, 14, 15]);
    expect(studio.pitches).toEqual([60, 60, 60]);
  });

  test('warns of an ordinary part on a member, and keeps off its channel', () => {
    const studio = new Studio([{ mpe: true }, { channel: 2, mute: true }]).press(60).wait(9);
    expect(studio.engine.status().warnings).toEqual([
      expect.stringMatching(/^Part 2 .* channel 2/),
    ]);
    expect(channels(studio)).toEqual([3]);
    expect(studio.set({ output: 'other' }, 1).engine.status().warnings).toEqual([]);
  });
});

test('an ordinary part plays a declared zone as plain keys, with the manager’s bend alone', () => {
  const studio = send(new Studio({ channel: 3, inputChannel: 1 }), rpn(1, 6, 15));
  expect(sent(studio).filter((bytes) => bytes[1] !== 101)).toEqual([]);
  send(studio.clear(), [...finger(5, 60, 70, 10, 30), [0xe4, 0, 9], [0xe0, 0, 99]]);
  expect(sent(studio)).toEqual([
    [0xe2, 0, 99],
    [0x92, 60, 100],
  ]);
});

describe('velocity from pressure', () => {
  const pressing = (part = {}) => new Studio({ velocity: 'pressure', ...part }).press(60, 64);

  test('is as played, then the channel’s, then the key’s own, and never silent', () => {
    const studio = pressing().until(10).midi([0xd0, 40]).until(130).midi([0xa0, 60, 90]);
    studio.until(380).midi([0xa0, 60, 0]).until(510);
    expect(studio.velocities).toEqual([100, 40, 90, 40, 1]);
    expect(studio.sent.filter(({ bytes }) => bytes[0] >= 0xa0)).toEqual([]);
  });

  test('is as played again once a latched key has eased off and lifted', () => {
    const studio = pressing({ hold: true }).midi([0xd0, 50]).midi([0xd0, 0]).release(60, 64);
    expect(studio.until(130).velocities).toEqual([100, 100]);
  });

  test('starts a new key as played, though the last one left its channel at 0', () => {
    const studio = pressing().midi([0xd0, 0]).until(10).release(60, 64).until(500).clear();
    expect(studio.press(62).wait(9).velocities).toEqual([100]);
  });

  test('takes each finger’s own in MPE, and uses it up', () => {
    const studio = send(mpe({ velocity: 'pressure' }), [
      ...finger(2, 60, 64, 64, 30),
      ...finger(3, 64, 64, 64, 80),
    ]);
    studio.until(10).midi([0xd1, 55]).until(260);
    expect(studio.velocities).toEqual([30, 80, 55]);
    expect(sent(studio).filter(([status, value]) => status >> 4 === 0xd && value > 0)).toEqual([]);
  });
});
