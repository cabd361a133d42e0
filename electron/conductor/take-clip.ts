import type { Clip, ClipController, ClipNote } from '../../src/core/offline/clip';
import { modulo } from '../../src/core/numbers';
import { BEATS_PER_BAR } from '../../src/core/preset/controls';
import type { TakeEvent } from './take-ring';

const SIXTEENTH = 0.25;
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
  /** How far the present grid's bar lines lie from the clip's. */
  private offset = 0;
  private last: number | null = null;

  place({ kind, phase }: TakeEvent, counted: number): number {
    const due = counted + this.shift;
    const beat = this.last === null ? (kind === 'none' ? 0 : phase) : this.near(due, kind, phase);
    this.shift = beat - counted;
    this.last = beat;
    return beat;
  }

  private near(due: number, kind: TakeEvent['kind'], phase: number): number {
    if (kind === 'none') return due;
    const wait = (offset: number, early: number): number =>
      modulo(phase + offset - due + early, BEATS_PER_BAR) - early;
    if (kind === 'transport') {
      // The transport's bar lines are the clip's. After a restart or a jump, the next one is taken.
      this.offset = 0;
      return due + wait(0, SIXTEENTH);
    }
    const error = wait(this.offset, BEATS_PER_BAR / 2);
    const steps = Math.round(error / SIXTEENTH);
    if (steps !== 0 && due - this.last! >= BEATS_PER_BAR) {
      // A key that follows a long silence starts a bar.
      this.offset = 0;
      return due + wait(0, BEATS_PER_BAR / 2);
    }
    // One that follows a short silence keeps the rhythm of the hands, to the nearest sixteenth.
    this.offset -= steps * SIXTEENTH;
    return due + error - steps * SIXTEENTH;
  }
}

/** `events` begins with a note, whose bar is the first of the clip. */
export function takeToClip(
  events: readonly TakeEvent[],
  changes: readonly TempoChange[],
  now: number,
): Pick<Clip, 'tempos' | 'beats' | 'notes' | 'controllers'> {
  const beatAt = beatCounter(changes);
  const placer = new Placer();
  const first = events.find((event) => event.kind !== 'controller')!;
  let change = Math.max(1, changes.findLastIndex(({ time }) => time <= first.time) + 1);
  const tempos = [{ beat: 0, bpm: changes[change - 1]!.bpm }];
  const notes: ClipNote[] = [];
  const controllers: ClipController[] = [];
  const timed = (time: number): number => Math.max(0, tidy(beatAt(time) + placer.shift));
  let waiting: TakeEvent[] = [];
  const placeControllers = (): void => {
    for (const { time, number, value, channel, part } of waiting) {
      controllers.push({ beat: timed(time), controller: number, value, channel, part });
    }
    waiting = [];
  };

  for (const event of events) {
    const { time, number: pitch, value: velocity, channel, part } = event;
    for (; change < changes.length && changes[change]!.time <= time; change++) {
      const beat = Math.max(tempos.at(-1)!.beat, timed(changes[change]!.time));
      tempos.push({ beat, bpm: changes[change]!.bpm });
    }
    if (waiting[0] && waiting[0].time < time) placeControllers();
    // A controller goes with the note of its step, which may be the one that moves the grid.
    if (event.kind === 'controller') {
      waiting.push(event);
      continue;
    }
    const start = beatAt(time);
    const beat = Math.max(0, tidy(placer.place(event, start)));
    const length = tidy(beatAt(event.length > 0 ? time + event.length : now) - start);
    notes.push({ beat, length: Math.max(length, 1 / 256), pitch, velocity, channel, part });
  }
  placeControllers();

  const end = notes.reduce((latest, note) => Math.max(latest, note.beat + note.length), 0);
  const beats = Math.ceil(end / BEATS_PER_BAR) * BEATS_PER_BAR;
  const inOrder = (a: { beat: number }, b: { beat: number }): number => a.beat - b.beat;
  return {
    tempos,
    beats,
    notes: notes.sort(inOrder),
    controllers: controllers.filter(({ beat }) => beat < beats).sort(inOrder),
  };
}
