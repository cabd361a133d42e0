import { createSubscriber, SvelteSet } from 'svelte/reactivity';
import { instrument } from '../state/instrument.svelte';

/** Long enough to see, and short enough to blink with sixteenths. */
const GLOW_MS = 90;

/** The ports that have just carried a message. It listens only while something shows it. */
class Activity {
  readonly #lit = new SvelteSet<string>();
  /** When each lit port goes dark. */
  readonly #until: Record<string, number> = Object.create(null);
  readonly #subscribe: () => void;

  constructor(field: 'activeInputs' | 'activeOutputs') {
    this.#subscribe = createSubscriber(() =>
      instrument.onFrame((frame) => {
        if (!instrument.unseen) for (const name of frame[field]) this.#light(name);
      }),
    );
  }

  get any(): boolean {
    this.#subscribe();
    return this.#lit.size > 0;
  }

  has(name: string): boolean {
    this.#subscribe();
    return this.#lit.has(name);
  }

  #light(name: string): void {
    this.#until[name] = performance.now() + GLOW_MS;
    if (this.#lit.has(name)) return;
    this.#lit.add(name);
    this.#fade(name);
  }

  #fade(name: string): void {
    const left = this.#until[name]! - performance.now();
    if (left > 0) setTimeout(() => this.#fade(name), Math.ceil(left));
    else this.#lit.delete(name);
  }
}

export const inputActivity = new Activity('activeInputs');
export const outputActivity = new Activity('activeOutputs');
