import type { Touch } from '../events';
import { BEND, BEND_AT_REST, CONTROLLER, KEY_PRESSURE, PRESSURE, TIMBRE } from '../midi';
import { RESET_CONTROLLERS, kindOf, type Bytes } from '../midi';
import type { Key } from './held';
import type { Origin } from './zones';

export const newTouch = (): Touch => ({
  alone: false,
  lifted: false,
  bend: BEND_AT_REST,
  timbre: 64,
  pressure: undefined,
  keyPressure: undefined,
});

/** What a message changes in the touch of the keys on its channel. */
function changeOf(bytes: Bytes, alone: boolean): Partial<Touch> | undefined {
  const kind = kindOf(bytes);
  const [, first, second = 0] = bytes as [number, number, number?];
  if (kind === PRESSURE) return { pressure: first };
  if (kind === KEY_PRESSURE) return { keyPressure: second };
  if (kind === CONTROLLER && first === RESET_CONTROLLERS)
    return { bend: BEND_AT_REST, pressure: undefined, keyPressure: undefined };
  if (alone && kind === BEND) return { bend: second * 128 + first };
  return alone && kind === CONTROLLER && first === TIMBRE ? { timbre: second } : undefined;
}

/** Bend, pressure and slide: what each channel stands at, for the next key that goes down on it. */
export class Touches {
  private readonly sources = new Map<string, Touch[]>();

  begin(origin: Origin, touch: Touch): void {
    const { bend, timbre, pressure } = this.channelOf(origin);
    // A channel is left at 0 by the key before, which says nothing of this one.
    const alone = origin.role === 'member';
    Object.assign(touch, { alone, bend, timbre, pressure: pressure || undefined });
  }

  /** Returns the touches that the message has moved, of those keys that it may move. */
  hear(origin: Origin, bytes: Bytes, keys: readonly Key[]): Touch[] {
    const change = changeOf(bytes, origin.role === 'member');
    if (!change) return [];
    const ofOneKey = kindOf(bytes) === KEY_PRESSURE;
    if (!ofOneKey) Object.assign(this.channelOf(origin), change);
    return keys
      .filter((key) => key.origin.source === origin.source && key.origin.channel === origin.channel)
      .filter((key) => !ofOneKey || key.pitch === bytes[1])
      .map((key) => Object.assign(key.touch, change));
  }

  forget(source: string | undefined): void {
    if (source === undefined) this.sources.clear();
    else this.sources.delete(source);
  }

  private channelOf({ source, channel }: Origin): Touch {
    if (!this.sources.has(source)) this.sources.set(source, []);
    return (this.sources.get(source)![channel] ??= newTouch());
  }
}
