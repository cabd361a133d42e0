import { prefersReducedMotion } from 'svelte/motion';
import { instrument } from '../state/instrument.svelte';
import { pitchNames } from './held-chord';
import { tokensOf } from './palette';
import type { RollMessage } from './roll-messages';

/** A finer canvas would cost more than it shows. */
const MOST_PIXEL_RATIO = 2;

// One worker for the page, so that the picture carries over into the stage view. It hands its
// frames straight to the display, with no style, layout or paint of the page.
const worker = new Worker(new URL('./roll.worker.ts', import.meta.url), { type: 'module' });
const post = (message: RollMessage, ...transfer: Transferable[]): void =>
  worker.postMessage(message, transfer);

let canvases = 0;

worker.addEventListener('error', ({ message }) => console.error('The visualizer:', message));

instrument.onFrame(({ time, beat, played, places }) => {
  if (instrument.unseen) return;
  const notes = played.filter(({ kind }) => kind === 'on' || kind === 'off');
  post({ type: 'frame', frame: { time, beat, played: notes, places } });
});

/** Keeps a canvas showing the roll. */
export function showRoll(element: HTMLCanvasElement): () => void {
  const id = canvases++;
  const canvas = element.transferControlToOffscreen();
  post({ type: 'open', id, canvas, tokens: tokensOf(element) }, canvas);

  const cutOff = $derived(instrument.lost || instrument.unseen);
  const live = $derived(instrument.status.playing && !cutOff);
  const bpm = $derived(instrument.status.bpm);
  const preset = $derived(instrument.state.preset);
  const names = $derived(pitchNames());

  $effect(() => {
    if (cutOff) post({ type: 'clear' });
    const glide = !prefersReducedMotion.current;
    post({ type: 'setting', setting: { preset, bpm, names, live, glide } });
  });

  const observer = new ResizeObserver(([entry]) => {
    const ratio = Math.min(MOST_PIXEL_RATIO, devicePixelRatio);
    const { fontSize, fontFamily } = getComputedStyle(element);
    // A canvas that is one pixel off is stretched on every frame. Safari does not give the pixels.
    const pixels = ratio === devicePixelRatio ? entry!.devicePixelContentBoxSize?.[0] : undefined;
    const surface = {
      width: pixels?.inlineSize ?? Math.round(element.clientWidth * ratio),
      height: pixels?.blockSize ?? Math.round(element.clientHeight * ratio),
      em: parseFloat(fontSize) * ratio,
      fontFamily,
    };
    post({ type: 'resize', id, surface });
  });
  observer.observe(element);

  return () => {
    observer.disconnect();
    post({ type: 'close', id });
  };
}
