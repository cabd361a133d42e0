import { modulo } from '../../numbers';
import { compilePattern } from '../../pattern/compile';
import { ENDLESS_CYCLE } from '../../pattern/limits';
import type { Cycle, Pattern, Phrase, Setting, Step, Tone } from '../../pattern/phrase';
import type { Cursor, Trail } from '../events';

/** An endless pattern is replayed up to its position on a chord change, so that is kept short. */
const ENDLESS_REPLAY = 384;
const START: Cursor = { turn: 0, pass: 0, round: 0, position: 0, begun: false };

/** A place to come back to. */
export interface Mark {
  readonly cursor: Cursor;
  readonly trail: Trail | undefined;
  /** The cycle that the trail lies in, if not the one that is open. */
  readonly trodden?: Cycle;
}

/** Spelt out, as a spread takes several times as long and this is done on every step. */
function copyOf({ turn, pass, round, position, begun }: Cursor): Cursor {
  return { turn, pass, round, position, begun };
}

const pitchOf = (step: Step | undefined): number | undefined =>
  typeof step === 'object' ? step[0]?.pitch : undefined;

/** A place in a pattern that survives changes of chord. Its methods throw what the pattern throws. */
export class Line {
  cursor: Cursor = { ...START };
  passes = 1;
  /** How far each pass is rotated by itself. */
  rotation = 0;
  /** Whether the latest pass had no step at all. */
  empty = false;
  private compiled: { source: string; pattern: Pattern } | undefined;
  private phrase: Phrase | undefined;
  private trail: Trail | undefined;
  private trodden: Cycle | undefined;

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

  /** The cycles after which its fills have all come round. */
  get rounds(): number {
    return this.phrase!.rounds;
  }

  get mark(): Mark {
    return { cursor: copyOf(this.cursor), trail: this.trail, trodden: this.trodden };
  }

  set mark({ cursor, trail, trodden }: Mark) {
    this.cursor = { ...cursor };
    this.trail = trail;
    this.trodden = trodden ?? this.cycle();
  }

  /** Follow it with `restart`, `rejoin` or `stay`. The turns count on, so a chord that returns draws anew. */
  open(source: string, chord: readonly Tone[], seed: number, setting: Setting): void {
    if (this.compiled?.source !== source)
      this.compiled = { source, pattern: compilePattern(source) };
    this.phrase = this.compiled.pattern.open(chord, seed, setting);
  }

  /** Back to the first turn, and so to the same draws. */
  rewind(): void {
    this.cursor = { ...START };
  }

  /** Goes to the start of a cycle; a fresh turn, so that a random style does not repeat itself. */
  restart(offset: number): void {
    const { turn, begun } = this.cursor;
    this.cursor = { ...START, turn: begun ? turn + 1 : turn };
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

  /**
   * After `open`: goes on after the last pitch, else from the one due, else from the same position.
   * Live goes `byIndex`, to the position after the last.
   */
  rejoin(offset: number, byIndex: boolean): void {
    const { trail, cursor } = this;
    if (!trail) return this.restart(offset);
    const cycle = this.cycle();
    if (cycle.length === Infinity) {
      cursor.position = cycle.reach(trail.position % ENDLESS_REPLAY);
      return;
    }
    if (byIndex) return void Object.assign(cursor, trail.after);
    const old = this.trodden!;
    const last = find(cycle, trail.pitch, trail.due, old, trail.position - trail.since);
    const due = find(cycle, trail.due, undefined, old, trail.position);
    cursor.pass = last === undefined ? trail.pass : trail.pitchPass;
    if (last !== undefined) cursor.position = Math.min(last + trail.since, cycle.length);
    else cursor.position = due ?? trail.position % Math.max(1, cycle.length);
  }

  /** After `open`: goes on from the same position, whatever pitch lies there now. */
  stay(): void {
    const { cursor } = this;
    const cycle = this.cycle();
    if (cycle.length === Infinity) cursor.position = cycle.reach(cursor.position % ENDLESS_REPLAY);
    const { trail } = this;
    if (trail) this.tread(undefined, trail.pitchPass, trail.since, trail.after);
  }

  /** Takes up the place of another line, as far as its own cycle is long. */
  shadow({ cursor }: Line): void {
    this.cursor = { ...cursor };
    const { length } = this.cycle();
    if (length > 0) this.cursor.position %= length;
    this.stay();
  }

  /** The next step, which stays next. */
  peek(): Step {
    const { cursor } = this;
    let step = this.cycle().at(cursor.position);
    if (step === undefined && cursor.position > 0) {
      cursor.turn++;
      cursor.pass = (cursor.pass + 1) % this.passes;
      if (cursor.pass === 0) cursor.round++;
      cursor.position = 0;
      cursor.begun = false;
      step = this.cycle().at(0);
    }
    this.empty = step === undefined;
    return step ?? 'rest';
  }

  /** Moves past the step that `peek` gave. */
  advance(step: Step): void {
    const { cursor, trail } = this;
    const pitch = pitchOf(step);
    cursor.position++;
    cursor.begun = true;
    const after = copyOf(cursor);
    if (pitch !== undefined) this.tread(pitch, cursor.pass, 1, after);
    else this.tread(trail?.pitch, trail?.pitchPass ?? 0, (trail?.since ?? 0) + 1, after);
  }

  private tread(pitch: number | undefined, pitchPass: number, since: number, after: Cursor): void {
    const due = pitchOf(this.peek());
    const { pass, position } = this.cursor;
    this.trail = { pitch, pitchPass, since, after, due, pass, position };
    this.trodden = this.cycle();
  }

  private cycle(): Cycle {
    const cycle = this.phrase!.cycle(this.cursor.turn, this.cursor.round);
    return this.rotation === 0 ? cycle : rotated(cycle, this.rotation);
  }
}

function rotated(cycle: Cycle, by: number): Cycle {
  const { length, metric } = cycle;
  if (length === Infinity) return cycle;
  const at = (index: number): Step | undefined =>
    index < length ? cycle.at(modulo(index + by, length)) : undefined;
  return { length, metric, at, reach: (index) => index };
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
