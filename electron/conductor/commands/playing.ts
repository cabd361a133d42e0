import { InputError } from '../../../src/core/errors';
import type { Action } from '../../../src/core/rig/mapping';
import type { Conductor } from '../conductor';
import { withHolds } from '../editor';
import type { Handlers } from './handler';
import { stepPreset } from './setlists';
import { stepStyle } from './styles';

function transport(conductor: Conductor, action: 'start' | 'stop' | 'continue'): void {
  if (action === 'stop') conductor.nowPlaying.endAudition();
  conductor.clock.send({ type: 'transport', action });
}

function tap(conductor: Conductor): void {
  const bpm = conductor.taps.tap(conductor.now());
  if (bpm) conductor.setTempo(bpm, `tap ${conductor.taps.run}`);
}

/** Turns hold on in every part, or off if they all have it. */
function hold(conductor: Conductor): void {
  const { preset } = conductor.editor;
  const on = !preset.parts.every((part) => part.hold);
  conductor.edit(withHolds(preset, () => on));
}

const ACTS: Readonly<Record<Action, (conductor: Conductor) => void>> = {
  start: (conductor) => transport(conductor, 'start'),
  stop: (conductor) => transport(conductor, 'stop'),
  continue: (conductor) => transport(conductor, 'continue'),
  startStop: (conductor) => transport(conductor, conductor.clock.status.running ? 'stop' : 'start'),
  tap,
  hold,
  unlatch: ({ clock }) => clock.send({ type: 'unlatch' }),
  panic(conductor) {
    conductor.clock.send({ type: 'panic' });
    conductor.nowPlaying.endAudition();
  },
  nextPreset: (conductor) => stepPreset(conductor, 1),
  previousPreset: (conductor) => stepPreset(conductor, -1),
  nextStyle: (conductor) => stepStyle(conductor, 1),
  previousStyle: (conductor) => stepStyle(conductor, -1),
  undo: (conductor) => conductor.travel('undo'),
  redo: (conductor) => conductor.travel('redo'),
};

export const playing = {
  press: ({ clock }, { pitches, velocity }, source) =>
    clock.send({ type: 'keys', source, pitches, velocity }),
  release: ({ clock }, { pitches }, source) =>
    clock.send({ type: 'keys', source, pitches, velocity: 0 }),
  act: (conductor, { action }) => ACTS[action](conductor),
  throw: ({ clock }, { pad, down }, source) => clock.send({ type: 'throw', source, pad, down }),
  setTempo: (conductor, { bpm, gesture }) => conductor.setTempo(bpm, gesture),
  loopProgression: ({ loop }, { text }) => loop.playChart(text),
  clearLoop: ({ loop }) => loop.clear(),

  locateLoop({ loop, clock }, { beat }) {
    if (beat >= (loop.source?.beats ?? 0)) throw new InputError('The loop has no such bar');
    clock.send({ type: 'locateLoop', beat });
  },

  keepChart(conductor, { keep }) {
    const chart = keep ? conductor.loop.state?.text : '';
    if (typeof chart !== 'string') throw new InputError('A preset can keep only typed chords');
    conductor.edit({ ...conductor.editor.preset, chart });
  },
} satisfies Partial<Handlers>;
