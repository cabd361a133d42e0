import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

const others = (studio, port = 'synth') =>
  studio.sent.filter((m) => m.port === port && m.bytes[0] >= 0xa0).map(({ bytes }) => bytes);
const edits = (count) =>
  Array.from({ length: count }, (_, at) => [
    [0xb0, 99, at % 5],
    [0xb0, 98, at % 128],
    [0xb0, 6, (at * 7) % 128],
    [0xb0, 38, at % 3],
  ]).flat();

/** The longest that a note waits on a cable which carries a message in 0.96 ms. */
function longestWait({ sent }) {
  let [clear, longest] = [0, 0];
  for (const { at, bytes } of sent) {
    if (bytes[0] >> 4 === 9) longest = Math.max(longest, clear - at);
    clear = Math.max(clear, at) + 0.96;
  }
  return longest;
}

describe('what means something only in order', () => {
  test('all arrives, in order, and makes no note wait', () => {
    const studio = new Studio().press(60);
    for (const bytes of edits(100)) studio.midi(bytes).wait(0.96);
    expect(others(studio.wait(1000)).filter(([status]) => status === 0xb0)).toEqual(edits(100));
    expect(longestWait(studio)).toBeLessThan(3);
  });

  test('is not overtaken by a knob that is thinned', () => {
    const studio = new Studio();
    const tail = [
      [0xb0, 7, 1],
      [0xc0, 5],
      [0xb0, 7, 2],
      [0xb0, 7, 3],
    ];
    for (const bytes of [...edits(30), ...tail]) studio.midi(bytes);
    expect(others(studio.wait(1000)).slice(120)).toEqual(tail.toSpliced(2, 1));
  });

  test('includes the two halves of a fine controller', () => {
    const studio = new Studio();
    for (const bytes of edits(30)) studio.midi(bytes);
    for (const value of [1, 2, 3]) studio.midi([0xb0, 1, value]).midi([0xb0, 33, 10 * value]);
    expect(others(studio.midi([0xb0, 1, 4]).wait(1000)).slice(120)).toEqual([[0xb0, 1, 4]]);
  });

  test.each([
    ['a part is added', (studio) => studio.switchTo([{}, { channel: 2 }])],
    ['the input channel changes', (studio) => studio.set({ inputChannel: 2 })],
    ['the channel changes', (studio) => studio.set({ channel: 2 })],
  ])('leaves no pedal down if it waits while %s', (_, change) => {
    const studio = new Studio().midi([0xb0, 69, 127]);
    for (const bytes of edits(30)) studio.midi(bytes);
    change(studio.midi([0xb0, 69, 0]).midi([0xb0, 69, 127])).midi([0xb0, 69, 0]);
    expect(
      others(studio.wait(1000)).findLast(([status, number]) => status === 0xb0 && number === 69),
    ).toEqual([0xb0, 69, 0]);
  });

  test('has a budget for each output', () => {
    const studio = new Studio([{ inputChannel: 1 }, { inputChannel: 2, output: 'other' }]);
    for (const bytes of edits(100)) studio.midi(bytes);
    expect(others(studio.midi([0xb1, 1, 9]).flush(), 'other')).toEqual([[0xb0, 1, 9]]);
  });
});

describe('a synth’s set-up', () => {
  test('comes before its first note', () => {
    const studio = new Studio();
    for (let channel = 0; channel < 16; channel++)
      for (const number of [121, 0, 32, 7, 10, 64 + 5, 91, 93])
        studio.midi([0xb0 + channel, number, 0]);
    studio.midi([0xc0, 9]).midi([0xb0, 7, 99]).press(60).wait(10);
    expect(studio.sent.slice(-3).map(({ bytes }) => bytes)).toEqual([
      [0xc0, 9],
      [0xb0, 7, 99],
      [0x90, 60, 100],
    ]);
  });

  test('does so for every part on the output', () => {
    const studio = new Studio([{}, { channel: 2 }]);
    for (let at = 0; at < 25; at++) studio.midi([0xb0, 121, 0]).midi([0xb0, 7, at]);
    const statuses = studio
      .midi([0xc0, 9])
      .press(60)
      .wait(10)
      .sent.map(({ bytes }) => bytes[0]);
    expect(statuses.filter((status) => status >> 4 !== 0xb)).toEqual([0xc0, 0x90, 0xc1, 0x91]);
  });

  test('is no excuse for a flood of programs', () => {
    const studio = new Studio().press(60);
    for (let at = 0; at < 3000; at++) studio.midi([0xc0, at % 128]).wait(0.96);
    studio.sent = studio.sent.filter(({ at }) => at > 400);
    expect(longestWait(studio)).toBeLessThan(3);
  });
});

test('poly pressure goes to the sounding notes that came from its key', () => {
  const studio = new Studio([
    { highestKey: 59, channel: 1 },
    {
      lowestKey: 60,
      channel: 2,
      pattern: '[[0, 1, 2]]',
      lanes: { semitone: [2] },
    },
  ]);
  studio.press(48, 60, 64).wait(10).midi([0xa0, 60, 70]).wait(70).midi([0xa0, 60, 80]).wait(9);
  expect(others(studio)).toEqual([
    [0xa1, 62, 70],
    [0xa1, 74, 70],
  ]);
});
