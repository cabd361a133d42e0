import type { SyncState } from '../events';
import {
  CONTINUE,
  PULSE,
  PULSES_PER_BEAT,
  PULSES_PER_SIXTEENTH,
  SONG_POSITION,
  START,
  STOP,
  type Bytes,
} from '../midi';
import { PulseFilter } from './pulse-filter';
import type { Transport } from './transport';

/** The clock is lost after this many ms without a pulse, or four pulses if that is longer. */
const PATIENCE = 300;

/** Follows an outside clock: pulses are counted for position, and filtered for time. */
export class Follower {
  private readonly filter: PulseFilter;
  private state: 'waiting' | 'hearing' | 'lost' = 'waiting';
  /** The song position of the next pulse. */
  private pulse = 0;
  private heardAt = -Infinity;

  constructor(private readonly transport: Transport) {
    this.filter = new PulseFilter(transport.timeline.beatTime / PULSES_PER_BEAT);
  }

  get sync(): SyncState {
    if (this.state !== 'hearing') return this.state;
    return this.filter.locked ? 'locked' : 'locking';
  }

  /** The wall time at which the clock counts as gone. */
  get deadline(): number {
    return this.state === 'hearing'
      ? this.heardAt + Math.max(PATIENCE, 4 * this.filter.period)
      : Infinity;
  }

  /** `arrival` is on the wall clock, while `now` runs ahead of it by the outputs' lead. */
  hear(bytes: Bytes, arrival: number, now: number): void {
    const { transport } = this;
    const [status, low = 0, high = 0] = bytes;
    if (status === PULSE) return this.count(arrival, now);
    if (status === STOP) transport.stop(now);
    if (status === SONG_POSITION) {
      this.pulse = (high * 128 + low) * PULSES_PER_SIXTEENTH;
      if (transport.mode === 'song') transport.cue(now);
    }
    if (status === START || (status === CONTINUE && !transport.running)) {
      if (status === START) this.pulse = 0;
      // A sender that was pulsing all along keeps its phase, and one that was not has none.
      if (arrival - this.heardAt > 2 * this.filter.period) this.filter.forgetPhase();
      this.state = 'hearing';
      this.heardAt = arrival;
      transport.cue(now);
    }
  }

  /** Many senders stop their pulses with their transport, which is no loss. */
  timeOut(now: number): void {
    this.state = this.transport.running ? 'lost' : 'waiting';
    if (this.transport.running) this.transport.halt(now);
  }

  private count(arrival: number, now: number): void {
    const { filter, transport } = this;
    filter.hear(arrival);
    this.state = 'hearing';
    this.heardAt = arrival;
    const beatTime = filter.period * PULSES_PER_BEAT;
    if (!transport.running) return transport.timeline.setBeatTime(beatTime, now);

    const beat = this.pulse++ / PULSES_PER_BEAT;
    if (transport.mode === 'song') transport.timeline.anchor(filter.time, beat, beatTime);
    else transport.roll(filter.time, beat, beatTime, now);
    // Once locked, a step need not wait for its own pulse, whose jitter it would take on.
    const ahead = (filter.locked ? 1.5 : 0.999) + (now - arrival) / filter.period;
    transport.timeline.horizon = beat + ahead / PULSES_PER_BEAT;
  }
}
