import type { Expression, Touch } from '../events';
import { BEND, BEND_AT_REST, CONTROLLER, PRESSURE, TIMBRE, type Bytes } from '../midi';

/** What a synth bends by until it is told otherwise, in semitones. */
export const PLAIN_BEND_RANGE = 2;

/** The three messages that give a member channel a key's touch, as if on channel 1. */
export function messagesOf(touch: Touch | undefined, withPressure: boolean): Bytes[] {
  const own = touch?.alone ? touch : undefined;
  const bend = own?.bend ?? BEND_AT_REST;
  const pressure = withPressure ? (touch?.keyPressure ?? own?.pressure ?? 0) : 0;
  return [
    [BEND, bend & 0x7f, bend >> 7],
    [CONTROLLER, TIMBRE, own?.timbre ?? 64],
    [PRESSURE, pressure],
  ];
}

/** What a message means to the preview and the take, if it is expression at all. */
export function readExpression(
  [kind, first = 0, second = 0]: Bytes,
  bendRange: number,
): Pick<Expression, 'message' | 'value' | 'semitones'> | undefined {
  if (kind === PRESSURE) return { message: 'pressure', value: first, semitones: 0 };
  if (kind === CONTROLLER && first === TIMBRE)
    return { message: 'timbre', value: second, semitones: 0 };
  if (kind !== BEND) return undefined;
  const value = second * 128 + first;
  return { message: 'bend', value, semitones: (bendRange * (value - BEND_AT_REST)) / BEND_AT_REST };
}
