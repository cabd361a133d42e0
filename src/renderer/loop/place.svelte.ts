import { createSubscriber } from 'svelte/reactivity';
import { modulo } from '../../core/numbers';
import { instrument } from '../state/instrument.svelte';

/** In beats. The playhead moves by eighth notes, so the page is idle in between. */
const TICK = 0.5;
/** In beats: a frame this near to where the loop was reckoned to be changes nothing on screen. */
const SLACK = 0.05;

/** Frames come only with notes, so through a silent bar the place is reckoned from the last. */
let heard: { readonly beat: number; readonly time: number } | undefined;
let onJump: (() => void) | undefined;

function beatAt(time: number): number | undefined {
  return heard && heard.beat + ((time - heard.time) * instrument.status.bpm) / 60_000;
}

instrument.onFrame(({ loopBeat, time }) => {
  const local = instrument.localTime(time);
  const expected = beatAt(local);
  heard = loopBeat === null ? undefined : { beat: loopBeat, time: local };
  if (expected === undefined && loopBeat === null) return;
  if (!(Math.abs((loopBeat ?? NaN) - (expected ?? NaN)) < SLACK)) onJump?.();
});

/** Runs only while something on screen reads the place. */
const followTicks = createSubscriber((update) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function wait(): void {
    clearTimeout(timer);
    const beat = beatAt(performance.now());
    if (beat === undefined) return;
    const left = TICK - modulo(beat + SLACK, TICK) + SLACK;
    timer = setTimeout(tick, (left * 60_000) / instrument.status.bpm);
  }
  function tick(): void {
    update();
    wait();
  }
  onJump = tick;
  wait();
  return () => {
    onJump = undefined;
    clearTimeout(timer);
  };
});

/** Reactive: the beat of the loop that is playing, or undefined while it is stopped or unseen. */
export function loopPlace(): number | undefined {
  const { loop } = instrument.state;
  if (!loop || !instrument.status.running || instrument.lost || instrument.unseen) return undefined;
  followTicks();
  const beat = beatAt(performance.now());
  return beat === undefined ? undefined : modulo(beat + SLACK, loop.beats);
}
