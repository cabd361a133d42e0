import { modulo } from '../../numbers';
import { compilePattern } from '../../pattern/compile';
import type { Cycle, Pattern, Phrase, Step, Tone } from '../../pattern/phrase';

/** What counts as one cycle of an endless pattern, for repeats, passes and rendering. */
const ENDLESS_CYCLE = 16;
/** An endless pattern is replayed up to its position on a chord change, so that is kept short. */
const ENDLESS_REPLAY = 384;

/** `turn` counts passes through the pattern, and `pass` the transposed ones within a cycle. */
interface Cursor {
  turn: number;
  pass: number;
  position: number;
  /** Whether any step of this turn has been played. */
  begun: boolean;
}

/** What the ear last heard and expects next, from which the line goes on over a new chord. */
interface Trail {
  pitch: number | undefined;
  pitchPass: number;
  /** Steps since that pitch, itself included. */
  since: number;
  due: number | undefined;
  pass: number;
  position: number;
  cycle: Cycle;
}

const pitchOf = (step: Step | undefined): number | undefined =>
  typeof step === 'object' ? step[0]?.pitch : undefined;

/** A place in a pattern that survives changes of chord. Its methods throw what the pattern throws. */
export class Line {
  cursor: Cursor = { turn: 0, pass: 0, position: 0, begun: false };
  passes = 1;
  /** Whether the latest pass had no step at all. */
  empty = false;
  private compiled: { source: string; pattern: Pattern } | undefined;
  private phrase: Phrase | undefined;
  private trail: Trail | undefined;

  /** Steps in a cycle, with its transposed passes. */
  get length(): number {
    const { length } = this.cycle();
    return this.passes * (length === Infinity ? ENDLESS_CYCLE : length);
  }

  /** The transposed pass that the next step belongs to. */
  get pass(): number {
    const { pass, position } = this.cursor;
    const endless = this.cycle().length === Infinity;
    return (endless ? Math.floor(position / ENDLESS_CYCLE) : pass) % this.passes;
  }

  /** Follow it with `restart` or `rejoin`. The turns count on, so a chord that returns draws anew. */
  open(source: string, chord: readonly Tone[], seed: number): void {
    if (this.compiled?.source !== source)
      this.compiled = { source, pattern: compilePattern(source) };
    this.phrase = this.compiled.pattern.open(chord, seed);
  }

  /** Back to the first turn, and so to the same draws. */
  rewind(): void {
    this.cursor = { turn: 0, pass: 0, position: 0, begun: false };
  }

  /** Goes to the start of a cycle; a fresh turn, so that a random style does not repeat itself. */
  restart(offset: number): void {
    const { turn, begun } = this.cursor;
    this.cursor = { turn: begun ? turn + 1 : turn, pass: 0, position: 0, begun: false };
    this.trail = undefined;
    this.shift(offset);
  }

  shift(steps: number): void {
    const { length } = this.cycle();
    const { cursor } = this;
    if (length === Infinity) cursor.position = Math.max(0, cursor.position + steps);
    else if (length > 0) {
      const along = modulo(cursor.pass * length + cursor.position + steps, length * this.passes);
      cursor.pass = Math.floor(along / length);
      cursor.position = along % length;
    }
  }

  /** After `open`: goes on after the last pitch, else from the one due, else from the same position. */
  rejoin(offset: number): void {
    const { trail, cursor } = this;
    if (!trail) return this.restart(offset);
    const cycle = this.cycle();
    if (cycle.length === Infinity) {
      cursor.position = cycle.reach(trail.position % ENDLESS_REPLAY);
      return;
    }
    const old = trail.cycle;
    const last = find(cycle, trail.pitch, trail.due, old, trail.position - trail.since);
    const due = find(cycle, trail.due, undefined, old, trail.position);
    cursor.pass = last === undefined ? trail.pass : trail.pitchPass;
    if (last !== undefined) cursor.position = Math.min(last + trail.since, cycle.length);
    else cursor.position = due ?? trail.position % Math.max(1, cycle.length);
  }

  /** The next step, which stays next. */
  peek(): Step {
    const { cursor } = this;
    let step = this.cycle().at(cursor.position);
    if (step === undefined && cursor.position > 0) {
      cursor.turn++;
      cursor.pass = (cursor.pass + 1) % this.passes;
      cursor.position = 0;
      cursor.begun = false;
      step = this.cycle().at(0);
    }
    this.empty = step === undefined;
    return step ?? 'rest';
  }

  /** Moves past the step that `peek` gave. */
  advance(step: Step): void {
    const { cursor } = this;
    const trail = (this.trail ??= {
      pass: 0,
      position: 0,
      pitch: undefined,
      pitchPass: 0,
      since: 0,
      due: undefined,
      cycle: this.cycle(),
    });
    const pitch = pitchOf(step);
    if (pitch !== undefined) {
      trail.pitch = pitch;
      trail.pitchPass = cursor.pass;
      trail.since = 0;
    }
    trail.since++;
    cursor.position++;
    cursor.begun = true;
    trail.due = pitchOf(this.peek());
    trail.pass = cursor.pass;
    trail.position = cursor.position;
    trail.cycle = this.cycle();
  }

  private cycle(): Cycle {
    return this.phrase!.cycle(this.cursor.turn);
  }
}

function placesOf(pitch: number, cycle: Cycle): number[] {
  const places: number[] = [];
  for (let position = 0; position < cycle.length; position++) {
    if (pitchOf(cycle.at(position)) === pitch) places.push(position);
  }
  return places;
}

/**
 * Finds a pitch in a cycle, unless that would move a set rhythm. Where it comes more than once, as
 * in up-down, the best match is heading the same way, then for the same pitch, then is the same one
 * of as many strikes, and then lies nearest to where the old cycle had it.
 */
function find(
  cycle: Cycle,
  pitch: number | undefined,
  heading: number | undefined,
  old: Cycle,
  oldPosition: number,
): number | undefined {
  if (pitch === undefined || cycle.metric) return undefined;
  const listed = old.length > 0 && old.length < Infinity;
  const from = listed ? modulo(oldPosition, old.length) : 0;
  const along = listed ? from / old.length : 0;
  const places = placesOf(pitch, cycle);
  const oldPlaces = listed ? placesOf(pitch, old) : [];
  const same = places.length === oldPlaces.length ? places[oldPlaces.indexOf(from)] : undefined;
  let best: number | undefined;
  let bestCost = Infinity;
  for (const position of places) {
    let cost = position === same ? -1 : Math.abs(position / cycle.length - along);
    if (heading !== undefined) {
      const next = pitchOf(cycle.at((position + 1) % cycle.length)) ?? pitch;
      if (Math.sign(next - pitch) !== Math.sign(heading - pitch)) cost += 4;
      if (next !== heading) cost += 2;
    }
    if (cost < bestCost) [best, bestCost] = [position, cost];
  }
  return best;
}
