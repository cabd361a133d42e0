import type { Frame } from '../../protocol/events';
import { instrument } from '../state/instrument.svelte';
import { view } from '../state/view.svelte';
import { playheadAt } from './playhead';

/** A faster playhead is a blur, and would repaint the lanes on every frame. */
const QUICKEST_SHOWN_MS = 40;

/** Follows how many lane steps came before the sounding one. Call it as a component starts. */
export function followPlayhead(): { readonly step: number | null } {
  let step: number | null = $state(null);

  const seen = $derived.by(() => {
    const { auditionId, presetId } = instrument.state;
    // The lanes on screen are not those of a preset on audition.
    const heard = instrument.status.playing && (auditionId ?? presetId) === presetId;
    return heard && !instrument.lost && !instrument.unseen && !view.stage;
  });
  let timer: number | undefined;

  function follow(frame: Frame): void {
    clearTimeout(timer);
    const place = frame.places[instrument.partIndex];
    if (!seen || !place || place.stepTime < QUICKEST_SHOWN_MS) return void (step = null);
    const now = performance.now() - instrument.localTime(0);
    const at = playheadAt(place, instrument.part.swing, frame.time, now);
    step = at.step;
    if (at.until < Infinity) timer = window.setTimeout(follow, Math.ceil(at.until - now), frame);
  }

  $effect(() => instrument.onFrame(follow));
  $effect(() => () => clearTimeout(timer));

  return {
    get step() {
      return seen ? step : null;
    },
  };
}
