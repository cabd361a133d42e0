import type { Zone } from '../engine/events';
import { BEND, CONTROLLER, KEY_PRESSURE, PRESSURE, TIMBRE } from '../engine/midi';
import { BEND_RANGE_RPN, DATA_ENTRY, RPN_HIGH, RPN_LOW, ZONE_RPN } from '../engine/midi';
import { channelOf, kindOf, type Bytes } from '../engine/midi';
import type { ClipExpression } from '../offline/clip';
import type { Timed } from './midi-keys';

const NO_RPN = 127;
const NRPN = [98, 99];
const USUAL_BEND_RANGE = 48;

export function isExpression(bytes: Bytes): boolean {
  const kind = kindOf(bytes);
  if (kind === CONTROLLER) return bytes[1] === TIMBRE;
  return kind === BEND || kind === PRESSURE || kind === KEY_PRESSURE;
}

export function expressionBytes({ channel, message, value }: ClipExpression): Bytes {
  if (message === 'bend') return [BEND | (channel - 1), value & 0x7f, value >> 7];
  if (message === 'pressure') return [PRESSURE | (channel - 1), value];
  return [CONTROLLER | (channel - 1), TIMBRE, value];
}

function parameterBytes(channel: number, parameter: number, value: number): Bytes[] {
  return [
    [RPN_HIGH, 0],
    [RPN_LOW, parameter],
    [DATA_ENTRY, value],
    [RPN_HIGH, NO_RPN],
    [RPN_LOW, NO_RPN],
  ].map((data) => [CONTROLLER | (channel - 1), ...data]);
}

/** Declaring a zone resets its bend range, so only another one needs saying. */
export function zoneBytes({ manager, members, bendRange }: Zone): Bytes[] {
  const ranges = Array.from({ length: bendRange === USUAL_BEND_RANGE ? 0 : members }, (_, at) =>
    parameterBytes(manager === 1 ? 2 + at : 15 - at, BEND_RANGE_RPN, Math.round(bendRange)),
  );
  return [...parameterBytes(manager, ZONE_RPN, members), ...ranges.flat()];
}

/** The messages that set a zone or a bend range, and the channels that any zone takes in. */
export function readParameters(messages: readonly Timed[]): {
  settings: Timed[];
  members: Set<number>;
} {
  const chosen = new Map<number, { high?: number; low?: number }>();
  const settings: Timed[] = [];
  const members = new Set<number>();
  for (const { tick, bytes } of messages) {
    if (kindOf(bytes) !== CONTROLLER) continue;
    const channel = channelOf(bytes);
    const [, number, value] = bytes as [number, number, number];
    const { high, low } = chosen.get(channel) ?? {};
    if (number === RPN_HIGH) chosen.set(channel, { high: value, low });
    else if (number === RPN_LOW) chosen.set(channel, { high, low: value });
    else if (NRPN.includes(number)) chosen.delete(channel);
    if (number !== DATA_ENTRY || high !== 0) continue;
    const declares = low === ZONE_RPN && (channel === 1 || channel === 16);
    if (!declares && low !== BEND_RANGE_RPN) continue;
    settings.push(...parameterBytes(channel, low, value).map((bytes) => ({ tick, bytes })));
    for (let at = 1; declares && at <= value; at++) members.add(channel === 1 ? 1 + at : 16 - at);
  }
  return { settings, members };
}
