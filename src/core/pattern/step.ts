import { InputError } from '../errors';
import { COST, LIMITS } from './limits';
import type { Step, Tone } from './phrase';
import type { Run } from './run';
import { isGroup, itemsOf, kindOf, markOf, Note, stepsOf, TIE, type Value } from './value';

/** The note that a value stands for: a number is an index into the held notes. */
export function noteOf(value: Value, run: Run): Note {
  if (value instanceof Note) return value;
  if (typeof value === 'number') return run.chord.noteAt(Math.floor(value));
  throw new InputError(`a note is needed here, not ${kindOf(value)}`);
}

/** How the items of a pattern's result sound. One that was stretched gives several steps. */
export function* stepsIn(items: Iterable<Value>, run: Run): Generator<Step> {
  for (const item of items) {
    run.budget.spend(COST.item);
    let step: Step;
    let steps = stepsOf(item);
    if (item instanceof Note || typeof item === 'number') step = [toneOf(noteOf(item, run))];
    else if (markOf(item)) step = markOf(item) === TIE ? 'tie' : 'rest';
    else {
      const gathered: Gathered = { tones: new Map(), tied: false, steps };
      gather(item, run, gathered, 0);
      [step, steps] = [stepOf(gathered), gathered.steps];
    }
    yield step;
    while (--steps > 0) {
      run.budget.spend(COST.item);
      yield step === 'rest' ? 'rest' : 'tie';
    }
  }
}

function stepOf(gathered: Gathered): Step {
  if (gathered.tones.size > 0) return [...gathered.tones.values()];
  return gathered.tied ? 'tie' : 'rest';
}

/** A tie among notes gives way to them, so that any line can be grouped into chords. */
interface Gathered {
  readonly tones: Map<number, Tone>;
  tied: boolean;
  /** A chord lasts as long as its longest note. */
  steps: number;
}

function toneOf({ pitch, velocity, shape, from }: Note): Tone {
  return { pitch, velocity, shape, from };
}

function gather(value: Value, run: Run, gathered: Gathered, depth: number): void {
  gathered.steps = Math.max(gathered.steps, stepsOf(value));
  if (markOf(value) === TIE) gathered.tied = true;
  if (markOf(value) || value === false) return;
  if (typeof value === 'string') {
    const advice = 'write notes as indexes, or as `noteRange("C3", "G3")`; `join` only inspects';
    throw new InputError(`the text "${value.slice(0, 200)}" cannot be played: ${advice}`);
  }
  if (typeof value === 'function') {
    throw new InputError('a function cannot be played: give it to a stage, as in `notes.map(…)`');
  }
  const group = value === true ? run.chord.notes : value;
  if (isGroup(group)) {
    for (const item of itemsOf(group, run.budget, depth)) gather(item, run, gathered, depth + 1);
    return;
  }
  run.budget.spend(COST.item);
  const note = noteOf(group, run);
  const { tones } = gathered;
  if (!tones.has(note.pitch)) tones.set(note.pitch, toneOf(note));
  if (tones.size > LIMITS.chord) {
    throw new InputError(`a chord has more than ${LIMITS.chord} notes`);
  }
}
