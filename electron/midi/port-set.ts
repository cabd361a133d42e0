import type { PortsState } from '../../src/protocol/state';

export interface PortNames {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

export interface PortListener {
  /** One whole message. System exclusive and active sensing are left out. */
  message(input: string, bytes: readonly number[]): void;
  /** An input was unplugged, overran or is no longer wanted, so its keys may never be released. */
  inputLost(input: string): void;
  outputOpened(output: string): void;
  /** An output is open again, however briefly it was away, and may have missed a note-off. */
  outputBack(output: string): void;
  changed(state: PortsState): void;
  /** Does work that may block, at a moment when it will hold up the music least. */
  whenFree(work: () => void): void;
}

/** Every port of the instrument. It lives in the clock thread alone, and no method throws. */
export interface PortSet {
  /** Opens those of these that have never been open, and closes nothing. */
  want(names: PortNames): void;
  /**
   * For when the music rests: closes dead connections and unwanted inputs. An output stays open
   * once used, because JZZ closes one with All Notes Off on every channel.
   */
  tidy(): void;
  /** Takes what `watchPorts` saw on the main thread, and drops or reconnects ports to match. */
  rescan(listing: unknown): void;
  /** On the timing path. Does nothing for a port that is not open. */
  send(output: string, bytes: readonly number[]): void;
  close(): void;
}
