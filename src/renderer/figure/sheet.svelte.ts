import { chordUnder, pitchesIn, type Figure, type FigureStep } from '../../core/match/figure';
import { clamp } from '../../core/numbers';

export const MOST_STEPS = 64;
const BLANK: Figure = Array<FigureStep>(8).fill('rest');
/** Keys that go down within this time of the first are one chord. */
const CHORD_MS = 45;

/** The figure that is being played or drawn. */
class Sheet {
  steps = $state.raw(BLANK);
  /** The chord that the figure is told from. Null until its first note, and so free to change. */
  over: readonly number[] | null = $state.raw(null);
  /** The step that the buttons act on. */
  chosen = $state(0);
  listening = $state(false);

  /** The next key or step starts a new figure. */
  #fresh = false;
  #struckAt = -Infinity;

  readonly sounds = $derived(pitchesIn(this.steps).length > 0);

  load(steps: Figure, over: readonly number[] | null): void {
    this.steps = steps.slice(0, MOST_STEPS);
    this.over = over;
    this.chosen = 0;
    this.listening = false;
  }

  clear(): void {
    this.load(BLANK, null);
  }

  listen(on: boolean): void {
    this.listening = this.#fresh = on;
  }

  hear(pitches: readonly number[], time: number, othersDown: boolean): void {
    const last = this.steps.at(-1);
    if (othersDown && time - this.#struckAt < CHORD_MS && typeof last === 'object') {
      this.steps = this.steps.with(-1, [...new Set([...last, ...pitches])]);
    } else {
      this.#struckAt = time;
      this.#append(pitches);
    }
    this.over = chordUnder(this.steps);
  }

  /** While listening it is the next step, and otherwise the chosen one. */
  mark(mark: 'rest' | 'tie'): void {
    if (this.listening) this.#append(mark);
    else this.steps = this.steps.with(this.chosen, mark);
  }

  draw(place: number, step: FigureStep, over: readonly number[]): void {
    this.listening = false;
    this.over ??= over;
    this.chosen = place;
    this.steps = this.steps.with(place, step);
  }

  move(semitones: number): void {
    const step = this.steps[this.chosen];
    const moved = typeof step === 'object' ? step.map((pitch) => pitch + semitones) : [];
    if (moved.length === 0 || moved.some((pitch) => pitch < 0 || pitch > 127)) return;
    this.steps = this.steps.with(this.chosen, moved);
  }

  resize(length: number): void {
    this.steps = Array.from({ length }, (_, place) => this.steps[place] ?? 'rest');
    this.chosen = clamp(this.chosen, 0, length - 1);
  }

  #append(step: FigureStep): void {
    this.steps = [...(this.#fresh ? [] : this.steps), step].slice(0, MOST_STEPS);
    this.#fresh = false;
    this.chosen = this.steps.length - 1;
    if (this.steps.length === MOST_STEPS) this.listening = false;
  }
}

/** Outlives the tab, so that a figure is still there after a look at its pattern. */
export const sheet = new Sheet();
