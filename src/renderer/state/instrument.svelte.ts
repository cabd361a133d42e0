import type { EngineStatus } from '../../core/engine/events';
import { messageOf } from '../../core/errors';
import type { Part } from '../../core/preset/preset';
import type { Action } from '../../core/rig/mapping';
import type { ScreenEvent } from '../../protocol/bridge';
import type { Command, Reply } from '../../protocol/commands';
import type { Notice, View } from '../../protocol/desktop';
import type { Frame } from '../../protocol/events';
import type { Lateness } from '../../protocol/timing';
import type { Library, State } from '../../protocol/state';
import { ClockOffset } from './clock-offset';
import { desktop, desktopBridge } from './desktop-bridge';
import { download } from './download';
import { notices } from './notices.svelte';
import { socketBridge } from './socket-bridge';

function subscribe<Listener>(listeners: Listener[], listener: Listener): () => void {
  listeners.push(listener);
  return () => {
    const index = listeners.indexOf(listener);
    if (index >= 0) listeners.splice(index, 1);
  };
}

/** The host's state as last sent, and the way to ask for a change. Read it only once `ready`. */
class Instrument {
  #state: State | undefined = $state.raw();
  #library: Library | undefined = $state.raw();
  #status: EngineStatus | undefined = $state.raw();
  /** The chord that is held, or else the last whole one. Empty until a key is played. */
  lastChord: readonly number[] = $state.raw([]);
  lateness: Lateness | null = $state.raw(null);
  /** The host has gone away, and the state is the last that it sent. */
  lost = $state(false);
  /** The window is minimized or hidden, or the browser shows another tab. */
  unseen = $state(document.hidden);
  readonly ready = $derived(Boolean(this.#state && this.#library && this.#status));
  readonly desktop = desktop !== undefined;

  #bridge = desktopBridge ?? socketBridge((connected) => (this.lost = !connected));
  #offset = new ClockOffset();
  #frameListeners: ((frame: Frame) => void)[] = [];
  #viewListeners: ((view: View) => void)[] = [];
  #liftListeners: (() => void)[] = [];

  constructor() {
    // The desktop's page is never throttled, so it is never hidden and the shell tells it instead.
    if (!desktop) document.onvisibilitychange = () => (this.unseen = document.hidden);
    this.#bridge.listen((event) => this.#receive(event));
  }

  get state(): State {
    return this.#state!;
  }

  get library(): Library {
    return this.#library!;
  }

  get status(): EngineStatus {
    return this.#status!;
  }

  get partIndex(): number {
    return Math.min(this.state.selectedPart, this.state.preset.parts.length - 1);
  }

  get part(): Part {
    return this.state.preset.parts[this.partIndex]!;
  }

  /** Never rejects. A refusal is shown as a notice unless `quiet`. */
  async send(command: Command, { quiet = false } = {}): Promise<Reply> {
    const reply = await this.#bridge
      // Reactive proxies cannot cross to another process.
      .send($state.snapshot(command) as Command)
      .catch((error: unknown): Reply => ({ ok: false, error: messageOf(error) }));
    if (!reply.ok && !quiet && !this.lost) this.notify({ level: 'error', text: reply.error });
    // The desktop shell has already saved or dragged the file.
    if (reply.ok && reply.file && !this.desktop) download(reply.file);
    return reply;
  }

  act(action: Action): Promise<Reply> {
    return this.send({ type: 'act', action });
  }

  notify(notice: Notice): void {
    notices.add(notice);
  }

  onFrame(listener: (frame: Frame) => void): () => void {
    return subscribe(this.#frameListeners, listener);
  }

  /** Hears what the desktop menu, or a shortcut through `show`, asks of the screen. */
  onView(listener: (view: View) => void): () => void {
    return subscribe(this.#viewListeners, listener);
  }

  /** Hears that a native menu or dialog has taken the keyboard. */
  onLift(listener: () => void): () => void {
    return subscribe(this.#liftListeners, listener);
  }

  show(view: View): void {
    for (const listener of [...this.#viewListeners]) listener(view);
  }

  /** A time on the clock thread's clock, as `performance.now()` would give it. */
  localTime(clockMs: number): number {
    return clockMs + this.#offset.ms;
  }

  #receive(event: ScreenEvent): void {
    if (event.type === 'state') this.#state = event.state;
    else if (event.type === 'library') this.#library = event.library;
    else if (event.type === 'status') this.#status = event.status;
    else if (event.type === 'chord') this.lastChord = event.pitches;
    else if (event.type === 'lateness') this.lateness = event.lateness;
    else if (event.type === 'notice') this.notify(event.notice);
    else if (event.type === 'view') this.show(event.view);
    else if (event.type === 'unseen') this.unseen = event.unseen;
    else if (event.type === 'lift') for (const listener of this.#liftListeners) listener();
    else {
      this.#offset.observe(event.frame.time, performance.now());
      for (const listener of [...this.#frameListeners]) listener(event.frame);
    }
  }
}

export const instrument = new Instrument();
