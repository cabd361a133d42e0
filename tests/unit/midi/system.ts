// A MIDI system under both native libraries, with their habits. JZZ's own JavaScript runs for real.
import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import type { Bytes } from '../../support/midi';

/** A dependency of JZZ, not of ours. */
const JAZZ = 'jazz-midi';

type Library = 'jzz' | 'rtmidi';

/** A socket in both directions. A connection to it dies with it, even if a twin takes its place. */
export class Device {
  readonly heard: Bytes[] = [];
  readonly listeners = new Set<Input>();
  readonly senders = new Map<object, Library>();
  /** Another program has it. */
  busy = false;
  /** CoreMIDI draws one at random unless it is given one. */
  uniqueId: number | undefined;
  /** Sending to it throws, as on Windows between an unplug and the next scan. */
  broken = false;

  constructor(
    readonly name: string,
    readonly address = name,
  ) {}

  play(...messages: Bytes[]): void {
    for (const bytes of messages) for (const input of this.listeners) input.deliver(bytes);
  }

  take(bytes: Bytes): void {
    if (this.broken) throw new Error('Internal RtMidi error');
    this.heard.push([...bytes]);
  }
}

export const system = {
  devices: [] as Device[],
  virtual: new Map<string, Device>(),
  /** What RtMidi's constructors throw. */
  failure: null as string | null,
  handlesMade: 0,
  jzzScans: 0,
  /** Each of these blocks the thread that makes it. */
  opens: 0,
  closes: 0,
  /** Windows 11's own, in place of the older WinMM. */
  midiServices: false,
  /** What CoreMIDI answers a new client. */
  coreMidiStatus: 0,
  /** Why the process would have ended, each time that it would. */
  aborts: [] as string[],

  plug(name: string, address?: string): Device {
    const device = new Device(name, address);
    this.devices.push(device);
    return device;
  },
  unplug(device: Device): void {
    this.devices = this.devices.filter((other) => other !== device);
    device.listeners.clear();
    device.senders.clear();
  },
  reset(): void {
    Object.assign(this, { devices: [], failure: null, handlesMade: 0, jzzScans: 0 });
    Object.assign(this, {
      opens: 0,
      closes: 0,
      midiServices: false,
      coreMidiStatus: 0,
      aborts: [],
    });
    this.virtual.clear();
  },
};

abstract class Handle extends EventEmitter {
  protected device: Device | undefined;

  constructor() {
    super();
    system.handlesMade++;
    if (system.coreMidiStatus) system.aborts.push('RtMidi threw from a function that may not');
    if (system.failure) throw new Error(system.failure);
  }

  protected abstract attach(device: Device): void;

  getPortCount = () => system.devices.length;
  getPortName = (index: number) => system.devices[index]?.address ?? '';

  openPort(index: number): void {
    if (system.devices[index]!.busy) throw new Error('Internal RtMidi error');
    system.opens++;
    this.attach((this.device = system.devices[index]!));
  }

  openVirtualPort(name: string): void {
    system.virtual.set(name, (this.device = new Device(name)));
    this.attach(this.device);
  }

  destroy(): void {
    if (this.device) system.closes++;
    if (system.virtual.get(this.device?.name ?? '') === this.device) {
      system.virtual.delete(this.device?.name ?? '');
    }
    this.device?.senders.delete(this);
  }
}

export class Input extends Handle {
  private ignored = [0xf0, 0xf8, 0xfe];
  private blocked = false;
  sysexBuffers = 4;

  protected attach = (device: Device) => device.listeners.add(this);
  setBufferSize = (_: number, count: number) => (this.sysexBuffers = count);

  ignoreTypes(...kinds: boolean[]): void {
    this.ignored = [0xf0, 0xf8, 0xfe].filter((_, index) => kinds[index]);
  }

  deliver(bytes: Bytes): void {
    // The service waits for a buffer with no limit, and all later messages wait behind it.
    this.blocked ||= system.midiServices && bytes[0] === 0xf0 && this.sysexBuffers === 0;
    if (!this.blocked && !this.ignored.includes(bytes[0]!)) this.emit('message', 0, [...bytes]);
  }

  override destroy(): void {
    const dead = this.device && !this.device.listeners.has(this);
    if (process.platform === 'win32' && dead && this.sysexBuffers > 0) {
      system.aborts.push('RtMidi threw for a buffer that it could not take back');
    }
    super.destroy();
    this.device?.listeners.delete(this);
  }
}

export class Output extends Handle {
  protected attach = (device: Device) => device.senders.set(this, 'rtmidi');

  sendMessage(bytes: Buffer): void {
    if (this.device?.senders.has(this)) this.device.take([...bytes]);
  }
}

class JazzPlugin {
  private device: Device | undefined;

  MidiOutOpen(name: string): string | undefined {
    const first = system.devices.find((device) => device.name === name);
    if (!first || first.busy) return undefined;
    system.opens++;
    (this.device = first).senders.set(this, 'jzz');
    return name;
  }

  /** The system's answer is thrown away. */
  MidiOutRaw(bytes: Bytes): void {
    if (this.device?.senders.has(this) && !this.device.broken) this.device.take(bytes);
  }

  MidiOutClose(): void {
    system.closes++;
    for (let channel = 0; channel < 16; channel++) this.MidiOutRaw([0xb0 + channel, 123, 0]);
    this.device?.senders.delete(this);
  }
}

const infoAt = (index: number) =>
  system.devices[index] ? [system.devices[index].name, '', ''] : [];

/** Stands in for JZZ's binary, which JZZ loads with `require`. It can open no input. */
export function installJazz(): void {
  const require = createRequire(createRequire(import.meta.url).resolve('jzz'));
  const exports = {
    MIDI: JazzPlugin,
    MidiInInfo: infoAt,
    MidiOutInfo(index: number) {
      if (index === 0) system.jzzScans++;
      return infoAt(index);
    },
  };
  require.cache[require.resolve(JAZZ)] = { loaded: true, exports } as NodeJS.Module;
}

/** Stands in for the calls that are made to CoreMIDI directly. An endpoint is its device. */
export function coreMidi() {
  const endpoints = (name: string) => [...system.devices, system.virtual.get(name) ?? []].flat();
  const calls = {
    CFStringCreateWithCString: (_: null, text: string) => text,
    MIDIClientCreate: () => system.coreMidiStatus,
    MIDIGetNumberOfSources: () => endpoints('Arpiter Out').length,
    MIDIGetSource: (index: number) => endpoints('Arpiter Out')[index],
    MIDIGetNumberOfDestinations: () => endpoints('Arpiter In').length,
    MIDIGetDestination: (index: number) => endpoints('Arpiter In')[index],
    MIDIObjectSetIntegerProperty(endpoint: Device, key: string, value: number) {
      if (key === 'value of kMIDIPropertyUniqueID') endpoint.uniqueId = value;
    },
  };
  const func = (declaration: string) => calls[/(\w+)\(/.exec(declaration)![1]!];
  return {
    load: () => ({ func, symbol: (name: string) => name }),
    decode: (symbol: string) => `value of ${symbol}`,
  };
}

export function pretendPlatform(value: NodeJS.Platform): void {
  Object.defineProperty(process, 'platform', { value });
}
