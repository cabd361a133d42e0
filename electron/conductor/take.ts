import type { Clip } from '../../src/core/offline/clip';
import type { Played } from '../../src/core/engine/events';
import { InputError } from '../../src/core/errors';
import type { Preset } from '../../src/core/preset/preset';
import type { Frame } from '../../src/protocol/events';
import { takeToClip, type TempoChange } from './take-clip';
import { TakeRing, type Grid } from './take-ring';

const TAKE_SECONDS = 600;
/** A tempo that keeps moving is noted this often, which the limit allows for over ten minutes. */
const TEMPO_INTERVAL_MS = 100;
const MOST_TEMPOS = 8192;

/** Always records, so that a good take can be saved afterwards. */
export class Take {
  private ring: TakeRing | null = null;
  /** The ring's number for each note that has not ended. */
  private readonly sounding = new Map<number, number>();
  private readonly tempos: TempoChange[] = [];
  /** The clock thread's time less this thread's. */
  private skew = 0;
  private running = false;

  constructor(private readonly now: () => number) {}

  setTransport(running: boolean, bpm: number): void {
    this.running = running;
    const last = this.tempos.at(-1);
    if (last?.bpm === bpm) return;
    const recent = last && this.now() - last.time < TEMPO_INTERVAL_MS;
    if (recent) this.tempos.pop();
    this.tempos.push({ time: recent ? last.time : this.now(), bpm });
    if (this.tempos.length > MOST_TEMPOS) this.tempos.shift();
  }

  record(frame: Frame): void {
    this.skew = frame.time - this.now();
    for (const event of frame.played) this.recordEvent(event, frame);
  }

  /** The time is counted back from the last note, so a break loses nothing. */
  clip(preset: Preset, lastSeconds = TAKE_SECONDS, part?: number): Clip {
    const events = this.ring?.last(Math.min(lastSeconds, TAKE_SECONDS) * 1000, part) ?? [];
    if (events.length === 0) throw new InputError('There is no take yet: play something first');
    const tempos = this.tempos.map(({ time, bpm }) => ({ time: time + this.skew, bpm }));
    const music = takeToClip(events, tempos, this.now() + this.skew);
    return { name: `${preset.name} take`, key: preset.key, scale: preset.scale, ...music };
  }

  private recordEvent(event: Played, frame: Frame): void {
    const ring = (this.ring ??= new TakeRing());
    if (event.kind === 'controller') return ring.addController(event);
    if (event.kind === 'expression') return;
    if (event.kind === 'on') {
      const offGrid = event.duration === 0 && frame.beat === null;
      const grid: Grid = this.running ? 'transport' : offGrid ? 'none' : 'keys';
      this.sounding.set(event.id, ring.addNote(event, grid));
      return;
    }
    const number = this.sounding.get(event.id);
    if (number !== undefined) ring.endNote(number, event.time);
    this.sounding.delete(event.id);
  }
}
