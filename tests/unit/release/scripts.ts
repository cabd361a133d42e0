import { chance } from '../../../src/core/chance';
import { Engine } from '../../../src/core/engine/engine';
import { newRig } from '../../../src/core/rig/rig';

// Every choice is listed here, so that a new control or style cannot change a script.
const CHORDS = [
  [60, 64, 67],
  [57, 60, 64, 67],
  [41, 53, 65, 69, 72],
  [55, 62],
  [38, 62, 65, 69],
  [66],
];
const EDITS = [
  ...[{ rate: '1/8' }, { rate: '1/16t' }, { rate: 'free', freeRate: 90 }, { swing: 66 }],
  ...[{ gate: 20 }, { gate: 140 }, { offset: 2 }, { repeats: 2 }, { strum: -15 }],
  ...[{ transposeSteps: 1 }, { transposeSteps: 2, transposeMode: 'widen' }],
  { transposeSteps: 2, transposeDistance: 2, transposeUnit: 'degrees' },
  ...[{ retrigger: 'note' }, { retrigger: 'beat', retriggerInterval: '3/8' }],
  ...[{ velocity: 'ramp', velocityTarget: 30 }, { forceToScale: true }, { hold: true }],
  ...[{ hold: false }, { bypass: true }, { bypass: false }, { humanizeTime: 12 }],
  ...[{ pattern: 'notes.rev().stutter(2)' }, { pattern: '[0, tie, 2, rest]' }],
];

/** One run of an engine, with seeded hands on it. */
class Run {
  now = 0;
  sent = [];
  down = [];
  draws = 0;
  /** The time of the next outside pulse. */
  pulse = Infinity;

  constructor(preset, seed, rig) {
    Object.assign(this, { preset, seed });
    const ports = newRig({ inputs: ['keys'], output: 'synth', ...rig });
    this.engine = new Engine(preset, ports, { played: () => {} });
  }

  random = () => chance(this.seed, this.draws++);
  pick = (items) => items[Math.floor(this.random() * items.length)];
  midi = (bytes, input = 'keys') => this.engine.receive(input, bytes, this.now);

  wait(least, spread = 0) {
    const end = this.now + least + spread * this.random();
    for (let next; (next = Math.min(this.engine.due, this.pulse)) <= end;) {
      this.now = Math.max(this.now, next);
      if (this.pulse <= this.now) {
        this.midi([0xf8], 'clock');
        this.pulse += 19 + 2 * this.random();
      }
      this.sent.push(...this.engine.advance(this.now));
    }
    this.now = end;
  }

  release() {
    for (const pitch of this.down.splice(0)) this.midi([0x80, pitch, 0]);
  }

  chord() {
    this.release();
    this.wait(this.pick([0, 0, 40, 200]));
    for (const pitch of this.pick(CHORDS).toSorted((a, b) => (a % 5) - (b % 5))) {
      this.midi([0x90, pitch, 60 + Math.floor(60 * this.random())]);
      this.down.push(pitch);
      this.wait(0, 2);
    }
    this.wait(400, 500);
  }
}

const times = (count, work) => Array.from({ length: count }, work);

export const SCRIPTS = {
  keys(run) {
    times(3, () => run.chord());
    run.midi([0x90, 74, 90]);
    run.wait(500, 200);
    run.midi([0x80, run.down.pop(), 0]);
    run.wait(1000);
  },
  pedal(run) {
    run.midi([0xb0, 64, 127]);
    times(2, () => run.chord());
    run.midi([0xb0, 64, 0]);
    run.wait(400, 200);
    run.release();
    run.wait(300);
  },
  edits(run) {
    run.chord();
    times(6, (_, turn) => {
      const { parts } = run.preset;
      const at = turn % parts.length;
      run.preset = { ...run.preset, parts: parts.with(at, { ...parts[at], ...run.pick(EDITS) }) };
      if (turn === 3) run.preset.bpm = 97;
      run.engine.edit(run.preset, run.now);
      if (turn % 3 === 2) run.chord();
      else run.wait(200, 200);
    });
  },
  presets(run, others) {
    run.engine.transport('start', run.now);
    for (const preset of [run.pick(others), run.preset]) {
      run.chord();
      run.engine.switchTo(preset, run.now);
    }
    run.wait(1200);
  },
  clock(run) {
    run.pulse = 0;
    run.wait(700);
    run.chord();
    run.midi([0xfa], 'clock');
    times(2, () => run.chord());
    for (const bytes of [[0xfc], [0xf2, 22, 0], [0xfb]]) run.midi(bytes, 'clock');
    run.wait(700);
  },
};

/** What a script plays, in order: a note as `start:channel:pitch:velocity:length`, in ms. */
export function play(script, preset, seed, others) {
  const run = new Run(preset, seed, script === 'clock' ? { clockInput: 'clock' } : {});
  SCRIPTS[script](run, others);
  run.engine.finish(run.now);
  run.wait(0);

  const ms = (time) => Math.round(time * 10) / 10;
  const played = [];
  const sounding = new Map();
  for (const { bytes, time } of run.sent) {
    const [kind, channel] = [bytes[0] >> 4, (bytes[0] & 15) + 1];
    const name = `${channel}:${bytes[1]}`;
    if (kind === 9) sounding.set(name, [played.push(`${ms(time)}:${name}:${bytes[2]}`) - 1, time]);
    else if (kind === 8) played[sounding.get(name)[0]] += `:${ms(time - sounding.get(name)[1])}`;
    else played.push(`${ms(time)}:${bytes.join(',')}`);
  }
  return played;
}
