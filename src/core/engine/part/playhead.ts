import { messageOf } from '../../errors';
import type { Tone } from '../../pattern/phrase';
import { RETRIGGER_INTERVALS, type PartControls, type SongControls } from '../../preset/controls';
import type { Part } from '../../preset/preset';
import { GRACE, INSTANT, type Beats, type Ms } from '../due';
import type { PartStatus, Place, Stroke } from '../events';
import { Grid, type BeatMap } from '../time';
import { Arpeggio } from './arpeggio';

/** The most, in ms, by which jitter lets a step run ahead of its pulse. */
const FALSE_START = 6;

/** Whether a step at `beat` is the first of a new retrigger interval. */
export function retriggers(part: PartControls, lastBeat: Beats, beat: Beats): boolean {
  if (part.retrigger !== 'beat') return false;
  const every = RETRIGGER_INTERVALS[part.retriggerInterval];
  const interval = 'beats' in every ? every.beats : 4 * every.bars;
  return Math.floor(beat / interval + INSTANT) !== Math.floor(lastBeat / interval + INSTANT);
}

/** A part as it is known outside this room. */
export interface PartView extends Pick<Playhead, 'setChord' | 'pressed' | 'place' | 'status'> {
  readonly grid: Pick<Grid, 'stepTime' | 'timeOf'>;
  readonly arpeggio: Pick<Arpeggio, 'cycleLength' | 'failure'>;
}

/** One part's place on its grid: when its arpeggio starts, steps and rests. */
export class Playhead {
  readonly arpeggio: Arpeggio;
  readonly grid: Grid;
  private chord: readonly Tone[] = [];
  /** The next step, or undefined while off the grid. */
  private step: number | undefined;
  /** A late first step waits until this time for the rest of its chord. */
  private notBefore = -Infinity;
  private lastBeat = -Infinity;
  private lastTime = -Infinity;
  /** When the last step really went out, which after a stall is later than `lastTime`. */
  private lastHeard = -Infinity;
  private last: Stroke & { time: number } = { strikes: [], time: -Infinity };
  private emptiedAt = -Infinity;
  /** Whether the last step used up the repeats, so that the next key follows silence. */
  private spentBefore = false;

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

  get due(): number {
    return this.step === undefined
      ? Infinity
      : Math.max(this.grid.dueAt(this.step), this.notBefore);
  }

  configure(part: Part, song: SongControls, now: number): void {
    const before = this.part;
    const wasDue = this.due;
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
    } else if (part.swing < before.swing && this.due < now) this.notBefore = now;
  }

  /** Returns whether the chord has changed. */
  setChord(chord: readonly Tone[], now: Ms): boolean {
    if (chord === this.chord) return false;
    // One chord may replace another within an instant, as in a file. That is no silence.
    if (this.chord.length === 0 && now - this.emptiedAt > INSTANT) this.arpeggio.restart();
    if (chord.length === 0) this.emptiedAt = now;
    this.chord = chord;
    this.arpeggio.setChord(chord);
    return true;
  }

  /** A key has just been pressed within this part's range. */
  pressed(): void {
    if (this.part.retrigger === 'note' || this.spentBefore) this.arpeggio.restart();
    else this.arpeggio.renew();
    this.spentBefore = false;
  }

  /** Steps onto the grid. With a chord window, a step that has only just passed is played too. */
  join(now: number, window?: number): void {
    this.notBefore = -Infinity;
    if (this.part.rate === 'free') {
      this.grid.pin(0, now + (window ?? 0));
      this.step = 0;
      return;
    }
    const next = this.nextFrom(now);
    const missed = next - 1;
    const catchUp =
      window !== undefined &&
      missed >= 0 &&
      now - this.grid.timeOf(missed) <= GRACE + INSTANT &&
      this.grid.beatOf(missed) > this.lastBeat + INSTANT &&
      now + window < this.grid.timeOf(next) - INSTANT;
    if (catchUp) this.notBefore = now + window;
    this.step = catchUp ? missed : next;
  }

  leave(): void {
    this.step = undefined;
  }

  /** The timeline has jumped, so what was played last says nothing about what comes next. */
  relocate(): void {
    this.leave();
    this.lastBeat = this.lastTime = this.lastHeard = -Infinity;
  }

  /** Plays the step that is due, or drops all that were missed if it is over `grace` ms late. */
  play(now: number, grace: number): Stroke | undefined {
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
    if (retriggers(this.part, before, slot.beat)) this.arpeggio.restart();
    // A latency offset sent this step so long before the jump that a second strike would flam.
    const heard = now - time > GRACE && this.falseStart(time);
    const stroke = this.replay(time) ?? this.arpeggio.play(slot);
    this.last = { strikes: stroke.strikes, time };
    this.lastBeat = slot.beat;
    this.lastTime = time;
    this.lastHeard = now;
    this.step = step + 1;
    this.notBefore = -Infinity;
    this.spentBefore = this.arpeggio.spent;
    if (!this.eager) this.leave();
    return heard ? { strikes: [], tie: stroke.tie } : stroke;
  }

  place(): Place | null {
    const { step, grid } = this;
    if (step === undefined) return null;
    const place = this.arpeggio.place(grid.timeOf(step));
    if (!place) return null;
    const { start: gridStart, stepTime } = grid;
    const stepBeats = stepTime / this.timeline.beatTime;
    return { ...place, step, gridStart, stepTime, startBeat: grid.beatOf(0), stepBeats };
  }

  status(): PartStatus {
    const { failure, empty } = this.arpeggio;
    let problem = empty ? 'The pattern gives no notes for this chord.' : null;
    if (failure !== undefined) problem = messageOf(failure);
    const chord = this.chord.map((tone) => tone.pitch);
    return { chord, latched: [], problem: chord.length > 0 && !this.part.bypass ? problem : null };
  }

  /**
   * Under an outside clock a step does not wait for its pulse, so it may have begun just before the
   * song jumped. It is then struck again, or each round of a loop would push the cycle on by one.
   */
  private replay(time: number): Stroke | undefined {
    const shift = time - this.last.time;
    if (!this.falseStart(time) || this.arpeggio.restarting) return undefined;
    return {
      strikes: this.last.strikes.map((strike) => ({ ...strike, time: strike.time + shift })),
    };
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
