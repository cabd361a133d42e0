import JZZ from 'jzz';
import type { Direction } from './listing';

/** The part of a JZZ port that is used here, which includes two hooks that its typings leave out. */
export interface JzzPort {
  /** What `send` ends in, without its queue, its parsing of note names and its promise. */
  _receive(bytes: readonly number[]): void;
  /** Likewise for `emit`. */
  _emit(bytes: readonly number[]): void;
  connect(listener: (bytes: readonly number[]) => void): void;
  close(): void;
  /** Ours: the number of the ALSA client behind an input. */
  readonly client?: number;
  /** Ours: what to do in place of `close` once the device may have gone. */
  readonly abandon?: () => void;
}

interface PortInfo {
  readonly name: string;
  readonly engine: string;
}

type Opener = (which: { name: string }) => JzzPort & { and(opened: () => void): void };

interface Engine {
  info(): { engine: string; inputs: readonly PortInfo[]; outputs: readonly PortInfo[] };
  /** `openMidiIn` and `openMidiOut` with no rescan, as JZZ's own Web MIDI layer calls them. */
  _openMidiInNR: Opener;
  _openMidiOutNR: Opener;
}

export interface Jzz {
  /**
   * Whether JZZ can open this output of the system's, which it does once, and only if it saw the
   * port at launch. Its rescan would block the clock, and it hands out dead connections again.
   */
  offers(name: string): boolean;
  /** What a script in this thread has registered with `JZZ.addMidiIn` or `addMidiOut`. */
  inProcessPorts(direction: Direction): string[];
  /** Opens the first port with this name, or throws. */
  open(name: string, direction: Direction): JzzPort;
}

/** With `native` off the binary is not loaded, as it complains where there is no MIDI system. */
export async function startJzz(native: boolean): Promise<Jzz> {
  const engine = (await JZZ({ engine: native ? 'node' : 'none' })) as unknown as Engine;
  const system = engine.info().engine;
  const listed = (direction: Direction): readonly PortInfo[] => engine.info()[`${direction}s`];
  const used = new Set<string>();
  return {
    offers: (name) => !used.has(name) && listed('output').some((port) => port.name === name),
    inProcessPorts: (direction) =>
      listed(direction).flatMap((port) => (port.engine === system ? [] : port.name)),
    open(name, direction) {
      if (direction === 'output') used.add(name);
      // Given as a string, a name such as "1" would be taken for an index.
      const port = engine[direction === 'input' ? '_openMidiInNR' : '_openMidiOutNR']({ name });
      // Once the engine has started, JZZ's promises settle at once.
      let opened = false;
      port.and(() => (opened = true));
      if (!opened) throw new Error(`JZZ could not open "${name}"`);
      return port;
    },
  };
}

/**
 * A JZZ port with hooks of our own. It is not registered with `addMidiOut`, because opening a
 * registered port rescans the system, and `removeMidiOut` drops the ports after it too.
 */
export function jzzWidget(hooks: {
  _receive?: (bytes: readonly number[]) => void;
  _close?: () => void;
}): JzzPort {
  return JZZ.Widget(hooks) as unknown as JzzPort;
}
