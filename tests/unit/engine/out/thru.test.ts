import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

describe('other messages', () => {
  test('pass through to the part’s channel', () => {
    const messages = [
      [0xb0, 1, 9],
      [0xe0, 5, 70],
      [0xd0, 33],
      [0xc0, 4],
    ];
    const studio = new Studio({ channel: 2 });
    for (const bytes of messages) studio.midi(bytes).wait(1);
    expect(studio.sent.map(({ bytes }) => bytes)).toEqual(messages.map((m) => m.with(0, m[0] + 1)));
  });

  test('are kept back when mapped', () => {
    const target = { kind: 'song', param: 'bpm' };
    const mappings = [
      { input: 'keys', message: 'controller', channel: 1, number: 1, mode: 'absolute', target },
    ];
    const studio = new Studio({}, { rig: { mappings, programChange: true } });
    expect(studio.midi([0xb0, 1, 9]).midi([0xc0, 4]).wait(9).sent).toEqual([]);
    expect(studio.controls.map(({ message, number }) => [message, number])).toEqual([
      ['controller', 1],
      ['program', 4],
    ]);
  });

  test.each([
    [[]],
    [[0x90]],
    [[0x90, 200, 1]],
    [[0x90, 60, 1.5]],
    [[60, 1, 1]],
    [[0xf0, 1, 0xf7]],
    [[0x190, 60, 1]],
  ])('%j is ignored', (bytes) => expect(new Studio().midi(bytes).wait(200).sent).toEqual([]));

  test('a flood of controllers delays no note, is thinned, and ends on its last value', () => {
    const studio = new Studio().press(60);
    for (let i = 0; i < 20_000; i++) studio.midi([0xb0, 1, i % 128]).wait(0.02);
    studio.release(60).wait(500);
    const wheel = studio.sent.filter(({ bytes }) => bytes[0] === 0xb0);
    expect(studio.times).toEqual([0, 125, 250, 375]);
    expect(studio.hanging).toEqual([]);
    expect(wheel.length).toBeLessThan(300);
    expect(wheel.at(-1).bytes[2]).toBe(19_999 % 128);
  });
});
