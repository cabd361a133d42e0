import { Input, Output } from '@julusian/midi/lazy';
import { withDeepPool } from './alsa-pool';
import { withFixedId } from './core-midi';
import { jzzWidget, type JzzPort } from './jzz';
import type { Direction, SystemPort } from './listing';
import { messageLength } from './message';
import { addressesOf } from './scanner';
import { hasMidiServices } from './winmm';

type Attach = (handle: Input | Output) => void;

const SYSEX_BUFFER_BYTES = 2048;
const SYSEX_BUFFERS = 4;

/** Held for good, because collecting a handle closes it. */
const abandoned: Input[] = [];

/** Each connection has a handle of its own: a reopened one is closed again by its old finalizer. */
function attached<Handle extends Input | Output>(handle: Handle, attach: Attach): Handle {
  try {
    attach(handle);
    return handle;
  } catch (error) {
    handle.destroy();
    throw error;
  }
}

function inputPort(attach: Attach, address?: string): JzzPort {
  const { handle: input, client } = withDeepPool(() => new Input());
  // System exclusive and active sensing stop in the native thread; clock comes through.
  input.ignoreTypes(true, false, true);
  // Windows MIDI Services stop an input for good at system exclusive that finds no buffer. But an
  // unplugged input may refuse to give a buffer back, and RtMidi then throws where its binding does
  // not catch, which ends the process. So only they get buffers, and such an input is never closed.
  const buffered = hasMidiServices();
  input.setBufferSize(SYSEX_BUFFER_BYTES, buffered ? SYSEX_BUFFERS : 0);
  attached(input, attach);
  const abandon = (): void => void abandoned.push(input.removeAllListeners());
  const gone = (): boolean => !addressesOf(input).some((listed) => listed === address);
  const port = jzzWidget({ _close: () => (buffered && gone() ? abandon() : input.destroy()) });
  input.on('message', (_, bytes) => {
    // JZZ throws on a note number over 127, which a damaged packet on macOS can hold.
    if (messageLength(bytes) > 0) port._emit(bytes);
  });
  return Object.assign(port, { client }, buffered && { abandon });
}

function outputPort(attach: Attach): JzzPort {
  const output = attached(new Output(), attach);
  // Given an array, RtMidi would allocate a buffer for every note.
  const buffers = [0, 1, 2, 3].map((length) => Buffer.alloc(length));
  return jzzWidget({
    _receive(bytes) {
      const buffer = buffers[bytes.length]!;
      for (let index = 0; index < bytes.length; index++) buffer[index] = bytes[index]!;
      output.sendMessage(buffer);
    },
    _close: () => output.destroy(),
  });
}

const PORTS: Record<Direction, typeof inputPort> = { input: inputPort, output: outputPort };

export function openVirtualPort(name: string, direction: Direction): JzzPort {
  return PORTS[direction]((handle) => withFixedId(direction, () => handle.openVirtualPort(name)));
}

export function openWithRtMidi(port: SystemPort, direction: Direction): JzzPort {
  return PORTS[direction]((handle) => {
    // Indexes move whenever anything is plugged in, so the port is looked up afresh.
    const indexes = addressesOf(handle).flatMap((address, index) =>
      address === port.address ? index : [],
    );
    const index = indexes[port.twin];
    if (index === undefined) throw new Error(`"${port.label}" has gone`);
    handle.openPort(index);
  }, port.address);
}
