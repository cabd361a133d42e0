import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { presetJsonSchema, SCHEMA_FILE } from '../../../scripts/preset-schema';
import { InputError } from '../../../src/core/errors';
import { safeFileName } from '../../../src/core/formats/file-name';
import { readPresetFile, writePresetFile } from '../../../src/core/formats/preset-file';
import { findStyle } from '../../../src/core/pattern/styles';
import { newPreset } from '../../../src/core/preset/preset';

const FIXTURE = new URL('../../fixtures/version-1/presets/Night Bus.arpiter', import.meta.url);
const CLEAN = readFileSync(FIXTURE, 'utf8');
const read = (content) => readPresetFile(Buffer.from(content), 'Song.arpiter');
const readFields = (fields) => read(JSON.stringify(fields));
const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

describe('a preset reads the same', () => {
  test.each([
    ['after being written', () => writePresetFile(read(CLEAN))],
    ['with a byte-order mark', () => `\ufeff${CLEAN}`],
    ['in UTF-16LE', () => Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in UTF-16BE', () => Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['in UTF-16 with no mark', () => Buffer.from(CLEAN, 'utf16le')],
    ['with CRLF', () => CLEAN.replace(/\r?\n/g, '\r\n')],
    ['on one line, its keys reversed', () => JSON.stringify(JSON.parse(CLEAN), reversed)],
  ])('%s', (_, variant) => expect(read(variant())).toEqual(read(CLEAN)));

  test('whatever its text holds', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('[\n 1,\n 2\n]'));
    const roundTrip = fc.property(text, (description) => {
      const preset = newPreset({ description });
      expect(read(writePresetFile(preset))).toEqual(preset);
    });
    fc.assert(roundTrip, { seed: 1 });
  });
});

test('what is left out takes its default, and the name comes from the file', () => {
  expect(readFields({ format: 'arpiter-preset' })).toEqual(newPreset({ name: 'Song' }));
  expect(readFields({ name: '', parts: [{ lanes: {} }] })).toEqual(newPreset({ name: 'Song' }));
});

test('a part needs only one of style and pattern', () => {
  const { id, pattern } = findStyle('pinky-up');
  for (const part of [{ style: id }, { style: 'Pinky Up' }, { pattern }]) {
    expect(readFields({ parts: [part] }).parts[0]).toMatchObject({ style: id, pattern });
  }
});

test('values may be written as they are typed', () => {
  const parts = [{ rate: '1/8T', gate: '80%', hold: 'on', repeats: 'endless' }];
  expect(readFields({ version: '1', bpm: '120,5', key: 'B♭', parts })).toMatchObject({
    bpm: 120.5,
    key: 'Bb',
    parts: [{ rate: '1/8t', gate: 80, hold: true, repeats: 0 }],
  });
});

test('so may the key, the scale and the steps of a lane', () => {
  const lanes = { trigger: ['on', 'Tie', 0], gate: ['80%', '50'] };
  expect(readFields({ key: 'f♯ minor', parts: [{ lanes }] })).toMatchObject({
    ...{ key: 'F#', scale: 'minor' },
    parts: [{ lanes: { trigger: [1, 2, 0], gate: [80, 50] } }],
  });
  expect(readFields({ key: 'A', scale: 'Aeolian' })).toMatchObject({ key: 'A', scale: 'minor' });
});

test.each([
  ['{"parts": [{"rate": 16}]}', '"16" could be a note value or a time'],
  ['{"key": "H"}', 'key: "H" is not a key'],
  ['', 'it is empty'],
  ['{\n"bpm": 90,\n}', 'on line 3'],
  ['[]', 'it is not an Arpiter preset'],
  ['{"name": "some-package"}', 'it is not an Arpiter preset'],
  ['{"format": "arpiter-setlist"}', 'it is not an Arpiter preset'],
  ['{"format": "arpiter-preset", "version": 3, "new": 1}', 'from a newer version'],
  ['{"bpm": 900}', 'tempo takes 20 to 300 BPM'],
  ['{"gate": 80}', '"gate" belongs to a part'],
  ['{"parts": [{}, {"gaet": 80}]}', 'part 2: there is no "gaet"; did you mean "gate"?'],
  ['{"parts": [{"style": "sideways"}]}', 'there is no style "sideways"'],
  ['{"parts": [{"pattern": "range(0).rev()"}]}', 'part 1: pattern: '],
  ['{"parts": [{"lanes": {"octave": [0, 9]}}]}', 'lanes octave 2: it takes at most 3'],
  ['{"parts": [{"lanes": {"gate": []}}]}', 'lanes gate: it is empty'],
  ['{"bpm": 90, "tags": "dub"}', 'tags: it takes a list in [ ]'],
  ['{"bpm": 90, "version": "3"}', 'from a newer version'],
  ['{"parts": [{}, {}, {}, {}, {}]}', '1 to 4 parts, not 5'],
  ['{"bpm": 90, "throws": ["rev()", "revv()"]}', 'throw 2: '],
  ['{"metre": "7/9"}', '"7/9" is not a metre'],
  ['{"bpm": 90, "__proto__": {}}', 'there is no "__proto__"'],
])('%j is refused: %s', (content, reason) => {
  expect(() => read(content)).toThrow(reason);
  expect(() => read(content)).toThrow(/^Song\.arpiter: /);
});

test('size and nesting have limits, and brackets in text are no nesting', () => {
  expect(() => read(CLEAN.padEnd(4 * 2 ** 20 + 1))).toThrow('larger than the limit of 4 MB');
  expect(() => read('['.repeat(1e6))).toThrow('nested deeper than the limit of 16');
  const description = `\\"${'['.repeat(100)}`;
  expect(readFields({ bpm: 90, description }).description).toBe(description);
});

test('any value under any key is read or refused with a reason', () => {
  const { parts, ...song } = JSON.parse(CLEAN);
  const keys = fc.constantFrom(...Object.keys(song), 'parts', ...Object.keys(parts[0]));
  const mangled = fc.property(keys, fc.jsonValue(), (key, value) => {
    const inPart = key in parts[0];
    try {
      readFields(inPart ? { parts: [{ [key]: value }] } : { ...song, [key]: value });
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(mangled, { seed: 1, numRuns: 1000 });
});

test('every name gives a file name that all three systems take', () => {
  const pieces = [
    'CON',
    'nul',
    'COM1',
    'lpt²',
    '.',
    ' ',
    '/',
    '\\',
    ':',
    '\0',
    '\ud83c',
    '🎹',
    'a',
  ];
  const awkward = fc.array(fc.constantFrom(...pieces)).map((each) => each.join(''));
  const names = fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 200, size: 'max' }));
  const safe = fc.property(names, (name) => {
    const file = safeFileName(name);
    expect(file).not.toMatch(/^$|^[. ]|[. ]$|[<>:"/\\|?*\p{Cc}\p{Cs}]/u);
    expect(file).not.toMatch(/^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i);
    expect(Buffer.byteLength(file)).toBeLessThan(128);
  });
  fc.assert(safe, { seed: 1, numRuns: 1000 });
});

test('the published JSON Schema is current (`npm run docs` writes it)', async () => {
  expect(JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'))).toEqual(
    JSON.parse(await presetJsonSchema()),
  );
});

test('the example in the manual is a preset', () => {
  const manual = readFileSync(new URL('../../../docs/presets.md', import.meta.url), 'utf8');
  const [, example] = /```json([^`]+)```/.exec(manual);
  expect(read(example).parts).toMatchObject([{ pattern: 'notes.rev()' }, { channel: 2 }]);
});

test('a metre is not taken for another of the same length, and a throw may be its stage alone', () => {
  const { metre, throws } = readFields({ metre: ' 6 / 8', throws: ['stutter(2)'] });
  expect(metre).toBe('6/8');
  expect(throws).toEqual(newPreset().throws.with(0, { stage: 'stutter(2)', part: null }));
});
