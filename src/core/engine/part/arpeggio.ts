import { mix } from '../../chance';
import type { Step, Tone } from '../../pattern/phrase';
import type { SongControls } from '../../preset/controls';
import { TRIGGER } from '../../preset/lanes';
import type { Part } from '../../preset/preset';
import type { Place, Stroke } from '../events';
import type { Slot } from '../time';
import { Line } from './line';
import { gateOf, laneValue, strikesOf } from './strike';
import { passesOf, widen } from './transpose';

type ArpeggioPlace = Omit<Place, 'step' | 'gridStart' | 'stepTime' | 'startBeat' | 'stepBeats'>;

const SILENCE: Stroke = { strikes: [] };

const sameTones = (a: readonly Tone[], b: readonly Tone[]): boolean =>
  a.length === b.length &&
  a.every((t, i) => t.pitch === b[i]!.pitch && t.velocity === b[i]!.velocity);

/** What one part plays at each step, given the step's slot. It knows nothing of when that is. */
export class Arpeggio {
  /** What the pattern threw on this chord. The part is silent until either changes. */
  failure: unknown;
  /** Whether the next step is the first of a cycle that was started over. */
  restarting = true;
  private readonly line = new Line();
  private held: readonly Tone[] = [];
  private opened = { pattern: '', chord: [] as readonly Tone[], seed: 0 };
  private stale = true;
  private offset = 0;
  private played = 0;
  private laneStep = 0;
  /** Whether the last step was tied over to the next. */
  private tying = false;
  private draw = 0;
  /** Undefined until the next step, where the ramp begins. */
  private rampStart: number | undefined;

  constructor(
    private readonly index: number,
    private part: Part,
    private song: SongControls,
  ) {}

  /** Whether the chord has had all its repeats, and the last note its ties. */
  get spent(): boolean {
    return this.usedUp && !(this.tying && this.laneTies(this.laneStep));
  }

  private get usedUp(): boolean {
    const { repeats } = this.part;
    return repeats > 0 && this.played > 0 && this.played >= repeats * this.cycleLength;
  }

  get cycleLength(): number {
    return this.guard(() => this.line.length) ?? 0;
  }

  get empty(): boolean {
    return this.line.empty;
  }

  configure(part: Part, song: SongControls): void {
    this.part = part;
    this.song = song;
    this.stale = true;
  }

  /** The pattern is not consulted until it is needed, so the keys of one chord cost one opening. */
  setChord(held: readonly Tone[]): void {
    this.held = held;
    this.stale = true;
  }

  /** A new chord gets its own repeats and velocity ramp. */
  renew(): void {
    this.played = 0;
    this.rampStart = undefined;
  }

  restart(): void {
    this.renew();
    this.laneStep = 0;
    this.restarting = true;
  }

  /** Restarts chance too, so that each run of the transport is the same performance. */
  rewind(): void {
    this.restart();
    this.draw = 0;
    this.line.rewind();
    this.opened = { ...this.opened, chord: [] };
    this.stale = true;
  }

  /** Keeps the lanes in time across steps that were missed. */
  skip(steps: number): void {
    this.laneStep += steps;
    this.draw += steps;
  }

  play(slot: Slot): Stroke {
    const { part, laneStep } = this;
    const luck = mix(mix(this.song.seed, this.index), this.draw);
    const rampStart = (this.rampStart ??= slot.time);
    const stroke = this.guard((): Stroke => {
      if (this.spent) {
        this.tying = false;
        return SILENCE;
      }
      const step = this.upcoming(laneStep);
      const { pass } = this.line;
      if (laneValue(part, 'trigger', laneStep) === TRIGGER.on) {
        this.line.advance(step);
        this.played++;
      }
      const tiedOver = this.usedUp
        ? this.laneTies(laneStep + 1)
        : this.upcoming(laneStep + 1) === 'tie';
      this.tying = tiedOver;
      const controller = part.controller ? laneValue(part, 'controller', laneStep) : undefined;
      if (step === 'rest') return { strikes: [], controller };
      if (step === 'tie') {
        const end = slot.time + slot.duration * (tiedOver ? 1.5 : gateOf(part, laneStep));
        return { strikes: [], controller, tie: { end, beats: slot.beats, again: tiedOver } };
      }
      const context = { part, song: this.song, pass, laneStep, luck, rampStart, tiedOver };
      return { strikes: strikesOf(step, slot, context), controller };
    });
    this.skip(1);
    return stroke ?? SILENCE;
  }

  place(nextStepTime: number): ArpeggioPlace | undefined {
    const { played, laneStep, draw, rampStart = nextStepTime } = this;
    return this.guard(() => ({
      ...this.opened,
      ...this.line.cursor,
      played,
      laneStep,
      draw,
      rampStart,
    }));
  }

  /** Takes up another arpeggio's place, to play what it will play. */
  resume(place: ArpeggioPlace): void {
    const { pattern, chord, seed, turn, pass, position, begun } = place;
    ({
      played: this.played,
      laneStep: this.laneStep,
      draw: this.draw,
      rampStart: this.rampStart,
    } = place);
    this.stale = this.restarting = false;
    this.offset = this.part.offset;
    this.line.passes = passesOf(this.part);
    this.open(pattern, chord, seed);
    this.line.cursor = { turn, pass, position, begun };
  }

  private laneTies(laneStep: number): boolean {
    return laneValue(this.part, 'trigger', laneStep) === TRIGGER.tie;
  }

  private upcoming(laneStep: number): Step {
    const trigger = laneValue(this.part, 'trigger', laneStep);
    if (trigger === TRIGGER.on) return this.line.peek();
    return trigger === TRIGGER.tie ? 'tie' : 'rest';
  }

  /** Runs work on an up-to-date line. A pattern that fails silences its own part and nothing else. */
  private guard<Result>(work: () => Result): Result | undefined {
    if (this.held.length === 0 && this.stale) return undefined;
    try {
      this.refresh();
      return this.failure === undefined ? work() : undefined;
    } catch (error) {
      this.failure = error;
      return undefined;
    }
  }

  private refresh(): void {
    const { part, song, line } = this;
    if (this.stale) {
      this.stale = false;
      line.passes = passesOf(part);
      const chord = widen(this.held, part, song);
      // The sum makes the seed depend on the notes, but not on the order they were pressed in.
      const notes = chord.reduce((sum, tone) => (sum + mix(tone.pitch, 0)) | 0, this.index);
      const opened = this.open(part.pattern, chord, mix(song.seed, notes));
      if (opened && this.failure === undefined && !this.restarting) line.rejoin(this.offset);
    }
    if (this.failure !== undefined) return;
    if (this.restarting) line.restart(part.offset);
    else if (part.offset !== this.offset) line.shift(part.offset - this.offset);
    this.restarting = false;
    this.offset = part.offset;
  }

  /** Whether anything differed from what was open. A pattern that failed gets another try on a restart. */
  private open(pattern: string, chord: readonly Tone[], seed: number): boolean {
    const { opened } = this;
    const same =
      opened.pattern === pattern && opened.seed === seed && sameTones(opened.chord, chord);
    if (same && !(this.restarting && this.failure !== undefined)) return false;
    this.opened = { pattern, chord, seed };
    this.failure = undefined;
    try {
      this.line.open(pattern, chord, seed);
    } catch (error) {
      this.failure = error;
    }
    return true;
  }
}
