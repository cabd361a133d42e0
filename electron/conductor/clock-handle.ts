import type { EngineStatus } from '../../src/core/engine/events';
import type { PortsState } from '../../src/protocol/state';
import type { Clock, ToClock } from '../clock/messages';

/** The line to the clock thread, and the last that was heard from it. */
export class ClockHandle {
  status: EngineStatus = {
    running: false,
    playing: false,
    bpm: 0,
    sync: 'internal',
    link: null,
    countingIn: false,
    throws: [],
    keysDown: [],
    parts: [],
    waiting: false,
    warnings: [],
    feedback: null,
  };
  ports: PortsState = { inputs: [], outputs: [], problem: null };
  private thread: Clock | null = null;
  /** Messages that wait for the clock to start, or for the end of a batch. */
  private held: ToClock[] | null = [];

  attach(clock: Clock): void {
    this.thread = clock;
    this.release();
  }

  send(message: ToClock): void {
    if (!this.held) return this.thread?.send(message);
    // An edit or a rig is whole, so of several in a row only the last counts.
    const whole = message.type === 'edit' || message.type === 'rig';
    if (whole && this.held.at(-1)?.type === message.type) this.held.pop();
    this.held.push(message);
  }

  /** Keeps a flood of knob messages from coming back to the clock thread as a flood of presets. */
  batch(work: () => void): void {
    if (this.held) return work();
    this.held = [];
    try {
      work();
    } finally {
      this.release();
    }
  }

  async close(): Promise<void> {
    const { thread } = this;
    this.thread = null;
    await thread?.close();
  }

  private release(): void {
    const held = this.held ?? [];
    this.held = null;
    for (const message of held) this.send(message);
  }
}
