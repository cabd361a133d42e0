import { modulo } from '../../core/numbers';
import { barBeats, parseMetre } from '../../core/theory/metre';
import type { Frame } from '../../protocol/events';
import { instrument } from '../state/instrument.svelte';

// Kept for all, so that a button that has just appeared need not wait for the next frame.
let last: Pick<Frame, 'beat' | 'time'> = { beat: null, time: 0 };
instrument.onFrame((frame) => (last = frame));

/** Which count of the bar a Link session is on. Make it while a component starts. */
export class BarPlace {
  /** From 0, or null while Link is off. */
  count: number | null = $state(null);
  readonly counts = $derived(parseMetre(instrument.state.preset.metre).count);

  constructor() {
    $effect(() => {
      if (!instrument.status.link || instrument.unseen) return void (this.count = null);
      let timer: ReturnType<typeof setTimeout>;
      const tick = (): void => void (timer = setTimeout(tick, this.#show()));
      tick();
      return () => clearTimeout(timer);
    });
  }

  /** Frames are rare in silence, so it counts on from the last. Returns the ms to the next count. */
  #show(): number {
    const { beat, time } = last;
    const beatTime = 60_000 / instrument.status.bpm;
    const countBeats = barBeats(instrument.state.preset.metre) / this.counts;
    const since = performance.now() - instrument.localTime(time);
    const counted = ((beat ?? 0) + since / beatTime) / countBeats;
    this.count = beat === null ? null : modulo(Math.floor(counted), this.counts);
    return Math.ceil((1 - modulo(counted, 1)) * countBeats * beatTime);
  }
}
