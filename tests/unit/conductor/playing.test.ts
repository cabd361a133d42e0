import { describe, expect, test, vi } from 'vitest';
import { TapTempo } from '../../../electron/conductor/tap-tempo';
import { filesIn, launch } from './launch';

describe('keys', () => {
  test('play an arpeggio until they are released', async () => {
    const app = await launch();
    await app.press(60, 64, 67);
    expect(app.clock.pass(490)).toEqual([60, 64, 67, 60]);
    await app.release(60, 64, 67);
    expect(app.clock.pass(1000)).toEqual([]);
    expect(app.clock.hanging).toEqual([]);
  });

  test('are released when their window closes, and those of another are not', async () => {
    const app = await launch();
    const other = app.instrument.connect(() => {});
    await other.send({ type: 'press', pitches: [72], velocity: 100 });
    await other.send({ type: 'learn', target: { kind: 'action', action: 'tap' } });
    await other.send({ type: 'monitor', on: true });
    await app.press(60);
    other.close();
    expect(app.clock.pass(490)).toEqual([60, 60, 60, 60]);
    expect(app.state.learning).toBeNull();
    expect(app.clock.told).toContainEqual({ type: 'monitor', on: false });
    expect(await other.send({ type: 'addPart' })).toMatchObject({ ok: false });
  });

  test('a window that throws keeps no other from hearing', async () => {
    const app = await launch();
    app.instrument.connect(() => {
      throw new Error('gone');
    });
    await app.set({ gate: 70 });
    expect(app.part.gate).toBe(70);
  });
});

describe('a latched chord over a running transport ends', () => {
  test.each([
    ['on panic', (app) => app.act('panic')],
    ['on suspend', (app) => app.instrument.suspend()],
    ['on closing', (app) => app.close()],
  ])('%s', async (_, end) => {
    const app = await launch();
    await app.set({ hold: true, gate: 200 });
    await app.act('start');
    await app.press(60, 64);
    await app.release(60, 64);
    app.clock.pass(300);
    expect(app.clock.hanging).not.toEqual([]);
    await end(app);
    expect(app.clock.pass(2000)).toEqual([]);
    expect(app.clock.hanging).toEqual([]);
  });
});

test('the transport starts, stops and is stopped by sleep', async () => {
  const app = await launch();
  const running = [];
  for (const action of ['startStop', 'startStop', 'continue', 'stop', 'start']) {
    await app.act(action);
    app.clock.pass(50);
    running.push(app.status.running);
  }
  expect(running).toEqual([true, false, true, false, true]);
  app.instrument.suspend();
  app.clock.pass(50);
  expect(app.status.running).toBe(false);
});

test('a progression loops until it is cleared', async () => {
  const app = await launch();
  await app.set({ rate: '1/1' });
  await app.send('loopProgression', { text: 'C | Dm' });
  expect(app.state.loop.beats).toBe(8);
  expect(app.clock.pass(7900).map((pitch) => pitch % 12)).toEqual([0, 5, 7, 2]);
  await app.send('clearLoop');
  expect(app.state.loop).toBeNull();
  expect(app.clock.pass(4000)).toEqual([]);
});

describe('a preset switch', () => {
  test('carries a latched chord over, on the next beat', async () => {
    const app = await launch();
    await app.set({ hold: true });
    await app.press(60, 64, 67, 71);
    await app.release(60, 64, 67, 71);
    app.clock.pass(200);
    await app.send('loadPreset', { id: 'factory:falling' });
    expect(app.clock.pass(790)).toEqual([67, 71, 71, 67, 64, 60]);
    expect(app.state.unsaved).toBe(false);
  });

  test('keeps the hold that the player turned on, through any number of presets', async () => {
    const app = await launch();
    await app.set({ hold: true });
    for (const id of ['factory:falling', 'factory:slow']) await app.send('loadPreset', { id });
    expect(app.part.hold).toBe(true);
  });

  test('drops the hold that came with a preset, unless a chord hangs on it', async () => {
    const app = await launch();
    await app.send('loadPreset', { id: 'factory:latched' });
    await app.send('loadPreset', { id: 'factory:slow' });
    expect(app.part.hold).toBe(false);
    await app.send('loadPreset', { id: 'factory:latched' });
    await app.press(60);
    await app.release(60);
    app.clock.pass(50);
    await app.send('loadPreset', { id: 'factory:slow' });
    expect(app.part.hold).toBe(true);
  });
});

describe('an audition', () => {
  test('plays its own tonic chord, and leaves the open preset and no note behind', async () => {
    const app = await launch();
    await app.set({ hold: true, gate: 70 });
    const { preset } = app.state;
    await app.send('audition', { id: 'factory:slow' });
    expect(app.clock.pass(700).map((pitch) => pitch % 12)).toEqual([2, 5, 9]);
    await app.send('audition', { id: 'factory:falling' });
    expect(app.clock.pass(350).map((pitch) => pitch % 12)).toEqual([7, 4, 0]);
    expect(app.state).toMatchObject({ preset, auditionId: 'factory:falling' });
    await app.send('audition', { id: null });
    expect(app.clock.pass(2000)).toEqual([]);
    expect(app.clock.hanging).toEqual([]);
    await app.press(50, 55);
    expect(app.clock.pass(240)).toEqual([50, 55]);
  });

  test('uses the chord that is held, which plays on afterwards', async () => {
    const app = await launch();
    await app.press(50, 55);
    app.clock.pass(400);
    await app.send('audition', { id: 'factory:falling' });
    expect(app.clock.pass(500)).toEqual([55, 50, 55, 50]);
    await app.send('audition', { id: null });
    expect(app.clock.pass(500)).toEqual([50, 55, 50, 55]);
  });

  test.each([
    ['its window closes', (app) => app.session.close()],
    ['the transport is stopped', (app) => app.act('stop')],
    ['a preset is loaded', (app) => app.send('loadPreset', { id: 'factory:latched' })],
  ])('ends when %s', async (_, end) => {
    const app = await launch();
    await app.send('audition', { id: 'factory:latched' });
    app.clock.pass(300);
    await end(app);
    expect(app.clock.pass(2000)).toEqual([]);
  });
});

describe('tap tempo', () => {
  const tapAt = (...times) => {
    const taps = new TapTempo();
    return times.map((time) => taps.tap(time));
  };

  test('averages, and ignores a bounce', () => {
    expect(tapAt(0, 620, 650, 1180, 1800)).toEqual([null, 96.8, null, 101.7, 100]);
  });

  test('starts afresh after a pause or at a new tempo', () => {
    expect(tapAt(0, 500, 9000, 10_000)).toEqual([null, 120, null, 60]);
    expect(tapAt(0, 1000, 2000, 2400, 2800)).toEqual([null, 60, 60, 150, 150]);
    expect(tapAt(0, 500, 1000, 2500, 3100)).toEqual([null, 120, 120, null, 100]);
  });

  test('sets the tempo, as one step of undo', async () => {
    const app = await launch();
    for (const time of [1000, 1700, 2340, 3000]) {
      app.clock.pass(time - app.clock.time);
      await app.act('tap');
    }
    expect(app.state.preset.bpm).toBe(90);
    await app.act('undo');
    expect(app.state.preset.bpm).toBe(120);
  });
});

describe('at the first launch', () => {
  test('keyboards are listened to, and loopbacks are not', async () => {
    const plugged = ['Midi Through Port-0', 'IAC Driver Bus 1', 'Launchkey MIDI', 'Launchkey DAW'];
    const app = await launch({ plugged });
    expect(app.state.rig.inputs).toEqual(['Arpiter In', 'Launchkey MIDI']);
    expect(app.notices).toEqual([{ level: 'info', text: 'Listening to Launchkey MIDI' }]);
  });

  test('a keyboard may come late, but a choice of inputs stands', async () => {
    const app = await launch({ plugged: [] });
    app.clock.plug(['Piano']);
    await app.send('clearLoop');
    expect(app.state.rig.inputs).toEqual(['Arpiter In', 'Piano']);
    await app.send('setRig', { values: { inputs: ['Arpiter In'] } });
    await app.close();
    const next = await launch({ dataDir: app.dataDir, plugged: ['Piano'] });
    expect(next.state.rig.inputs).toEqual(['Arpiter In']);
  });
});

test('no timer runs once all is silent and saved', async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const app = await launch();
  await app.set({ gate: 70 });
  await app.press(60);
  app.clock.pass(500);
  await app.release(60);
  app.clock.pass(2000);
  expect(vi.getTimerCount()).toBeGreaterThan(0);
  await vi.advanceTimersByTimeAsync(6000);
  expect(vi.getTimerCount()).toBe(0);
  expect(app.clock.asleep).toBe(true);
});

test('with nothing to remember, the data folder is not touched', async () => {
  const app = await launch({ remember: false });
  await app.set({ gate: 70 });
  await app.send('setRig', { values: { volume: 10 } });
  await app.act('nextPreset');
  await app.close();
  expect(filesIn(app.dataDir)).toEqual([]);
  expect(app.notices).toEqual([]);
});
