import type { Reply } from '../../src/protocol/commands';
import type { HostEvent } from '../../src/protocol/events';

/** One window or browser tab. */
export interface Connection {
  /** Validates the command first, and never rejects. */
  send(command: unknown): Promise<Reply>;
  /** Releases the keys that this connection holds. */
  close(): void;
}

/** All that a host knows of the instrument. */
export interface Instrument {
  connect(listener: (event: HostEvent) => void): Connection;
  /** Ends every note and stops the transport, as the system is about to sleep. */
  suspend(): void;
  /** Ends every note, saves the state and closes the ports. */
  close(): Promise<void>;
}
