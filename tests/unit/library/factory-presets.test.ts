import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { renderClip } from '../../../src/core/offline/render';
import { readPresetFile } from '../../../src/core/formats/preset-file';
import { STYLES } from '../../../src/core/pattern/styles';
import { LANES } from '../../../src/core/preset/lanes';
import { namesOf } from '../../../src/core/preset/param';
import { isInUse } from '../../../src/renderer/lanes/lane-values';

const FOLDER = new URL('../../../resources/presets/', import.meta.url);
const PRESETS = readdirSync(FOLDER).map((file) =>
  readPresetFile(readFileSync(new URL(file, FOLDER)), file),
);
const PARTS = PRESETS.flatMap((preset) => preset.parts);
const THIRDS = [60, 64, 67, 71, 74, 77, 81, 84];
const TRIAD = THIRDS.slice(0, 3);
const PIANO = { lowest: 21, highest: 108 };

/** A split preset also gets a key for its left hand. */
function play(preset, chord, beats = 16) {
  const split = preset.parts.some((part) => part.highestKey < chord[0]);
  const keys = split ? [48, ...chord] : chord;
  const cues = keys.map((pitch) => ({ beat: 0, bytes: [0x90, pitch, 100] }));
  return renderClip(preset, { name: 'Chord', beats, cues });
}

function notesOf(name, part, beats) {
  const preset = PRESETS.find((each) => each.name === name);
  return play(preset, TRIAD, beats).notes.filter((note) => note.part === part);
}

const pitches = (notes) => notes.map((note) => note.pitch);
const beats = (notes) => [...new Set(notes.map((note) => note.written.beat))];

describe.each(PRESETS)('$name', (preset) => {
  test('is described and tagged, names real styles, and gives each part a channel', () => {
    expect(preset.description).toMatch(/^\S.{20,140}\.$/);
    expect(preset.tags.length).toBeGreaterThan(1);
    expect(STYLES.map(({ id }) => id)).toEqual(
      expect.arrayContaining(preset.parts.map(({ style }) => style)),
    );
    expect(preset.parts.map(({ channel }) => channel)).toEqual(preset.parts.map((_, at) => at + 1));
  });

  test('sounds in every part, within a piano’s range, on chords of 1 to 8 notes', () => {
    for (let size = 1; size <= THIRDS.length; size++) {
      const { notes } = play(preset, THIRDS.slice(0, size));
      expect(new Set(notes.map(({ part }) => part)).size, `${size} notes`).toBe(
        preset.parts.length,
      );
      expect(Math.min(...pitches(notes)), `${size} notes`).toBeGreaterThanOrEqual(PIANO.lowest);
      // One key should not be flung four octaves up.
      const highest = size === 1 ? THIRDS[0] + 36 : PIANO.highest;
      expect(Math.max(...pitches(notes)), `${size} notes`).toBeLessThanOrEqual(highest);
    }
  });
});

describe('the factory presets', () => {
  test('number at least 32, each with a name of its own', () => {
    expect(new Set(PRESETS.map(({ name }) => name)).size).toBe(PRESETS.length);
    expect(PRESETS.length).toBeGreaterThanOrEqual(32);
  });

  test('share at most half of their notes with any other, whatever the tempo and sound', () => {
    const played = PRESETS.map(
      (preset) =>
        new Set(play(preset, TRIAD).notes.map((note) => `${note.written.beat} ${note.pitch}`)),
    );
    const alike = played.flatMap((one, at) =>
      played.slice(0, at).flatMap((other, before) => {
        const shared = [...one].filter((note) => other.has(note)).length;
        const all = one.size + other.size - shared;
        return shared / all > 0.5 ? [`${PRESETS[at].name}, ${PRESETS[before].name}`] : [];
      }),
    );
    expect(alike).toEqual([]);
  });

  test('in other metres say so', () => {
    const odd = PRESETS.filter(({ metre }) => metre !== '4/4');
    expect(odd.map(({ name, metre }) => `${name} ${metre}`)).toEqual([
      'Long and Short 6/8',
      'Seven Eight 7/8',
      'Slow Waltz 3/4',
    ]);
  });

  test('show every lane, every sound and every number of parts', () => {
    expect(namesOf(LANES).filter((lane) => !PARTS.some((part) => isInUse(part, lane)))).toEqual([]);
    expect(new Set(PARTS.map(({ sound }) => sound)).size).toBe(6);
    expect(new Set(PRESETS.map(({ parts }) => parts.length))).toEqual(new Set([1, 2, 3, 4]));
  });
});

describe('on C major, as described', () => {
  test.each([
    ['Alberti', 0, 1, [60, 67, 64, 67]],
    ['Prelude', 0, 2, [60, 64, 67, 72, 76, 67, 72, 76]],
    ['Additive', 0, 2.25, [60, 64, 60, 64, 67, 60, 64, 67, 72]],
    ['Staircase', 0, 3, [60, 64, 67, 64, 62, 65, 69, 65, 64, 67, 71, 67]],
    ['Walking Home', 0, 8, [36, 40, 43, 48, 52, 43, 40, 35]],
    ['Bebop Line', 0, 4, [62, 59, 60, 66, 63, 64]],
    ['Follow Me', 1, 2, [79, 72, 76, 79]],
    ['Two Hands', 1, 1, [36, 36]],
  ])('%s, part index %i, plays its figure', (name, part, length, figure) => {
    expect(pitches(notesOf(name, part, length))).toEqual(figure);
  });

  test.each([
    ['Tresillo', 1, 2, [0, 0.75, 1.5]],
    ['One Drop', 0, 4, [1, 3]],
    ['Slow Waltz', 0, 6, [1, 2, 4, 5]],
    ['Seven Eight', 1, 3.5, [0, 0.5, 1, 1.75, 2.25, 2.75]],
    ['Campfire', 1, 4, [1.5, 2.5, 3.5]],
  ])('%s, part index %i, plays its rhythm', (name, part, length, rhythm) => {
    expect(beats(notesOf(name, part, length))).toEqual(rhythm);
  });

  test('Echo Trail fades to nothing in three seconds', () => {
    const notes = notesOf('Echo Trail', 0, 16);
    expect([notes[0].velocity, notes[8].velocity, notes.at(-1).beat]).toEqual([100, 50, 5.625]);
  });

  test('Fractal Canon has one melody in all three voices', () => {
    const [first, ...others] = [0, 1, 2].map((part) =>
      pitches(notesOf('Fractal Canon', part, 32))
        .slice(0, 8)
        .map((pitch) => pitch + 12 * part),
    );
    expect(others).toEqual([first, first]);
  });
});
