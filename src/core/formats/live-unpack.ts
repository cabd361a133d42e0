import { Gunzip } from 'fflate';
import { InputError } from '../errors';
import { decodeText } from './text';

const MB = 2 ** 20;
const MAX_LIVE_BYTES = 32 * MB;
const MAX_UNPACKED_BYTES = 256 * MB;
/** Deflate cannot shrink anything by more than this. */
const BEST_RATIO = 1032;
/** The `Ableton` tag lies within this many characters. */
export const OPENING = 2048;
const SLICE = 16 * 1024;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const tooLarge = (): InputError =>
  new InputError(`it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MB} MB`);
const damaged = (): InputError => new InputError('it is damaged or cut short');

function checkOpening(plain: Uint8Array): void {
  // Without the zeros of UTF-16, the opening reads the same in any encoding.
  const opening = String.fromCharCode(...plain.subarray(0, OPENING).filter((byte) => byte !== 0));
  if (!/<Ableton[\s>]/.test(opening)) throw new InputError('it is not a file of Ableton Live');
}

/** Unpacks into the size that the file's last bytes state, and stops as soon as that proves false. */
function gunzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 18) throw damaged();
  const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  if (size > bytes.length * BEST_RATIO) throw damaged();
  if (size > MAX_UNPACKED_BYTES) throw tooLarge();
  const unpacked = new Uint8Array(size);
  let filled = 0;
  const stream = new Gunzip((chunk) => {
    unpacked.set(chunk, filled);
    // Some other archive is refused before the rest of it is unpacked.
    if (filled < OPENING && filled + chunk.length >= OPENING) checkOpening(unpacked);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < bytes.length; at += SLICE) {
      stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  if (filled !== size) throw damaged();
  return unpacked;
}

/** The XML of one of Live's files. Like Live, this also takes one that was left unpacked. */
export function unpackLive(bytes: Uint8Array): string {
  if (bytes.length === 0) throw new InputError('it is empty');
  if (bytes.length > MAX_LIVE_BYTES) {
    throw new InputError(`it is larger than the limit of ${MAX_LIVE_BYTES / MB} MB`);
  }
  const plain = isGzip(bytes) ? gunzip(bytes) : bytes;
  checkOpening(plain);
  return decodeText(plain);
}
