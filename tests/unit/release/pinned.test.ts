// What the release of format version 1 plays. An entry changes only in a commit that says which
// wrong result it corrects: REPIN='a regular expression of entry names' rewrites those entries.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { readPresetFile } from '../../../src/core/formats/preset-file';
import { findStyle } from '../../../src/core/pattern/styles';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { play, SCRIPTS } from './scripts';

const FACTORY = 'tests/fixtures/version-1/factory';
const PINS = 'tests/fixtures/version-1/played.txt';
const repin = process.env.REPIN && new RegExp(process.env.REPIN);

const lines = readFileSync(PINS, 'utf8').trimEnd().split(/\r?\n/);
const pins = new Map(lines.map((line) => line.split(/ = ?/)));
const presets = new Map(
  readdirSync(FACTORY)
    .sort()
    .map((file) => [file, readPresetFile(readFileSync(`${FACTORY}/${file}`), file)]),
);
const subjects = [...new Set([...pins.keys()].map((entry) => entry.split(' / ')[0]))];
const styled = (id) => newPreset({ parts: [newPart({ pattern: findStyle(id).pattern })] });

test('all 46 presets and 38 styles are pinned under every script', () => {
  expect(subjects.filter((subject) => presets.has(subject))).toHaveLength(46);
  expect(pins.size).toBe((46 + 38) * Object.keys(SCRIPTS).length);
});

test.for(subjects)('%s plays as it was released', (subject) => {
  const preset = presets.get(subject) ?? styled(subject);
  Object.keys(SCRIPTS).forEach((script, turn) => {
    const entry = `${subject} / ${script}`;
    const seed = 10 * subjects.indexOf(subject) + turn;
    const played = play(script, preset, seed, [...presets.values()]);
    if (repin && repin.test(entry)) pins.set(entry, played.join(' '));
    const pinned = pins.get(entry).split(' ');
    const first = [...pinned, undefined].findIndex((note, at) => note !== played[at]);
    const where = `${entry}, note ${first + 1} (start:channel:pitch:velocity:length)`;
    expect.soft(played[first], where).toBe(pinned[first]);
  });
});

afterAll(() => {
  if (repin) writeFileSync(PINS, [...pins].map((pin) => `${pin.join(' = ')}\n`).join(''));
});
