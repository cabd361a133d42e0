import { knobValue } from '../../../src/core/pattern/setting';
import { findKnob, paramOfKnob } from '../../../src/core/preset/knobs';
import { PART_PARAMS, SONG_PARAMS } from '../../../src/core/preset/controls';
import type { Param, ParamValue } from '../../../src/core/preset/param';
import { RIG_PARAMS } from '../../../src/core/rig/controls';
import type { Target } from '../../../src/core/rig/mapping';
import type { Command } from '../../../src/protocol/commands';
import type { Conductor } from '../conductor';

/** For this long after the player sets the tempo, the Link session's may still be the old one. */
const ANSWER_MS = 500;

type TurnedTarget = Extract<Target, { param: string } | { kind: 'knob' }>;
type ButtonTarget = Exclude<Target, TurnedTarget | { kind: 'pad' | 'throw' }>;

export const isTurned = (target: Target): target is TurnedTarget =>
  'param' in target || target.kind === 'knob';

/** What a target is and where it stands. Undefined for a part or a knob that this preset lacks. */
export function readTarget(
  { editor: { preset }, rig, clock, now, tempoSetAt }: Conductor,
  target: TurnedTarget,
): { param: Param; value: ParamValue } | undefined {
  if (target.kind === 'rig') return { param: RIG_PARAMS[target.param], value: rig[target.param] };
  if (target.kind === 'song') {
    const shared = target.param === 'bpm' && rig.link && now() - tempoSetAt > ANSWER_MS;
    const value = shared ? Math.min(clock.status.bpm, SONG_PARAMS.bpm.max) : preset[target.param];
    return { param: SONG_PARAMS[target.param], value };
  }
  const part = preset.parts[target.part];
  if (!part) return undefined;
  if (target.kind === 'part')
    return { param: PART_PARAMS[target.param], value: part[target.param] };
  const knob = findKnob(part, target.name);
  return knob && { param: paramOfKnob(knob), value: knobValue(knob, part.knobs) };
}

/** A mapped control sends the same commands as the screen. */
export function turnCommand(target: TurnedTarget, value: ParamValue, gesture?: string): Command {
  if (target.kind === 'knob')
    return { type: 'setKnob', part: target.part, name: target.name, value: Number(value), gesture };
  const values = { [target.param]: value };
  if (target.kind === 'part') return { type: 'setPart', part: target.part, values, gesture };
  return target.kind === 'song' ? { type: 'setSong', values, gesture } : { type: 'setRig', values };
}

export function pressCommand(target: ButtonTarget): Command {
  switch (target.kind) {
    case 'action':
      return { type: 'act', action: target.action };
    case 'style':
      return { type: 'setStyle', part: target.part, style: target.style };
    case 'selectPart':
      return { type: 'selectPart', part: target.part };
    case 'preset':
      return { type: 'loadPreset', id: target.id };
  }
}
