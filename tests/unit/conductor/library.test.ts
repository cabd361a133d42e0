import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readPresetFile } from '../../../src/core/formats/preset-file';
import { filesIn, launch } from './launch';

describe('presets', () => {
  test('are saved, changed, renamed and starred, and keep their id', async () => {
    const app = await launch();
    await app.set({ gate: 80 });
    expect(app.state.unsaved).toBe(true);
    const id = await app.save('Verse');
    expect(app.state).toMatchObject({ unsaved: false, presetId: id, preset: { name: 'Verse' } });
    await app.set({ gate: 90 });
    await app.send('describePreset', { id, name: 'Chorus', tags: ['loud', 'loud'] });
    expect(app.state).toMatchObject({ unsaved: true, preset: { name: 'Chorus' } });
    expect(await app.save()).toBe(id);
    await app.send('setFavourite', { id, favourite: true });
    await app.act('undo');
    expect(app.state).toMatchObject({ unsaved: true, preset: { name: 'Chorus' } });
    await app.close();

    const next = await launch({ dataDir: app.dataDir });
    expect(next.own).toMatchObject([{ id, name: 'Chorus', tags: ['loud'], favourite: true }]);
    expect(filesIn(app.dataDir, 'presets')).toEqual(['Chorus.arpiter']);
    await next.send('loadPreset', { id });
    expect(next.part.gate).toBe(90);
  });

  test('saving under a name never writes over a preset, even the open one', async () => {
    const app = await launch();
    const first = await app.save('Verse');
    await app.set({ gate: 90 });
    await app.save('Verse');
    expect(app.own.map(({ name }) => name)).toEqual(['Verse', 'Verse 2']);
    await app.send('loadPreset', { id: first });
    expect(app.part.gate).toBe(50);
  });

  test('a factory preset is copied rather than changed', async () => {
    const app = await launch();
    const id = 'factory:slow';
    await app.send('loadPreset', { id });
    expect(await app.save()).not.toBe(id);
    expect(await app.refused('deletePreset', { id })).toMatch(/factory/);
    expect(await app.refused('describePreset', { id, name: 'Mine' })).toMatch(/factory/);
  });

  test('deletes are undone latest first, with favourites, even if the name is taken', async () => {
    const app = await launch();
    const [verse, chorus] = [await app.save('Verse'), await app.save('Chorus')];
    await app.send('setFavourite', { id: verse, favourite: true });
    for (const id of [verse, chorus]) await app.send('deletePreset', { id });
    expect(app.notices.at(-1)).toMatchObject({ text: 'Deleted "Chorus"', undelete: true });
    expect(app.state).toMatchObject({ deleted: 'Chorus', presetId: null, unsaved: true });
    expect(filesIn(app.dataDir, 'trash/presets')).toEqual(['Chorus.arpiter', 'Verse.arpiter']);
    const other = await app.save('Verse');
    expect((await app.send('undelete')).id).toBe(chorus);
    expect((await app.send('undelete')).id).toBe(verse);
    const favourites = Object.fromEntries(app.own.map(({ id, favourite }) => [id, favourite]));
    expect(favourites).toEqual({ [verse]: true, [chorus]: false, [other]: false });
    expect(app.state.deleted).toBeNull();
  });
});

describe('unsaved work', () => {
  test('that a preset replaces is announced, kept in a file, and back with undo', async () => {
    const app = await launch();
    await app.send('loadPreset', { id: 'factory:slow' });
    await app.set({ gate: 33 });
    await app.act('nextPreset');
    expect(app.notices.at(-1).text).toBe('"Slow" had unsaved changes. Undo brings them back');
    await app.act('undo');
    expect(app.state).toMatchObject({ presetId: 'factory:slow', unsaved: true });
    expect(app.part.gate).toBe(33);
    await app.act('nextPreset');
    await app.close();
    const files = filesIn(app.dataDir, 'recovered');
    expect(files).toHaveLength(1);
    const bytes = readFileSync(join(app.dataDir, 'recovered', files[0]));
    expect(readPresetFile(bytes, files[0])).toMatchObject({ name: 'Slow', parts: [{ gate: 33 }] });
  });

  test('is back at the next launch, still marked, with the part and the ports', async () => {
    const app = await launch();
    const id = await app.save('Verse');
    await app.send('addPart');
    await app.send('setRig', { values: { output: 'Synth', clockOutputs: ['Drums'] } });
    await app.close();
    const next = await launch({ dataDir: app.dataDir });
    const { preset, rig } = app.state;
    expect(next.state).toMatchObject({ preset, rig, presetId: id, unsaved: true, selectedPart: 1 });
    await next.press(60);
    next.clock.pass(20);
    expect(next.clock.noteOns[0].port).toBe('Synth');
    expect(await next.save()).toBe(id);
    await next.close();
    expect(filesIn(app.dataDir)).not.toContain('recovered');
  });

  test('a saved preset comes back as its file is now', async () => {
    const app = await launch();
    await app.save('Verse');
    await app.close();
    const path = join(app.dataDir, 'presets/Verse.arpiter');
    writeFileSync(path, readFileSync(path, 'utf8').replace('"gate": 50', '"gate": 12'));
    const next = await launch({ dataDir: app.dataDir });
    expect([next.part.gate, next.state.unsaved]).toEqual([12, false]);
  });
});

describe('a setlist', () => {
  const [SLOW, FALLING] = ['factory:slow', 'factory:falling'];
  async function onStage(presets = [SLOW, FALLING, SLOW]) {
    const app = await launch();
    const { id } = await app.send('saveSetlist', { name: 'Friday', presets });
    await app.send('useSetlist', { id });
    return { app, id };
  }

  test('is stepped through, with a song twice, and stops at its ends', async () => {
    const { app } = await onStage();
    const places = [];
    for (const action of ['previous', 'next', 'next', 'next', 'previous']) {
      await app.act(`${action}Preset`);
      places.push(`${app.state.setlist.position} ${app.state.preset.name}`);
    }
    expect(places).toEqual(['0 Slow', '1 Falling', '2 Slow', '2 Slow', '1 Falling']);
    expect(app.notices.at(-1).text).toBe('This is the end of "Friday"');
  });

  test('follows Program Change once that is on, as the library does otherwise', async () => {
    const { app } = await onStage();
    await app.midi([0xc0, 1]);
    expect(app.state.presetId).toBe(SLOW);
    await app.send('setRig', { values: { programChange: true } });
    await app.midi([0xc0, 1], [0xc0, 3]);
    expect(app.state).toMatchObject({ presetId: FALLING, setlist: { position: 1 } });
    expect(app.notices.at(-1).text).toBe('"Friday" has no preset 4');
    await app.send('useSetlist', { id: null });
    await app.midi([0xc0, 1]);
    expect(app.state.presetId).toBe('factory:latched');
  });

  test('says when the preset is off the list, and leads back', async () => {
    const { app } = await onStage([SLOW, FALLING]);
    for (const [action, id] of [
      ['previousPreset', SLOW],
      ['nextPreset', FALLING],
    ]) {
      await app.send('loadPreset', { id: 'factory:latched' });
      expect(app.state.setlist).toMatchObject({ onList: false, position: 0, next: 1 });
      await app.act(action);
      expect(app.state).toMatchObject({ presetId: id, setlist: { onList: true } });
    }
  });

  test('has its outputs opened when it is chosen', async () => {
    const app = await launch();
    await app.set({ output: 'Bass synth' });
    const presets = [SLOW, await app.save('Encore')];
    await app.send('newPreset');
    const { id } = await app.send('saveSetlist', { name: 'Friday', presets });
    await app.send('useSetlist', { id });
    expect(app.clock.told).toContainEqual({ type: 'outputs', names: ['Bass synth'] });
  });

  test('keeps its place through a reordering and a restart', async () => {
    const { app, id } = await onStage([SLOW, FALLING]);
    await app.send('saveSetlist', { id, name: 'Saturday', presets: [FALLING, SLOW] });
    await app.close();
    const next = await launch({ dataDir: app.dataDir });
    expect(next.state.setlist).toEqual({ id, position: 1, onList: true, next: null });
    await next.send('deleteSetlist', { id });
    expect(next.state.setlist).toBeNull();
    await next.send('undelete');
    expect(next.library.setlists).toEqual([{ id, name: 'Saturday', presets: [FALLING, SLOW] }]);
  });

  test.each([
    ['removed', (path) => rmSync(path)],
    ['damaged', (path) => writeFileSync(path, '{')],
  ])('skips a song whose file has just been %s, and says so', async (_, spoil) => {
    const { app, id } = await onStage();
    const presets = [SLOW, await app.save('Lost'), FALLING];
    await app.send('saveSetlist', { id, name: 'Friday', presets });
    await app.send('useSetlist', { id });
    spoil(join(app.dataDir, 'presets/Lost.arpiter'));
    await app.act('nextPreset');
    expect(app.state).toMatchObject({ presetId: FALLING, setlist: { position: 2 } });
    expect(app.notices.at(-1).text).toMatch(/Preset 2 of "Friday" is missing/);
  });
});

test('with no setlist, next and previous go round the library', async () => {
  const app = await launch();
  await app.act('previousPreset');
  expect(app.state.preset.name).toBe('Slow');
  await app.act('nextPreset');
  expect(app.state.preset.name).toBe('Falling');
});
