import { clamp } from '../numbers';
import type { Setting } from './phrase';

/** A control that a pattern asks for with `knob(…)`. Its values are whole numbers. */
export interface Knob {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly start: number;
}

export const PLAIN_SETTING: Setting = { key: 'C', scale: 'major', knobs: {} };

/** Where a knob stands: at its start until it is turned, and never outside its range. */
export function knobValue({ name, min, max, start }: Knob, values: Setting['knobs']): number {
  const value = Object.hasOwn(values, name) ? values[name] : undefined;
  return Number.isFinite(value) ? clamp(Math.round(value!), min, max) : start;
}

/** The setting with a good value for each of these knobs. */
export function settingFor(knobs: readonly Knob[], setting: Setting): Setting {
  if (knobs.length === 0) return setting;
  const values = knobs.map((knob) => [knob.name, knobValue(knob, setting.knobs)]);
  return { key: setting.key, scale: setting.scale, knobs: Object.fromEntries(values) };
}
