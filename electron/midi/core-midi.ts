// What RtMidi gets wrong or leaves out on macOS.
import type { Direction } from './listing';
import { ifPossible, koffi } from './system-library';

const framework = (name: string): string => `/System/Library/Frameworks/${name}.framework/${name}`;
const UTF8 = 0x08000100;
/** "ArpI" and "ArpO". Hosts store these in their projects, so they must never change. */
const UNIQUE_IDS = { input: 0x41727049, output: 0x4172704f };
/** Others send to our input, so it is a destination. */
const ENDPOINTS = { input: 'Destination', output: 'Source' };

const coreMidi = (declaration: string): ((...values: unknown[]) => number) =>
  koffi().load(framework('CoreMIDI')).func(declaration);

/**
 * RtMidi ends the process if it cannot make a CoreMIDI client, so one is made here first. It is
 * kept, since the MIDI server quits with its last client and the process cannot then make another.
 */
export function coreMidiProblem(): string | null {
  const status = ifPossible(() => {
    const text = koffi()
      .load(framework('CoreFoundation'))
      .func('void *CFStringCreateWithCString(void *, const char *, uint32)');
    const create = coreMidi('int32 MIDIClientCreate(void *, void *, void *, void *)');
    return create(text(null, 'Arpiter', UTF8), null, null, new Uint32Array(1));
  });
  return status ? `CoreMIDI could not be started (error ${status}). Restart Arpiter.` : null;
}

function endpoints(direction: Direction): number[] {
  const count = coreMidi(`unsigned long MIDIGetNumberOf${ENDPOINTS[direction]}s()`);
  const at = coreMidi(`uint32 MIDIGet${ENDPOINTS[direction]}(unsigned long)`);
  return Array.from({ length: count() }, (_, index) => at(index));
}

/** Gives the virtual port that `make` opens the id that it had last time, by which hosts know it. */
export function withFixedId(direction: Direction, make: () => void): void {
  const before = process.platform === 'darwin' && ifPossible(() => endpoints(direction));
  make();
  if (!before) return;
  ifPossible(() => {
    const made = endpoints(direction).filter((endpoint) => !before.includes(endpoint));
    // With a second newcomer there is no telling which is ours.
    if (made.length !== 1) return;
    const key = koffi().load(framework('CoreMIDI')).symbol('kMIDIPropertyUniqueID');
    const set = coreMidi('int32 MIDIObjectSetIntegerProperty(uint32, void *, int32)');
    // A second copy of Arpiter is refused the id, and keeps its random one.
    set(made[0], koffi().decode(key, 'void *'), UNIQUE_IDS[direction]);
  });
}
