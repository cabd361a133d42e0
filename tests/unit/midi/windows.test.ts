import { beforeEach, describe, expect, test, vi } from 'vitest';
import { installJazz, pretendPlatform, system } from './system';
import { wire } from './wire';

vi.mock('@julusian/midi/lazy', () => import('./system'));
vi.mock('node:os', async () => {
  const { system } = await import('./system');
  return { release: () => (system.midiServices ? '10.0.26100' : '10.0.19045') };
});
installJazz();
pretendPlatform('win32');

const ON = [0x90, 60, 100];
const OFF = [0x80, 60, 0];

beforeEach(() => system.reset());

describe('outputs', () => {
  // JZZ lists the ports once in a process, so every test begins with the same ones.
  let lead, bass, one, renamed;
  beforeEach(() => {
    [lead, bass, one] = ['Lead', 'Bass', '1'].map((name) => system.plug(name));
    renamed = system.plug('Port 1', 'Synth Port 1');
  });
  const libraries = (...devices) => devices.flatMap(({ senders }) => [...senders.values()]);

  test('stay open once used, so a change of preset neither blocks nor silences a synth', async () => {
    const { ports, outputs, back } = await wire([], ['Lead', 'Bass']);
    system.opens = system.closes = 0;
    for (const name of ['Lead', 'Bass', 'Lead']) {
      ports.want({ inputs: [], outputs: [name] });
      ports.send(name, ON);
      ports.tidy();
    }
    expect([system.opens, system.closes, back]).toEqual([0, 0, []]);
    expect([lead.heard, bass.heard]).toEqual([[ON, ON], [ON]]);
    expect(outputs()).toMatchObject({ Lead: 'open', Bass: 'available' });
  });

  test('JZZ carries those that it saw at launch, and RtMidi the rest, with no rescan by JZZ', async () => {
    const { ports, rescan, back, opened } = await wire(
      [],
      ['Lead', 'Bass', 'Late', 'Synth Port 1'],
    );
    system.jzzScans = 0;
    const late = system.plug('Late');
    system.unplug(bass);
    rescan();
    const returned = system.plug('Bass');
    rescan();
    for (const bytes of [ON, [0xc0, 1], [0xf8]]) ports.send('Bass', bytes);
    expect(libraries(lead, returned, late, renamed)).toEqual(['jzz', 'rtmidi', 'rtmidi', 'rtmidi']);
    expect(returned.heard).toEqual([ON, [0xc0, 1], [0xf8]]);
    expect([system.jzzScans, back]).toEqual([0, ['Late', 'Bass']]);
    expect(opened).toEqual(['Lead', 'Bass', 'Synth Port 1', 'Late', 'Bass']);
  });

  test('a name that is a number is not taken for an index', async () => {
    const { ports } = await wire([], ['1']);
    ports.send('1', ON);
    expect([libraries(one), one.heard, bass.heard]).toEqual([['jzz'], [ON], []]);
  });

  test('a note-off that JZZ loses without a word is made good once the scan sees the unplug', async () => {
    const { ports, outputs, back, rescan } = await wire([], ['Lead']);
    lead.broken = true;
    ports.send('Lead', OFF);
    expect([lead.heard, outputs().Lead]).toEqual([[], 'open']);
    system.unplug(lead);
    rescan();
    system.plug('Lead');
    rescan();
    expect(back).toEqual(['Lead']);
  });

  test('one that will not open is not tried again at each change of preset', async () => {
    bass.busy = true;
    const { ports, outputs } = await wire([], ['Bass']);
    system.handlesMade = 0;
    ports.want({ inputs: [], outputs: ['Bass', 'Lead'] });
    expect([outputs().Bass, system.handlesMade]).toEqual(['failed', 0]);
  });
});

test('the places of ports that have gone are not listed, and the ports after them open', async () => {
  system.plug('MIDI Device (unavailable)').busy = true;
  const keys = system.plug('Keys');
  const { inputs, outputs, messages } = await wire(['Keys']);
  keys.play(ON);
  expect([inputs(), outputs()]).toEqual([{ Keys: 'open' }, { Keys: 'available' }]);
  expect(messages).toEqual([['Keys', ON]]);
});

describe.each([
  ['Windows MIDI Services', true],
  ['the older WinMM', false],
])('an input on %s', (_, midiServices) => {
  beforeEach(() => void (system.midiServices = midiServices));

  test('goes on after system exclusive, and is closed when switched off', async () => {
    const keys = system.plug('Keys');
    const { ports, messages } = await wire(['Keys']);
    keys.play([0xf0, 0x7e, 0xf7], ON);
    ports.want({ inputs: [], outputs: [] });
    ports.tidy();
    expect([messages, keys.listeners.size]).toEqual([[['Keys', ON]], 0]);
  });

  test('can be unplugged with no abort, even just before the end', async () => {
    const first = system.plug('Keys');
    const { ports, messages, rescan } = await wire(['Keys']);
    system.unplug(first);
    rescan();
    ports.tidy();
    const second = system.plug('Keys');
    rescan();
    second.play(ON);
    system.unplug(second);
    ports.close();
    expect([messages, system.aborts]).toEqual([[['Keys', ON]], []]);
  });
});
