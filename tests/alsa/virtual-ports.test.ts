import { expect, test } from 'vitest';
import { keysDown, keysUp, melodyOf, pitchesOf, sounding, type Bytes } from '../support/midi';
import {
  addressOf,
  aplaymidi,
  eventually,
  keyboard,
  passThrough,
  play,
  run,
  staysSilent,
  synth,
} from './gear';

const PROBE = [0xaf, 0, 85];
/** They fill Arpiter's input and go no further. `aseqdump` has room for 200, and may be held up. */
const pulses = (count: number): Bytes[] => Array(count).fill([0xf8]);

test('a chord on Arpiter In is an arpeggio on Arpiter Out, through a flood and to Ctrl-C', async () => {
  const arpiter = await play('--style=up-down', '--transpose-steps=1', '--gate=200');
  const input = addressOf('Arpiter In');
  const { heard } = await synth(addressOf('Arpiter Out'));
  const send = (bytes: Bytes) => aplaymidi(input, [bytes]);

  await aplaymidi(input, keysDown(60, 64, 67));
  await eventually(() => expect(melodyOf(heard)).toContain('60 64 67 64 72 76 79 76 60'));
  await aplaymidi(input, keysUp(60, 64, 67));
  await staysSilent(send, heard);
  expect(new Set(pitchesOf(heard))).toEqual(new Set([60, 64, 67, 72, 76, 79]));

  // With the process stopped, the flood piles up far beyond the 200 that ALSA keeps by itself.
  const keys = keyboard('Flood');
  await run('aconnect', [addressOf('Flood'), input]);
  const sweep = [...pulses(76), [0xb0, 1, 0], [0xb0, 1, 1]];
  const chord = Array.from({ length: 24 }, (_, index) => 36 + index);
  keys.send(...keysDown(...chord));
  await eventually(() => expect(pitchesOf(heard).some((pitch) => pitch < 60)).toBe(true));
  arpiter.child.kill('SIGSTOP');
  for (const pitch of chord) keys.send(...sweep, ...keysUp(pitch));
  keys.send([0xb0, 1, 99]);
  arpiter.child.kill('SIGCONT');
  await staysSilent(keys.send, heard);
  expect(heard.findLast(([status, number]) => status === 0xb0 && number === 1)![2]).toBe(99);

  expect(arpiter.errors).toBe('');

  // Past even that room the kernel drops the note-off, and the keys are let go for it.
  keys.send(...keysDown(84, 88));
  await eventually(() => expect(pitchesOf(heard)).toContain(88));
  arpiter.child.kill('SIGSTOP');
  keys.send(...keysUp(84, 88));
  keys.send(...pulses(2000));
  keys.unplug();
  arpiter.child.kill('SIGCONT');
  await eventually(() => expect(sounding(heard)).toEqual([]));
  await staysSilent(send, heard);

  // At a gate of 200% two keys always leave a note sounding.
  await aplaymidi(input, keysDown(48, 55));
  await eventually(() => expect(sounding(heard)).toHaveLength(2));
  expect(await arpiter.stop('SIGINT')).toBe(0);
  await eventually(() => expect(sounding(heard)).toEqual([]));
});

test('an output that comes back on the input is named, and one key does not play for ever', async () => {
  const arpiter = await play('--rate=1/8', '--gate=150', '--transpose-steps=2');
  const [input, output] = [addressOf('Arpiter In'), addressOf('Arpiter Out')];
  const { heard } = await synth(output);
  const keys = keyboard('Keys');
  await run('aconnect', [addressOf('Keys'), input]);
  await run('aconnect', [output, input]);

  keys.send(...keysDown(60));
  await eventually(() => expect(arpiter.errors).toMatch(/loop.*"Arpiter Out".*"Arpiter In"/));
  keys.send(...keysUp(60));
  expect(heard).toContainEqual(PROBE);
  await staysSilent(keys.send, heard);

  // A controller goes round once, not without end.
  const from = heard.length;
  keys.send([0xb0, 74, 11]);
  await passThrough(keys.send, heard);
  await passThrough(keys.send, heard);
  expect(heard.slice(from).filter(([, number]) => number === 74)).toHaveLength(1);
});
