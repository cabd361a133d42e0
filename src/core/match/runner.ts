import { InputError } from '../errors';
import { take } from '../iterators/adaptors';
import type { Setting, Tone } from '../pattern/phrase';
import { Chord, Run } from '../pattern/run';
import { stepsIn } from '../pattern/step';
import { translatePattern, type Program } from '../pattern/translate';
import { isGroup, LongMark, Note, Sequence, stepsOf } from '../pattern/value';
import type { Lambda, Value } from '../pattern/value';
import { figureOf, isSameStep, type Figure } from './figure';
import { outlineOf, outlineOfLine, type Outline } from './likeness';

/** What the beginning of a pipeline gives: a start, or a start and a stage. */
export interface Stem {
  /** All of them, or the first few of a sequence that is endless or very long. */
  readonly items: readonly Value[];
  /** That sequence. */
  readonly whole: Sequence | null;
  /** A number for its first item, one for its first two, and so on for a few. */
  readonly openings: readonly number[];
  /** Its count of items, or Infinity where `whole` has more. */
  readonly length: number;
  readonly outline: Outline;
  readonly onlyNotes: boolean;
  readonly stretched: boolean;
}

const NOWHERE = { from: 0, to: 0 };
const MOST_ITEMS = 160;
const GLIMPSE = 3;

/** There are a few thousand at most, since every text is made from the palette. */
const programs = new Map<string, Program>();

/**
 * Runs pieces of pipelines on one chord, through the interpreter that will play them. It keeps
 * their results, so a figure that is being edited is soon answered again.
 */
export class Runner {
  /** How many items the latest `makes` read. Their end counts as one. */
  read = 0;
  private readonly run: Run;
  private readonly codes = new Map<unknown, string>();
  private readonly openings = new Map<string, number>();
  private readonly stages = new Map<string, Lambda>();
  private readonly starts = new Map<string, Stem | null>();
  private readonly results = new Map<Stem, Map<Lambda, Stem | null>>();
  /** So that the same items are the same stem, however they were reached. */
  private readonly stems = new Map<string, Stem>();

  constructor(chord: readonly Tone[], setting: Setting) {
    this.run = new Run(new Chord(chord, 0, setting), 0, 0);
  }

  stage(text: string): Lambda {
    return remembered(this.stages, text, () => this.evaluate(`s => s.${text}`) as Lambda);
  }

  /** Null if it gives nothing. */
  start(text: string): Stem | null {
    return remembered(this.starts, text, () =>
      this.attempt(() => this.stemOf(this.buffered(this.evaluate(text)))),
    );
  }

  /** Gives the way to put a stage after a start: null if that gives nothing, or does not fit. */
  after(start: Stem): (stage: Lambda) => Stem | null {
    const known = remembered(this.results, start, () => new Map<Lambda, Stem | null>());
    const make = (stage: Lambda): Stem | null =>
      this.attempt(() => this.stemOf(stage(start.whole ?? start.items)));
    return (stage) => remembered(known, stage, make);
  }

  /** Whether a stem, with a stage or alone, gives exactly the figure. It stops at the first wrong step. */
  makes({ items, whole }: Stem, stage: Lambda | null, figure: Figure): boolean {
    this.read = 0;
    const input = new Sequence(this.run.budget, NOWHERE, false, () => this.counted(whole ?? items));
    const same = this.attempt(() => {
      let place = 0;
      for (const step of stepsIn((stage ? stage(input) : input) as Iterable<Value>, this.run)) {
        if (!isSameStep(step, figure[place++])) return false;
      }
      return place === figure.length;
    });
    return same === true;
  }

  private *counted(items: Iterable<Value>): Generator<Value> {
    let place = 0;
    for (const item of items) {
      this.read = Math.max(this.read, ++place);
      yield item;
    }
    this.read = place + 1;
  }

  private stemOf(result: Value): Stem | null {
    const endless = result instanceof Sequence && result.endless;
    const items: Value[] = [];
    let whole: Sequence | null = null;
    let key = '';
    for (const item of result as Iterable<Value>) {
      items.push(item);
      key += this.codeOf(item);
      if (result instanceof Sequence && items.length > (endless ? GLIMPSE : MOST_ITEMS)) {
        whole = result;
        break;
      }
    }
    if (items.length === 0) return null;
    const stem = (): Stem => ({
      items,
      whole,
      openings: this.openingsOf(key),
      length: whole ? Infinity : items.length,
      outline: this.outline(items, whole !== null),
      onlyNotes: items.every(isNote),
      stretched: items.some(isStretched),
    });
    return whole ? stem() : remembered(this.stems, key, stem);
  }

  private openingsOf(key: string): number[] {
    const { openings } = this;
    const numbers: number[] = [];
    for (let length = 1; length <= Math.min(GLIMPSE, key.length); length++) {
      numbers.push(remembered(openings, key.slice(0, length), () => openings.size));
    }
    return numbers;
  }

  private outline(items: readonly Value[], partial: boolean): Outline {
    const { chord, budget } = this.run;
    budget.refill();
    // Most stems are single notes, which need not be made into steps first.
    const plain = items.every((item) => isNote(item) && stepsOf(item) === 1);
    const outline = plain
      ? outlineOfLine(
          items.map(
            (item) =>
              (item instanceof Note ? item : chord.noteAt(Math.floor(item as number))).pitch,
          ),
        )
      : outlineOf(figureOf([...stepsIn(items, this.run)]));
    // What follows may hold any pitch.
    return partial ? { ...outline, pitches: -1 } : outline;
  }

  /** An endless start can be costly to work out, and hundreds of stages will read it. */
  private buffered(result: Value): Value {
    if (!(result instanceof Sequence && result.endless)) return result;
    const items: Value[] = [];
    for (const item of take(result, MOST_ITEMS)) {
      items.push(item);
      this.run.budget.spent = 0;
    }
    return new Sequence(this.run.budget, NOWHERE, true, () => items);
  }

  private codeOf(item: Value): string {
    const value = typeof item === 'number' ? this.run.chord.noteAt(Math.floor(item)) : item;
    let likeness: unknown = value;
    if (value instanceof Note) likeness = (value.pitch * 512 + value.index) * 512 + value.steps;
    else if (value instanceof LongMark) likeness = `\0${value.mark.description}${value.steps}`;
    else if (isGroup(value)) likeness = [...value].map((each) => this.codeOf(each)).join('');
    return remembered(this.codes, likeness, this.newCode);
  }

  private readonly newCode = (): string => String.fromCharCode(this.codes.size + 1);

  private evaluate(text: string): Value {
    this.run.budget.refill();
    return remembered(programs, text, () => translatePattern(text).program)(this.run, []);
  }

  private attempt<Result>(work: () => Result): Result | null {
    this.run.budget.refill();
    this.run.budget.readers = 0;
    try {
      return work();
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }
}

function isNote(item: Value): boolean {
  return item instanceof Note || typeof item === 'number';
}

function isStretched(item: Value): boolean {
  return isGroup(item) ? [...item].some(isStretched) : stepsOf(item) > 1;
}

export function remembered<Key, Kept>(
  known: Map<Key, Kept>,
  key: Key,
  make: (key: Key) => Kept,
): Kept {
  let kept = known.get(key);
  if (kept === undefined) known.set(key, (kept = make(key)));
  return kept;
}
