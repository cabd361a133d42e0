import { Engine, type EngineListener } from '../../src/core/engine/engine';
import type { Message } from '../../src/core/engine/out';
import { messageOf } from '../../src/core/errors';
import type { PortsState } from '../../src/protocol/state';
import type { Priority } from '../../src/protocol/timing';
import { LinkClient, type OpenLink } from '../link/link-client';
import type { PortListener, PortSet } from '../midi/port-set';
import type { ClockSetup, FromClock, ToClock } from './messages';
import { DeadlineTimer, type DueWork } from './deadline-timer';
import { Reporter } from './reporter';
import { tellEngine } from './tell-engine';
import type { Timers } from './timers';

/** A second fault within this many ms is taken to come from what is being played. */
const RELAPSE = 2000;
/** A gap in the music, in ms, that a driver's opening of a port is taken to fit in. */
const PORT_GAP = 100;

/** The engine at work on real ports, in real time. No method throws. */
export class ClockThread implements PortListener, DueWork {
  private engine: Engine;
  private readonly reporter: Reporter;
  private readonly link: LinkClient;
  private readonly timer: DeadlineTimer;
  private ports: PortSet | undefined;
  private prepared: readonly Message[] = [];
  private setlistOutputs: readonly string[] = [];
  private readonly portWork: (() => void)[] = [];
  private faultAt = -Infinity;

  constructor(
    private setup: ClockSetup,
    private readonly timers: Timers,
    private readonly post: (message: FromClock) => void,
    openLink: OpenLink,
  ) {
    this.reporter = new Reporter(post);
    this.engine = this.newEngine();
    this.link = new LinkClient(openLink, {
      now: () => timers.now(),
      pulse: () => this.engine.pulseAt(timers.now()),
      follow: (timeline) => {
        this.guard(() => this.engine.followLink(timeline, timers.now()));
        this.reporter.touch();
        this.tickSoon();
      },
      warn: (text) => post({ type: 'notice', notice: { level: 'warning', text } }),
    });
    this.timer = new DeadlineTimer(timers, this);
  }

  get due(): number {
    return this.engine.due;
  }

  get choresDue(): number {
    return this.reporter.due;
  }

  begin(ports: PortSet): void {
    this.ports = ports;
    this.act(() => this.patch());
  }

  command(message: ToClock): void {
    this.act(() => {
      this.obey(message, this.timers.now());
      this.reporter.touch();
      this.patch();
    });
  }

  setPriority(priority: Priority): void {
    this.act(() => this.reporter.setPriority(priority));
  }

  rescan(listing: unknown): void {
    this.act(() => this.ports?.rescan(listing));
  }

  message(input: string, bytes: readonly number[]): void {
    this.act(() => {
      const now = this.timers.now();
      this.engine.receive(input, bytes, now);
      this.reporter.heard(input, bytes, now);
    });
  }

  inputLost(input: string): void {
    this.engine.unplug(input, this.timers.now());
    this.reporter.touch();
  }

  outputOpened(output: string): void {
    this.engine.opened(output, this.timers.now());
  }

  outputBack(output: string): void {
    this.engine.replug(output, this.timers.now());
    this.tickSoon();
  }

  changed(ports: PortsState): void {
    this.post({ type: 'ports', ports });
    this.tickSoon();
  }

  whenFree(work: () => void): void {
    this.portWork.push(work);
    this.timers.breathe(() => this.act(() => this.mindPorts(false)));
  }

  prepare(time: number): void {
    this.reporter.stir();
    this.guard(() => (this.prepared = this.engine.advance(time)));
  }

  send(): number | undefined {
    const messages = this.prepared;
    this.prepared = [];
    let first: number | undefined;
    for (const message of messages) {
      this.guard(() => this.ports?.send(message.port, message.bytes));
      const now = this.timers.now();
      first ??= now;
      this.reporter.sent(message, now - message.time);
    }
    if (messages.length > 0) this.mindPorts(true);
    return first;
  }

  doChores(): void {
    this.guard(() => {
      this.reporter.report(this.engine, this.timers.now());
      this.patch();
      this.mindPorts(false);
      if (this.reporter.resting) this.ports?.tidy();
    });
  }

  /** For what was thrown outside these methods. */
  fail(error: unknown): void {
    this.recover(error);
    this.timer.tick();
  }

  close(): void {
    this.timer.stop();
    const now = this.timers.now();
    this.guard(() => this.engine.finish(now));
    this.prepare(now);
    this.send();
    this.ports?.close();
    this.link.want(false);
  }

  private newEngine(): Engine {
    const listener: EngineListener = {
      played: (event) => this.reporter.played(event),
      control: (control) => this.reporter.control(control),
      linkRequest: (request) => this.link.request(request),
    };
    return new Engine(this.setup.preset, this.setup.rig, listener);
  }

  private obey(message: ToClock, now: number): void {
    if (message.type === 'monitor') return void (this.reporter.monitoring = message.on);
    if (message.type === 'watch') return void (this.reporter.watched = message.on);
    if (message.type === 'resetLateness') return this.reporter.resetLateness();
    if (message.type === 'outputs') return void (this.setlistOutputs = message.names);
    if ('preset' in message) this.setup = { ...this.setup, preset: message.preset };
    if ('rig' in message) this.setup = { ...this.setup, rig: message.rig };
    tellEngine(this.engine, message, now);
  }

  /** With no long gap in sight, the longest there will be is the one just after a message. */
  private mindPorts(justSent: boolean): void {
    if (this.portWork.length === 0) return;
    if (!justSent && this.due - this.timers.now() < PORT_GAP) return;
    for (const work of this.portWork.splice(0)) this.guard(work);
    this.reporter.touch();
  }

  private patch(): void {
    const { inputs, clockInput, link } = this.setup.rig;
    this.link.want(link);
    const clock = clockInput === null || inputs.includes(clockInput) ? [] : [clockInput];
    const outputs = [...new Set([...this.engine.outputs, ...this.setlistOutputs])];
    this.ports?.want({ inputs: [...inputs, ...clock], outputs });
  }

  /** Not at once: the ports may be in the middle of a change, or have retried by themselves. */
  private tickSoon(): void {
    this.timers.breathe(() => this.timer.tick());
  }

  private act(work: () => void): void {
    this.guard(work);
    this.timer.tick();
  }

  private guard(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.recover(error);
    }
  }

  /** Gives up no more than it must: the sounding notes, then the chords, then the engine itself. */
  private recover(error: unknown): void {
    const now = this.timers.now();
    const relapse = now - this.faultAt < RELAPSE;
    this.faultAt = now;
    try {
      if (relapse) this.engine.panic(now);
      else this.engine.recover(now);
    } catch {
      this.engine = this.newEngine();
      this.engine.followLink(this.link.timeline, now);
      this.engine.panic(now);
    }
    this.reporter.touch();
    if (relapse) return;
    const text = `The clock met a fault, ended its notes and plays on: ${messageOf(error)}`;
    const details = error instanceof Error ? error.stack?.split('\n').slice(1, 4) : undefined;
    this.post({ type: 'notice', notice: { level: 'error', text, details } });
  }
}
