// What Live 12.4.6 played at 120 BPM, from the recordings in ariymarkowitz/suhina-device-specs (MIT).
import { describe, expect, test } from 'vitest';
import { importLive } from '../../../src/core/formats/live-import';
import { renderClip } from '../../../src/core/offline/render';
import { arpeggiator, dial, liveFile } from '../../support/live-file';

/** Keys as `[pitch, beat, length, velocity]`. */
const held = (pitches, beat = 0, length = 16, velocity = 100) =>
  pitches.map((pitch) => [pitch, beat, length, velocity]);
const CEG = held([60, 64, 67]);
const CEGB = held([60, 64, 67, 71]);

/** Imports a device at 1/16 with these settings, and plays the keys through it. */
function play(settings, keys, set = '') {
  const dials = Object.entries({ SyncedRate: 6, ...settings }).map((entry) => dial(...entry));
  const file = liveFile(`<LiveSet>${arpeggiator(...dials)}${set}</LiveSet>`);
  const cues = keys
    .flatMap(([pitch, beat, length, velocity]) => [
      { beat, bytes: [0x90, pitch, velocity] },
      { beat: beat + length, bytes: [0x80, pitch, 0] },
    ])
    .sort((a, b) => a.beat - b.beat || a.bytes[0] - b.bytes[0]);
  const beats = Math.max(16, cues.at(-1).beat);
  return renderClip(importLive(file, 'Recorded.als')[0].preset, { name: '', beats, cues }).notes;
}
const pitchesOf = (notes) => notes.map(({ pitch }) => pitch).join(' ');
const between = (notes, from, to) => notes.filter(({ beat }) => beat >= from && beat < to);

function expectCycle(notes, cycle) {
  expect(pitchesOf(notes.slice(0, 2 * cycle.split(' ').length))).toBe(`${cycle} ${cycle}`);
}

test.each([
  ['Diverge', 7, ['10', '102', '2130', '21304']],
  ['Con & Diverge', 8, ['01', '0212', '031213', '04132314']],
])('%s', (_, Mode, cycles) => {
  cycles.forEach((cycle, at) => {
    const chord = [60, 64, 67, 71, 74].slice(0, at + 2);
    expectCycle(play({ Mode }, held(chord)), [...cycle].map((place) => chord[place]).join(' '));
  });
});

test('the offset rotates each transposed pass by itself', () => {
  const notes = play({ PatternOffset: 1, TransposeSteps: 2 }, CEGB);
  expectCycle(notes, '64 67 71 60 76 79 83 72 88 91 95 84');
  expectCycle(play({ PatternOffset: -1 }, CEGB), '71 60 64 67');
  expectCycle(play({ PatternOffset: 5 }, CEGB), '64 67 71 60');
});

test('Random draws each note from all the transpositions', () => {
  const notes = play({ Mode: 15, TransposeSteps: 2 }, CEGB);
  const octaves = notes.map(({ pitch }) => Math.floor(pitch / 12) - 5);
  expect(new Set(octaves)).toEqual(new Set([0, 1, 2]));
  const changes = octaves.filter((octave, at) => at > 0 && octave !== octaves[at - 1]);
  expect(changes.length).toBeGreaterThan(notes.length / 2);
});

describe('transposing in a scale', () => {
  const degrees = (TransposeDistance) => ({ TransposeSteps: 2, TransposeDistance });
  const scale = (root, name, on = true) =>
    `<ScaleInformation><Root Value="${root}" /><Name Value="${name}" /></ScaleInformation><InKey Value="${on}" />`;

  test.each([
    ['60 64 67 81 84 88 101 105 108', 12, CEG],
    ['60 64 67 64 67 71 67 71 74', 2, CEG],
    ['60 64 67 62 65 69 64 67 71', 1, held([61, 64, 67])],
  ])('of C major gives %s', (cycle, distance, keys) => {
    expectCycle(play({ TransposeMode: 1, ...degrees(distance) }, keys), cycle);
  });

  test.each([
    ['60 64 67 62 65 69 64 67 71', scale(2, 2)],
    ['60 63 67 63 65 70 65 67 72', scale(0, 11)],
    ['60 64 67 61 65 68 62 66 69', scale(0, 0, false)],
  ])('that is the current one gives %s', (cycle, set) => {
    expectCycle(play({ UseCurrentScale: true, ...degrees(1) }, CEG, set), cycle);
  });

  test('has the notes of all 36', () => {
    // As Live's Scale device, which has the same menu, lets them through. A is 10 and B is 11.
    const scales = `0123456789AB 024579B 023578A 023579A 024579A 024679B 013578A 013568A 02468A
      0134679A 0235689B 03567A 0357A 02479 023578B 024578B 023679A 014578A 023579B 024689B 024679A
      013468A 0134568A 014578B 023678B 02378 0157A 0156A 02379 01378 01578 0234678AB 0125678B
      01567B 024568AB 012356789B`.split(/\s+/);
    const climbs = Array.from({ length: 36 }, (_, TransposeMode) => {
      const settings = { TransposeMode, TransposeKey: 2, TransposeSteps: 8, TransposeDistance: 1 };
      const notes = play(settings, [
        ...held([62], 0, 3),
        ...held([62 + 7], 4, 3),
        ...held([62 + 6], 8, 3),
      ]);
      const rungs = notes.map(({ pitch }) => ((pitch - 62) % 12).toString(12).toUpperCase());
      return [...new Set(rungs)].sort().join('');
    });
    expect(climbs).toEqual(scales);
  });
});

describe('retrigger', () => {
  // Recorded with the second key at 1.3. From a file, a key that close counts for the step before.
  const joining = [...held([60], 0, 34), ...held([64], 1.35, 32.65), ...held([67], 2.6, 31.4)];

  test('off lets keys join the running pattern', () => {
    expect(pitchesOf(play({}, joining).slice(0, 15))).toBe(
      '60 60 60 60 60 60 64 60 64 60 64 67 60 64 67',
    );
  });

  test('note restarts it on the next step', () => {
    const notes = play({ Retrigger: 1 }, joining);
    expect(pitchesOf(between(notes, 1.5, 3.5))).toBe('60 64 60 64 60 60 64 67');
  });

  const BEATS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 3.5, 4, 4.5, 5, 6, 8, 12, 16];
  test.each([...BEATS.entries()])('beat at entry %d restarts every %d beats', (at, beats) => {
    const from = Math.ceil(3 / beats) * beats;
    const notes = between(play({ Retrigger: 2, RetriggerInterval: at }, joining), from, 34);
    const expected = Array.from({ length: (34 - from) * 4 }, (_, step) => ({
      pitch: [60, 64, 67][(step % (beats * 4)) % 3],
    }));
    expect(pitchesOf(notes)).toBe(pitchesOf(expected));
  });
});

describe('repeats, with a key added in the third bar', () => {
  const notesInBars = (RepeatCount, Retrigger) => {
    const keys = [...CEGB, ...held([74], 8, 4)];
    const notes = play({ TransposeSteps: 1, RepeatCount, Retrigger }, keys);
    return [0, 4, 8, 12].map((beat) => between(notes, beat, beat + 4).length);
  };

  test.each([
    [1, 0, [8, 0, 0, 0]],
    [2, 0, [16, 0, 0, 0]],
    [1, 1, [8, 0, 10, 0]],
    [1, 2, [8, 8, 10, 8]],
    [3, 2, [16, 16, 16, 16]],
  ])('%d with retrigger %d play %j notes', (repeats, retrigger, counts) => {
    expect(notesInBars(repeats, retrigger)).toEqual(counts);
  });
});

test('hold keeps a chord, adds to it while a key is down, and replaces it otherwise', () => {
  const keys = [held([60, 64], 0, 4), held([67], 6, 4), held([60, 64], 8, 1), held([64], 12, 0.5)];
  const notes = play({ Hold: true }, keys.flat());
  expect(pitchesOf(between(notes, 5, 13))).toBe(
    `60 64 60 64 ${'67 '.repeat(8)}${'64 67 60 '.repeat(5)}64 64 64 64 64`,
  );
});

test.each([
  [1, 0.01, [60]],
  [25, 0.0625, [60]],
  [200, 0.25, [60]],
  [150, 0.375, [60, 67]],
])('a gate of %d per cent lasts %d beats on %j', (Gate, length, pitches) => {
  expect(play({ Gate }, held(pitches))[0].length).toBeCloseTo(length, 2.5);
});

test('the velocity moves in a straight line to its target', () => {
  const velocitiesAt = (settings, ...beats) =>
    play({ VelocitySwitch: true, ...settings }, held([60]))
      .filter(({ beat }) => beats.includes(beat))
      .map(({ velocity }) => velocity);
  expect(velocitiesAt({ VelocityTarget: 64 }, 0, 0.5, 1, 2)).toEqual([100, 91, 82, 64]);
  const restarting = { VelocityTarget: 0, Retrigger: 2, RetriggerVelocity: true };
  expect(velocitiesAt(restarting, 0, 1, 4, 5)).toEqual([100, 50, 100, 50]);
});

test('a groove, which was not recorded, swings the grid that it names', () => {
  const beats = (Groove) =>
    play({ Groove }, CEG)
      .slice(0, 4)
      .map(({ beat }) => +beat.toFixed(2));
  expect(beats(2)).toEqual([0, 0.33, 0.5, 0.83]);
  expect(beats(1)[2]).toBe(0.67);
  expect(beats(3)).toEqual([0, 0.25, 0.5, 0.75]);
});
