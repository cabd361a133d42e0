import { EventEmitter } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { ClockThread } from '../../../electron/clock/clock-thread';
import { Engine } from '../../../src/core/engine/engine';
import { Playhead } from '../../../src/core/engine/part/playhead';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { newRig } from '../../../src/core/rig/rig';
import { Synths } from '../../soak/synths';
import { SimulatedTimers } from './simulated-timers';

afterEach(() => vi.restoreAllMocks());

function perform(part = {}, routing = {}) {
  const timers = new SimulatedTimers({ jitter: 0.1 });
  const rig = newRig({ inputs: ['keys'], output: 'synth', ...routing });
  const [posted, sent] = [[], []];
  const synths = new Synths();
  const ports = {
    wanted: { inputs: [], outputs: [] },
    want: (names) => (ports.wanted = names),
    tidy: vi.fn(),
    send(port, bytes) {
      if (!ports.wanted.outputs.includes(port)) return;
      sent.push(bytes);
      synths.hear({ port, bytes, time: timers.time });
    },
    close: () => (ports.wanted = { inputs: [], outputs: [] }),
  };
  const preset = newPreset({ parts: [newPart({ gate: 190, ...part })] });
  const link = Object.assign(new EventEmitter(), { postMessage: vi.fn(), close: vi.fn() });
  const thread = new ClockThread(
    { preset, rig },
    timers,
    (message) => posted.push(message),
    () => link,
  );
  thread.begin(ports);
  const of = (type) =>
    posted.filter((message) => message.type === type).map((message) => message[type]);
  const press = (...pitches) =>
    pitches.forEach((pitch) => thread.message('keys', [0x90, pitch, 99]));
  return { thread, timers, ports, rig, posted, sent, synths, of, press, link };
}

const breakOnce = (prototype, method) =>
  vi.spyOn(prototype, method).mockImplementationOnce(() => {
    throw new Error('a broken string');
  });

test('a silent thread neither wakes nor reports', () => {
  const { thread, timers, posted, press } = perform();
  press(60);
  timers.run(500);
  thread.message('keys', [0x80, 60, 0]);
  timers.run(2000);
  posted.length = timers.wakes = 0;
  timers.run(60_000);
  expect([posted.length, timers.wakes]).toEqual([0, 0]);
});

test('every note reaches the screen, in batches and within 25 ms', () => {
  const { timers, of, synths, press } = perform({ rate: '1/128', lanes: { ratchet: [8] } });
  press(60, 64);
  timers.run(2000);
  const frames = of('frame');
  const ons = frames.flatMap(({ time, played }) =>
    played.filter(({ kind }) => kind === 'on').map((on) => time - on.time),
  );
  expect(frames.length).toBeLessThanOrEqual(201);
  expect(synths.notes - ons.length).toBeLessThan(12);
  expect(Math.max(...ons)).toBeLessThan(25);
});

test('a note’s end travels with the next note, and never waits beyond the preview’s delay', () => {
  const { timers, of, press } = perform({ rate: '1/64', gate: 50 });
  press(60, 64);
  timers.run(2000);
  expect(of('frame').length).toBeLessThanOrEqual(66);

  const slow = perform({ rate: '1/4', gate: 50 });
  slow.press(60);
  slow.timers.run(2000);
  const offs = slow
    .of('frame')
    .flatMap(({ time, played }) =>
      played.filter(({ kind }) => kind === 'off').map((off) => time - off.time),
    );
  expect(offs).toHaveLength(4);
  expect(Math.max(...offs)).toBeLessThan(23);
});

test('with no screen watching, the take still gets every note, in four frames a second', () => {
  const { thread, timers, of, synths, press } = perform({ rate: '1/64' });
  thread.command({ type: 'watch', on: false });
  press(60);
  timers.run(5000);
  thread.message('keys', [0x80, 60, 0]);
  timers.run(1000);
  const kinds = of('frame').flatMap(({ played }) => played.map(({ kind }) => kind));
  expect(kinds.filter((kind) => kind === 'on')).toHaveLength(synths.notes);
  expect(kinds.filter((kind) => kind === 'off')).toHaveLength(synths.notes);
  expect(of('frame').length).toBeLessThan(26);
});

test('the screen hears what priority the clock got, before any note', () => {
  const { thread, timers, of } = perform();
  thread.setPriority('high');
  timers.run(100);
  expect(of('lateness').at(-1).priority).toBe('high');
});

test('a setlist’s outputs are wanted from when it is chosen', () => {
  const { thread, ports } = perform();
  thread.command({ type: 'outputs', names: ['bass', 'synth'] });
  expect(ports.wanted.outputs).toEqual(['synth', 'bass']);
});

test('ports are tidied only at rest, and a slow reconnection waits for the gap after a note', () => {
  const { thread, timers, ports, of, press } = perform({ gate: 100, rate: '1/16' });
  press(60);
  timers.run(50);
  ports.tidy.mockClear();
  const reconnect = vi.fn(() => (timers.time += 90));
  for (let scan = 0; scan < 20; scan++) {
    thread.whenFree(reconnect);
    timers.run(340);
  }
  expect([reconnect.mock.calls.length, ports.tidy.mock.calls.length]).toEqual([20, 0]);
  thread.message('keys', [0x80, 60, 0]);
  timers.run(1000);
  expect(of('lateness').at(-1).max).toBeLessThan(1);
  expect(ports.tidy).toHaveBeenCalled();
});

test('clock pulses alone make no frames, but their lateness is reported', () => {
  const { thread, timers, posted, of } = perform({}, { clockOutputs: ['synth'] });
  thread.command({ type: 'transport', action: 'start' });
  timers.run(100);
  posted.length = 0;
  timers.run(5000);
  expect(of('frame')).toEqual([]);
  expect(of('lateness').at(-1).counts[0]).toBeGreaterThan(200);
});

test('an output is given up only after its last note has ended', () => {
  const { thread, timers, ports, rig, synths, press } = perform({ rate: '1/4' });
  press(60);
  timers.run(100);
  thread.command({ type: 'rig', rig: { ...rig, output: 'other' } });
  timers.run(900);
  expect(ports.wanted.outputs).toEqual(['other']);
  expect([...synths.on.values()]).toEqual(['other']);
});

test('closing ends every note and stops the clock', () => {
  const latencies = [{ output: 'synth', ms: 80 }];
  const { thread, timers, sent, synths, press } = perform(
    {},
    { clockOutputs: ['synth'], latencies },
  );
  thread.command({ type: 'transport', action: 'start' });
  press(60, 64);
  timers.run(400);
  expect(synths.on.size).toBeGreaterThan(0);
  thread.close();
  expect(synths.on.size).toBe(0);
  expect(sent.at(-1)).toEqual([0xfc]);
});

test.each([
  ['a step', Playhead.prototype, 'play'],
  ['a report', Engine.prototype, 'status'],
  ['an input', Engine.prototype, 'receive'],
])('after an exception in %s the held chord plays on, and then ends', (_, prototype, method) => {
  const { thread, timers, of, synths, press } = perform();
  press(60, 64);
  timers.run(300);
  breakOnce(prototype, method);
  thread.message('keys', [0xb0, 1, 1]);
  timers.run(200);
  const before = synths.notes;
  timers.run(1000);
  expect(synths.notes - before).toBe(8);
  expect(of('notice')).toMatchObject([
    { level: 'error', text: expect.stringContaining('a broken string') },
  ]);
  thread.inputLost('keys');
  timers.run(1000);
  expect(synths.on.size).toBe(0);
});

test('a fault that keeps coming drops the chord, and the next chord plays', () => {
  const { timers, of, synths, press } = perform();
  press(60, 64);
  timers.run(300);
  const fault = vi.spyOn(Playhead.prototype, 'play').mockImplementation(() => {
    throw new Error('again');
  });
  timers.run(1000);
  expect([synths.on.size, of('notice').length, fault.mock.calls.length]).toEqual([0, 1, 2]);
  fault.mockRestore();
  press(72);
  timers.run(20);
  expect([...synths.on.keys()]).toEqual(['synth, channel 1, note 72']);
});

test('an engine that cannot even end its notes is replaced, after All Notes Off', () => {
  const { thread, timers, sent, press } = perform();
  press(60);
  timers.run(20);
  breakOnce(Engine.prototype, 'recover');
  thread.fail(new Error('uncaught'));
  press(72);
  timers.run(20);
  expect(sent).toContainEqual([0xb0, 123, 0]);
  expect(sent.at(-1)).toEqual([0x90, 72, 99]);
});

test('Link is joined with the rig’s switch, hears the player’s tempo, and is left at the close', () => {
  const { thread, timers, rig, link, of } = perform();
  expect(link.postMessage).not.toHaveBeenCalled();
  thread.command({ type: 'rig', rig: { ...rig, link: true } });
  thread.command({ type: 'tempo', bpm: 100 });
  timers.run(100);
  expect(link.postMessage.mock.calls.flat()).toMatchObject([
    { type: 'found' },
    { type: 'tempo', beatTime: 600_000 },
  ]);
  expect(of('status').at(-1).link).toEqual({ peers: 0 });
  thread.close();
  expect(link.close).toHaveBeenCalledOnce();
});

test('a clock that vanishes is announced', () => {
  const { thread, timers, ports, of } = perform({}, { clockInput: 'live' });
  expect(ports.wanted.inputs).toEqual(['keys', 'live']);
  thread.message('live', [0xfa]);
  thread.message('live', [0xf8]);
  timers.run(2000);
  expect(of('notice').map(({ text }) => text)).toEqual([expect.stringContaining('clock has gone')]);
});

test('an output that comes back is cleared of the notes it was left with', () => {
  const { thread, timers, sent } = perform();
  timers.run(10);
  expect(sent).toEqual([]);
  thread.outputBack('synth');
  timers.run(10);
  expect(sent).toContainEqual([0xb0, 123, 0]);
});
