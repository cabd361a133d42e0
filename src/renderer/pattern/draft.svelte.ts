import { widen } from '../../core/engine/part';
import { checkPattern } from '../../core/pattern/compile';
import { PatternError } from '../../core/pattern/error';
import { knobsOf } from '../../core/pattern/knobs';
import { LIMITS } from '../../core/pattern/limits';
import { turnablesIn, withKnob, type Turnable } from '../../core/pattern/numbers-to-knobs';
import type { Setting, Tone } from '../../core/pattern/phrase';
import { Pipeline } from '../../core/pattern/pipeline';
import { SAMPLE_VELOCITY, sampleChord } from '../../core/theory/sample-chord';
import { newGesture } from '../kit/gesture';
import { instrument } from '../state/instrument.svelte';
import { pitchNames } from '../visualizer/held-chord';

/** Long enough that the `n` on the way to `notes` is not played. */
const TYPING_PAUSE_MS = 250;

function pipelineOf(source: string): Pipeline | null {
  try {
    return new Pipeline(source);
  } catch (error) {
    if (error instanceof PatternError) return null;
    throw error;
  }
}

/** The selected part's pattern as the text and the cards show it. Only a good one is sent to play. */
class Draft {
  text = $state('');
  /** The stages of the latest text that had any. */
  pipeline = $state.raw(new Pipeline('notes'));
  /** The stage that the inspector shows, or null for the whole pattern. */
  chosen: number | null = $state(null);
  /** The seed that the part last played with, so that a shuffle is drawn as it was heard. */
  seed = $state(0);

  /** The pattern that the host has, or is about to have. */
  #sent = $state('');
  #part = -1;
  #underWay = $state(0);
  #gesture = newGesture();
  #pause: ReturnType<typeof setTimeout> | undefined;

  readonly held = $derived(instrument.status.parts[instrument.partIndex]?.chord ?? []);
  readonly #keys = $derived(
    this.held.length > 0 ? this.held : sampleChord(instrument.state.preset),
  );
  readonly pitchNames = $derived(pitchNames(this.#keys));
  /** Text, so that nothing is worked out again until the notes really change. */
  readonly #pitches = $derived.by(() => {
    const { preset } = instrument.state;
    const tones = this.#keys.map((pitch) => ({ pitch, velocity: SAMPLE_VELOCITY }));
    return JSON.stringify(widen(tones, instrument.part, preset));
  });
  readonly chord = $derived(JSON.parse(this.#pitches) as Tone[]);

  readonly #settingText = $derived.by(() => {
    const { key, scale } = instrument.state.preset;
    return JSON.stringify({ key, scale, knobs: instrument.part.knobs });
  });
  readonly setting = $derived(JSON.parse(this.#settingText) as Setting);
  readonly turnables = $derived(turnablesIn(this.pipeline.source));

  readonly #refusal = $derived(checkPattern(this.text));
  readonly error = $derived(checkPattern(this.text, this.chord) ?? this.#refusal);
  /** The text differs from what plays. */
  readonly ahead = $derived(this.text !== this.#sent);
  /** The text cannot be read as stages, so the cards show an earlier one. */
  readonly stale = $derived(this.pipeline.source !== this.text);

  /** Takes up a change made elsewhere: a style, a preset, undo or another part. Run in an effect. */
  follow(): void {
    const { partIndex, part } = instrument;
    // While an edit is under way, the state may still show the one before it.
    if (partIndex === this.#part && (this.#underWay > 0 || part.pattern === this.#sent)) return;
    this.#part = partIndex;
    this.#sent = part.pattern;
    this.revert();
  }

  type(text: string): void {
    this.#write(text);
    this.sendSoon();
  }

  /** A change from a card, which is a step of undo unless it continues a gesture. */
  edit(text: string, gesture = newGesture()): void {
    this.settle();
    this.#write(text);
    this.#send(gesture);
  }

  makeKnob(number: Turnable): void {
    if (knobsOf(this.text).length >= LIMITS.knobs) {
      const text = `A part has ${LIMITS.knobs} knobs at most. Make one a number again first.`;
      return instrument.notify({ level: 'warning', text });
    }
    // A value left by an earlier knob of that name would move the new one.
    const left = Object.entries(instrument.part.knobs).filter(([, at]) => at !== number.start);
    this.edit(
      withKnob(
        this.text,
        number,
        left.map(([name]) => name),
      ),
    );
  }

  sendSoon(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#send(this.#gesture), TYPING_PAUSE_MS);
  }

  /** Sends what has been typed, and ends that step of undo. */
  settle(): void {
    this.#send(this.#gesture);
    this.#gesture = newGesture();
  }

  /** Goes back to the pattern that plays. */
  revert(): void {
    this.#write(this.#sent);
    this.chosen = null;
    this.settle();
  }

  /** A faulty edit never reached the host, so it is taken back here first. */
  step(way: 'undo' | 'redo'): void {
    this.settle();
    if (way === 'undo' && this.ahead) this.revert();
    else void instrument.act(way);
  }

  #write(text: string): void {
    this.text = text;
    this.pipeline = pipelineOf(text) ?? this.pipeline;
  }

  #send(gesture: string): void {
    clearTimeout(this.#pause);
    if (!this.ahead || this.error) return;
    this.#sent = this.text;
    this.#underWay++;
    void instrument
      .send({ type: 'setPattern', part: this.#part, pattern: this.text, gesture })
      .then(() => this.#underWay--);
  }
}

/** Outlives the tab, so that an unfinished edit is still there after a look at the lanes. */
export const draft = new Draft();
