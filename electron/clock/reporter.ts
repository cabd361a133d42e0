import type { Engine, EngineListener } from '../../src/core/engine/engine';
import type { Control, EngineStatus, Played } from '../../src/core/engine/events';
import { PULSE, type Bytes } from '../../src/core/engine/midi';
import type { Message } from '../../src/core/engine/out';
import type { Notice } from '../../src/protocol/desktop';
import type { MonitoredMessage } from '../../src/protocol/events';
import { LatenessTally } from './lateness';
import type { FromClock } from './messages';

/** The least time between two batches, in ms. The preview's delay has to cover it. */
const FRAME_SPACING = 10;
/** While parts step through rests, the screen still needs to know where they are. */
const HEARTBEAT = 250;
const LATENESS_SPACING = 500;
const MOST_MONITORED = 32;

/** Tells the main thread what happened, in batches, and nothing while nothing does. */
export class Reporter implements EngineListener {
  monitoring = false;
  private events: Played[] = [];
  private controls: Control[] = [];
  private monitor: MonitoredMessage[] = [];
  private readonly inputs = new Set<string>();
  private readonly outputs = new Set<string>();
  private tally = new LatenessTally();
  private status: EngineStatus | undefined;
  private statusText = '';
  private changed = true;
  private stirred = false;
  private measured = false;
  private reportedAt = -Infinity;
  private latenessAt = -Infinity;

  constructor(private readonly post: (message: FromClock) => void) {}

  get due(): number {
    if (this.changed) return this.reportedAt + FRAME_SPACING;
    if (this.stirred || this.status?.playing) return this.reportedAt + HEARTBEAT;
    return this.measured ? this.latenessAt + LATENESS_SPACING : Infinity;
  }

  /** Something has happened that the screen may want to show. */
  touch(): void {
    this.changed = true;
  }

  /** The engine has run, so its status may differ though nothing was played. */
  stir(): void {
    this.stirred = true;
  }

  played(event: Played): void {
    this.events.push(event);
    this.changed = true;
  }

  control(control: Control): void {
    this.controls.push(control);
  }

  heard(port: string, bytes: Bytes, time: number): void {
    if (bytes[0] === PULSE) this.stirred = true;
    else this.note('in', this.inputs, { port, bytes, time });
  }

  sent(message: Message, lateness: number): void {
    this.tally.add(lateness);
    this.measured = true;
    if (message.bytes[0] !== PULSE) this.note('out', this.outputs, message);
  }

  resetLateness(): void {
    this.tally = new LatenessTally();
    this.measured = true;
    this.latenessAt = -Infinity;
  }

  report(engine: Engine, now: number): void {
    const framed = this.changed || this.status?.playing;
    // Settled first, so that a fault below is not met again at once.
    this.reportedAt = now;
    this.changed = this.stirred = false;
    if (this.controls.length > 0)
      this.post({ type: 'controls', controls: this.controls.splice(0) });
    if (framed) this.reportFrame(engine, now);
    this.reportStatus(engine.status());
    if (this.measured && now >= this.latenessAt + LATENESS_SPACING) {
      this.measured = false;
      this.latenessAt = now;
      this.post({ type: 'lateness', lateness: this.tally.read() });
    }
  }

  private note(direction: 'in' | 'out', active: Set<string>, message: Message): void {
    this.changed = true;
    active.add(message.port);
    if (this.monitoring && this.monitor.length < MOST_MONITORED) {
      this.monitor.push({ direction, ...message, bytes: [...message.bytes] });
    }
  }

  private reportFrame(engine: Engine, time: number): void {
    const frame = {
      time,
      beat: engine.beatAt(time),
      loopBeat: engine.loopBeatAt(time),
      played: this.events.splice(0),
      places: engine.places(),
      activeInputs: [...this.inputs],
      activeOutputs: [...this.outputs],
      monitor: this.monitor.splice(0),
    };
    this.inputs.clear();
    this.outputs.clear();
    this.post({ type: 'frame', frame });
  }

  private reportStatus(status: EngineStatus): void {
    const text = JSON.stringify(status);
    if (text === this.statusText) return;
    const before = this.status;
    this.status = status;
    this.statusText = text;
    this.post({ type: 'status', status });
    for (const notice of noticesOf(before, status)) this.post({ type: 'notice', notice });
  }
}

function* noticesOf(before: EngineStatus | undefined, status: EngineStatus): Generator<Notice> {
  if (status.sync === 'lost' && before?.sync !== 'lost') {
    const text = 'The MIDI clock has gone, so the notes were ended. Play goes on when it returns.';
    yield { level: 'warning', text };
  }
  if (status.feedback && !before?.feedback) {
    const { output, input } = status.feedback;
    const text = `MIDI feedback loop: what goes to "${output}" comes back on "${input}". The echo is ignored until you break the loop.`;
    yield { level: 'warning', text };
  }
}
