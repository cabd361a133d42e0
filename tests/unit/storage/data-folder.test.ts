import { copyFileSync, cpSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, launch } from '../conductor/launch';

const textOf = (...path) => readFileSync(join(...path), 'utf8');
const problems = (app) =>
  Object.fromEntries(app.library.damaged.map(({ file, problem }) => [basename(file), problem]));

test('a data folder in version 1 of every format is read', async () => {
  const dataDir = folderWith();
  cpSync(new URL('../../fixtures/version-1', import.meta.url), dataDir, { recursive: true });
  const app = await launch({ dataDir });
  const id = 'my:6f1c1f0e-5d0b-4b53-9a44-0c3a1d2e7b10';
  const show = 'my:b7a9c2d4-1e3f-4a5b-8c6d-7e8f9a0b1c2d';
  expect(app.notices).toEqual([]);
  expect(app.own).toMatchObject([{ id, name: 'Night Bus', tags: ['dub'], favourite: true }]);
  expect(app.library.setlists).toEqual([
    { id: show, name: 'Friday', presets: ['factory:slow', id] },
  ]);
  expect(app.library.styles).toMatchObject([{ name: 'Twice', pattern: 'notes.stutter(2)' }]);
  expect(app.state).toMatchObject({
    presetId: id,
    unsaved: true,
    preset: { bpm: 101 },
    selectedPart: 1,
    setlist: { id: show, position: 1 },
  });
  const rig = JSON.parse(textOf(dataDir, 'settings.json'));
  for (const key of ['format', 'version', 'favourites']) delete rig[key];
  expect(app.state.rig).toMatchObject(rig);

  await app.send('loadPreset', { id });
  const preset = JSON.parse(textOf(dataDir, 'presets/Night Bus.arpiter'));
  expect({ id, ...app.state.preset }).toMatchObject({ ...preset, version: 2 });
});

test('a data folder in version 2 is read', async () => {
  const dataDir = folderWith();
  cpSync(new URL('../../fixtures/version-2', import.meta.url), dataDir, { recursive: true });
  const app = await launch({ dataDir });
  expect(app.notices).toEqual([]);
  expect(app.state).toMatchObject({
    unsaved: false,
    loop: { text: '| Dm7 G7 | Cmaj7 |', beats: 7 },
  });
  const { format, version, ...rig } = JSON.parse(textOf(dataDir, 'settings.json'));
  expect([format, version]).toEqual(['arpiter-settings', 2]);
  expect(app.state.rig).toMatchObject(rig);
  const preset = JSON.parse(textOf(dataDir, 'presets/Seven.arpiter'));
  expect({ id: app.state.presetId, ...app.state.preset }).toMatchObject(preset);
});

test('a version 1 file is left as it is until it is saved, and then keeps all that it had', async () => {
  const dataDir = folderWith();
  cpSync(new URL('../../fixtures/version-1', import.meta.url), dataDir, { recursive: true });
  const files = ['presets/Night Bus.arpiter', 'settings.json'];
  const read = () => files.map((file) => JSON.parse(textOf(dataDir, file)));
  const [preset, settings] = read();
  const app = await launch({ dataDir });
  await app.send('loadPreset', { id: preset.id });
  expect(read()).toEqual([preset, settings]);
  await app.save();
  await app.send('setRig', { values: { sequenced: ['Keys'] } });
  await app.close();
  expect(read()).toMatchObject([preset, settings].map((file) => ({ ...file, version: 2 })));
});

describe.each([
  ['damaged', () => '{"format": "arp', /not valid JSON/],
  ['newer', (kind) => JSON.stringify({ format: `arpiter-${kind}`, version: 3 }), /newer version/],
])('a %s file', (_, contentOf, problem) => {
  test('of each kind is named and left in place, while the others load', async () => {
    const spoiled = {
      'presets/Bad.arpiter': contentOf('preset'),
      'setlists/Show.json': contentOf('setlist'),
      'styles/Mine.json': contentOf('style'),
      'settings.json': contentOf('settings'),
      'state.json': contentOf('state'),
    };
    const dataDir = folderWith({ ...spoiled, 'presets/Good.arpiter': { bpm: 90 } });
    const app = await launch({ dataDir });
    expect(app.own).toMatchObject([{ name: 'Good' }]);
    const named = Object.keys(spoiled).map((path) => [
      basename(path),
      expect.stringMatching(problem),
    ]);
    expect(problems(app)).toEqual(Object.fromEntries(named));
    expect(app.notices.find(({ level }) => level === 'warning').details).toHaveLength(5);

    await app.save('Bad');
    await app.send('saveSetlist', { id: 'my:Show', name: 'Show', presets: [] });
    await app.send('saveStyle', { part: 0, name: 'Mine' });
    await app.send('setRig', { values: { volume: 10 } });
    await app.set({ gate: 33 });
    await app.close();
    for (const [path, content] of Object.entries(spoiled)) {
      expect(textOf(dataDir, path)).toBe(content);
    }
    expect(app.notices.at(-1).text).toMatch(/Could not save .*left as it is/);
    const [unsaved] = filesIn(dataDir, 'recovered');
    expect(textOf(dataDir, 'recovered', unsaved)).toContain('"gate": 33');
  });

  test('that takes the place of the open preset is not saved over', async () => {
    const app = await launch();
    await app.save('Verse');
    writeFileSync(join(app.dataDir, 'presets/Verse.arpiter'), contentOf('preset'));
    await app.set({ gate: 33 });
    await app.save();
    expect(textOf(app.dataDir, 'presets/Verse.arpiter')).toBe(contentOf('preset'));
    expect(textOf(app.dataDir, 'presets/Verse 2.arpiter')).toContain('"gate": 33');
  });
});

test('any name is kept as typed, in a file of its own inside the folder', async () => {
  const app = await launch();
  const names = ['AC/DC', 'AC\\DC', '../x', 'CON', '🎹', 'bass', 'BASS', 'é', 'e\u0301', '...'];
  for (const name of [...names, '長'.repeat(200)]) await app.save(name);
  expect(app.own.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  const stems = ['AC-DC', 'AC-DC 2', 'x', 'CON_', '🎹', 'bass', 'BASS 2', 'é', 'é 2', 'Untitled'];
  const files = [...stems, '長'.repeat(40)].map((stem) => `${stem}.arpiter`);
  expect(filesIn(app.dataDir, 'presets')).toEqual(files.sort());
});

test('a file that is renamed by hand keeps its id, and a copy gets another', async () => {
  const app = await launch();
  const id = await app.save('Verse');
  await app.close();
  const path = (name) => join(app.dataDir, 'presets', `${name}.arpiter`);
  renameSync(path('Verse'), path('Moved'));
  copyFileSync(path('Moved'), path('Moved copy'));
  writeFileSync(path('._Moved'), 'what macOS leaves on a memory stick');
  const next = await launch({ dataDir: app.dataDir });
  expect(next.own.map((entry) => entry.id).sort()).toEqual([id, 'my:Moved copy'].sort());
  expect(next.library.damaged).toEqual([]);
});

test('a backup under a shorter name does not take a preset’s place', async () => {
  const app = await launch();
  const id = await app.save('Night Bus');
  const path = (name) => join(app.dataDir, 'presets', `${name}.arpiter`);
  copyFileSync(path('Night Bus'), path('old'));
  await app.set({ gate: 33 });
  expect(await app.save()).toBe(id);
  const gates = ['Night Bus', 'old'].map((name) => JSON.parse(textOf(path(name))).parts[0].gate);
  expect(gates).toEqual([33, 50]);
});

test('the open preset is kept when it leaves the screen after its file was damaged', async () => {
  const app = await launch();
  await app.set({ gate: 33 });
  await app.save('Verse');
  writeFileSync(join(app.dataDir, 'presets', 'Verse.arpiter'), '{');
  await app.send('loadPreset', { id: 'factory:slow' });
  await app.close();
  const kept = filesIn(app.dataDir, 'recovered').map((file) =>
    textOf(app.dataDir, 'recovered', file),
  );
  expect(kept.map((text) => JSON.parse(text).parts[0].gate)).toEqual([33]);
});

test('a data folder that is a file stops saving, and nothing else', async () => {
  const app = await launch({ dataDir: join(folderWith({ file: '' }), 'file') });
  expect(await app.refused('savePreset')).toMatch(/^Could not save "Untitled": a file stands/);
  await app.press(60);
  expect(app.clock.pass(100)).toEqual([60]);
});

test('only the oldest recovered files are cleared, and none that the player named', async () => {
  const marked = Array.from({ length: 500 }, (_, at) => `Old ${10_000_000 + at}.arpiter`);
  const files = [...marked, 'Keep me.arpiter'];
  const dataDir = folderWith(Object.fromEntries(files.map((name) => [`recovered/${name}`, ''])));
  for (const name of [marked[7], 'Keep me.arpiter']) {
    utimesSync(join(dataDir, 'recovered', name), 0, 0);
  }
  const app = await launch({ dataDir });
  await app.set({ gate: 33 });
  await app.act('nextPreset');
  await app.close();
  const left = filesIn(dataDir, 'recovered');
  expect(files.filter((name) => !left.includes(name))).toEqual([marked[7]]);
  expect(left).toHaveLength(501);
});

test('5,000 presets are listed in order, and playing does not send the list again', async () => {
  const files = Array.from({ length: 5000 }, (_, at) => [`presets/P ${at}.arpiter`, { seed: at }]);
  const app = await launch({ dataDir: folderWith(Object.fromEntries(files)) });
  expect(app.own.map(({ name }) => name)).toEqual(files.map((_, at) => `P ${at}`));
  app.events = [];
  await app.send('loadPreset', { id: 'my:P 4998' });
  await app.act('nextPreset');
  await app.set({ gate: 33 });
  expect(app.state.preset.seed).toBe(4999);
  expect(app.events.filter(({ type }) => type === 'library')).toEqual([]);
});
