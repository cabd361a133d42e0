import type { Micros, StartStop, Timeline } from './timeline';

export const GROUP: Endpoint = { address: '224.76.78.75', port: 20808 };
export const LONGEST_PACKET = 512;
export const DISCOVERY = '_asdp_v\x01';
export const MEASURING = '_link_v\x01';
export const ID_LENGTH = 8;
/** A packet's kind is its place in one of these, counted from 1. */
export const DISCOVERY_KINDS = ['alive', 'response', 'bye'] as const;
export const MEASURING_KINDS = ['ping', 'pong'] as const;

export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** All that a peer says of itself. */
export interface Announcement {
  readonly kind: 'alive' | 'response';
  readonly node: string;
  readonly secondsToLive: number;
  readonly session: string;
  readonly timeline: Timeline;
  readonly startStop: StartStop;
  /** Where it answers pings. */
  readonly endpoint: Endpoint | undefined;
}

export interface Pong {
  readonly kind: 'pong';
  readonly session: string;
  readonly ghostTime: Micros;
  /** When its ping left, on the clock of the one who asked. */
  readonly sent: Micros;
}

export type Packet =
  | Announcement
  | { readonly kind: 'bye'; readonly node: string }
  | { readonly kind: 'ping'; readonly payload: Uint8Array }
  | Pong;
