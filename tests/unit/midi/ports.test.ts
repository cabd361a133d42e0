import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { watchPorts } from '../../../electron/midi/watch';
import { installJazz, pretendPlatform, system } from './system';
import { wire } from './wire';

vi.mock('@julusian/midi/lazy', () => import('./system'));
vi.mock('../../../electron/midi/system-library', async (original) => ({
  ...(await original()),
  koffi: (await import('./system')).coreMidi,
}));
installJazz();

const ON = [0x90, 60, 100];
const OFF = [0x80, 60, 0];

beforeEach(() => {
  system.reset();
  pretendPlatform('darwin');
});
afterEach(() => vi.useRealTimers());

describe('virtual ports', () => {
  test('exist from launch, and outlast being switched off', async () => {
    const { ports, messages, lost } = await wire();
    const input = system.virtual.get('Arpiter In')!;
    const output = system.virtual.get('Arpiter Out')!;
    for (let round = 0; round < 2; round++) {
      ports.want({ inputs: ['Arpiter In'], outputs: ['Arpiter Out'] });
      input.play(ON);
      ports.send('Arpiter Out', ON);
      ports.want({ inputs: [], outputs: [] });
      input.play(OFF);
      ports.send('Arpiter Out', OFF);
    }
    expect(messages.map(([, bytes]) => bytes)).toEqual([ON, ON]);
    expect(output.heard).toEqual([ON, ON]);
    expect(lost).toEqual(['Arpiter In', 'Arpiter In']);
    expect(system.virtual.get('Arpiter In')).toBe(input);
  });

  test('have the same ids at every launch, and no other port’s id is touched', async () => {
    const synth = system.plug('Synth');
    await wire();
    const ids = ['Arpiter In', 'Arpiter Out'].map((name) => system.virtual.get(name)!.uniqueId);
    expect([...ids, synth.uniqueId]).toEqual([1098018889, 1098018895, undefined]);
  });

  test('are not offered back as devices, which would be a loop', async () => {
    system.plug('Arpiter Out');
    const { inputs } = await wire();
    expect(inputs()).toEqual({ 'Arpiter In': 'available' });
  });

  test('on Windows are not missed, and loopbacks with their names take their place', async () => {
    pretendPlatform('win32');
    const { ports, inputs, outputs, states, rescan } = await wire(['Arpiter In'], ['Arpiter Out']);
    expect(states.at(-1)).toEqual({ inputs: [], outputs: [], problem: null });
    system.plug('Arpiter In');
    const loopback = system.plug('Arpiter Out');
    rescan();
    expect(inputs()).toEqual({ 'Arpiter In': 'open', 'Arpiter Out': 'available' });
    expect(outputs()).toEqual({ 'Arpiter In': 'available', 'Arpiter Out': 'open' });
    ports.send('Arpiter Out', ON);
    expect(loopback.heard).toEqual([ON]);
    expect(system.virtual.size).toBe(0);
  });
});

test('CoreMIDI that will not start is reported, and RtMidi is kept from aborting', async () => {
  system.coreMidiStatus = -304;
  const { states, rescan } = await wire(['Arpiter In'], ['Arpiter Out']);
  rescan();
  expect(states.at(-1)!.problem).toBe(
    'CoreMIDI could not be started (error -304). Restart Arpiter.',
  );
  expect(system.aborts).toEqual([]);
});

describe('inputs', () => {
  test('one that is switched off or unplugged is deaf at once, and closed only at rest', async () => {
    const [keys, pads] = [system.plug('Keys'), system.plug('Pads')];
    const { ports, messages, lost, rescan } = await wire(['Keys', 'Pads']);
    system.unplug(pads);
    rescan();
    system.closes = 0;
    ports.want({ inputs: ['Pads'], outputs: [] });
    keys.play(ON);
    expect([messages, lost, system.closes]).toEqual([[], ['Pads', 'Keys'], 0]);
    ports.tidy();
    expect([keys.listeners.size, system.closes]).toEqual([0, 2]);
  });

  test('several are heard at once, each under its name', async () => {
    const [keys, pads, other] = ['Keys', 'Pads', 'Other'].map((name) => system.plug(name));
    const { messages } = await wire(['Keys', 'Pads']);
    for (const device of [keys, other, pads]) device!.play(ON);
    expect(messages).toEqual([
      ['Keys', ON],
      ['Pads', ON],
    ]);
  });

  test('clock comes through, while sysex, sensing, padding and damage do not', async () => {
    const keys = system.plug('Keys');
    const { messages } = await wire(['Keys']);
    keys.play([0xf8], [0xfe], [0xf0, 1, 0xf7], [0xf2, 17, 0], [0xc0, 5, 0], [0xfa, 0, 0]);
    keys.play([0x90, 200, 100], [0x90, 60], [60, 100], []);
    expect(messages.map(([, bytes]) => bytes)).toEqual([[0xf8], [0xf2, 17, 0], [0xc0, 5], [0xfa]]);
  });
});

describe('outputs', () => {
  test('never go through JZZ’s binary, which can crash as devices come and go', async () => {
    const synth = system.plug('Synth');
    await wire([], ['Synth']);
    expect([[...synth.senders.values()], system.jzzScans]).toEqual([['rtmidi'], 0]);
  });

  test('nothing but whole, valid messages is sent', async () => {
    const synth = system.plug('Synth');
    const { ports } = await wire([], ['Synth']);
    const bad = [[0x90, 128, 1], [0x90, 60, -1], [0x90, 60.5, 1], [0x90, NaN, 1], [0x90, 60], []];
    for (const bytes of [...bad, [0xc0, 1, 0], [0x190, 60, 1], ON]) ports.send('Synth', bytes);
    ports.send('Nowhere', ON);
    expect(synth.heard).toEqual([ON]);
  });

  test('one that throws is shown as failed, and opened again', async () => {
    const synth = system.plug('Synth');
    const { ports, outputs } = await wire([], ['Synth']);
    vi.useFakeTimers();
    synth.broken = true;
    ports.send('Synth', ON);
    await vi.advanceTimersByTimeAsync(0);
    expect(outputs().Synth).toBe('failed');
    synth.broken = false;
    await vi.advanceTimersByTimeAsync(500);
    ports.send('Synth', OFF);
    expect(outputs().Synth).toBe('open');
    expect(synth.heard).toEqual([OFF]);
  });
});

describe('plugging', () => {
  test('an unplugged device is lost and missing, and comes back by name', async () => {
    const before = system.plug('Synth');
    const { ports, messages, lost, inputs, outputs, rescan } = await wire(['Synth'], ['Synth']);
    system.unplug(before);
    rescan();
    expect([inputs().Synth, outputs().Synth, lost]).toEqual(['missing', 'missing', ['Synth']]);

    system.plug('In the way');
    const after = system.plug('Synth');
    rescan();
    after.play(ON);
    ports.send('Synth', OFF);
    expect([inputs().Synth, outputs().Synth]).toEqual(['open', 'open']);
    expect([messages, after.heard]).toEqual([[['Synth', ON]], [OFF]]);
  });

  test('another device coming or going disturbs nothing', async () => {
    const other = system.plug('Other');
    const keys = system.plug('Keys');
    const { lost, states, rescan } = await wire(['Keys'], ['Keys']);
    const handles = system.handlesMade;
    system.unplug(other);
    rescan();
    const reports = states.length;
    rescan();
    expect([lost, keys.listeners.size, states.length]).toEqual([[], 1, reports]);
    expect(system.handlesMade).toBe(handles + 2); // The scanner's own.
  });

  test('on Windows, connections that died in a sleep are made again', async () => {
    pretendPlatform('win32');
    const synth = system.plug('Synth');
    vi.useFakeTimers({ toFake: ['Date'] });
    const { ports, messages, lost, rescan } = await wire(['Synth'], ['Synth']);
    vi.advanceTimersByTime(5000);
    rescan();
    expect(lost).toEqual([]);

    synth.listeners.clear();
    synth.senders.clear();
    vi.advanceTimersByTime(60_000);
    rescan();
    synth.play(ON);
    ports.send('Synth', OFF);
    expect([lost, messages, synth.heard]).toEqual([['Synth'], [['Synth', ON]], [OFF]]);
  });

  test('two devices with one name are told apart', async () => {
    const [first, second] = [system.plug('Synth'), system.plug('Synth')];
    const { ports, messages } = await wire(['Synth #2'], ['Synth', 'Synth #2']);
    first.play(OFF);
    second.play(ON);
    ports.send('Synth', OFF);
    ports.send('Synth #2', ON);
    expect(messages).toEqual([['Synth #2', ON]]);
    expect([first.heard, second.heard]).toEqual([[OFF], [ON]]);
  });

  test('a busy port is tried for a while, and again when it is chosen again', async () => {
    const keys = system.plug('Keys');
    keys.busy = true;
    const { ports, inputs, states } = await wire();
    vi.useFakeTimers();
    ports.want({ inputs: ['Keys'], outputs: [] });
    expect(states.at(-1)!.inputs[1]).toMatchObject({ problem: expect.stringContaining('using') });
    await vi.advanceTimersByTimeAsync(60_000);
    expect([inputs().Keys, vi.getTimerCount()]).toEqual(['failed', 0]);
    keys.busy = false;
    ports.want({ inputs: [], outputs: [] });
    ports.want({ inputs: ['Keys'], outputs: [] });
    expect(inputs().Keys).toBe('open');
  });

  test('closing leaves nothing open', async () => {
    const synth = system.plug('Synth');
    const { ports, lost, rescan } = await wire(['Synth'], ['Synth']);
    ports.close();
    rescan();
    expect([synth.listeners.size, synth.senders.size, system.virtual.size]).toEqual([0, 0, 0]);
    expect(lost).toEqual([]);
  });
});

describe('the watch', () => {
  test('reports a change within half a second, with two handles and without JZZ', () => {
    vi.useFakeTimers();
    const changed = vi.fn();
    const stop = watchPorts(changed);
    vi.advanceTimersByTime(60_000);
    expect(changed).toHaveBeenCalledTimes(1);
    system.plug('Keys');
    vi.advanceTimersByTime(500);
    expect(changed).toHaveBeenCalledTimes(2);
    expect(changed.mock.lastCall![0].input).toMatchObject([{ label: 'Keys' }]);
    expect([system.handlesMade, system.jzzScans]).toEqual([2, 0]);
    stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('asks only once of a library that cannot start', () => {
    vi.useFakeTimers();
    system.failure = 'libasound.so.2: cannot open shared object file\nRequire stack:';
    const changed = vi.fn();
    watchPorts(changed);
    vi.advanceTimersByTime(10_000);
    expect(system.handlesMade).toBe(1);
    expect(changed.mock.lastCall![0].problem).toBe(
      'The MIDI system could not be started: libasound.so.2: cannot open shared object file',
    );
  });
});
