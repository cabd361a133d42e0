import type { Target } from '../../src/core/rig/mapping';
import type { ClockHandle } from './clock-handle';

/** The target that waits for a knob or key, and the connection that asked. */
export class Learning {
  target: Target | null = null;
  owner: string | null = null;

  constructor(private readonly clock: ClockHandle) {}

  listenFor(target: Target | null, owner: string | null = null): void {
    const on = target !== null;
    if (on !== (this.target !== null)) this.clock.send({ type: 'learn', on });
    this.target = target;
    this.owner = on ? owner : null;
  }
}
