import { readdirSync, statSync } from 'node:fs';
import { SEQUENCER } from './alsa';
import { ifPossible, koffi } from './system-library';

const DESCRIPTORS = '/proc/self/fd';
/** The most that the kernel allows. */
const POOL_SIZE = 2000;

// From sound/asequencer.h. A pool is 22 integers: the client, two sizes, and others left at 0.
const IOCTL_CLIENT_ID = 0x80045301;
const IOCTL_SET_CLIENT_POOL = 0x4058534c;
const POOL_INTEGERS = 22;
const INPUT_SIZE = 2;

let ioctl: ((descriptor: number, request: number, data: Int32Array) => number) | undefined;

function sequencerDescriptors(): number[] {
  const device = statSync(SEQUENCER).rdev;
  const isSequencer = (descriptor: string): boolean =>
    statSync(`${DESCRIPTORS}/${descriptor}`, { throwIfNoEntry: false })?.rdev === device;
  return readdirSync(DESCRIPTORS).filter(isSequencer).map(Number);
}

/** Returns the client's number. */
function deepen(descriptor: number): number {
  ioctl ??= koffi().load('libc.so.6').func('int ioctl(int, unsigned long, void *)');
  const pool = new Int32Array(POOL_INTEGERS);
  ioctl(descriptor, IOCTL_CLIENT_ID, pool);
  pool[INPUT_SIZE] = POOL_SIZE;
  ioctl(descriptor, IOCTL_SET_CLIENT_POOL, pool);
  return pool[0]!;
}

/**
 * ALSA keeps 200 unread messages for a client, and drops them all, note-offs included, when one more
 * comes. RtMidi has no call to ask for more room, so this asks for the client that `make` opens.
 * Without glibc or /proc the input still works, with less room.
 */
export function withDeepPool<Handle>(make: () => Handle): { handle: Handle; client?: number } {
  const before = process.platform === 'linux' && ifPossible(sequencerDescriptors);
  const handle = make();
  if (!before) return { handle };
  const descriptor = ifPossible(sequencerDescriptors)?.find((open) => !before.includes(open));
  return descriptor === undefined
    ? { handle }
    : { handle, client: ifPossible(() => deepen(descriptor)) };
}
