import JZZ from 'jzz';
import installSmf from 'jzz-midi-smf';

/** A message's bytes at a tick, or a meta event with its type in `ff` and its bytes in `dd`. */
export interface SmfEvent extends ArrayLike<number> {
  readonly tt: number;
  readonly ff?: number;
  readonly dd?: string;
}

/** The little of jzz-midi-smf that is used. It keeps bytes in strings, one to a character. */
interface Smf {
  new (format: number, ticksPerBeat: number): { push(track: SmfEvent[]): void; dump(): string };
  MTrk: new (bytes: string) => SmfEvent[];
}

export const META = {
  name: 0x03,
  instrument: 0x04,
  end: 0x2f,
  tempo: 0x51,
  metre: 0x58,
  key: 0x59,
} as const;
export const MICROSECONDS_A_MINUTE = 60_000_000;

// Only calling `JZZ()` starts its engine, so files are read and written with no MIDI system.
installSmf(JZZ);
export const SMF = (JZZ.MIDI as unknown as { SMF: Smf }).SMF;
