/** A time or a length, on the clock that the engine is given. */
export type Ms = number & { readonly unit?: 'ms' };
/** A place or a length in quarter notes. The compiler refuses one where `Ms` is wanted. */
export type Beats = number & { readonly unit?: 'beats' };

/** Times this close are one moment: they differ only by the rounding of floats. In ms or beats. */
export const INSTANT = 1e-6;
/** A note this late is still played; a later one is dropped. */
export const GRACE: Ms = 30;
/** Without priority a thread now and then waits out a scheduler's 4 ms tick, which drops no strike. */
export const HICCUP: Ms = 5;
/** A note that starts late still lasts this long, unless it was meant to be shorter. */
export const SHORTEST_LATE_NOTE: Ms = 5;
/** A sequencer's chord change lies within 3 ms of its step, so steps wait this long for it. */
export const SEQUENCER_LAG: Ms = 3.5;
/** The ons and offs of one chord change lie this close together. */
export const ONE_CHANGE: Ms = 2 * SEQUENCER_LAG;

/** How long after a step a key from a file still counts for it. */
export const reachOfStep = (stepTime: Ms): Ms => Math.min(GRACE, stepTime / 4);

/** Things in order of time, and in order of arrival within one time. */
export class Agenda<Item extends { readonly time: number }> {
  private items: Item[] = [];

  get due(): number {
    return this.items.length > 0 ? this.items[0]!.time : Infinity;
  }

  get all(): readonly Item[] {
    return this.items;
  }

  add(item: Item): void {
    const { items } = this;
    let at = items.push(item) - 1;
    for (; at > 0 && items[at - 1]!.time > item.time; at--) items[at] = items[at - 1]!;
    items[at] = item;
  }

  next(): Item | undefined {
    return this.items.shift();
  }

  remove(matches: (item: Item) => boolean): Item[] {
    const removed = this.items.filter(matches);
    if (removed.length > 0) this.items = this.items.filter((item) => !matches(item));
    return removed;
  }
}
