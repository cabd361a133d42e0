import { chance } from '../../src/core/chance';
import { cueSheetOf } from '../../src/core/engine/keys';
import { Engine } from '../../src/core/engine/engine';
import { STYLES } from '../../src/core/pattern/styles';
import { PART_PARAMS, SONG_PARAMS } from '../../src/core/preset/controls';
import { LANES } from '../../src/core/preset/lanes';
import { fromTurn } from '../../src/core/preset/param';
import { newPart, newPreset } from '../../src/core/preset/preset';
import { newRig } from '../../src/core/rig/rig';
import { PEDALS, Synths } from './synths';

const CHANNELS = [0, 1, 2, 15];
const INPUTS = ['keys', 'pads'];
const OUTPUTS = ['a', 'b', 'c'];
const PATTERNS = [
  ...STYLES.map(({ pattern }) => pattern),
  ...['[0, tie, tie, rest]', '[tie]', '[]', 'range(0)', 'range(0).rev()', 'notes.windows(3)'],
  'notes.ratchet([1, 3]).gate([200, 20]).stretch([2, 1]).chance(80).velocity([0, 120])',
  'notes.take(knob("Length", 1, 4)).every(2, s => s.rev().degree(1))',
  'range(0).map(i => i < 5 ? i : notes.nope())',
];
const LOOP = cueSheetOf({
  name: '',
  beats: 4,
  cues: [
    { beat: 0, bytes: [0x90, 60, 90] },
    { beat: 1.01, bytes: [0x91, 62, 90] },
    { beat: 1.5, bytes: [0xe1, 0, 90] },
    { beat: 1.6, bytes: [0xd1, 70] },
    { beat: 2, bytes: [0xb0, 64, 127] },
    { beat: 3, bytes: [0x80, 60, 0] },
    { beat: 4, bytes: [0x81, 62, 0] },
    { beat: 4, bytes: [0xb0, 64, 0] },
  ],
});
/** Longer than any note: a dotted whole note at 20 BPM, swung, at four times its length. */
const RING_OUT = 120_000;

/**
 * Plays the engine at random. Throws at the first message that a synth would mind, and whenever
 * a note or a pedal outlives the hands that let go, a panic, or the end.
 */
export function soak({ seed, operations }) {
  let draws = 0;
  const random = () => chance(seed, draws++);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (items) => items[below(items.length)];
  const some = (items) => items.filter(() => random() < 0.4);
  const pitch = () => (random() < 0.9 ? 58 + below(8) : below(128));

  let now = 0;
  let preset = newPreset();
  let rig = newRig({ inputs: INPUTS, output: 'a' });
  let pulsing = 0;
  const synths = new Synths();
  const engine = new Engine(preset, rig, { played: (event) => synths.watch(event) });
  const flush = () => engine.advance(now).forEach((message) => synths.hear(message));
  const wait = (ms) => {
    const end = now + ms;
    for (let wakes = 0; engine.due <= end; wakes++) {
      if (wakes > 1e6) throw new Error('the engine never rests');
      now = Math.max(now, engine.due);
      flush();
    }
    now = end;
  };
  const midi = (status, ...data) =>
    engine.receive(pick(INPUTS), [status + pick(CHANNELS), ...data], now);
  const edit = (values) => engine.edit((preset = { ...preset, ...values }), now);
  const editPart = (values) => {
    const index = below(preset.parts.length);
    edit({ parts: preset.parts.with(index, { ...preset.parts[index], ...values }) });
  };
  const setRig = (values) => engine.setRig((rig = { ...rig, ...values }), now);
  const anyOf = (params) => {
    const name = pick(Object.keys(params));
    // Half the turns go back to the default, or the parts would seldom hear a key.
    const value =
      random() < 0.5 ? params[name].default : fromTurn(params[name], random() * 1.2 - 0.1);
    return { [name]: value };
  };
  const anyLanes = () =>
    Object.fromEntries(
      Object.entries(LANES).map(([name, lane]) => [
        name,
        Array.from({ length: 1 + below(5) }, () =>
          random() < 0.6 ? lane.default : fromTurn(lane, random()),
        ),
      ]),
    );
  const anyPart = () =>
    newPart({ ...anyOf(PART_PARAMS), pattern: pick(PATTERNS), lanes: anyLanes() });

  const anySession = () => ({
    time: now,
    beat: 100 * random() - 50,
    bpm: pick([20, 120, 133, 999]),
    peers: below(2),
    transport: random() < 0.7 ? null : { playing: random() < 0.6, time: now - 20 * random() },
  });
  const burst = (count, message) => {
    for (let at = 0; at < count; at++) engine.receive('keys', message(), now);
  };
  const setParameter = (channel, parameter, value) => {
    for (const data of [
      [101, 0],
      [100, parameter],
      [6, value],
    ])
      engine.receive('keys', [0xb0 + channel, ...data], now);
  };
  // As a sequencer does it: ons and offs in any order, a moment apart.
  const changeChord = () => {
    for (let message = 0; message < 6; message++) {
      engine.receive('keys', [pick([0x80, 0x90]), pitch(), 100], now);
      wait(random());
    }
  };

  const letGo = () => {
    engine.setLoop(null, now);
    // An off that follows a second on at once would be taken for the first one's.
    wait(10);
    edit({ parts: preset.parts.map((part) => ({ ...part, hold: false })) });
    for (const input of INPUTS) {
      for (const channel of CHANNELS) {
        for (let key = 0; key < 128; key++) engine.receive(input, [0x80 + channel, key, 0], now);
        for (const pedal of PEDALS) engine.receive(input, [0xb0 + channel, pedal, 0], now);
      }
    }
    engine.lift('screen', false, now);
    // Clock out would make the wait long, and has no bearing on notes.
    const { clockOutputs } = rig;
    setRig({ clockOutputs: [] });
    wait(RING_OUT);
    synths.expectSilence('after every key was released');
    setRig({ clockOutputs });
  };

  const moves = [
    [60, () => midi(0x90, pitch(), 1 + below(127))],
    [60, () => midi(pick([0x80, 0x90]), pitch(), 0)],
    [10, () => engine.keys('screen', [pitch(), pitch()], pick([0, 100]), now)],
    [10, () => midi(0xb0, 64, pick([0, 127]))],
    [4, () => midi(0xb0, pick(PEDALS), pick([0, 127]))],
    [1, () => editPart({ controller: pick(PEDALS) })],
    [2, () => editPart({ inputChannel: below(3) })],
    [8, () => midi(pick([0xa0, 0xb0, 0xe0]), pick([1, 66, 74, pitch(), below(128)]), below(128))],
    [
      2,
      () =>
        engine.receive(
          'keys',
          Array.from({ length: below(4) }, () => below(256)).map((byte, at) =>
            at === 0 ? byte & 0xf1 : byte,
          ),
          now,
        ),
    ],
    [4, () => midi(0xb0, 120 + below(8), 0)],
    [3, () => midi(pick([0xc0, 0xd0]), below(128))],
    [
      1,
      () => burst(20 + below(100), () => [0xb0, pick([0, 6, 32, 38, 69, 98, 99, 121]), below(128)]),
    ],
    [2, () => setParameter(pick([0, 15, 1]), pick([6, 6, 0]), pick([0, 2, 15, 24]))],
    [6, changeChord],
    [2, () => setRig({ sequenced: some(INPUTS), clockSequenced: random() < 0.7 })],
    [8, () => editPart({ hold: true, latch: pick(PART_PARAMS.latch.choices) })],
    [2, () => engine.unlatch(now)],
    [4, () => editPart({ mpe: random() < 0.5, velocity: pick(['played', 'pressure']) })],
    [4, () => engine.throwPad('screen', below(4), random() < 0.5, now)],
    [1, () => editPart({ knobs: { Length: below(6) } })],
    [1, () => engine.locateLoop(pick([0, 2]), now)],
    [1, () => engine.opened(pick(OUTPUTS), now)],
    [1, () => setRig({ linkStartStop: random() < 0.5 })],
    [3, () => engine.followLink(random() < 0.5 ? null : anySession(), now)],
    [8, () => editPart({ hold: random() < 0.5 })],
    [6, () => editPart({ bypass: random() < 0.3 })],
    [30, () => editPart(anyOf(PART_PARAMS))],
    [6, () => editPart({ pattern: pick(PATTERNS) })],
    [4, () => editPart({ lanes: anyLanes() })],
    [6, () => editPart({ output: pick([null, ...OUTPUTS]), channel: 1 + below(2) })],
    [6, () => edit(anyOf(SONG_PARAMS))],
    [3, () => edit({ parts: [...preset.parts, anyPart()].slice(-4) })],
    [2, () => preset.parts.length > 1 && edit({ parts: preset.parts.toSpliced(below(4), 1) })],
    [
      4,
      () =>
        engine.switchTo(
          (preset = newPreset({
            ...anyOf(SONG_PARAMS),
            parts: Array.from({ length: 1 + below(4) }, anyPart),
          })),
          now,
        ),
    ],
    [3, () => setRig({ output: pick([null, ...OUTPUTS]), clockOutputs: some(OUTPUTS) })],
    [2, () => setRig({ inputs: random() < 0.8 ? INPUTS : some(INPUTS) })],
    [
      2,
      () =>
        setRig({ latencies: some(OUTPUTS).map((output) => ({ output, ms: below(201) - 100 })) }),
    ],
    [
      2,
      () =>
        setRig({
          chordWindow: below(51),
          editTiming: pick(['step', 'beat', 'bar']),
          presetTiming: pick(['beat', 'bar']),
        }),
    ],
    [
      1,
      () =>
        setRig({
          mappings: some([60, 61, 64, 66]).map((number) => ({
            input: 'keys',
            message: pick(['note', 'controller']),
            channel: 1,
            number,
            mode: 'button',
            target: pick([
              { kind: 'action', action: pick(['tap', 'panic']) },
              { kind: 'throw', pad: below(4) },
            ]),
          })),
        }),
    ],
    [1, () => engine.setLearning(random() < 0.2)],
    [2, () => setRig({ clockInput: random() < 0.3 ? 'keys' : null })],
    [
      4,
      () =>
        engine.receive('keys', pick([[0xfa], [0xfb], [0xfc], [0xf2, below(128), below(2)]]), now),
    ],
    [4, () => (pulsing = below(20))],
    [3, () => engine.transport(pick(['start', 'continue']), now)],
    [
      2,
      () => {
        engine.transport('stop', now);
        synths.expectStopped();
      },
    ],
    [
      2,
      () =>
        engine.setLoop(pick([null, LOOP]), now, false, {
          inPlace: random() < 0.5,
          withPreset: random() < 0.3,
        }),
    ],
    [2, () => engine.unplug(pick(INPUTS), now)],
    [1, () => engine.replug(pick(OUTPUTS), now)],
    [1, () => engine.recover(now)],
    [2, () => (now += pick([40, 700, 100_000]))],
    [4, () => [engine.places(), engine.status()]],
    [2, letGo],
    [
      1,
      () => {
        engine.panic(now);
        flush();
        synths.expectSilence('after a panic');
        const { notes } = synths;
        wait(1000);
        if (synths.notes > notes) throw new Error('a note began after a panic');
      },
    ],
  ].flatMap(([weight, move]) => Array(weight).fill(move));

  let done = 0;
  try {
    for (; done < operations; done++) {
      pick(moves)();
      if (random() < 0.7) wait(pick([0, 1, 10, 60, 200]) * random());
      for (; pulsing > 0 && rig.clockInput; pulsing--) {
        engine.receive('keys', [0xf8], now);
        wait(18 + 6 * random());
      }
      synths.expectOpen(engine.outputs);
    }
    engine.finish(now);
    flush();
    synths.expectSilence('after closing');
  } catch (cause) {
    throw new Error(`seed ${seed}, operation ${done}: ${cause.message}`, { cause });
  }
  return { notes: synths.notes, messages: synths.messages };
}
