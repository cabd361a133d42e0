import { untrack } from 'svelte';
import { LANES, type LaneName } from '../../core/preset/lanes';
import { namesOf } from '../../core/preset/param';
import { instrument } from '../state/instrument.svelte';
import { isInUse, resized } from './lane-values';

/** An accepted edit that no state shows by then was overtaken by another, such as an undo. */
const OVERTAKEN_MS = 1000;

interface Edit {
  readonly subject: string;
  readonly lane: LaneName;
  readonly values: readonly number[];
  readonly accepted: boolean;
}

/** The lanes of the selected part as the screen has them. */
class Lanes {
  /** The lane that the tools work on. It is always in view. */
  chosen: LaneName = $state('trigger');
  /** The lane that has twice the height of the others. */
  enlarged: LaneName | undefined = $state();
  /** These stay in view while they are at their defaults, so that none goes from under the hand. */
  #kept: readonly LaneName[] = $state.raw(['trigger']);
  /** Shown until the host's state has them, so that quick edits build on each other. */
  #edits: readonly Edit[] = $state.raw([]);

  /** Whose lanes they are. A pedal may change the preset or the part in mid-stroke. */
  readonly subject = $derived.by(() => `${instrument.state.presetId} ${instrument.partIndex}`);
  readonly inUse = $derived.by(() =>
    namesOf(LANES).filter((lane) => isInUse(instrument.part, lane)),
  );
  readonly inView = $derived.by(() =>
    namesOf(LANES).filter((lane) => this.inUse.includes(lane) || this.#kept.includes(lane)),
  );

  /** Keeps up with the host. Call it as the component that shows the lanes starts. */
  follow(): void {
    $effect.pre(() => {
      void this.subject;
      untrack(() => this.#startAgain());
    });
    $effect.pre(() => {
      const stored = instrument.part.lanes;
      const arrived = ({ accepted, lane, values }: Edit): boolean =>
        accepted && values.join() === stored[lane].join();
      if (this.#edits.some(arrived)) this.#edits = this.#edits.filter((edit) => !arrived(edit));
    });
  }

  valuesOf(lane: LaneName): readonly number[] {
    const edit = this.#edits.find((edit) => edit.lane === lane && edit.subject === this.subject);
    return edit?.values ?? instrument.part.lanes[lane];
  }

  choose(lane: LaneName): void {
    this.chosen = lane;
    if (!this.#kept.includes(lane)) this.#kept = [...this.#kept, lane];
  }

  /** Edits in a row with one gesture are one step of undo. */
  async set(lane: LaneName, values: number[], gesture?: string): Promise<void> {
    if (values.join() === this.valuesOf(lane).join()) return;
    const edit = { subject: this.subject, lane, values, accepted: false };
    this.#edits = [...this.#edits.filter((other) => other.lane !== lane), edit];
    const part = instrument.partIndex;
    const { ok } = await instrument.send({ type: 'setLane', part, lane, values, gesture });
    if (!this.#edits.includes(edit)) return;
    const drop = (): void => void (this.#edits = this.#edits.filter((it) => it.values !== values));
    if (!ok) return drop();
    this.#edits = this.#edits.map((other) =>
      other === edit ? { ...edit, accepted: true } : other,
    );
    setTimeout(drop, OVERTAKEN_MS);
  }

  reset(lane: LaneName): Promise<void> {
    return this.set(lane, resized([LANES[lane].default], this.valuesOf(lane).length));
  }

  /** Puts a lane out of use and out of view. The controller lane keeps its values. */
  remove(lane: LaneName): void {
    const part = instrument.partIndex;
    if (lane !== 'controller') void this.reset(lane);
    else void instrument.send({ type: 'setPart', part, values: { controller: 0 } });
    this.#kept = this.#kept.filter((other) => other !== lane);
    this.choose(this.inView.find((other) => other !== lane) ?? 'trigger');
  }

  #startAgain(): void {
    this.#kept = [];
    this.enlarged = undefined;
    this.choose(this.inUse.includes(this.chosen) ? this.chosen : (this.inUse[0] ?? 'trigger'));
  }
}

export const lanes = new Lanes();
