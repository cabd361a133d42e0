import { isDeepStrictEqual } from 'node:util';
import type { Control } from '../../../src/core/engine/events';
import { messageOf } from '../../../src/core/errors';
import type { Mapping, Target } from '../../../src/core/rig/mapping';
import { padChords } from '../../../src/core/theory/pads';
import { smoothVoicing } from '../../../src/core/theory/voicing';
import type { Command } from '../../../src/protocol/commands';
import { run } from '../commands/run';
import { selectProgram } from '../commands/setlists';
import type { Conductor } from '../conductor';
import { SAMPLE_VELOCITY } from '../../../src/core/theory/sample-chord';
import { ModeGuess } from './guess-mode';
import { MappedKnob } from './mapped-knob';
import { isTurned, pressCommand, readTarget, turnCommand } from './targets';

/** A knob that rests this long has ended its run, which is one step of undo. */
const REST_MS = 1000;

type Source = Pick<Control, 'input' | 'message' | 'channel' | 'number'>;

const sameSource = (a: Source, b: Source): boolean =>
  a.number === b.number &&
  a.channel === b.channel &&
  a.message === b.message &&
  a.input === b.input;

const padKeys = ({ input, message, channel, number }: Source): string =>
  `pad ${input} ${message} ${channel} ${number}`;

/** Turns what comes from mapped knobs, keys and pedals into commands, and learns new ones. */
export class Surface {
  private readonly knobs = new WeakMap<Mapping, MappedKnob>();
  /** The pads that are down, by the name of their keys. */
  private readonly pads = new Map<string, Mapping>();
  /** The mapping learned last, whose mode is open to a better guess until the player sets it. */
  private fresh: { mapping: Mapping; guess: ModeGuess } | null = null;
  private lastPad: readonly number[] = [];
  private runs = 0;

  constructor(private readonly conductor: Conductor) {}

  hear(controls: readonly Control[]): void {
    const { clock, broadcast } = this.conductor;
    const problems = new Set<string>();
    clock.batch(() => {
      for (const control of controls) {
        try {
          this.hearOne(control);
        } catch (error) {
          problems.add(messageOf(error));
        }
      }
    });
    for (const text of problems) broadcast.notify({ level: 'warning', text });
  }

  /** Lifts each pad whose release can no longer come: it was unmapped, or its input is gone. */
  liftLostPads(): void {
    const { rig, clock } = this.conductor;
    for (const [keys, pad] of this.pads) {
      const open = clock.ports.inputs.some((at) => at.name === pad.input && at.status === 'open');
      const mapped = rig.mappings.some((mapping) => isDeepStrictEqual(mapping, pad));
      if (!open || !mapped) this.liftPad(keys);
    }
  }

  private hearOne(control: Control): void {
    const { conductor } = this;
    const { message, value } = control;
    if (message === 'program') {
      if (conductor.rig.programChange) selectProgram(conductor, control.number);
      return;
    }
    const { target } = conductor.learning;
    if (target) {
      const pad = padKeys(control);
      // What was already down may come up meanwhile, and that is not the control that is meant.
      if (this.pads.has(pad)) this.liftPad(pad);
      else if (message === 'controller' || value > 0) this.learn({ ...control, message }, target);
      return;
    }
    this.guessAgain(control);
    for (const mapping of conductor.rig.mappings) {
      if (sameSource(mapping, control)) this.play(mapping, value);
    }
  }

  /** A control has one job, so learning it again replaces the old one. */
  private learn({ value, ...source }: Control & Pick<Mapping, 'message'>, target: Target): void {
    const { conductor } = this;
    const param = isTurned(target) ? readTarget(conductor, target)?.param : undefined;
    const guess = new ModeGuess(source, param ?? null);
    const mapping = { ...source, mode: guess.hear(value), target };
    const others = conductor.rig.mappings.filter((other) => !sameSource(other, source));
    // The mapping is in place before learning ends, so that the key's release is swallowed too.
    conductor.setRig({ mappings: [...others, mapping].slice(-1000) });
    conductor.learning.listenFor(null);
    this.fresh = { mapping, guess };
    this.knobOf(mapping).learn(value);
  }

  private guessAgain(control: Control): void {
    const { fresh, conductor } = this;
    if (!fresh || !sameSource(fresh.mapping, control)) return;
    const at = conductor.rig.mappings.findIndex((each) => isDeepStrictEqual(each, fresh.mapping));
    if (at < 0) return void (this.fresh = null);
    const mode = fresh.guess.hear(control.value);
    if (mode === fresh.mapping.mode) return;
    fresh.mapping = { ...fresh.mapping, mode };
    conductor.setRig({ mappings: conductor.rig.mappings.with(at, fresh.mapping) });
  }

  private knobOf(mapping: Mapping): MappedKnob {
    const knob = this.knobs.get(mapping) ?? new MappedKnob(mapping);
    this.knobs.set(mapping, knob);
    return knob;
  }

  private play(mapping: Mapping, value: number): void {
    const { conductor } = this;
    const { target } = mapping;
    const knob = this.knobOf(mapping);
    knob.hear(value);
    if ('part' in target && !conductor.editor.preset.parts[target.part]) return;
    // The clock thread plays throws itself.
    if (target.kind === 'throw') return;
    if (target.kind === 'pad') {
      if (knob.pressed || !knob.down) this.liftPad(padKeys(mapping));
      if (knob.pressed) this.pressPad(mapping, target.degree, value);
    } else if (isTurned(target)) {
      const before = readTarget(conductor, target);
      const after = before && knob.turn(before.param, before.value);
      if (after === undefined || after === before!.value) return;
      const gesture = mapping.mode === 'button' ? undefined : this.gestureOf(knob);
      this.run(turnCommand(target, after, gesture));
    } else if (knob.pressed) {
      // The clock thread has done a mapped panic already, and a second would cut the next chord.
      if (target.kind === 'action' && target.action === 'panic') conductor.nowPlaying.endAudition();
      else this.run(pressCommand(target));
    }
  }

  /** Two knobs turned together share a run, as taking turns would fill the history. */
  private gestureOf(knob: MappedKnob): string {
    const now = this.conductor.now();
    if (now - knob.time > REST_MS) this.runs++;
    knob.time = now;
    return `mapped knob ${this.runs}`;
  }

  private run(command: Command): void {
    void run(this.conductor, command, 'surface');
  }

  private pressPad(mapping: Mapping, degree: number, value: number): void {
    const { editor, rig, clock } = this.conductor;
    const chords = padChords(editor.preset, rig.padNotes, rig.padInversion);
    const plain = chords.find((chord) => chord.degree === degree)?.pitches;
    if (!plain) return;
    const smooth = editor.preset.voicing === 'smooth';
    const pitches = (this.lastPad = smooth ? smoothVoicing(plain, this.lastPad) : plain);
    const source = padKeys(mapping);
    const velocity = mapping.message === 'note' ? value : SAMPLE_VELOCITY;
    this.pads.set(source, mapping);
    clock.send({ type: 'keys', source, pitches, velocity });
  }

  private liftPad(source: string): void {
    if (this.pads.delete(source)) this.conductor.clock.send({ type: 'lift', source });
  }
}
