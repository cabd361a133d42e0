import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { renderClip } from '../../src/core/offline/render';
import { importLive } from '../../src/core/formats/live-import';
import { readMidiFile } from '../../src/core/formats/midi-read';
import { newPart, newPreset } from '../../src/core/preset/preset';
import { notesOf } from '../support/midi-file';

const SAMPLES = fileURLToPath(new URL('../../../shared/samples', import.meta.url));

const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];
const SHARP_SCALE = SCALE.map((pitch) => pitch + 1);
const from = (start, pitches) => pitches.map((pitch, at) => [start + at, 1, pitch]);
const TRIADS = [SCALE, [64, 65, 67, 69, 71, 72, 74, 76], [67, 69, 71, 72, 74, 76, 77, 79]];

/** What the text events of each file say should be heard, as `[beat, length, pitch]`. */
const HEARD = {
  '2-tracks-type-0': [...from(1, SCALE), ...from(1, SHARP_SCALE)],
  '2-tracks-type-1': [...from(1, SCALE), ...from(1, SHARP_SCALE)],
  '2-tracks-type-2': [...from(1, SCALE), ...from(10, SHARP_SCALE)],
  'note-on-velocity': from(0, Array(9).fill(60)),
  'track-length': from(0, [60]),
  ...Object.fromEntries([
    ...[0, 1, 2, 3].map((n) => [
      `multichannel-chords-${n}`,
      TRIADS.flatMap((voice) => from(0, voice)),
    ]),
    ...['c-major-scale', 'non-midi-track', 'running-status-metaevent', 'running-status-sysex'].map(
      (name) => [name, from(0, SCALE)],
    ),
    ...['smpte-offset', 'vlq-2-byte', 'vlq-3-byte', 'vlq-4-byte'].map((name) => [
      name,
      from(0, SCALE),
    ]),
  ]),
};
const SILENT = ['empty', 'silence-all-notes-off'];

const read = (name) => readMidiFile(readFileSync(join(SAMPLES, 'midi', `${name}.mid`)), name);
const play = (name, part) =>
  renderClip(newPreset({ parts: [newPart(part)] }), read(name).source).notes;

describe.skipIf(!existsSync(SAMPLES))('files that other programs wrote', () => {
  test('are all covered here', () => {
    const names = readdirSync(join(SAMPLES, 'midi')).filter((name) => name.endsWith('.mid'));
    const covered = [...Object.keys(HEARD), ...SILENT, 'control-40-damper', 'karaoke-kar'];
    expect(names.sort()).toEqual(covered.map((name) => `${name}.mid`).sort());
  });

  test.each(Object.entries(HEARD))('%s', (name, notes) => {
    expect(notesOf(read(name).source).sort()).toEqual(notes.toSorted());
    const chords = play(name, { rate: '1/4', pattern: 'once(notes.collect())' });
    expect(chords.map(({ beat, pitch }) => [beat, 1, pitch]).sort()).toEqual(notes.toSorted());
  });

  test.each(SILENT)('%s says that it has no notes', (name) => {
    expect(() => read(name)).toThrow('it has no notes');
  });

  test('velocities come through', () => {
    const velocities = play('note-on-velocity', { rate: '1/4' }).map(({ velocity }) => velocity);
    expect(velocities).toEqual([1, 16, 32, 48, 64, 80, 96, 112, 127]);
  });

  test('the damper gathers the second sequence into a chord', () => {
    const notes = play('control-40-damper', { rate: '1/4', pattern: 'once(notes.collect())' });
    const at = (beat) => notes.filter((note) => note.beat === beat).map(({ pitch }) => pitch);
    expect([at(3), at(12)]).toEqual([[72], [60, 64, 67, 72]]);
  });

  test('the karaoke file is Mary Had a Little Lamb', () => {
    const pitches = notesOf(read('karaoke-kar').source).map(([, , pitch]) => pitch);
    expect(pitches.slice(0, 13)).toEqual([64, 62, 60, 62, 64, 64, 64, 62, 62, 62, 64, 67, 67]);
  });

  test('a rack from Live 12 gives its Arpeggiator, and lists the device after it', () => {
    const bytes = readFileSync(join(SAMPLES, 'ableton/rack-live-12.adg'));
    const [{ preset, skipped }, ...others] = importLive(bytes, 'rack.adg');
    expect(others).toEqual([]);
    expect(preset.parts).toEqual([
      newPart({
        rate: '1/8',
        freeRate: 20,
        velocityTarget: 64,
        shortestNote: 5,
        retrigger: 'never',
        transposeMode: 'offset-passes',
      }),
    ]);
    expect(skipped).toEqual([expect.stringMatching(/^Note Length:/)]);
  });

  test('a rack from Live 11 gives what its macros set', () => {
    const bytes = readFileSync(join(SAMPLES, 'ableton/rack-live-11-macros.adg'));
    const [{ preset, skipped }] = importLive(bytes, 'rack.adg');
    expect(preset.parts[0]).toMatchObject({ style: 'random', rate: '1/2', gate: 58.7 });
    expect(skipped.filter((line) => !line.endsWith('is left out'))).toEqual([]);
  });
});
