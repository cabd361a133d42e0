import { PART_PARAMS, SONG_PARAMS } from '../../core/preset/controls';
import type { ParamTable, ParamValue } from '../../core/preset/param';
import { RIG_PARAMS } from '../../core/rig/controls';
import type { Target } from '../../core/rig/mapping';
import { instrument } from '../state/instrument.svelte';

export type ParamTarget = Extract<Target, { kind: 'part' | 'song' | 'rig' }>;

export const PARAM_TABLES: Readonly<Record<ParamTarget['kind'], ParamTable>> = {
  part: PART_PARAMS,
  song: SONG_PARAMS,
  rig: RIG_PARAMS,
};

/** A parameter of the selected part. */
export function partTarget(param: keyof typeof PART_PARAMS): ParamTarget {
  return { kind: 'part', part: instrument.partIndex, param };
}

export function valueAt(target: ParamTarget): ParamValue {
  const { preset, rig } = instrument.state;
  if (target.kind === 'song') return preset[target.param];
  if (target.kind === 'rig') return rig[target.param];
  return preset.parts[target.part]?.[target.param] ?? PART_PARAMS[target.param].default;
}

/** Sets values in the part, song or rig that the target belongs to. */
export function setValues(target: ParamTarget, values: object, gesture?: string): Promise<unknown> {
  if (target.kind === 'rig') return instrument.send({ type: 'setRig', values });
  if (target.kind === 'song') return instrument.send({ type: 'setSong', values, gesture });
  return instrument.send({ type: 'setPart', part: target.part, values, gesture });
}
