import { expect, test } from 'vitest';
import { inputWords, outputWords } from '../../../src/renderer/rig/path-words';

const port = (name, status, virtual = false) => ({ name, status, virtual });
const ports = (list, problem = null) => ({ inputs: list, outputs: list, problem });

test.each([
  [[], 'Computer keys', 'idle'],
  [[port('Keys', 'available')], 'Choose an input', 'warning'],
  [[port('Arpiter In', 'open', true), port('Keys', 'open')], 'Keys +1', 'open'],
  [[port('Pads', 'open'), port('Keys', 'missing')], 'Plug in Keys', 'warning'],
  [[port('Keys', 'failed')], 'Failed: Keys', 'warning'],
])('the inputs %j read as %j', (list, text, tone) => {
  expect(inputWords(ports(list))).toMatchObject({ text, tone });
});

test.each([
  [[], 'Arpiter Out', 'Plug in a synth', 'idle'],
  [[port('Synth', 'available')], null, 'Choose an output', 'warning'],
  [[port('Synth', 'available')], 'Arpiter Out', 'Choose an output', 'warning'],
  [[port('Synth', 'open')], 'Synth', 'Synth', 'open'],
  [[port('Synth', 'open'), port('Bass', 'missing')], 'Synth', 'Plug in Bass', 'warning'],
])('the outputs %j, wanting %j, read as %j', (list, wanted, text, tone) => {
  expect(outputWords(ports(list), wanted, null)).toMatchObject({ text, tone });
});

test('no MIDI system and a feedback loop come before the name of a port', () => {
  expect(outputWords(ports([], 'No ALSA'), 'Synth', null).text).toBe('No MIDI system');
  const loop = { input: 'Thru', output: 'Synth' };
  expect(outputWords(ports([port('Synth', 'open')]), 'Synth', loop)).toEqual({
    text: 'Feedback loop',
    tone: 'danger',
    news: ['Synth loops back into Thru.'],
  });
});
