import { modulo } from '../../src/core/numbers';
import { closingBarLine, onBarLines, SIXTEENTH } from '../../src/core/offline/bars';
import type { Clip, ClipController, ClipExpression, ClipNote } from '../../src/core/offline/clip';
import { barBeats, metreName } from '../../src/core/theory/metre';
import { isNote, type TakeEvent, type TakeMove, type TakeNote } from './take-ring';

/** Fine enough for any rate and ratchet to be heard as played, and it clears rounding error. */
const TICKS_A_BEAT = 3840;

export interface TempoChange {
  readonly time: number;
  readonly bpm: number;
}

const tidy = (beat: number): number => Math.round(beat * TICKS_A_BEAT) / TICKS_A_BEAT;

/** Counts beats through the tempo changes. The first tempo also holds for all time before it. */
function beatCounter(tempos: readonly TempoChange[]): (time: number) => number {
  const starts = [0];
  const beatIn = (at: number, time: number): number =>
    starts[at]! + ((time - tempos[at]!.time) * tempos[at]!.bpm) / 60_000;
  for (let at = 1; at < tempos.length; at++) starts.push(beatIn(at - 1, tempos[at]!.time));
  let at = 0;
  return (time) => {
    while (at > 0 && time < tempos[at]!.time) at--;
    while (at + 1 < tempos.length && time >= tempos[at + 1]!.time) at++;
    return beatIn(at, time);
  };
}

/** Lays one grid after another along the clip. */
class Placer {
  /** The clip's beat less the beat counted from the time. */
  shift = 0;
  readonly metres: { beat: number; metre: string }[] = [];
  /** How far the present grid's bar lines lie from the clip's. */
  private offset = 0;
  private last: number | null = null;

  place(note: TakeNote, counted: number): number {
    const due = counted + this.shift;
    const phase = note.kind === 'none' ? 0 : note.phase;
    this.follow(metreName(note.metre), due - phase);
    const beat = this.last === null ? phase : this.near(due, note);
    this.shift = beat - counted;
    this.last = beat;
    return beat;
  }

  /** A new metre begins where its first note's bar does, but not before the notes of the old one. */
  private follow(metre: string, barStart: number): void {
    if (metre === this.metres.at(-1)?.metre) return;
    if (this.last === null) return void this.metres.push({ beat: 0, metre });
    let beat = Math.round(barStart / SIXTEENTH) * SIXTEENTH;
    while (beat < this.last - SIXTEENTH) beat += barBeats(metre);
    this.metres.splice(0, Infinity, ...onBarLines([...this.metres, { beat, metre }]));
    this.offset = 0;
  }

  private near(due: number, { kind, phase }: TakeNote): number {
    if (kind === 'none') return due;
    const { beat: origin, metre } = this.metres.at(-1)!;
    const bar = barBeats(metre);
    const wait = (offset: number, early: number): number =>
      modulo(origin + phase + offset - due + early, bar) - early;
    if (kind === 'transport') {
      // The transport's bar lines are the clip's. After a restart or a jump, the next one is taken.
      this.offset = 0;
      return due + wait(0, Math.min(SIXTEENTH, bar / 2));
    }
    const error = wait(this.offset, bar / 2);
    const steps = Math.round(error / SIXTEENTH);
    if (steps !== 0 && due - this.last! >= bar) {
      // A key that follows a long silence starts a bar.
      this.offset = 0;
      return due + wait(0, bar / 2);
    }
    // One that follows a short silence keeps the rhythm of the hands, to the nearest sixteenth.
    this.offset -= steps * SIXTEENTH;
    return due + error - steps * SIXTEENTH;
  }
}

/** The bar of the first note among `events` is the first of the clip. */
export function takeToClip(
  events: readonly TakeEvent[],
  changes: readonly TempoChange[],
  now: number,
): Omit<Clip, 'name' | 'keys'> {
  const beatAt = beatCounter(changes);
  const placer = new Placer();
  const first = events.find(isNote)!;
  let change = Math.max(1, changes.findLastIndex(({ time }) => time <= first.time) + 1);
  const tempos = [{ beat: 0, bpm: changes[change - 1]!.bpm }];
  const notes: ClipNote[] = [];
  const controllers: ClipController[] = [];
  const expression: ClipExpression[] = [];
  const timed = (time: number): number => Math.max(0, tidy(beatAt(time) + placer.shift));
  let waiting: TakeMove[] = [];
  const placeMoves = (): void => {
    for (const { kind, time, number, value, channel, part } of waiting) {
      const place = { beat: timed(time), channel, part };
      if (kind === 'controller') controllers.push({ ...place, controller: number, value });
      else expression.push({ ...place, message: kind, value: (number << 7) | value });
    }
    waiting = [];
  };

  for (const event of events) {
    const { time, number: pitch, value: velocity, channel, part } = event;
    for (; change < changes.length && changes[change]!.time <= time; change++) {
      const beat = Math.max(tempos.at(-1)!.beat, timed(changes[change]!.time));
      tempos.push({ beat, bpm: changes[change]!.bpm });
    }
    if (waiting[0] && waiting[0].time < time && notes.length > 0) placeMoves();
    // A controller goes with the note of its step, which may be the one that moves the grid.
    if (!isNote(event)) {
      waiting.push(event);
      continue;
    }
    const start = beatAt(time);
    const beat = Math.max(0, tidy(placer.place(event, start)));
    const length = tidy(beatAt(event.length > 0 ? time + event.length : now) - start);
    const { zone } = event;
    notes.push({ beat, length: Math.max(length, 1 / 256), pitch, velocity, channel, part, zone });
  }
  placeMoves();

  const inOrder = (a: { beat: number }, b: { beat: number }): number => a.beat - b.beat;
  const { metres } = placer;
  const end = notes.reduce((latest, note) => Math.max(latest, note.beat + note.length), 0);
  const beats = closingBarLine(metres, notes.sort(inOrder).at(-1)!.beat, end);
  const before = ({ beat }: { beat: number }): boolean => beat < beats;
  return {
    tempos,
    metres: metres.filter(before),
    beats,
    notes,
    controllers: controllers.filter(before).sort(inOrder),
    expression: expression.filter(before).sort(inOrder),
  };
}
