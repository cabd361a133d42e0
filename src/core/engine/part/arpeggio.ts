import { mix } from '../../chance';
import type { Tone } from '../../pattern/phrase';
import type { SongControls } from '../../preset/controls';
import { TRIGGER } from '../../preset/lanes';
import type { Part } from '../../preset/preset';
import type { HeldTone, Place, Stroke } from '../events';
import type { Slot } from '../time';
import { Line, type Mark } from './line';
import { gateOf, laneValue, strikesOf } from './strike';
import { ThrownLine, type Opening } from './thrown';
import { passesOf, widen } from './transpose';

type GridPlace =
  'step' | 'gridStart' | 'stepTime' | 'startBeat' | 'stepBeats' | 'swingSteps' | 'bar';
type ArpeggioPlace = Omit<Place, GridPlace>;

const SILENCE: Stroke = { strikes: [] };

const sameTones = (a: readonly Tone[], b: readonly Tone[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ pitch, velocity, from }, i) =>
      pitch === b[i]!.pitch && velocity === b[i]!.velocity && from === b[i]!.from,
  );

/** What one part plays at each step, given the step's slot. It knows nothing of when that is. */
export class Arpeggio {
  /** What the pattern threw on this chord. The part is silent until either changes. */
  failure: unknown;
  /** Whether the next step is the first of a cycle that was started over. */
  restarting = true;
  private readonly line = new Line();
  private readonly thrown = new ThrownLine(this.line);
  private held: readonly HeldTone[] = [];
  private opened: Opening;
  /** Whether the chord has only been moved as a whole since it was opened; undefined if it is the same. */
  private moved: boolean | undefined;
  /** Where the line was before the last step, unless it has restarted since. */
  private before: Mark | undefined;
  /** Whether the last step used up the repeats, so that the next key follows silence. */
  private spentBefore = false;
  /** The gate of the notes that ties lengthen, as the pattern shaped it. */
  private tiedGate = 1;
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
  ) {
    this.opened = { pattern: '', chord: [], seed: 0, setting: this.setting };
  }

  private get setting(): Opening['setting'] {
    return { key: this.song.key, scale: this.song.scale, knobs: this.part.knobs };
  }

  /** Whether the chord has had all its repeats, and the last note its ties. */
  get spent(): boolean {
    return this.usedUp && !(this.tying && this.laneTies(this.laneStep));
  }

  private get usedUp(): boolean {
    const { repeats, retrigger } = this.part;
    // In Live a key that makes the cycle longer does not wake a chord that is over.
    if (retrigger === 'never' && this.spentBefore && repeats > 0) return true;
    return repeats > 0 && this.played > 0 && this.played >= repeats * this.cycleLength;
  }

  get cycleLength(): number {
    return this.guard(() => this.line.length) ?? 0;
  }

  get rounds(): number {
    return this.guard(() => this.line.rounds) ?? 1;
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
  setChord(held: readonly HeldTone[], moved = false): void {
    this.held = held;
    this.moved = moved && this.moved !== false;
    this.stale = true;
  }

  setThrows(stages: readonly string[]): void {
    this.thrown.setStages(stages);
  }

  /** A key has been pressed: the `first` of its chord, or one more. */
  pressed(first: boolean): void {
    const { retrigger } = this.part;
    if (retrigger === 'never' && !first) return;
    if (retrigger === 'note' || this.spentBefore) this.restart();
    else this.renew();
  }

  /** Makes the last step the next again, to be played on the chord as it is now. */
  takeBack(): void {
    this.draw--;
    if (!this.before) return this.restart();
    this.laneStep--;
    this.played = Math.max(0, this.played - 1);
    this.line.mark = this.before;
    this.opened = { ...this.opened, chord: [] };
    this.stale = true;
  }

  /** A new chord gets its own repeats and velocity ramp. */
  private renew(): void {
    this.played = 0;
    this.rampStart = undefined;
  }

  restart(): void {
    this.renew();
    this.laneStep = 0;
    this.restarting = true;
    this.before = undefined;
    this.spentBefore = false;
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
      const { thrown, held, song } = this;
      const trigger = laneValue(part, 'trigger', laneStep);
      const on = trigger === TRIGGER.on;
      this.before = this.line.mark;
      const next = on ? thrown.peek() : undefined;
      const step = next?.step ?? (trigger === TRIGGER.tie ? 'tie' : 'rest');
      if (on) {
        thrown.advance();
        this.played++;
      }
      const tiedOver = this.laneTies(laneStep + 1) || (!this.usedUp && this.lineTies(laneStep + 1));
      this.tying = tiedOver;
      const controller = part.controller ? laneValue(part, 'controller', laneStep) : undefined;
      if (step === 'rest') return { strikes: [], controller };
      if (step === 'tie') {
        const gate = tiedOver ? 1.5 : gateOf(part, laneStep) * this.tiedGate;
        const end = slot.time + slot.duration * gate;
        return { strikes: [], controller, tie: { end, beats: slot.beats, again: tiedOver } };
      }
      this.tiedGate = step[0]?.shape?.gate ?? 1;
      const context = { part, song, held, pass: next!.pass, laneStep, luck, rampStart, tiedOver };
      return { strikes: strikesOf(step, slot, context), controller };
    });
    this.skip(1);
    this.spentBefore = this.spent;
    return stroke ?? SILENCE;
  }

  place(nextStepTime: number): ArpeggioPlace | undefined {
    const { played, laneStep, draw, rampStart = nextStepTime } = this;
    return this.guard(() => {
      const { pattern, chord, seed } = this.opened;
      const { cursor, trail } = this.line.mark;
      const counts = { played, laneStep, draw, rampStart };
      return { pattern, chord, seed, ...cursor, trail, thrown: this.thrown.place, ...counts };
    });
  }

  /** Takes up another arpeggio's place, to play what it will play. */
  resume(place: ArpeggioPlace): void {
    const { pattern, chord, seed, turn, pass, round, position, begun, trail } = place;
    ({
      played: this.played,
      laneStep: this.laneStep,
      draw: this.draw,
      rampStart: this.rampStart,
    } = place);
    this.stale = this.restarting = this.spentBefore = false;
    this.held = [];
    this.offset = this.shapeLine();
    this.open({ pattern, chord, seed, setting: this.setting });
    this.guard(() => {
      this.line.mark = { cursor: { turn, pass, round, position, begun }, trail };
      this.thrown.setStages(place.thrown?.stages ?? []);
      this.thrown.lose();
      this.thrown.follow(this.opened, place.thrown?.cursor);
    });
  }

  private laneTies(laneStep: number): boolean {
    return laneValue(this.part, 'trigger', laneStep) === TRIGGER.tie;
  }

  private lineTies(laneStep: number): boolean {
    const on = laneValue(this.part, 'trigger', laneStep) === TRIGGER.on;
    return on && this.thrown.peek().step === 'tie';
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

  /** Returns the offset that is left for the cycle as a whole. */
  private shapeLine(): number {
    const { part, line } = this;
    const eachPass = part.transposeMode === 'offset-passes';
    if (line.passes !== passesOf(part)) this.thrown.lose();
    line.passes = passesOf(part);
    line.rotation = eachPass ? part.offset : 0;
    return eachPass ? 0 : part.offset;
  }

  private refresh(): void {
    const { part, song, line, thrown } = this;
    const offset = this.shapeLine();
    if (this.stale) {
      const { opened: was, moved } = this;
      this.stale = false;
      this.moved = undefined;
      const chord = widen(this.held, part, song);
      // The sum makes the seed depend on the notes, but not on the order they were pressed in.
      const notes = chord.reduce((sum, tone) => (sum + mix(tone.pitch, 0)) | 0, this.index);
      const [pattern, seed] = [part.pattern, mix(song.seed, notes)];
      const opened = this.open({ pattern, chord, seed, setting: this.setting });
      if (opened && this.failure === undefined && !this.restarting) {
        // A knob or a latch changes the notes under the line, and leaves the line where it is.
        const sameNotes = was.seed === seed && sameTones(was.chord, chord);
        if (was.pattern === pattern && (moved || sameNotes)) line.stay();
        else line.rejoin(offset, part.retrigger === 'never');
      }
    }
    if (this.failure !== undefined) return;
    if (this.restarting) line.restart(offset);
    else if (offset !== this.offset) line.shift(offset - this.offset);
    if (this.restarting || offset !== this.offset) thrown.lose();
    this.restarting = false;
    this.offset = offset;
    thrown.follow(this.opened);
  }

  /** Whether anything differed from what was open. A pattern that failed gets another try on a restart. */
  private open(opening: Opening): boolean {
    const { opened } = this;
    const { pattern, chord, seed, setting } = opening;
    const same =
      opened.pattern === pattern &&
      opened.seed === seed &&
      sameTones(opened.chord, chord) &&
      JSON.stringify(opened.setting) === JSON.stringify(setting);
    if (same && !(this.restarting && this.failure !== undefined)) return false;
    this.opened = opening;
    this.failure = undefined;
    this.thrown.lose();
    try {
      this.line.open(pattern, chord, seed, setting);
    } catch (error) {
      this.failure = error;
    }
    return true;
  }
}
