import { describe, expect, test } from 'vitest';
import { launch } from './launch';

describe('the loop', () => {
  const CHART = '| Dm7 G7 | Cmaj7 |';

  test('is there again after a restart, stopped, until it is cleared', async () => {
    const app = await launch();
    await app.send('loopProgression', { text: CHART });
    await app.close();
    const next = await launch({ dataDir: app.dataDir });
    expect(next.state.loop).toMatchObject({ text: CHART, beats: 8 });
    expect(next.clock.pass(500)).toEqual([]);
    await next.act('start');
    expect(next.clock.pass(100)).toEqual([62]);
    await next.send('clearLoop');
    await next.close();
    expect((await launch({ dataDir: app.dataDir })).state.loop).toBeNull();
  });

  test('from a MIDI file is there again too', async () => {
    const app = await launch();
    const base64 = Buffer.from(
      '4d546864000000060000000100604d54726b0000000c00903c6460803c0000ff2f00',
      'hex',
    ).toString('base64');
    await app.send('import', { name: 'Verse.mid', base64 });
    await app.close();
    expect((await launch({ dataDir: app.dataDir })).state.loop).toEqual(app.state.loop);
  });

  test('keeps its place through a preset in another key', async () => {
    const app = await launch();
    await app.send('loopProgression', { text: 'C Am F G' });
    app.clock.pass(2200);
    await app.send('loadPreset', { id: 'factory:slow' });
    app.clock.pass(3500);
    expect(app.status.parts[0].chord).toEqual([65, 69, 72]);
  });

  test('follows the metre', async () => {
    const app = await launch();
    await app.send('loopProgression', { text: CHART });
    await app.send('setSong', { values: { metre: '3/4' } });
    expect(app.state.loop.beats).toBe(6);
    await app.act('undo');
    expect(app.state.loop.beats).toBe(8);
  });

  test('comes and goes with a preset that keeps it, while any other stays', async () => {
    const app = await launch();
    expect(await app.refused('keepChart', { keep: true })).toMatch(/typed chords/);
    await app.send('loopProgression', { text: CHART });
    await app.send('keepChart', { keep: true });
    const id = await app.save('Song');
    await app.send('loadPreset', { id: 'factory:falling' });
    expect(app.state.loop).toBeNull();
    await app.send('loopProgression', { text: 'Am' });
    await app.send('loadPreset', { id: 'factory:latched' });
    expect(app.state.loop.text).toBe('Am');
    await app.send('loadPreset', { id });
    expect(app.state.loop.text).toBe(CHART);
    expect(app.clock.pass(1000)).toContain(62);
  });
});

describe('a pattern’s knob', () => {
  const pattern = 'notes.take(knob("Length", 1, 8, 2))';

  test('is saved in the preset, and refuses what it does not have', async () => {
    const app = await launch();
    await app.send('setPattern', { part: 0, pattern });
    await app.send('setKnob', { part: 0, name: 'Length', value: 5 });
    expect(await app.refused('setKnob', { part: 0, name: 'Length', value: 9 })).toMatch(/1 to 8/);
    expect(await app.refused('setKnob', { part: 0, name: 'Up', value: 1 })).toMatch(/no knob "Up"/);
    await app.send('loadPreset', { id: await app.save('Knobbly') });
    expect(app.part.knobs).toEqual({ Length: 5 });
  });

  test('takes MIDI learn, and rests while the pattern lacks it', async () => {
    const app = await launch();
    await app.send('setPattern', { part: 0, pattern });
    await app.send('learn', { target: { kind: 'knob', part: 0, name: 'Length' } });
    await app.midi([0xb0, 21, 10], [0xb0, 21, 20], [0xb0, 21, 127]);
    expect(app.part.knobs).toEqual({ Length: 8 });
    await app.send('setStyle', { part: 0, style: 'up' });
    await app.midi([0xb0, 21, 0]);
    expect(app.notices.filter(({ level }) => level !== 'info')).toEqual([]);
  });
});

describe('a throw', () => {
  test('is no edit, and ends with the screen that held it', async () => {
    const app = await launch();
    await app.set({ hold: true });
    await app.send('throw', { pad: 3, down: true });
    await app.press(60);
    expect(app.clock.pass(100)).toEqual([72]);
    expect(app.state).toMatchObject({ unsaved: false, canUndo: false });
    app.session.close();
    expect(app.clock.pass(100)).toEqual([60]);
  });

  test('holds only a stage, and stays with its part', async () => {
    const app = await launch();
    expect(await app.refused('setThrow', { pad: 0, stage: 'revv()' })).toMatch(/rev/);
    await app.send('addPart');
    await app.send('setThrow', { pad: 0, stage: 'stutter(2)', part: 1 });
    await app.send('removePart', { part: 0 });
    expect(app.state.preset.throws[0]).toEqual({ stage: 'stutter(2)', part: 0 });
  });
});

test('an ordinary part on an MPE member gets one warning', async () => {
  const app = await launch();
  await app.set({ mpe: true });
  await app.send('addPart');
  await app.press(60);
  app.clock.pass(500);
  expect(app.notices.slice(1)).toMatchObject([
    { level: 'warning', text: expect.stringMatching(/MPE zone/) },
  ]);
});

test('Link and MIDI clock exclude each other', async () => {
  const app = await launch();
  await app.send('setRig', { values: { clockInput: 'Keys' } });
  expect(await app.refused('setRig', { values: { link: true } })).toMatch(/not both.*"Keys"/);
  expect(app.state.rig.link).toBe(false);
});

test('a screen that is not watched gets no frames', async () => {
  const app = await launch();
  await app.send('watch', { frames: false });
  await app.press(60);
  app.events.length = 0;
  expect(app.clock.pass(600)).toHaveLength(5);
  expect(app.events.filter(({ type }) => type === 'frame')).toEqual([]);
  await app.send('watch', { frames: true });
  app.clock.pass(200);
  expect(app.events.some(({ type }) => type === 'frame')).toBe(true);
});
