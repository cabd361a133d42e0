import { isIdle } from '../../src/core/preset/idle';
import { namesOf } from '../../src/core/preset/param';
import type { Part } from '../../src/core/preset/preset';
import { complain } from './complain';
import { flagOf } from './settings-flags';

/** Controls that sound only beside another setting, and the flag that makes them. */
const NEEDS = {
  freeRate: '--rate free',
  transposeDistance: '--transpose-steps',
  retriggerInterval: '--retrigger beat',
  velocityTarget: '--velocity fixed or ramp',
  swingGrid: '--swing',
  rampTime: '--velocity ramp',
} as const;

/** The window dims such a control. Here only a warning can show that it does nothing. */
export function warnOfUnused(
  flags: Readonly<Record<string, unknown>>,
  parts: readonly Part[],
): void {
  const warn = (name: string, needed: string, idle: (part: Part) => boolean): void => {
    if (flags[name] !== undefined && parts.every(idle)) {
      complain(`${flagOf(name)} changes nothing without ${needed}`);
    }
  };
  for (const name of namesOf(NEEDS)) warn(name, NEEDS[name], (part) => isIdle(name, part));
  warn('latch', '--hold', (part) => !part.hold);
  warn('channel', '--mpe off', (part) => part.mpe);
  warn('controllerLane', '--controller', (part) => part.controller === 0);
}
