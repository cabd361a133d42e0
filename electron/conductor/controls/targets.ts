import { PART_PARAMS, SONG_PARAMS } from '../../../src/core/preset/controls';
import type { Param, ParamValue } from '../../../src/core/preset/param';
import { RIG_PARAMS } from '../../../src/core/rig/controls';
import type { Target } from '../../../src/core/rig/mapping';
import type { Command } from '../../../src/protocol/commands';
import type { Conductor } from '../conductor';

type ParamTarget = Extract<Target, { param: string }>;
type ButtonTarget = Exclude<Target, ParamTarget | { kind: 'pad' | 'throw' | 'knob' }>;

export function paramOf(target: ParamTarget): Param {
  if (target.kind === 'part') return PART_PARAMS[target.param];
  return target.kind === 'song' ? SONG_PARAMS[target.param] : RIG_PARAMS[target.param];
}

/** Undefined for a part that this preset does not have. */
export function valueOf({ editor, rig }: Conductor, target: ParamTarget): ParamValue | undefined {
  if (target.kind === 'part') return editor.preset.parts[target.part]?.[target.param];
  return target.kind === 'song' ? editor.preset[target.param] : rig[target.param];
}

/** A mapped control sends the same commands as the screen. */
export function turnCommand(target: ParamTarget, value: ParamValue, gesture?: string): Command {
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
