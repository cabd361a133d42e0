import { expect, test } from 'vitest';
import { channelOf, messageWords } from '../../../src/renderer/rig/message-words';

test.each([
  [[0x90, 60, 100], 'C3 on, velocity 100', 1],
  [[0x9f, 60, 0], 'C3 off', 16],
  [[0x81, 72, 64], 'C4 off', 2],
  [[0xb0, 64, 127], 'Sustain down', 1],
  [[0xb0, 1, 12], 'CC 1 at 12 (mod)', 1],
  [[0xb0, 21, 0], 'CC 21 at 0', 1],
  [[0xb0, 123, 0], 'All notes off', 1],
  [[0xc0, 0], 'Program 1', 1],
  [[0xe0, 0, 64], 'Bend centred', 1],
  [[0xe0, 0, 32], 'Bend down 50%', 1],
  [[0xf2, 17, 0], 'Song position 2.1.2', null],
  [[0xfb], 'Continue', null],
])('the monitor reads %j as %j', (bytes, words, channel) => {
  expect([messageWords(bytes, 'C3', '4/4'), channelOf(bytes)]).toEqual([words, channel]);
});

test('a song position is counted in the metre', () => {
  expect(messageWords([0xf2, 17, 0], 'C3', '7/8')).toBe('Song position 2.2.2');
  expect(messageWords([0xf2, 17, 0], 'C3', '3/4')).toBe('Song position 2.2.2');
  expect(messageWords([0xf2, 24, 0], 'C3', '3/4')).toBe('Song position 3.1.1');
});
