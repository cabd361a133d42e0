import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exportClip } from '../../src/core/formats/exports';
import { readTracks } from '../../src/core/formats/midi-tracks';
import { transcribe } from '../../src/core/notation/transcribe';
import { barLineFrom } from '../../src/core/offline/bars';
import { STYLES } from '../../src/core/pattern/styles';
import { RATE_BEATS } from '../../src/core/preset/controls';
import { asTake, AWKWARD_NAME, inOrder, play, writtenParts } from '../support/scores';

/** Clips played one after another, each in its metre and key, since LilyPond takes its time over each file. */
function medley(clips) {
  let beats = 0;
  const [metres, keys] = [[], []];
  const notes = clips.flatMap((clip) => {
    const start = beats;
    beats += barLineFrom(clip.metres, clip.beats);
    metres.push({ ...clip.metres[0], beat: start });
    keys.push({ ...clip.keys[0], beat: start });
    const later = (span) => ({ ...span, beat: span.beat + start });
    return clip.notes.map((note) => ({ ...later(note), written: later(note.written) }));
  });
  return { ...clips[0], beats, notes, metres, keys };
}

const TIES = { trigger: [1, 2, 1, 0, 1, 2, 2] };
const ratesDownTo128ths = [...RATE_BEATS.keys()].filter((rate) => rate !== '1/128d');

/** These keep their onsets exactly. */
const EXACT = {
  styles: medley(STYLES.map(({ id }) => play({ style: id }, { steps: 8, key: 'Eb' }))),
  rates: medley(
    ratesDownTo128ths.map((rate) =>
      play({ rate }, { steps: 7, key: 'B', scale: 'minor', chord: [59, 62, 66, 70] }),
    ),
  ),
  ties: medley(
    ['1/4d', '1/8t', '1/16', '1/2t'].map((rate) =>
      play(
        { rate, style: 'chord-trigger', lanes: TIES },
        { steps: 14, key: 'F#', chord: [60, 61, 65, 70] },
      ),
    ),
  ),
  ratchets: medley(
    ['1/4', '1/8'].map((rate) =>
      play(
        { rate, lanes: { ratchet: [1, 2, 3, 4, 5, 6, 7, 8] } },
        { steps: 8, key: 'Gb', chord: [59, 63, 66] },
      ),
    ),
  ),
  metres: medley(
    [
      ['6/8', '1/16', 'A'],
      ['7/8', '1/8', 'Eb'],
      ['7/8', '1/8t', 'Eb'],
      ['3/4', '1/4t', 'C'],
      ['5/8', '1/4d', 'F#'],
      ['12/8', '1/8d', 'F'],
      ['2/2', '1/4', 'G'],
    ].flatMap(([metre, rate, key]) => [
      play({ rate, lanes: TIES }, { steps: 14, metre, key }),
      play({ pattern: '[rest]' }, { steps: 1, metre, key }),
    ]),
  ),
  range: play(
    { style: 'up-down', transposeSteps: 7 },
    { key: 'G#', scale: 'harmonic minor', chord: [15, 19, 22], name: 'Übung 练习' },
  ),
  parts: play(
    [
      { style: 'converge', swing: 66, humanizeTime: 20 },
      { rate: '1/8t', lanes: { ...TIES, octave: [-2] }, channel: 2 },
      { rate: '1/4d', style: 'chord-trigger', strum: 30, channel: 3 },
      { rate: '1/2', pattern: '[rest, rest, highest]', channel: 4 },
    ],
    { steps: 6, key: 'D', scale: 'dorian', name: AWKWARD_NAME },
  ),
};

/** These are quantised or stretched, and keep their order. */
const MOVED = {
  free: medley(
    [137, 410].map((freeRate) =>
      play({ rate: 'free', freeRate }, { steps: 16, name: 'ends in \\' }),
    ),
  ),
  take: asTake(
    play({ style: 'pinky-up', swing: 66, humanizeTime: 20, lanes: TIES }, { steps: 32 }),
  ),
  fast: play(
    { rate: '1/128d', lanes: { ratchet: [1, 2] } },
    { steps: 24, name: '#(display "x") ${y}' },
  ),
};

const CLIPS = { ...EXACT, ...MOVED };
const NAMES = Object.keys(CLIPS);
const folder = mkdtempSync(join(tmpdir(), 'arpiter-lilypond-'));
const complaints = {};

async function run(program, ...flags) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const { stderr } = await promisify(execFile)(program, flags, { cwd: folder, env });
  // Which scripts a title can be printed in depends on the machine's fonts, not on the export.
  return stderr.replace(/^warning: no glyph for character .*\n/gm, '');
}

/** The notes of each track that has any. */
function heardIn(file) {
  const { tracks, division } = readTracks(readFileSync(join(folder, file)));
  const isPress = (event) => event[0] >> 4 === 9 && event[2] > 0;
  return [...tracks]
    .map((track) => Array.from(track).filter(isPress))
    .filter((presses) => presses.length > 0)
    .map((presses) =>
      inOrder(
        presses.map((event) => ({
          pitch: event[1],
          beat: event.tt / division.ticksPerBeat,
          length: 0,
        })),
      ),
    );
}

beforeAll(async () => {
  for (const name of NAMES) {
    writeFileSync(join(folder, `${name}-ly.ly`), await exportClip(CLIPS[name], 'ly'));
    writeFileSync(join(folder, `${name}.musicxml`), await exportClip(CLIPS[name], 'musicxml'));
    complaints[name] = await run(
      'musicxml2ly',
      '--loglevel=WARN',
      '-o',
      `${name}-xml.ly`,
      `${name}.musicxml`,
    );
    // Its own --midi plays the staves one after another, so the block it leaves as a comment is used.
    const converted = join(folder, `${name}-xml.ly`);
    writeFileSync(converted, readFileSync(converted, 'utf8').replace(/%\s+\\midi/, '\\midi'));
  }
  for (const route of ['ly', 'xml']) {
    complaints[route] = await run(
      'lilypond',
      '--loglevel=WARN',
      '--svg',
      '-dno-point-and-click',
      ...NAMES.map((name) => `${name}-${route}.ly`),
    );
  }
}, 900_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

it.each(NAMES)('musicxml2ly converts %s without a warning', (name) => {
  expect(complaints[name]).toBe('');
});

describe.each([
  ['the LilyPond export', 'ly'],
  ['the converted MusicXML', 'xml'],
])('%s', (_, route) => {
  it('compiles without a warning', () => {
    expect(complaints[route]).toBe('');
  });

  it.each(NAMES)('sounds the engine’s pitches in %s', (name) => {
    const pitches = (parts) => parts.map((notes) => notes.map(({ pitch }) => pitch));
    expect(pitches(heardIn(`${name}-${route}.midi`))).toEqual(pitches(writtenParts(CLIPS[name])));
  });

  it.each(Object.keys(EXACT))('sounds them at the engine’s onsets in %s', (name) => {
    const played = writtenParts(CLIPS[name]).flat();
    const errors = heardIn(`${name}-${route}.midi`)
      .flat()
      .map(({ beat }, at) => Math.abs(beat - played[at].beat));
    expect(transcribe(CLIPS[name]).remark).toBeNull();
    // LilyPond's MIDI has 384 ticks a beat, which fifths and sevenths fall between.
    expect(Math.max(...errors)).toBeLessThan(1 / 384);
  });

  it('prints an awkward name as it was typed', () => {
    const page = readFileSync(join(folder, `parts-${route}.svg`), 'utf8');
    const texts = [...page.matchAll(/<tspan>([^<]*)/g)].map(([, text]) => text).join(' ');
    const entities = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' };
    // musicxml2ly itself puts spaces beside quotes, so that route is held to what lies between them.
    const name = route === 'ly' ? AWKWARD_NAME : AWKWARD_NAME.split('"')[2].slice(1, -2);
    expect(texts.replace(/&(\w+);/g, (_, entity) => entities[entity])).toContain(name);
  });
});
