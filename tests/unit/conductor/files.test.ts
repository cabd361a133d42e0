import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readMidiFile } from '../../../src/core/formats/midi-read';
import { midiFile } from '../../support/midi-file';
import { filesIn, folderWith, launch } from './launch';

const fileOf = (name, content) => ({ name, base64: Buffer.from(content).toString('base64') });

function notesIn({ base64, name }) {
  const { cues } = readMidiFile(Buffer.from(base64, 'base64'), name).source;
  const ons = cues.filter(({ bytes }) => bytes[0] >> 4 === 9 && bytes[2] > 0);
  return ons.map(({ beat, bytes }) => `${beat}:${bytes[1]}`).join(' ');
}

describe('import', () => {
  test('takes an exported preset in once, however often it is dropped', async () => {
    const from = await launch();
    await from.set({ gate: 80 });
    const { file } = await from.send('exportPreset', { id: await from.save('AC/DC') });
    expect(file.name).toBe('AC-DC.arpiter');
    const app = await launch();
    for (const name of [file.name, 'renamed.txt']) {
      await app.send('import', { name, base64: file.base64 });
    }
    expect(app.own).toMatchObject([{ name: 'AC/DC', id: app.state.presetId }]);
    expect(app.state.preset).toEqual(from.state.preset);
  });

  test('converts a preset of Live', async () => {
    const app = await launch();
    const device = '<Mode><Manual Value="1"/></Mode><Gate><Manual Value="80"/></Gate>';
    const xml = `<Ableton><MidiArpeggiator>${device}</MidiArpeggiator></Ableton>`;
    await app.send('import', fileOf('Falls.adv', gzipSync(xml)));
    expect(app.part).toMatchObject({ style: 'down', gate: 80 });
    expect(app.own).toMatchObject([{ name: 'Falls' }]);
  });

  test('loops a MIDI file as the chords, at the tempo of the preset', async () => {
    const app = await launch();
    await app.send('loadPreset', { id: 'factory:slow' });
    const { file } = await app.send('exportClip', { of: 'pattern', format: 'mid' });
    await app.send('newPreset');
    app.clock.pass(50);
    await app.send('import', { name: file.name, base64: file.base64 });
    expect(app.notices.at(-1).text).toBe('Looping "Slow", which was written at 60 BPM');
    expect(app.state).toMatchObject({ loop: { beats: 4 }, preset: { bpm: 120 } });
    const classes = app.clock.pass(3900).map((pitch) => pitch % 12);
    expect(new Set(classes)).toEqual(new Set([2, 5, 9]));
  });

  test('says that it has left out drums', async () => {
    const app = await launch();
    const tracks = [0, 9].map((channel) => [
      [0, 0x90 | channel, 36, 90],
      [24, 0x80 | channel, 36, 0],
    ]);
    await app.send('import', fileOf('Song.mid', midiFile(tracks)));
    expect(app.notices.at(-1).details).toEqual(['The drums on channel 10 are left out']);
  });

  test('loops a chart, though it opens with a brace as a preset does', async () => {
    const app = await launch();
    await app.send('import', fileOf('Waltz.cho', '{time: 3/4}\n[C]Some [G]words'));
    expect(app.state.loop).toMatchObject({ name: 'Waltz', beats: 6 });
  });

  test.each([
    ['words.txt', 'C Xm7 G', /^words\.txt: .*Xm7/],
    ['photo.png', 'PNG', /^photo\.png: Arpiter opens presets/],
    ['song.mid', 'not MIDI', /song\.mid/],
    ['rack.adg', 'not Live', /rack\.adg/],
    ['new.arpiter', '{"format":"arpiter-preset","version":9}', /newer version/],
    ['huge.mid', Buffer.alloc(32 * 2 ** 20 + 1), /limit of 32 MB/],
  ])('refuses %s and changes nothing', async (name, content, reason) => {
    const app = await launch();
    await app.send('clearLoop');
    const { state } = app;
    expect(await app.refused('import', fileOf(name, content))).toMatch(reason);
    expect(app.state).toBe(state);
    expect(app.own).toEqual([]);
  });
});

describe('a clip', () => {
  test('of the pattern uses the last whole chord, and may be one part', async () => {
    const app = await launch();
    await app.send('splitPart', { part: 0, pitch: 60 });
    await app.press(48, 55, 62, 65);
    for (const pitch of [48, 55, 62, 65]) {
      app.clock.pass(30);
      await app.release(pitch);
    }
    app.clock.pass(30);
    const { file } = await app.send('exportClip', { of: 'pattern', format: 'MID', part: 1 });
    expect(file).toMatchObject({ name: 'Untitled.mid', mediaType: 'audio/midi', drag: false });
    const bar = Array.from({ length: 16 }, (_, step) => `${step / 4}:${[62, 65][step % 2]}`);
    expect(notesIn(file)).toBe(bar.join(' '));
  });

  test('of the take holds what was played', async () => {
    const app = await launch();
    expect(await app.refused('exportClip', { of: 'take', format: 'mid' })).toMatch(/no take/);
    await app.press(60, 64, 67);
    app.clock.pass(490);
    await app.release(60, 64, 67);
    app.clock.pass(5000);
    const { file } = await app.send('exportClip', { of: 'take', format: 'mid', drag: true });
    expect(file).toMatchObject({ name: 'Untitled take.mid', drag: true });
    expect(notesIn(file)).toBe('0:60 0.25:64 0.5:67 0.75:60');
    const score = await app.send('exportClip', { of: 'take', format: 'ly' });
    expect(atob(score.file.base64)).toContain('\\version');
  });

  test('of some bars of the take stays what its picture showed, while the playing goes on', async () => {
    const app = await launch();
    expect(await app.send('readTake')).toEqual({ ok: true });
    await app.set({ rate: '1/2' });
    await app.press(60, 64, 67);
    app.clock.pass(5500);
    const { take } = await app.send('readTake', { lastSeconds: 10 });
    expect([take.bars, take.strokes.length]).toEqual([3, 6]);
    app.clock.pass(20_000);
    const clip = { of: 'take', format: 'mid', lastSeconds: 10, until: take.until };
    const { file } = await app.send('exportClip', { ...clip, bars: { from: 1, to: 2 } });
    expect(notesIn(file)).toBe('0:67 2:60');
    expect(await app.refused('exportClip', { ...clip, bars: { from: 3, to: 9 } })).toMatch(
      /no bar 4/,
    );
  });

  test('of the take has the bars that the engine counted through a change of metre', async () => {
    const app = await launch();
    await app.send('setSong', { values: { metre: '7/8' } });
    await app.set({
      rate: '1/8',
      retrigger: 'beat',
      retriggerInterval: '1 bar',
    });
    await app.send('setPattern', { part: 0, pattern: 'range(0)' });
    await app.press(60);
    app.clock.pass(2200);
    await app.send('setSong', { values: { metre: '3/4' } });
    app.clock.pass(4200);
    const { file } = await app.send('exportClip', { of: 'take', format: 'mid' });
    const { metres } = readMidiFile(Buffer.from(file.base64, 'base64'), file.name).source;
    expect(metres).toEqual([
      { beat: 0, metre: '7/8' },
      { beat: 3.5, metre: '3/4' },
    ]);
    expect(
      notesIn(file)
        .match(/\S+:60\b/g)
        .join(' '),
    ).toBe('0:60 3.5:60 6.5:60 9.5:60 12.5:60');
  });

  test('in no known format, or with no notes, is refused', async () => {
    const app = await launch();
    expect(await app.refused('exportClip', { of: 'pattern', format: 'wav' })).toMatch(/\.wav/);
    await app.set({ mute: true });
    expect(await app.refused('exportClip', { of: 'pattern', format: 'mid' })).toMatch(/no notes/);
  });
});

describe('the take', () => {
  const takeOf = async (app) =>
    notesIn((await app.send('exportClip', { of: 'take', format: 'mid' })).file);

  async function playAndQuit(options) {
    const app = await launch(options);
    await app.press(60, 64);
    app.clock.pass(240);
    await app.close();
    return app;
  }

  test('survives a quit in mid-chord, and a run in which nothing is played', async () => {
    const { dataDir } = await playAndQuit({});
    await (await launch({ dataDir })).close();
    expect(await takeOf(await launch({ dataDir }))).toBe('0:60 0.25:64');
  });

  test('is not kept when nothing is to be remembered', async () => {
    const { dataDir } = await playAndQuit({ remember: false });
    expect(filesIn(dataDir)).toEqual([]);
  });

  test.each([
    ['cut short', (whole) => whole.subarray(0, -9), /damaged/],
    ['altered', (whole) => whole.fill(0, whole.length - 20, whole.length - 12), /damaged/],
    ['newer', () => gzipSync('{"format":"arpiter-take","version":2}\n'), /newer version/],
  ])('in a file that is %s is set aside, and the next one is kept', async (_, spoil, cause) => {
    const whole = readFileSync(join((await playAndQuit({})).dataDir, 'take.gz'));
    const dataDir = folderWith();
    const spoilt = spoil(whole);
    writeFileSync(join(dataDir, 'take.gz'), spoilt);
    const { notices } = await playAndQuit({ dataDir });
    expect(notices[0]).toMatchObject({ level: 'warning', text: expect.stringMatching(cause) });
    expect(readFileSync(join(dataDir, 'take (unreadable).gz'))).toEqual(spoilt);
    expect(await takeOf(await launch({ dataDir }))).toBe('0:60 0.25:64');
  });
});
