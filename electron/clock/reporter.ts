import type { Engine } from '../../src/core/engine/engine';
import type { Control, EngineStatus, Played } from '../../src/core/engine/events';
import { NOTE_OFF, NOTE_ON, PULSE, kindOf, type Bytes } from '../../src/core/engine/midi';
import type { Message } from '../../src/core/engine/out';
import type { Notice } from '../../src/protocol/desktop';
import type { MonitoredMessage } from '../../src/protocol/events';
import type { Priority } from '../../src/protocol/timing';
import { LatenessTally } from './lateness';
import type { FromClock } from './messages';

/** The least time between two batches, in ms. The preview's delay has to cover it. */
const FRAME_SPACING = 10;
/** What is not a note's start waits this long for one to travel with. That delay covers it too. */
const PATIENCE = 20;
/** While parts step through rests, the screen still needs to know where they are. */
const HEARTBEAT = 250;
/** Each new figure costs the page a layout and a paint. */
const LATENESS_SPACING = 1000;
const MOST_MONITORED = 32;

/** Tells the main thread what happened, in batches, and nothing while nothing does. */
export class Reporter {
  monitoring = false;
  /** With no screen to watch, notes are needed only for the take, and go at the heartbeat. */
  watched = true;
  private events: Played[] = [];
  private controls: Control[] = [];
  private monitor: MonitoredMessage[] = [];
  private readonly inputs = new Set<string>();
  private readonly outputs = new Set<string>();
  private tally = new LatenessTally();
  private status: EngineStatus | undefined;
  private statusText = '';
  private priority: Priority = 'ordinary';
  private changed = true;
  /** When the oldest news that can wait happened. */
  private waitingSince = Infinity;
  private stirred = false;
  private measured = false;
  private reportedAt = -Infinity;
  private latenessAt = -Infinity;

  constructor(private readonly post: (message: FromClock) => void) {}

  get due(): number {
    if (this.changed) return this.reportedAt + FRAME_SPACING;
    const waiting = this.waitingSince + (this.watched ? PATIENCE : HEARTBEAT);
    if (this.stirred || this.status?.playing) return Math.min(waiting, this.reportedAt + HEARTBEAT);
    return Math.min(waiting, this.measured ? this.latenessAt + LATENESS_SPACING : Infinity);
  }

  /** As last reported: no note sounds and no transport runs. */
  get resting(): boolean {
    return !this.status?.playing && !this.status?.running;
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
    if (this.watched && (event.kind === 'on' || event.kind === 'controller')) this.changed = true;
    else this.waitingSince = Math.min(this.waitingSince, event.time);
  }

  control(control: Control): void {
    this.controls.push(control);
    this.changed = true;
  }

  heard(port: string, bytes: Bytes, time: number): void {
    if (bytes[0] === PULSE) return this.stir();
    if (kindOf(bytes) === NOTE_ON || kindOf(bytes) === NOTE_OFF) this.changed = true;
    this.note('in', this.inputs, { port, bytes, time });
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

  /** What was measured at another priority says nothing of this one. */
  setPriority(priority: Priority): void {
    this.priority = priority;
    this.resetLateness();
    this.touch();
  }

  report(engine: Engine, now: number): void {
    const framed = this.changed || this.waitingSince < Infinity || this.status?.playing;
    // Settled first, so that a fault below is not met again at once.
    this.reportedAt = now;
    this.changed = this.stirred = false;
    this.waitingSince = Infinity;
    if (this.controls.length > 0)
      this.post({ type: 'controls', controls: this.controls.splice(0) });
    if (framed) this.reportFrame(engine, now);
    this.reportStatus(engine.status());
    if (this.measured && now >= this.latenessAt + LATENESS_SPACING) {
      this.measured = false;
      this.latenessAt = now;
      this.post({ type: 'lateness', lateness: { ...this.tally.read(), priority: this.priority } });
    }
  }

  private note(direction: 'in' | 'out', active: Set<string>, message: Message): void {
    this.waitingSince = Math.min(this.waitingSince, message.time);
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
