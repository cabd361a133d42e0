import { messageOf } from '../../errors';
import type { SongControls } from '../../preset/controls';
import type { Part } from '../../preset/preset';
import { GRACE, INSTANT, reachOfStep, type Ms } from '../due';
import type { HeldTone, PartStatus, Place, Strike, Stroke } from '../events';
import { Grid, type BeatMap, type Slot } from '../time';
import { Arpeggio } from './arpeggio';
import { correction, fits, wasMeantFor, type Arrival } from './late-chord';
import { retriggers } from './retrigger';

/** The most by which jitter lets a step run ahead of its pulse. */
const FALSE_START: Ms = 6;
/** A sequencer's late chord is whole after this long, or this long after its last message. */
const GATHERING = { whole: 3, gap: 1 };

type Told = 'setChord' | 'pressed' | 'reconsider';

/** A part as it is known outside this room. */
export interface PartView extends Pick<Playhead, Told | 'stepBefore' | 'place' | 'status'> {
  readonly grid: Pick<Grid, 'stepTime' | 'timeOf' | 'dueAt'>;
  readonly arpeggio: Pick<Arpeggio, 'cycleLength' | 'rounds' | 'place' | 'failure'>;
}

/** One part's place on its grid: when its arpeggio starts, steps and rests. */
export class Playhead {
  readonly arpeggio: Arpeggio;
  readonly grid: Grid;
  private chord: readonly HeldTone[] = [];
  /** The next step, or undefined while off the grid. */
  private step: number | undefined;
  /** A late first step waits until this time for the rest of its chord. */
  private notBefore = -Infinity;
  private lastBeat = -Infinity;
  private lastTime = -Infinity;
  /** When the last step really went out, which after a stall is later than `lastTime`. */
  private lastHeard = -Infinity;
  /** What the last step left sounding. */
  private last: { strikes: readonly Strike[]; time: Ms } = { strikes: [], time: -Infinity };
  private emptiedAt = -Infinity;
  /** The last step, while a late chord could still have it played over, and whether a key has come. */
  private open: { readonly step: number; pressed: boolean } | undefined;
  private correctionDue: Ms = Infinity;

  constructor(
    index: number,
    private part: Part,
    song: SongControls,
    private readonly timeline: BeatMap,
  ) {
    this.arpeggio = new Arpeggio(index, part, song);
    this.grid = new Grid(timeline, part);
  }

  /** Whether there is anything to play, given a grid to play it on. */
  get eager(): boolean {
    if (this.chord.length === 0 || this.part.bypass) return false;
    return this.part.retrigger === 'beat' || !this.arpeggio.spent;
  }

  get stepping(): boolean {
    return this.step !== undefined;
  }

  get due(): Ms {
    return Math.min(this.correctionDue, this.stepDue);
  }

  private get stepDue(): Ms {
    return this.step === undefined
      ? Infinity
      : Math.max(this.grid.dueAt(this.step), this.notBefore);
  }

  configure(part: Part, song: SongControls, now: number): void {
    const before = this.part;
    const wasDue = this.stepDue;
    if (part.rate !== before.rate || part.bypass) this.close();
    if (before.bypass && !part.bypass) this.arpeggio.restart();
    this.part = part;
    this.grid.configure(part);
    this.arpeggio.configure(part, song);
    if (this.step === undefined) return;
    if (part.rate === 'free' && (before.rate !== 'free' || part.freeRate !== before.freeRate)) {
      const next = this.lastTime === -Infinity ? wasDue : this.lastTime + part.freeRate;
      this.grid.pin(this.step, next < Infinity ? Math.max(now, next) : now);
    } else if (part.rate !== before.rate) {
      this.step = this.nextFrom(now);
      this.lastHeard = -Infinity;
    } else if (
      (part.swing < before.swing || part.swingGrid !== before.swingGrid) &&
      this.stepDue < now
    )
      this.notBefore = now;
  }

  /** Returns whether the chord has changed. */
  setChord(chord: readonly HeldTone[], now: Ms, moved = false): boolean {
    if (chord === this.chord) return false;
    // One chord may replace another within an instant, as in a file. That is no silence.
    if (this.chord.length === 0 && now - this.emptiedAt > INSTANT) this.arpeggio.restart();
    if (chord.length === 0) this.emptiedAt = now;
    this.chord = chord;
    this.arpeggio.setChord(chord, moved);
    return true;
  }

  /** A key has just been pressed within this part's range: the `first` of its chord, or one more. */
  pressed(first: boolean): void {
    this.arpeggio.pressed(first);
    if (this.open) this.open.pressed = true;
  }

  /** The keys have changed. If a new chord has only just missed its step, that is played over. */
  reconsider(now: Ms, arrival: Arrival): void {
    const { open, grid } = this;
    if (!open?.pressed || this.step !== open.step + 1) return;
    const late = now - arrival.lead - (grid.timeOf(open.step) - this.timeline.lag);
    if (!wasMeantFor(grid.stepTime, late, arrival)) return;
    const waiting = this.correctionDue < Infinity;
    if (!waiting) this.correctionDue = now + (arrival.sequenced ? GATHERING.whole : arrival.window);
    else if (arrival.sequenced)
      this.correctionDue = Math.max(this.correctionDue, now + GATHERING.gap);
  }

  /** The step still to be played for which a file's key at `time` counts, though it comes after. */
  stepBefore(time: Ms): number | undefined {
    const { grid, part } = this;
    if (part.bypass || (part.rate === 'free' && !this.stepping)) return undefined;
    const step = grid.firstFrom(time) - 1;
    const near = step >= 0 && time - grid.timeOf(step) <= reachOfStep(grid.stepTime) + INSTANT;
    return near && grid.beatOf(step) > this.lastBeat + INSTANT ? step : undefined;
  }

  /** Steps onto the grid. For a key, a step that has only just passed is played too. */
  join(now: Ms, arrival?: Arrival): void {
    const { window = 0, lead = 0, sequenced } = arrival ?? {};
    this.notBefore = -Infinity;
    if (this.part.rate === 'free') {
      this.grid.pin(0, now + window + (sequenced ? this.timeline.lag : 0));
      this.close();
      this.step = 0;
      return;
    }
    const next = this.nextFrom(now);
    const missed = next - 1;
    const catchUp =
      arrival !== undefined &&
      missed >= 0 &&
      now - lead - this.grid.timeOf(missed) <= GRACE + INSTANT &&
      this.grid.beatOf(missed) > this.lastBeat + INSTANT &&
      now + window < this.grid.timeOf(next) - INSTANT;
    if (catchUp) this.notBefore = now + window;
    this.step = catchUp ? missed : next;
  }

  leave(): void {
    this.step = undefined;
    this.correctionDue = Infinity;
  }

  /** The timeline has jumped, so what was played last says nothing about what comes next. */
  relocate(): void {
    this.leave();
    this.close();
    this.lastBeat = this.lastTime = this.lastHeard = -Infinity;
  }

  /** Drops the steps before `now`, and keeps the lanes in time. */
  skipTo(now: Ms): void {
    if (this.step !== undefined)
      this.moveOn(this.step, Math.max(this.step, this.grid.firstFrom(now)));
  }

  /** Plays the step that is due, or drops all that were missed if it is over `grace` ms late. */
  play(now: number, grace: number): Stroke | undefined {
    if (this.correctionDue < this.stepDue) return this.correct(now);
    this.close();
    const step = this.step!;
    const time = this.due;
    const overtaken = this.grid.dueAt(step + 1) <= now && time < now - INSTANT;
    if (now - time > grace || overtaken) {
      return this.moveOn(step, Math.max(step + 1, this.grid.firstFrom(now - GRACE)));
    }
    // Pulses that were held up arrive in a heap, and must not come out as one.
    const heaped =
      this.timeline.horizon < Infinity && now - this.lastHeard < this.grid.stepTime / 8;
    if (heaped && this.notBefore < time) return this.moveOn(step, step + 1);
    const slot = this.grid.slot(step, time);
    const before = this.lastBeat === -Infinity ? slot.beat - slot.beats : this.lastBeat;
    const barNumberAt = (beat: number): number => this.timeline.barAt(beat).number;
    if (retriggers(this.part, before, slot.beat, barNumberAt)) this.arpeggio.restart();
    const stroke = this.falseStart(time) ? this.strikeAgain(slot, now) : this.strike(slot);
    this.open = { step, pressed: false };
    this.lastBeat = slot.beat;
    this.lastTime = time;
    this.lastHeard = now;
    this.step = step + 1;
    this.notBefore = -Infinity;
    if (!this.eager) this.leave();
    return stroke;
  }

  place(): Place | null {
    const { step, grid } = this;
    if (step === undefined) return null;
    const place = this.arpeggio.place(grid.timeOf(step));
    if (!place) return null;
    const { start: gridStart, stepTime, swingSteps } = grid;
    const stepBeats = stepTime / this.timeline.beatTime;
    const [startBeat, bar] = [grid.beatOf(0), this.timeline.barAt(grid.beatOf(step))];
    return { ...place, step, gridStart, stepTime, startBeat, stepBeats, swingSteps, bar };
  }

  status(): Omit<PartStatus, 'latched'> {
    const { failure, empty } = this.arpeggio;
    let problem = empty ? 'The pattern gives no notes for this chord.' : null;
    if (failure !== undefined) problem = messageOf(failure);
    const chord = this.chord.map((tone) => tone.pitch);
    return { chord, problem: chord.length > 0 && !this.part.bypass ? problem : null };
  }

  private strike(slot: Slot): Stroke {
    const stroke = this.arpeggio.play(slot);
    this.last = { strikes: stroke.strikes, time: slot.time };
    return stroke;
  }

  /**
   * Under an outside clock a step does not wait for its pulse, so it may have begun just before the
   * song jumped. It is then struck again, or each round of a loop would push the cycle on by one.
   */
  private strikeAgain(slot: Slot, now: Ms): Stroke {
    const { strikes: early, time } = this.last;
    if (!fits(early, this.chord)) return this.playOver(slot);
    const shifted = (strike: Strike): Strike => ({
      ...strike,
      time: strike.time + (slot.time - time),
    });
    const stroke = this.arpeggio.restarting
      ? this.arpeggio.play(slot)
      : { strikes: early.map(shifted) };
    // A latency offset sent the step so long before the jump that a second strike would flam.
    const flams = now - slot.time > GRACE;
    const ringing = early.filter(
      ({ pitch }) => flams || !stroke.strikes.some((s) => s.pitch === pitch),
    );
    this.last = { strikes: flams ? early : [...ringing, ...stroke.strikes], time: slot.time };
    return flams ? { strikes: [], tie: stroke.tie } : stroke;
  }

  private correct(now: Ms): Stroke | undefined {
    const { correctionDue: time, open } = this;
    this.correctionDue = Infinity;
    if (now - time > GRACE || fits(this.last.strikes, this.chord)) return undefined;
    const stroke = this.playOver(this.grid.slot(open!.step, time));
    open!.pressed = false;
    if (!this.eager) this.leave();
    return stroke;
  }

  /** Plays the last step on the chord as it is now. */
  private playOver(slot: Slot): Stroke {
    const { last, arpeggio } = this;
    arpeggio.takeBack();
    const stroke = correction(last.strikes, arpeggio.play(slot).strikes);
    const kept = last.strikes.filter((strike) => !stroke.recalled!.includes(strike));
    this.last = { strikes: [...kept, ...stroke.strikes], time: last.time };
    return stroke;
  }

  private close(): void {
    this.open = undefined;
    this.correctionDue = Infinity;
  }

  private falseStart(time: number): boolean {
    const jumped = this.lastTime === -Infinity && this.timeline.horizon < Infinity;
    return jumped && Math.abs(time - this.last.time) <= FALSE_START;
  }

  private moveOn(from: number, to: number): undefined {
    this.arpeggio.skip(to - from);
    this.step = to;
    this.notBefore = -Infinity;
  }

  private nextFrom(now: number): number {
    let step = this.grid.firstFrom(now);
    while (this.grid.beatOf(step) <= this.lastBeat + INSTANT) step++;
    return step;
  }
}
