import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { importLive } from '../../../src/core/formats/live-import';
import { findStyle } from '../../../src/core/pattern/styles';
import { RATE_BEATS } from '../../../src/core/preset/controls';
import { newPart } from '../../../src/core/preset/preset';
import { arpeggiator, dial, liveFile, liveXml } from '../../support/live-file';

const mapping = (channel, number) =>
  `<KeyMidi><Channel Value="${channel}" /><NoteOrController Value="${number}" /></KeyMidi>`;
const event = (value, at) => `<FloatEvent Time="${at || -63072000}" Value="${value}" />`;
const events = (...values) =>
  `<ArrangerAutomation><Events>${values.map(event).join('')}</Events></ArrangerAutomation>`;

const read = (bytes) => importLive(bytes, 'Rolling.adv');
function convert(...dials) {
  const [{ preset, skipped }] = read(liveFile(arpeggiator(...dials)));
  return { part: preset.parts[0], skipped };
}

describe('an Arpeggiator', () => {
  test('brings its settings', () => {
    const settings = {
      ...{ On: true, Mode: 9, SyncState: false, SyncedRate: 8, FreeRate: 83.3333282, Gate: 120.5 },
      ...{
        PatternOffset: -2,
        RepeatCount: 3,
        Hold: true,
        TransposeSteps: 2,
        TransposeDistance: -7,
      },
      ...{ Retrigger: 1, VelocitySwitch: true, VelocityDecay: 9.99999905, VelocityTarget: 30 },
      ...{ RetriggerVelocity: true, Groove: 0, RetriggerInterval: 8, TransposeMode: 0 },
    };
    expect(convert(...Object.entries(settings).map(([name, value]) => dial(name, value)))).toEqual({
      skipped: [],
      part: newPart({
        ...{ style: 'pinky-up', pattern: findStyle('pinky-up').pattern, rate: 'free' },
        ...{ freeRate: 83.3, gate: 120.5, offset: -2, repeats: 3, hold: true, transposeSteps: 2 },
        ...{
          transposeDistance: -7,
          retrigger: 'note',
          shortestNote: 5,
          transposeMode: 'offset-passes',
          velocity: 'ramp',
          rampTime: 10,
          velocityTarget: 30,
        },
      }),
    });
  });

  test('has the styles and rates of Live’s menus', () => {
    const styles = `up down up-down down-up up-and-down down-and-up converge diverge-live con-and-diverge
      pinky-up pinky-up-down thumb-up thumb-up-down play-order chord-trigger random random-other random-once`;
    styles.split(/\s+/).forEach((style, at) => {
      expect(convert(dial('Mode', at, { last: 17 })).part.style).toBe(style);
    });
    [128, 96, 64, 48, 32, 24, 16, 12, 8, 6, 4, 3, 2, 1].forEach((division, at) => {
      const { rate } = convert(dial('SyncedRate', at, { last: 13 })).part;
      expect(RATE_BEATS.get(rate)).toBeCloseTo(4 / division);
    });
  });

  test.each([
    [/^Groove: its depth is an estimate/, dial('Groove', 2)],
    [/^Use Current Scale: the file does not say/, dial('UseCurrentScale', true)],
    [/^Gate: .*not its MIDI or key mapping/, dial('Gate', 70, { inside: mapping(0, 21) })],
    [/^On: .*switched off/, dial('On', false)],
    [
      /^Retrigger Velocity:/,
      dial('Retrigger', 1),
      dial('VelocitySwitch', true),
      dial('RetriggerVelocity', false),
    ],
    [/^Gate: 900 is outside 1 to 200%/, dial('Gate', 900)],
    [/^Gate: .*cannot be read/, dial('Gate', 'wide')],
    [/^Mode: .*no entry 41/, dial('Mode', 40)],
    [/^Ratchet Count: .*no such setting/, dial('RatchetCount', 2)],
  ])('lists %s', (line, ...dials) => {
    expect(convert(...dials).skipped).toEqual([expect.stringMatching(line)]);
  });

  test('does not guess at the shorter menu of an older Live', () => {
    const { part, skipped } = convert(dial('SyncedRate', 3, { last: 9 }));
    expect(part.rate).toBe('1/16');
    expect(skipped).toEqual([expect.stringMatching(/^Synced Rate: its menu has 10 entries/)]);
  });

  test('has the grooves, and the 15 retrigger intervals', () => {
    const grooves = [0, 1, 2, 3].map((at) => convert(dial('Groove', at)).part);
    expect(grooves.map(({ swingGrid, swing }) => `${swingGrid} ${swing}`)).toEqual([
      ...['step 50', '1/8 66.7', '1/16 66.7', '1/32 66.7'],
    ]);
    const intervals = Array.from({ length: 15 }, (_, at) =>
      convert(dial('Retrigger', 2), dial('RetriggerInterval', at, { last: 14 })),
    );
    expect(intervals.flatMap(({ skipped }) => skipped)).toEqual([]);
    expect(intervals.map(({ part }) => part.retriggerInterval).join(', ')).toBe(
      '1/16, 1/8, 3/16, 1/4, 3/8, 1/2, 3/4, 7/8, 1 bar, 9/8, 5/4, 3/2, 2 bars, 3 bars, 4 bars',
    );
  });

  test('has the key and the short scale menu of Live 11', () => {
    const device = arpeggiator(dial('TransposeMode', 2, { last: 2 }), dial('TransposeKey', 8));
    expect(read(liveFile(device))).toMatchObject([
      { preset: { key: 'G#', scale: 'minor' }, skipped: [] },
    ]);
  });

  test('says nothing of settings that do nothing', () => {
    const moving = `<FreeRate>${events(20, 400)}</FreeRate>`;
    const idle = [moving, dial('TransposeKey', 5), dial('RetriggerVelocity', false)];
    expect(convert(...idle, dial('VelocitySwitch', true)).skipped).toEqual([]);
    expect(convert(...idle, dial('SyncState', false)).skipped).toEqual([
      'Free Rate: its value is kept, but not its automation',
    ]);
  });
});

describe('a parameter on a macro', () => {
  const onMacro = (name, saved, macro, range = '') =>
    dial(name, saved, { inside: mapping(16, macro) + range });
  const range = (min, max, tag = 'MidiControllerRange') =>
    `<${tag}><Min Value="${min}" /><Max Value="${max}" /></${tag}>`;
  const inSet = (devices, ...macros) =>
    `<InstrumentGroupDevice><Branches><Devices>${devices}</Devices></Branches>${macros.join('')}</InstrumentGroupDevice>`;
  const saved = (device, ...macros) =>
    `<GroupDevicePreset><Device><MidiEffectGroupDevice>${macros.join('')}</MidiEffectGroupDevice></Device>
      <BranchPresets><DevicePresets><Device>${device}</Device></DevicePresets></BranchPresets></GroupDevicePreset>`;
  const partIn = (xml) => read(liveFile(xml))[0].preset.parts[0];

  test.each([
    [{ gate: 58.7 }, 36.8, 'Gate', 50, range(1, 200)],
    [{ rate: '1/8' }, 78, 'SyncedRate', 3, range(0, 13)],
    [{ rate: '1/1' }, 0, 'SyncedRate', 8, range(13, 2)],
    [{ swingGrid: '1/32' }, 127, 'Groove', 0, ''],
    [{ freeRate: 100 }, 63.5, 'FreeRate', 20, range(10, 1000)],
    [{ hold: true }, 1, 'Hold', false, range(1, 127, 'MidiCCOnOffThresholds')],
    [{ hold: false }, 63, 'Hold', true, ''],
    [{ hold: true }, 5, 'Hold', false, range(100, 10, 'MidiCCOnOffThresholds')],
  ])('gives %o at %d', (expected, turn, name, stale, span) => {
    const device = arpeggiator(onMacro(name, stale, 2, span));
    for (const rack of [inSet, saved]) {
      const xml = rack(device, dial('MacroControls.1', 99), dial('MacroControls.2', turn));
      expect(partIn(xml)).toMatchObject(expected);
    }
  });

  test('is reported only when the device disagrees', () => {
    const lines = (gate) => {
      const device = arpeggiator(onMacro('Gate', gate, 0, range(1, 200)));
      return read(liveFile(saved(device, dial('MacroControls.0', 36.8))))[0].skipped;
    };
    expect(lines(58.66299)).toEqual([]);
    expect(lines(50)).toEqual([
      'Gate: 58.7% is taken from macro 1, though the device itself holds 50%',
    ]);
  });

  test('follows the nearest rack, and that rack the one around it', () => {
    const device = arpeggiator(onMacro('Gate', 50, 0, range(1, 200)));
    const inner = inSet(device, onMacro('MacroControls.0', 0, 1, range(0, 127)));
    const beside = inSet('', dial('MacroControls.0', 5), dial('MacroControls.1', 5));
    const macros = [dial('MacroControls.0', 9), dial('MacroControls.1', 127)];
    expect(partIn(inSet(beside + inner + beside, ...macros)).gate).toBe(200);
  });

  test('spans the menu of the Live that saved it', () => {
    const xml = inSet(arpeggiator(onMacro('TransposeMode', 0, 0)), dial('MacroControls.0', 127));
    const scaleIn = (version) =>
      read(Buffer.from(`<Ableton MinorVersion="${version}">${xml}</Ableton>`))[0].preset.scale;
    expect([scaleIn('9.0_305'), scaleIn('12.0_12300')]).toEqual(['minor', "messiaen's mode #7"]);
  });

  test('keeps its own value when it was saved without its rack', () => {
    const { part, skipped } = convert(onMacro('SyncedRate', 8, 0, range(2, 9)));
    expect([part.rate, skipped]).toEqual(['1/8', []]);
  });
});

describe('a set', () => {
  const track = (name, devices, more = '') =>
    `<MidiTrack><Name><EffectiveName Value="${name}" /></Name>${more}<DeviceChain><Devices>${devices}</Devices></DeviceChain></MidiTrack>`;
  const main = (mixer, more = '') => `<MainTrack>${more}<Mixer>${mixer}</Mixer></MainTrack>`;
  const target = (id) => ({ inside: `<AutomationTarget Id="${id}" />` });
  const envelope = (id, ...values) =>
    `<AutomationEnvelope><EnvelopeTarget><PointeeId Value="${id}" /></EnvelopeTarget>${events(...values).replaceAll('Arranger', '')}</AutomationEnvelope>`;
  const open = (...parts) =>
    importLive(liveFile(`<LiveSet>${parts.join('')}</LiveSet>`), 'Show.als');

  test('gives a preset for each Arpeggiator, with the tempo and the track’s name', () => {
    const others = `<MidiChord Id="1" /><MidiRandom>${dial('On', false)}</MidiRandom><Operator />`;
    const found = open(
      track(
        'Bass &amp; &#233;',
        arpeggiator(dial('Gate', 70, target(812))) + others,
        envelope(812, 70, 20),
      ),
      track('Lead', arpeggiator() + arpeggiator() + arpeggiator('<UserName Value="&lt;b>Mine" />')),
      `<!-- ${arpeggiator()} -->`,
      main(dial('Tempo', 97.5, target(8)), envelope(8, 97.5)),
    );
    expect(found.map(({ preset, skipped }) => [preset.name, preset.bpm, skipped])).toEqual([
      [
        'Show – Bass & é',
        97.5,
        [expect.stringMatching(/^Gate: .*automation/), expect.stringMatching(/^Chord:/)],
      ],
      ['Show – Lead', 97.5, []],
      ['Show – Lead 2', 97.5, []],
      ['<b>Mine', 97.5, []],
    ]);
  });

  test.each([
    ['Live 12', main(dial('Tempo', 90, target(8)), envelope(8, 90, 90, 140))],
    ['Live 8', main(`<Tempo>${events(90, 90, 140)}</Tempo>`)],
  ])('from %s reports its tempo automation', (_, mixer) => {
    expect(open(track('Lead', arpeggiator()), mixer)[0].skipped).toEqual([
      'Tempo: it stays at 90 BPM, without the set’s automation',
    ]);
  });

  test('from Live 8 has its values in the first events, however many follow', () => {
    const sweep = Array.from({ length: 20_000 }, (_, at) => 80 + (at % 100));
    const device = arpeggiator(
      `<Mode>${events(13).replace('Float', 'Enum')}</Mode>`,
      `<Hold>${events(true).replace('Float', 'Bool')}</Hold>`,
      `<Gate>${events(...sweep)}</Gate>`,
    );
    expect(open(track('Lead', device), main(`<Tempo>${events(112)}</Tempo>`))).toMatchObject([
      {
        preset: { bpm: 112, parts: [{ style: 'play-order', hold: true, gate: 80 }] },
        skipped: ['Gate: its value is kept, but not its automation'],
      },
    ]);
  });

  test('scales the groove by its Groove Amount', () => {
    const [none, half] = [0, 50].map((amount) => {
      const mixer = dial('Tempo', 120) + dial('GlobalGrooveAmount', amount);
      return open(track('Lead', arpeggiator(dial('Groove', 2))), main(mixer))[0];
    });
    expect([none.preset.parts[0].swing, none.skipped]).toEqual([50, []]);
    expect(half.preset.parts[0].swing).toBe(58.3);
  });

  describe('whose own scale is used', () => {
    const device = arpeggiator(dial('UseCurrentScale', true), dial('TransposeMode', 5));
    const scale = (root, name, rootTag = 'Root') =>
      `<ScaleInformation><${rootTag} Value="${root}" /><Name Value="${name}" /></ScaleInformation>`;
    const clip = (information, on) =>
      `<MidiClip><IsInKey Value="${on}" />${information}</MidiClip>`;

    test.each([scale(11, 11), scale(11, 'Minor Pentatonic', 'RootNote')])('gives %s', (own) => {
      const [{ preset, skipped }] = open(track('Lead', device, clip(own, true)), own);
      expect([preset.key, preset.scale, skipped]).toEqual(['B', 'minor pentatonic', []]);
      expect(preset.parts[0].transposeUnit).toBe('snapped-degrees');
    });

    test('counts semitones while its Scale switch is off', () => {
      const [{ preset }] = open(track('Lead', device), scale(11, 1), '<InKey Value="false" />');
      expect(preset.parts[0].transposeUnit).toBe('semitones');
    });

    test('reports a clip in another', () => {
      expect(open(track('Lead', device, clip(scale(2, 2), true)), scale(0, 0))[0].skipped).toEqual([
        'Use Current Scale: this follows the set, with C major, though a clip on the track has D dorian',
      ]);
    });
  });
});

describe('a Live file', () => {
  const xml = liveXml(arpeggiator(dial('Mode', 1)));
  const whole = gzipSync(xml);
  const claiming = (bytes, size) => {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(size, copy.length - 4);
    return copy;
  };
  const stored = gzipSync(Buffer.alloc(300_000), { level: 0 });

  test.each([
    ['unpacked', Buffer.from(xml)],
    ['with a byte-order mark', gzipSync(`\ufeff${xml}`)],
    ['in UTF-16', gzipSync(Buffer.from(`\ufeff${xml}`, 'utf16le'))],
    ['with single quotes', gzipSync(xml.replaceAll('"', "'"))],
  ])('reads the same %s', (_, bytes) => {
    expect(read(bytes)).toEqual(read(whole));
    expect(read(bytes)[0].preset.parts[0].style).toBe('down');
  });

  test.each([
    ['it is empty', Buffer.alloc(0)],
    ['it is not a file of Ableton Live', gzipSync('<svg />')],
    ['it holds no Arpeggiator', liveFile('<MidiChord />')],
    ['it is damaged or cut short', whole.subarray(0, 60)],
    ['it is cut short', gzipSync(xml.slice(0, -12))],
    ['it is damaged: its tags do not match', liveFile('<A></B>')],
    ['it is larger than the limit of 32 MB', Buffer.alloc(33 * 2 ** 20)],
    ['it unpacks to more than the limit of 256 MB', claiming(stored, 2 ** 28 + 1)],
    ['it is damaged or cut short', claiming(stored, 1000)],
    ['it is nested deeper than the limit of 200', liveFile('<A>'.repeat(100_000))],
    ['it holds more than the limit of 1000', liveFile(arpeggiator().repeat(1001))],
    ['its MidiArpeggiator is longer than the limit', liveFile(arpeggiator('<A />'.repeat(50_000)))],
  ])('is refused: %s', (message, bytes) => {
    expect(() => read(bytes)).toThrow(`Rolling.adv: ${message}`);
  });

  test('does not expand the entities that it declares', () => {
    const body = liveXml(arpeggiator('<UserName Value="&a;" />'));
    const declared = body.replace('<Ableton', '<!DOCTYPE x [<!ENTITY a "grown">]><Ableton');
    expect(read(gzipSync(declared))[0].preset.name).toBe('&a;');
  });
});
