/** A time or a length, on the clock that the engine is given. */
export type Ms = number & { readonly unit?: 'ms' };
/** A place or a length in quarter notes. The compiler refuses one where `Ms` is wanted. */
export type Beats = number & { readonly unit?: 'beats' };

/** Times this close are one moment: they differ only by the rounding of floats. In ms or beats. */
export const INSTANT = 1e-6;
/** A note this late is still played; a later one is dropped. */
export const GRACE: Ms = 30;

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
