import { app } from 'electron';

/**
 * The visualizer and the preview keep little and make steady garbage. Left alone, V8 lets their
 * heaps swell by several MB a minute before it collects them in full.
 */
const HEAP_FLAGS = [
  '--max-semi-space-size=4',
  '--initial-old-space-size=2',
  '--heap-growing-percent=10',
];

/** Must run before the window opens. It sets no limit, and leaves the clock's process as it is. */
export function keepScreenHeapsSmall(): void {
  app.commandLine.appendSwitch('js-flags', HEAP_FLAGS.join(' '));
}
