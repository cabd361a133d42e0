import { Engine } from '../../src/core/engine/engine';
import { cueSheetOf } from '../../src/core/engine/keys';
import { BEND, NOTE_ON } from '../../src/core/engine/midi';
import { STYLES } from '../../src/core/pattern/styles';
import { newPart, type Part } from '../../src/core/preset/preset';
import type { ClockSetup } from './messages';

const PORT = 'rehearsal';
const CHORDS = 60;
const CHORD_TIME = 1000;
/** Bounds the rehearsal of a dense preset. */
const MOST_WAKES = 20;

/** The controls that have code of their own. */
const ORNATE: Partial<Part> = {
  swing: 60,
  strum: 10,
  humanizeTime: 5,
  humanizeVelocity: 10,
  transposeSteps: 1,
  transposeUnit: 'degrees',
  transposeMode: 'widen',
  forceToScale: true,
  velocity: 'ramp',
  controller: 74,
};
const EXPRESSIVE: Partial<Part> = { mpe: true, velocity: 'pressure' };

/** What the player may begin in mid-song, each at its own chord of the rehearsal. */
const ENTRANCES: Record<number, (engine: Engine, now: number) => void> = {
  10: (engine, now) => engine.throwPad(PORT, 0, true, now),
  11: (engine, now) => engine.throwPad(PORT, 0, false, now),
  20: (engine, now) => engine.transport('start', now),
  24(engine, now) {
    const cues = [100, 0].map((velocity, beat) => ({ beat, bytes: [NOTE_ON, 55, velocity] }));
    engine.setLoop(cueSheetOf({ name: PORT, beats: 4, cues }), now);
  },
  30: (engine, now) => engine.setLoop(null, now),
  32(engine, time) {
    engine.followLink({ ...engine.pulseAt(time), peers: 1, transport: null }, time);
  },
  36: (engine, now) => engine.followLink(null, now),
};

/**
 * Plays a silent rehearsal of every style and then of the preset. Code is compiled when it first
 * runs, which would make the first step of each new preset several ms late.
 */
export function warmUp({ preset, rig }: ClockSetup): void {
  const routing = { inputs: [PORT], output: PORT, clockOutputs: [PORT], clockInput: null };
  const engine = new Engine(preset, { ...rig, ...routing }, { played: () => undefined });
  for (let chord = 0; chord < CHORDS; chord++) {
    const start = chord * CHORD_TIME;
    const pitches = [48, 60, 64, 67].map((pitch) => pitch + (chord % 7));
    const style = STYLES[chord];
    const part = style && newPart({ pattern: style.pattern, ...[ORNATE, EXPRESSIVE][chord % 4] });
    engine.switchTo(part ? { ...preset, parts: [part] } : preset, start);
    ENTRANCES[chord]?.(engine, start);
    for (const pitch of pitches) engine.receive(PORT, [NOTE_ON, pitch, 100], start);
    for (let wake = 0; wake < MOST_WAKES && engine.due < start + CHORD_TIME / 2; wake++) {
      engine.advance(engine.due);
    }
    engine.receive(PORT, [BEND, 0, chord], start + CHORD_TIME / 2);
    engine.places();
    engine.status();
    for (const pitch of pitches) engine.receive(PORT, [NOTE_ON, pitch, 0], start + CHORD_TIME / 2);
  }
}
