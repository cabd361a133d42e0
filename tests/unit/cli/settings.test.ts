import { Command } from 'commander';
import { expect, test } from 'vitest';
import { routingFromFlags } from '../../../electron/cli/play-routing';
import { addSettingFlags, presetFromFlags } from '../../../electron/cli/settings';

function presetOf(...args) {
  const command = new Command();
  addSettingFlags(command);
  return presetFromFlags(command.parse(args, { from: 'user' }).opts());
}
const KNOBS = ['--pattern', 'notes.take(knob("Length", 1, 8)).octave(knob("Up high", 0, 2))'];

test.each(['--metre', '--meter'])('%s sets the metre', async (flag) => {
  expect((await presetOf(flag, '6/8')).metre).toBe('6/8');
});

test('--knob turns each knob that it names', async () => {
  const { parts } = await presetOf(...KNOBS, '--knob', 'Length=5', '--knob', 'up-high = 1');
  expect(parts[0].knobs).toEqual({ Length: 5, 'Up high': 1 });
});

test.each([
  ['Length', 'as a name and a value'],
  ['Size=2', 'no knob "Size", only "Length", "Up high"'],
  ['Length=9', 'takes 1 to 8'],
])('--knob %s is refused: %s', async (setting, reason) => {
  await expect(presetOf(...KNOBS, '--knob', setting)).rejects.toThrow(reason);
});

test('an input that is --sequenced is listened to', () => {
  const ports = (...names) => names.map((name) => ({ name, status: 'available' }));
  const found = {
    inputs: ports('Keys', 'From Live'),
    outputs: ports('Arpiter Out'),
    problem: null,
  };
  expect(routingFromFlags({ in: ['keys'], sequenced: ['live'] }, found)).toMatchObject({
    inputs: ['Keys', 'From Live'],
    sequenced: ['From Live'],
  });
});
