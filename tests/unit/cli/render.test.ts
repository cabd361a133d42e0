import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { addRenderCommand } from '../../../electron/cli/render';
import { addSettingFlags, presetFromFlags, rigFromFlags } from '../../../electron/cli/settings';
import { flagOf } from '../../../electron/cli/settings-flags';
import { InputError } from '../../../src/core/errors';
import { readMidiFile } from '../../../src/core/formats/midi-read';
import { PART_PARAMS, SONG_PARAMS } from '../../../src/core/preset/controls';
import { arpeggiator, dial, liveFile } from '../../support/live-file';
import { midiFile, notesOf, tempo } from '../../support/midi-file';

const folder = mkdtempSync(join(tmpdir(), 'arpiter-render-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Splits a command line at spaces, keeping what is in double quotes together. */
const words = (line) => line.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"|"$/g, '')) ?? [];
const quoted = (path) => `"${path}"`;

async function render(line) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text, done) => {
      printed[stream] += text;
      done?.();
      return true;
    }),
  );
  const program = new Command().exitOverride().option('--data-dir <dir>', '', folder);
  addRenderCommand(program);
  try {
    await program.parseAsync(['render', ...words(line)], { from: 'user' });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  const notes = printed.stdout
    .split('\n')
    .filter(Boolean)
    .map((row) => JSON.parse(row));
  const column = (key) => notes.map((note) => note[key]).join(' ');
  return { notes, column, pitches: column('note'), stderr: printed.stderr };
}

function flagsOf(line) {
  const command = new Command();
  addSettingFlags(command);
  return command.parse(words(line), { from: 'user' }).opts();
}

describe('the flags', () => {
  test('set every control of the song and the part', async () => {
    for (const [name, param] of Object.entries({ ...SONG_PARAMS, ...PART_PARAMS })) {
      const value =
        param.kind === 'toggle'
          ? true
          : param.kind === 'choice'
            ? param.choices.at(-1)
            : param.default === param.max
              ? param.min
              : param.max;
      const preset = await presetFromFlags(flagsOf(`${flagOf(name)} "${value}"`));
      expect({ ...preset, ...preset.parts[0] }[name], name).toBe(value);
    }
  });

  test.each([
    ['--hold', { hold: true }],
    ['--hold --gate 80%', { hold: true, gate: 80 }],
    ['--hold OFF', { hold: false }],
    ['--hold=on', { hold: true }],
    ['--rate 1/8T', { rate: '1/8t' }],
    ['--rate 120ms', { rate: 'free', freeRate: 120 }],
    ['--bpm "120,5 BPM"', { bpm: 120.5 }],
    ['--offset -1 --transpose-distance −12', { offset: -1, transposeDistance: -12 }],
    ['--repeats endless', { repeats: 0 }],
    ['--velocity 90', { velocity: 'fixed', velocityTarget: 90 }],
    ['--style "Pinky Up"', { style: 'pinky-up' }],
    ['--key "f♯ Minor"', { key: 'F#', scale: 'minor' }],
    ['--key Bb --scale "Harmonic Minor"', { key: 'Bb', scale: 'harmonic minor' }],
    ['--lowest-key C4 --middle-c c4', { lowestKey: 60 }],
    [
      '--trigger-lane "on Rest tie 1" --octave-lane -1,0',
      { lanes: { trigger: [1, 0, 2, 1], octave: [-1, 0] } },
    ],
  ])('read %s', async (line, values) => {
    const preset = await presetFromFlags(flagsOf(line));
    expect({ ...preset, ...preset.parts[0] }).toMatchObject(values);
  });

  test('change only what they name of the rig', () => {
    expect(rigFromFlags(flagsOf('--chord-window 12ms --gate 10'))).toEqual({ chordWindow: 12 });
  });

  test('override a preset, in every part or in one', async () => {
    const parts = [{ gate: 30, hold: true, lanes: { octave: [1] } }, { rate: '1/4' }];
    const path = quoted(file('two.arpiter', JSON.stringify({ bpm: 90, scale: 'dorian', parts })));
    expect(
      await presetFromFlags(
        flagsOf(`--gate 70 --preset ${path} --hold off --key D --gate-lane 50`),
      ),
    ).toMatchObject({
      ...{ bpm: 90, key: 'D', scale: 'dorian' },
      parts: [
        { gate: 70, hold: false, lanes: { octave: [1], gate: [50] } },
        { gate: 70, rate: '1/4' },
      ],
    });
    const one = await presetFromFlags(flagsOf(`--preset ${path} --part 2 --gate 70`));
    expect(one.parts.map(({ gate }) => gate)).toEqual([30, 70]);
  });
});

describe('render', () => {
  test.each([
    ['--notes 60,64,67', '60 64 67'],
    ['--notes "C3, e3 G3,"', '60 64 67'],
    ['--notes C4-E4-G4 --middle-c C4', '60 64 67'],
    ['--notes C3 E3 G3 --style down', '67 64 60'],
    ['--notes 60 --notes 64', '60 64'],
    ['--chord C G --rate 1/1 --retrigger note', '60 67'],
    ['--chord A minor', '69 72 76'],
    ['--notes C-2,B♭-1', '0 22'],
    ['--notes 67,60,64,67 --style play-order', '67 60 64'],
    ['--notes 60,64,67 --length 5', '60 64 67 60 64'],
    ['--notes 60,64,67 --offset -1', '67 60 64'],
    ['--notes 60,64,67 --hold', '60 64 67'],
    ['--notes 60,64,67 --style up-down --transpose-steps 1', '60 64 67 64 72 76 79 76'],
    ['--notes 60,64,67 --pattern notes.rev().stutter(2)', '67 67 64 64 60 60'],
    ['--chord F♯m', '66 69 73'],
    ['--chord C/E', '64 67 72'],
    ['--chord ii7 --key "D major"', '64 67 71 74'],
    ['--chord "C | G" --rate 1/2 --retrigger note', '60 64 67 71'],
  ])('%s plays %s', async (line, pitches) => {
    expect((await render(line)).pitches).toBe(pitches);
  });

  test('gives a progression a bar a chord, however it is separated', async () => {
    const clean = await render('--chord "Dm7 G7 Cmaj7"');
    expect(clean.notes).toHaveLength(48);
    for (const text of [
      'dm7, g7, CΔ7',
      '| Dm7 | G7 | Cmaj7 |',
      'Dm7 - G7 - Cmaj7',
      'ii7-V7-Imaj7',
    ]) {
      expect((await render(`--chord "${text}"`)).notes).toEqual(clean.notes);
    }
  });

  test('finds a style that the player saved', async () => {
    mkdirSync(join(folder, 'styles'));
    file('styles/mine.json', '{ "name": "My Top", "pattern": "once(highest)" }');
    expect((await render('--notes 60,64 --style my-top')).pitches).toBe('64');
  });

  test('finds a preset by its name, the player’s own before the factory’s', async () => {
    const bpmOf = async (name) => (await presetFromFlags({ preset: name, dataDir: folder })).bpm;
    expect(await bpmOf('the chase')).toBe(146);
    mkdirSync(join(folder, 'presets'));
    file('presets/a.arpiter', '{ "name": "The Chase", "bpm": 61 }');
    expect(await bpmOf('the-chase')).toBe(61);
    file('presets/b.arpiter', '{ "name": "THE CHASE", "bpm": 62 }');
    expect(await bpmOf('THE CHASE')).toBe(62);
    await expect(bpmOf('the chase')).rejects.toThrow('fits more than one preset');
    file('presets/Alberti.arpiter', '');
    await expect(bpmOf('Alberti')).rejects.toThrow('Alberti.arpiter: it is empty');
  });

  test('warns of a flag that does nothing alone', async () => {
    const { stderr } = await render('--notes 60 --free-rate 300');
    expect(stderr).toBe('arpiter: --free-rate changes nothing without --rate free\n');
    expect((await render('--notes 60 --free-rate 300 --rate free')).stderr).toBe('');
  });

  test('says so when the result is silence', async () => {
    const { notes, stderr } = await render('--notes 60 --pattern notes.take(0)');
    expect([notes, stderr]).toEqual([[], expect.stringContaining('silence')]);
  });

  const song = file(
    'song.mid',
    midiFile([
      [
        tempo(60),
        [0, 0xb0, 64, 127],
        [0, 0x90, 60, 70],
        [0, 0x90, 64, 80],
        [5, 0x80, 60, 0],
        [0, 0x80, 64, 0],
        [91, 0xb0, 64, 0],
      ],
      [
        [0, 0x99, 36, 100],
        [96, 0x89, 36, 0],
      ],
    ]),
  );

  test('plays a file’s notes and pedal without its drums', async () => {
    const { pitches, column } = await render(`--input ${quoted(song)}`);
    expect([pitches, column('velocity')]).toEqual(['60 64 60 64', '70 80 70 80']);
  });

  test('takes a file’s tempo unless --bpm is given', async () => {
    const beats = async (more) =>
      (await render(`--input ${quoted(song)} --rate 250ms ${more}`)).column('beat');
    expect([await beats(''), await beats('--bpm 120')]).toEqual(['0 0.25 0.5 0.75', '0 0.5']);
  });

  test('writes a file’s tempo changes into the output, unless --bpm is given', async () => {
    const notes = [
      [0, 0x90, 60, 100],
      [768, 0x80, 60, 0],
    ];
    const input = file('slows.mid', midiFile([[tempo(120), tempo(100), tempo(75, 384)], notes]));
    const written = async (more) => {
      const path = join(folder, 'slowed.mid');
      await render(`--input ${quoted(input)} --output ${quoted(path)} ${more}`);
      return readMidiFile(readFileSync(path), path).tempos.map(({ beat, bpm }) => [beat, bpm]);
    };
    expect(await written('')).toEqual([
      [0, 100],
      [4, 75],
    ]);
    expect(await written('--bpm 60')).toEqual([[0, 60]]);
  });

  test('takes an Arpeggiator from a Live file, and lists what it left', async () => {
    const devices = arpeggiator(dial('Mode', 1), dial('Groove', 1)) + arpeggiator(dial('Mode', 6));
    const line = `--notes 60,64,67 --preset ${quoted(file('rack.adg', liveFile(devices)))}`;
    const first = await render(line);
    expect(first.pitches).toBe('67 64 60');
    expect(first.stderr).toMatch(/holds 2 Arpeggiators.*\n.*not carried over from Live: Groove/);
    expect(await render(`${line} --device 2`)).toMatchObject({ pitches: '60 67 64', stderr: '' });
    await expect(render(`${line} --device 3`)).rejects.toThrow('no Arpeggiator 3');
  });

  test('writes the format that the ending names', async () => {
    const path = join(folder, 'OUT.MIDI');
    expect((await render(`--notes 60,64 --bpm 133 --output ${quoted(path)}`)).notes).toEqual([]);
    const { source, bpm } = readMidiFile(readFileSync(path), path);
    expect([bpm, notesOf(source)]).toEqual([
      133,
      [
        [0, 0.125, 60],
        [0.25, 0.125, 64],
      ],
    ]);
  });

  test.each([
    ['', 'needs a source'],
    ['--notes 60 --chord C', 'one source, not --notes and --chord'],
    ['--notes ","', '--notes: there is no note'],
    ['--notes 60,128', '--notes: note "128" is outside'],
    ['--notes 60,-1', '--notes: note "-1" is outside'],
    ['--notes C,E', '"C" is not a note'],
    ['--chord "C Xm"', '--chord: "Xm" is not a chord'],
    ['--notes 60 --length 0', '--length: "0" is not a whole number'],
    ['--notes 60 --length 1.5', '--length: "1.5"'],
    ['--notes 60 --length 99999999999', 'too long to render'],
    ['--notes 60 --gate 500', '--gate: gate takes 1 to 200%'],
    ['--notes 60 --rate 16', 'could be a note value or a time'],
    ['--notes 60 --hold maybe', '--hold: hold takes on or off'],
    ['--notes 60 --style uo', 'did you mean "up"'],
    ['--notes 60 --style up --pattern notes', 'give one of them'],
    ['--notes 60 --pattern notes.revv()', '\n  notes.revv()\n        ^^^^'],
    ['--notes 60 --pattern range(0).rev()', '--pattern: '],
    ['--notes 60 --key H', '--key: "H" is not a key'],
    ['--notes 60 --trigger-lane on,of', 'on, rest or tie, not "of"'],
    [`--notes 60 --gate-lane ${'50,'.repeat(65)}`, '1 to 64 steps, not 65'],
    ['--notes 60 --key A minor', '"minor" belongs to no flag'],
    ['--notes 60 --part 2', 'no part 2'],
    ['--notes 60 --preset none.arpiter', 'cannot read none.arpiter: there is no such file'],
    [`--notes 60 --preset ${quoted(song)}`, 'is a MIDI file'],
    [`--input ${quoted(folder)}`, 'it is a folder'],
    ['--notes 60 --output a.wav', 'use one of .mid, .svg'],
    [`--notes 60 --output ${quoted(join(folder, 'none/a.mid'))}`, 'there is no folder'],
    [`--input ${quoted(song)} --output ${quoted(song)}`, 'it is the --input'],
  ])('refuses mistake %#: $1', async (line, message) => {
    const error = await render(line).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });
});

describe('a song', () => {
  const held = (channel, pitch, ticks) => [
    [0, 0x90 | channel, pitch, 100],
    [ticks, 0x80 | channel, pitch, 0],
  ];
  const key = (ticks, sharps) => [ticks, 0xff, 0x59, 2, sharps & 0xff, 0];
  const signatures = [[0, 0xff, 0x58, 4, 3, 2, 24, 8], key(0, 1), key(288, -1)];
  const waltz = quoted(file('waltz.mid', midiFile([signatures, held(0, 64, 576), held(9, 36, 9)])));
  async function exported(line) {
    const path = join(folder, 'song-out.mid');
    await render(`${line} --output ${quoted(path)}`);
    return readMidiFile(readFileSync(path), path).source;
  }

  test('brings its metre and keys, and says that its drums are left out', async () => {
    expect(await exported(`--input ${waltz}`)).toMatchObject({
      beats: 6,
      metres: [{ beat: 0, metre: '3/4' }],
      keys: [
        { beat: 0, key: 'G' },
        { beat: 3, key: 'F' },
      ],
    });
    const { pitches, stderr } = await render(
      `--input ${waltz} --rate 1/2d --pattern notes.degree(1)`,
    );
    expect([pitches, stderr]).toEqual(['66 65', 'arpiter: The drums on channel 10 are left out\n']);
  });

  test('is written in its own keys, while a preset sounds in the preset’s', async () => {
    const line = `--input ${waltz} --preset ${quoted(file('plain.adv', liveFile(arpeggiator())))}`;
    expect((await render(`${line} --rate 1/2d --pattern notes.degree(1)`)).pitches).toBe('65 65');
    expect((await exported(line)).keys.map(({ key }) => key)).toEqual(['G', 'F']);
  });

  test('a chart’s own metre and key yield to the flags', async () => {
    const line = '--chord "{key: G} {time: 3/4} 1 4" --rate 1/4 --pattern lowest';
    expect((await render(line)).pitches).toBe('67 67 67 60 60 60');
    expect((await render(`${line} --key D --metre 2/4`)).pitches).toBe('62 62 67 67');
  });

  test('yields to the flags', async () => {
    expect(await exported(`--input ${waltz} --meter 7/8 --key Dm`)).toMatchObject({
      beats: 7,
      metres: [{ metre: '7/8' }],
      keys: [{ key: 'D', scale: 'minor' }],
    });
    const { keys } = await exported(`--input ${waltz} --scale minor`);
    expect(keys).toMatchObject([
      { key: 'G', scale: 'minor' },
      { key: 'F', scale: 'minor' },
    ]);
  });

  test('may be a chart file, or the chart that a preset keeps', async () => {
    const chart = '{time: 3/4}\n| C G | F |';
    const preset = file('kept.arpiter', JSON.stringify({ format: 'arpiter-preset', chart }));
    for (const source of [
      `--input ${quoted(file('song.CHO', chart))}`,
      `--preset ${quoted(preset)}`,
    ]) {
      const { pitches } = await render(`${source} --rate 1/4 --pattern [0]`);
      expect(pitches).toBe('60 60 67 65 65 65');
    }
    const bad = file('bad.txt', 'C G\nF Xm7 G');
    await expect(render(`--input ${quoted(bad)}`)).rejects.toThrow(/bad\.txt: line 2/);
  });

  test('gives its pressure to the steps, and each finger’s bend to its own note', async () => {
    const finger = (channel, pitch, bend, pressure) => [
      [0, 0xe0 | channel, 0, bend],
      [0, 0xd0 | channel, pressure],
      ...held(channel, pitch, 192),
    ];
    const zone = [
      [0, 0xb0, 101, 0],
      [0, 0xb0, 100, 6],
      [0, 0xb0, 6, 15],
    ];
    const input = file('mpe.mid', midiFile([zone, finger(1, 60, 70, 30), finger(9, 64, 50, 90)]));
    const line = `--input ${quoted(input)} --mpe --rate 1/4`;
    expect((await render(`${line} --velocity pressure`)).column('velocity')).toBe('30 90');
    const { cues } = await exported(line);
    const bends = new Map();
    const heard = cues.flatMap(({ bytes: [status, first, second] }) => {
      if (status >> 4 === 0xe) bends.set(status & 15, second);
      return status >> 4 === 9 ? [[first, bends.get(status & 15)]] : [];
    });
    expect(heard).toEqual([
      [60, 70],
      [64, 50],
    ]);
    expect(cues[2].bytes).toEqual([0xb0, 6, 15]);
  });
});
