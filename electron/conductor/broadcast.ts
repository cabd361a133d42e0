import type { EngineStatus } from '../../src/core/engine/events';
import { namesOf } from '../../src/core/preset/param';
import type { Notice } from '../../src/protocol/desktop';
import type { HostEvent } from '../../src/protocol/events';
import type { Library, State } from '../../src/protocol/state';

/** A screen shows no more than this, however fast a knob sends. */
const STATE_INTERVAL_MS = 25;
const MOST_NOTICES_KEPT = 20;

type Listener = (event: HostEvent) => void;

interface Sources {
  state(): State;
  library(): Library;
  status(): EngineStatus;
}

/** Tells every screen what has changed, and runs no timer while nothing does. */
export class Broadcast {
  private readonly listeners = new Set<Listener>();
  private unheard: Notice[] = [];
  private state: State | null = null;
  private library: Library | null = null;
  private lateness: HostEvent | null = null;
  private lastChord: readonly number[] = [];
  private timer: NodeJS.Timeout | null = null;
  private turn: Promise<void> | null = null;

  constructor(private readonly sources: Sources) {}

  /** Returns a function that stops listening. */
  listen(listener: Listener): () => void {
    this.flush();
    const guarded: Listener = (event) => {
      try {
        listener(event);
      } catch {
        // A window that has just died must not keep the others, or the music, from going on.
      }
    };
    this.listeners.add(guarded);
    guarded({ type: 'state', state: this.state! });
    guarded({ type: 'library', library: this.library! });
    guarded({ type: 'status', status: this.sources.status() });
    if (this.lastChord.length > 0) guarded({ type: 'chord', pitches: this.lastChord });
    if (this.lateness) guarded(this.lateness);
    for (const notice of this.unheard.splice(0)) guarded({ type: 'notice', notice });
    return () => this.listeners.delete(guarded);
  }

  send(event: HostEvent): void {
    if (event.type === 'lateness') this.lateness = event;
    for (const listener of this.listeners) listener(event);
  }

  chord(pitches: readonly number[]): void {
    if (pitches.join() === this.lastChord.join()) return;
    this.send({ type: 'chord', pitches: (this.lastChord = pitches) });
  }

  /** A notice with nobody to hear it waits for the next screen. */
  notify(notice: Notice): void {
    if (this.listeners.size > 0) this.send({ type: 'notice', notice });
    else this.unheard = [...this.unheard, notice].slice(-MOST_NOTICES_KEPT);
  }

  /** For changes that nobody waits on. */
  later(): void {
    this.timer ??= setTimeout(() => this.flush(), STATE_INTERVAL_MS);
  }

  /** Resolves once the screens have the state. Commands that arrive together share one event. */
  soon(): Promise<void> {
    return (this.turn ??= new Promise((resolve) =>
      setImmediate(() => {
        this.turn = null;
        resolve();
        this.flush();
      }),
    ));
  }

  flush(): void {
    if (this.timer) clearTimeout(this.timer);
    this.timer = null;
    // The library goes first, as the state points into it.
    const library = this.sources.library();
    if (library !== this.library) this.send({ type: 'library', library: (this.library = library) });
    const state = this.sources.state();
    if (namesOf(state).every((key) => state[key] === this.state?.[key])) return;
    this.send({ type: 'state', state: (this.state = state) });
  }
}
