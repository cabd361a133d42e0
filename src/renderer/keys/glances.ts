import type { Played } from '../../core/engine/events';

/** Any change to the page costs a layout and a paint, and no eye follows more than this. */
const GLANCE_MS = 50;

type Listener = (played: readonly Played[]) => void;

/** Passes events on at once, and joins those that follow too closely. */
export function glancing(show: Listener): Listener {
  let waiting: Played[] = [];
  let resting = false;

  function flush(): void {
    resting = waiting.length > 0;
    if (!resting) return;
    setTimeout(flush, GLANCE_MS);
    show(waiting);
    waiting = [];
  }

  return (played) => {
    waiting = waiting.concat(played);
    if (!resting) flush();
  };
}
