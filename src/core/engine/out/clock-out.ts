import { INSTANT } from '../due';
import {
  CONTINUE,
  PULSE,
  PULSES_PER_BEAT,
  PULSES_PER_SIXTEENTH,
  SONG_POSITION,
  START,
  STOP,
} from '../midi';
import type { Outbox } from './outbox';
import { START_GAP, type BeatMap } from '../time';

/** Pulses up to this late, in ms, are still sent, since receivers count them. */
const CATCH_UP = 100;
const SONG_POSITIONS = 128 * 128;
const PULSE_BYTES = [PULSE];

/** Sends MIDI clock. An output joins at a sixteenth, where Song Position can say where it is. */
export class ClockOut {
  private outputs: readonly string[] = [];
  private readonly joined = new Set<string>();
  /** The next pulse, or undefined while the song is not running. */
  private pulse: number | undefined;

  constructor(
    private readonly timeline: BeatMap,
    private readonly outbox: Outbox,
  ) {}

  get due(): number {
    if (this.pulse === undefined || this.outputs.length === 0) return Infinity;
    const time = this.timeline.dueAt(this.pulse / PULSES_PER_BEAT);
    return this.joining ? time - START_GAP : time;
  }

  private get joining(): boolean {
    return this.joined.size < this.outputs.length && this.pulse! % PULSES_PER_SIXTEENTH === 0;
  }

  setOutputs(outputs: readonly string[], now: number): void {
    for (const output of this.joined) if (!outputs.includes(output)) this.drop(output, now);
    if (this.pulse !== undefined && this.outputs.length === 0) this.run(this.timeline.beatAt(now));
    this.outputs = [...new Set(outputs)];
  }

  run(beat: number): void {
    this.pulse = Math.max(0, Math.ceil(beat * PULSES_PER_BEAT - INSTANT));
  }

  stop(now: number): void {
    for (const output of this.joined) this.drop(output, now);
    this.pulse = undefined;
  }

  /** Stops one output, which joins again if it is still wanted. */
  drop(output: string, now: number): void {
    if (this.joined.delete(output)) this.outbox.post(output, [STOP], now);
  }

  play(now: number): void {
    const time = this.due;
    if (now - time > CATCH_UP) {
      this.stop(now);
      this.run(this.timeline.beatAt(now + START_GAP));
    } else if (this.joining) {
      for (const output of this.outputs) if (!this.joined.has(output)) this.join(output, time);
    } else {
      for (const output of this.joined) this.outbox.post(output, PULSE_BYTES, time);
      this.pulse!++;
    }
  }

  private join(output: string, time: number): void {
    const position = (this.pulse! / PULSES_PER_SIXTEENTH) % SONG_POSITIONS;
    this.joined.add(output);
    if (this.pulse === 0) return this.outbox.post(output, [START], time);
    this.outbox.post(output, [SONG_POSITION, position & 0x7f, position >> 7], time);
    this.outbox.post(output, [CONTINUE], time);
  }
}
