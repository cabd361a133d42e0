import { expect, test } from 'vitest';
import { chance } from '../../../src/core/chance';
import { cueSheetOf } from '../../../src/core/engine/keys';
import { renderClip } from '../../../src/core/offline/render';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { Studio, patternOf } from '../engine/studio';

const chord = [60, 64, 67].map((pitch) => ({ pitch, velocity: 100 }));
const presetOf = (...parts) => newPreset({ parts: parts.map((part) => newPart(part)) });
const pitches = (part, options) =>
  renderClip(presetOf(part), { chord }, options).notes.map(({ pitch }) => pitch);
const bar = (beat, keys) => [
  ...keys.map((key) => ({ beat, bytes: [0x90, key, 100] })),
  ...keys.map((key) => ({ beat: beat + 4, bytes: [0x80, key, 0] })),
];
const source = { name: 'C Dm', beats: 8, cues: [...bar(0, [60, 64, 67]), ...bar(4, [62, 65, 69])] };

test('one chord renders one cycle', () => {
  const { notes, beats } = renderClip(presetOf({}), { chord });
  expect(notes.map(({ beat, length, pitch }) => [beat, length, pitch])).toEqual([
    [0, 0.125, 60],
    [0.25, 0.125, 64],
    [0.5, 0.125, 67],
  ]);
  expect(beats).toBe(0.75);
});

test('a cycle takes in its passes, its repeats and the rests of its lane', () => {
  expect(pitches({ transposeSteps: 1 })).toEqual([60, 64, 67, 72, 76, 79]);
  expect(pitches({ repeats: 2 })).toEqual([60, 64, 67, 60, 64, 67]);
  expect(pitches({ lanes: { trigger: [0, 1, 2] } })).toEqual([60, 64, 67]);
});

test.each([
  ['rev()', '60 64 67 67 64 60'],
  ['take(1)', '60 64 67 60'],
  ['stutter(2)', '60 64 67 60 60 64 64 67 67'],
])('a cycle takes in the fill %s, whatever its length', (stage, expected) => {
  expect(pitches({ pattern: `notes.every(2, s => s.${stage})` }).join(' ')).toBe(expected);
});

test('a length counts steps', () => {
  expect(pitches({ pattern: patternOf('down') }, { steps: 4 })).toEqual([67, 64, 60, 67]);
  expect(pitches({ pattern: 'range(1).map(i => i * i % n)' }, { steps: 6 })).toEqual([
    64, 64, 60, 64, 64, 60,
  ]);
});

test('the last note keeps its long gate', () => {
  expect(renderClip(presetOf({ gate: 200 }), { chord }).notes.at(-1).length).toBe(0.5);
});

test('a failing pattern is thrown, however late it fails', () => {
  expect(() => pitches({ pattern: 'range(0).rev()' })).toThrow(/end/);
  expect(() => pitches({ pattern: 'range(0).filter(i => i < 40)' }, { steps: 50 })).toThrow();
});

test('a source plays as the same keys would live', () => {
  const part = { pattern: patternOf('up-down'), swing: 60 };
  const live = new Studio(part).start();
  for (const { beat, bytes } of source.cues) live.until(beat * 500).midi(bytes);
  const { notes } = renderClip(presetOf(part), source);
  expect(notes).toHaveLength(32);
  expect(notes.map(({ pitch, beat }) => [pitch, beat * 500])).toEqual(
    live.pitches.map((pitch, i) => [pitch, expect.closeTo(live.times[i])]),
  );
});

test('a source loops with the transport, and is picked up in mid-chord', () => {
  const studio = new Studio({ rate: '1/2', pattern: '[0]' });
  studio.engine.setLoop(cueSheetOf(source), -1);
  expect(studio.start().until(6100).pitches).toEqual([60, 60, 62, 62, 60, 60, 62]);
  expect(studio.transport('stop').wait(5000).hanging).toEqual([]);
  expect(studio.clear().transport('continue').wait(2000).pitches).toEqual([62, 60]);
});

test('a jump into a long source finds the chord that playing up to there gives, pedal and all', () => {
  const down = new Set();
  const cues = Array.from({ length: 1024 }, (_, cue) => {
    const channel = Math.floor(2 * chance(1, cue));
    const beat = (cue + 0.5) / 4;
    if (chance(2, cue) < 0.2)
      return { beat, bytes: [0xb0 + channel, 64, chance(3, cue) < 0.4 ? 127 : 0] };
    const pitch = 60 + 12 * channel + Math.floor(6 * chance(4, cue));
    const lifts = down.delete(pitch) || !down.add(pitch);
    return { beat, bytes: lifts ? [0x80 + channel, pitch, 0] : [0x90 + channel, pitch, 100] };
  });
  const sheet = cueSheetOf({ name: 'Long', beats: 260, cues });
  const [played, jumped] = [new Studio(), new Studio({}, { rig: { clockInput: 'live' } })];
  for (const { engine } of [played, jumped]) engine.setLoop(sheet, -1);
  const chordOf = ({ engine }) => engine.status().parts[0].chord;
  played.start();
  for (let sixteenth = 1; sixteenth <= cues.length; sixteenth++) {
    for (const bytes of [[0xfc], [0xf2, sixteenth & 127, sixteenth >> 7], [0xfb], [0xf8]])
      jumped.midi(bytes, 'live');
    expect(chordOf(jumped), `${sixteenth}`).toEqual(chordOf(played.until(sixteenth * 125)));
  }
});

test('a chord that a file plays just after a step is read ahead, and sounds on the step', () => {
  const firstNotes = (beats) => {
    const cues = [67, 60, 64].map((key, at) => ({ beat: beats[at], bytes: [0x90, key, 100] }));
    const { notes } = renderClip(presetOf({}), { name: 'Late', beats: 0.5, cues });
    return notes.map(({ pitch, beat }) => `${pitch}@${beat}`).join(' ');
  };
  expect(firstNotes([0.01, 0.012, 0.016])).toBe('60@0 64@0.25');
  expect(firstNotes([0.04, 0.04, 0.04])).toBe('60@0 64@0.25');
});

test('a late note from a file sounds, however short it is', () => {
  const cues = [
    { beat: 0.01, bytes: [0x90, 60, 100] },
    { beat: 0.012, bytes: [0x80, 60, 0] },
  ];
  const { notes } = renderClip(presetOf({}), { name: 'Pad', beats: 4, cues });
  expect(notes).toMatchObject([{ pitch: 60, beat: 0, length: 0.125 }]);
});
