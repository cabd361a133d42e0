import type { Played } from '../../src/core/engine/events';
import type { Clip } from '../../src/core/offline/clip';
import type { Preset } from '../../src/core/preset/preset';
import type { Frame } from '../../src/protocol/events';
import { takeToClip, type TempoChange } from './take-clip';
import { isNote, TakeRing, type Grid } from './take-ring';

const TAKE_SECONDS = 600;
/** A tempo that keeps moving is noted this often, which the limit allows for over ten minutes. */
const TEMPO_INTERVAL_MS = 100;
export const MOST_TEMPOS = 8192;
/** The silence between the last run's take and this run's first note. */
const BREAK_MS = 2000;
/** A note's first expression is sent at most this long before it. */
const LEAD_MS = 1;

/** A take as it is kept between runs. Its times are its own, and end at `end`. */
export interface KeptTake {
  readonly end: number;
  readonly tempos: readonly TempoChange[];
  readonly notes: Uint8Array;
  readonly expression: Uint8Array;
}

export interface TakeSpan {
  readonly lastSeconds?: number;
  readonly part?: number;
  /** A moment of the take. What was played after it is left out. */
  readonly until?: number;
}

/** Always records, so that a good take can be saved afterwards. */
export class Take {
  /** How many notes this run has added. */
  recorded = 0;
  private notes: TakeRing | null = null;
  /** Apart, so that ten moving fingers cannot push the notes out. */
  private expression: TakeRing | null = null;
  /** The ring's number for each note that has not ended. */
  private readonly sounding = new Map<number, number>();
  /** In this thread's time. */
  private readonly tempos: TempoChange[] = [];
  private earlier: Pick<KeptTake, 'end' | 'tempos'> | null = null;
  /** The clock thread's time less this thread's. */
  private skew = 0;
  /** The take's time less the clock thread's, which the first note of a run settles. */
  private shift: number | null = null;
  private lastEnd = -Infinity;
  private running = false;

  constructor(private readonly now: () => number) {}

  /** The take's time now, or where it ended if nothing has been played since it was restored. */
  get time(): number {
    return this.shift === null ? (this.earlier?.end ?? 0) : this.now() + this.skew + this.shift;
  }

  setTransport(running: boolean, bpm: number): void {
    this.running = running;
    const last = this.tempos.at(-1);
    if (last?.bpm === bpm) return;
    const recent = last && this.now() - last.time < TEMPO_INTERVAL_MS;
    if (recent) this.tempos.pop();
    this.tempos.push({ time: recent ? last.time : this.now(), bpm });
    if (this.tempos.length > MOST_TEMPOS) this.tempos.shift();
  }

  record(frame: Frame): void {
    this.skew = frame.time - this.now();
    const first = this.shift === null && frame.played.find(({ kind }) => kind === 'on');
    if (first) this.shift = this.earlier ? this.earlier.end + BREAK_MS - first.time : 0;
    if (this.shift === null) return;
    for (const event of frame.played) this.recordEvent(event, event.time + this.shift, frame);
  }

  /** Null with no notes. The time is counted back from the last note, so a break loses nothing. */
  clip(preset: Preset, span: TakeSpan = {}, withExpression = true): Clip | null {
    const { lastSeconds = TAKE_SECONDS, part, until = Infinity } = span;
    const last = this.notes?.lastNote(until, part);
    if (last === undefined) return null;
    const played = this.notes!.between(
      last - Math.min(lastSeconds, TAKE_SECONDS) * 1000,
      until,
      part,
    );
    const start = played.reduce(
      (time, each) => (isNote(each) ? Math.min(time, each.time) : time),
      last,
    );
    const moves = withExpression
      ? (this.expression?.between(start - LEAD_MS, until, part) ?? [])
      : [];
    const events = [...moves, ...played.filter(({ time }) => time >= start)];
    const music = takeToClip(
      events.sort((a, b) => a.time - b.time),
      this.allTempos(),
      Math.min(until, this.time),
    );
    const { name, key, scale } = preset;
    return { name: `${name} take`, keys: [{ beat: 0, key, scale }], ...music };
  }

  /** The last ten minutes, or null with no notes. */
  keep(): KeptTake | null {
    const last = this.notes?.lastNote(Infinity);
    if (last === undefined) return null;
    const from = last - TAKE_SECONDS * 1000 - LEAD_MS;
    // A key that is down ends here, unless its real end comes after all.
    for (const number of this.sounding.values()) this.notes!.endNote(number, this.time);
    const end = Math.max(last, this.sounding.size > 0 ? this.time : this.lastEnd);
    return {
      end,
      tempos: this.allTempos()
        .filter(({ time }, at, all) => time <= end && (all[at + 1]?.time ?? Infinity) > from)
        .slice(-MOST_TEMPOS),
      notes: this.notes!.recordsFrom(from),
      expression: this.expression?.recordsFrom(from) ?? new Uint8Array(),
    };
  }

  /** Call before anything is played. What is played then follows on after a short break. */
  restore({ end, tempos, notes, expression }: KeptTake): void {
    this.earlier = { end, tempos };
    (this.notes = new TakeRing()).restore(notes);
    if (expression.length > 0) (this.expression = new TakeRing()).restore(expression);
  }

  private allTempos(): readonly TempoChange[] {
    const { earlier, shift } = this;
    if (shift === null) return earlier?.tempos ?? [];
    const start = earlier ? earlier.end + BREAK_MS - LEAD_MS : -Infinity;
    const own = this.tempos
      .map(({ time, bpm }) => ({ time: Math.max(start, time + this.skew + shift), bpm }))
      .filter(({ time }, at, all) => time < (all[at + 1]?.time ?? Infinity));
    return [...(earlier?.tempos ?? []), ...own].filter(
      ({ bpm }, at, all) => bpm !== all[at - 1]?.bpm,
    );
  }

  private recordEvent(event: Played, time: number, frame: Frame): void {
    if (event.kind === 'expression')
      return (this.expression ??= new TakeRing()).addMove(event, time);
    const ring = (this.notes ??= new TakeRing());
    if (event.kind === 'controller') return ring.addMove(event, time);
    if (event.kind === 'on') {
      const offGrid = event.duration === 0 && frame.beat === null;
      const grid: Grid = this.running ? 'transport' : offGrid ? 'none' : 'keys';
      this.sounding.set(event.id, ring.addNote(event, grid, time));
      this.recorded++;
      return;
    }
    const number = this.sounding.get(event.id);
    if (number !== undefined) ring.endNote(number, time);
    this.sounding.delete(event.id);
    this.lastEnd = Math.max(this.lastEnd, time);
  }
}
