import { describe, expect, test } from 'vitest';
import { Engine } from '../../../src/core/engine/engine';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { newRig } from '../../../src/core/rig/rig';
import { Reverb } from '../../../src/renderer/preview/synth/reverb';
import { Synth } from '../../../src/renderer/preview/synth/synth';
import { BLOCK } from '../../../src/renderer/preview/synth/synth-voice';
import { Translator } from '../../../src/renderer/preview/translator';
import { decibels, peak, pitchOf, rms } from '../../e2e/audio';

const RATE = 16_000;
const ON_TIME = { timeOf: (ms) => ms / 1000, isHopeless: () => false };

const on = (id, pitch, time, part = 0) => ({
  kind: 'on',
  id,
  part,
  sound: 'bass',
  pitch,
  velocity: 100,
  time,
  duration: 0,
});
const off = (id, time) => ({ kind: 'off', id, time });
const touch = (id, message, amount, time, part = 0) => ({
  kind: 'expression',
  id,
  part,
  message,
  value: amount,
  semitones: amount,
  time,
});

/** Gives a function that cuts a tenth of a second out of the sound. */
function sound(orders) {
  const synth = new Synth(RATE);
  const [left, right] = [new Float32Array(RATE), new Float32Array(RATE)];
  for (const order of orders) synth.take(order);
  synth.render(left, right, 0);
  return (ms) => left.subarray((ms * RATE) / 1000, ((ms + 100) * RATE) / 1000);
}
const hear = (...events) => sound(new Translator((ms) => ms).hear(events, ON_TIME));
const pitches = (cut, ...times) => times.map((ms) => pitchOf(cut(ms), RATE));

describe('the preview follows the hands', () => {
  test('a part’s bend moves its notes, also later ones, and not those of another part', () => {
    const cut = hear(
      on(1, 69, 0),
      touch(null, 'bend', 2, 200),
      off(1, 400),
      on(2, 60, 400),
      off(2, 700),
      on(3, 72, 700, 1),
    );
    expect(pitches(cut, 50, 250, 550, 850)).toEqual([69, 71, 62, 72]);
  });

  test('a note’s own bend is there from its start, adds to the part’s, and ends with it', () => {
    const cut = hear(
      touch(1, 'bend', 12, 0),
      on(1, 60, 0),
      touch(null, 'bend', -2, 200),
      off(1, 400),
      on(2, 60, 400),
    );
    expect(pitches(cut, 0, 250, 550)).toEqual([72, 70, 58]);
  });

  test.each([null, 1])('pressure makes it louder (note %s), and none changes nothing', (id) => {
    const plain = hear(on(1, 45, 0));
    const pressed = hear(
      touch(id, 'pressure', 0, 0),
      on(1, 45, 0),
      touch(id, 'pressure', 127, 300),
    );
    expect(pressed(100)).toEqual(plain(100));
    expect(decibels(rms(pressed(500)) / rms(plain(500)))).toBeGreaterThan(2);
  });

  test.each([
    ['the wheel', false, 0, 16_383, 62],
    ['an MPE finger', true, 1, 8192 + 2048, 72],
  ])('%s is heard through the engine', (_, mpe, channel, bend, bent) => {
    const played = [];
    const preset = newPreset({ parts: [newPart({ sound: 'bass', rate: '1/4', gate: 100, mpe })] });
    const engine = new Engine(preset, newRig({ inputs: ['Keys'], chordWindow: 0 }), {
      played: (event) => played.push(event),
    });
    const runTo = (time) => {
      while (engine.due <= time) engine.advance(engine.due);
    };
    engine.receive('Keys', [0x90 + channel, 60, 100], 0);
    runTo(200);
    engine.receive('Keys', [0xe0 + channel, bend & 127, bend >> 7], 200);
    runTo(900);
    expect(pitches(hear(...played), 50, 300, 700)).toEqual([60, bent, bent]);
  });

  test('a bend far past the top of hearing stays finite', () => {
    const cut = hear(touch(1, 'bend', 96, 0), on(1, 127, 0), touch(1, 'pressure', 127, 0));
    expect(peak(cut(100))).toBeLessThan(1);
  });
});

test('a synth that wakes late plays what is held as it is bent, and the step that it missed', () => {
  const translator = new Translator((ms) => ms);
  expect(
    translator.hear([touch(null, 'bend', 2, 0), on(1, 60, 0), on(2, 72, 10), off(2, 30)]),
  ).toEqual([]);
  const kinds = (now) => translator.catchUp(now, 0).map(({ kind, id }) => `${kind} ${id}`);
  expect(kinds(80)).toEqual(['touch null', 'strike 1', 'strike 2', 'release 2']);
  expect(kinds(900)).toEqual(['touch null', 'strike 1']);
});

test.each([1, null])('a release (of %s) that is timed before its note still ends it', (id) => {
  const [strike] = new Translator((ms) => ms).hear([on(1, 60, 100)], ON_TIME);
  const cut = sound([strike, { kind: 'release', id, time: 0.05 }]);
  expect(peak(cut(100))).toBeGreaterThan(0.05);
  expect(peak(cut(800))).toBeLessThan(0.001);
});

test('the reverb falls by 60 dB in about 1.3 s, and differs between the sides', () => {
  const reverb = new Reverb(RATE);
  const [left, right] = [new Float32Array(2 * RATE), new Float32Array(2 * RATE)];
  for (let at = 0; at < left.length; at += BLOCK) {
    const input = new Float32Array(BLOCK).fill(1, 0, at === 0 ? 1 : 0);
    reverb.addTo(left.subarray(at, at + BLOCK), right.subarray(at, at + BLOCK), input);
  }
  const level = (from) => decibels(rms(left.subarray(from * RATE, (from + 0.25) * RATE)));
  expect(level(0.25) - level(1.55)).toBeGreaterThan(55);
  expect(level(0.25) - level(1.55)).toBeLessThan(62);
  expect(rms(left.map((sample, at) => sample - right[at]))).toBeGreaterThan(rms(left));
});
