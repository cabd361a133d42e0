import { STYLES } from '../../core/pattern/styles';
import { ACTIONS, type Target } from '../../core/rig/mapping';
import { PARAM_TABLES } from '../kit/param-target';
import { instrument } from '../state/instrument.svelte';

/** What a mapping controls, without its part. */
export function targetWords(target: Target): string {
  const { presets, styles } = instrument.library;
  switch (target.kind) {
    case 'action':
      return ACTIONS[target.action];
    case 'selectPart':
      return 'Select part';
    case 'pad':
      return `Chord pad ${target.degree}`;
    case 'throw':
      return `Throw ${target.pad + 1}`;
    case 'knob':
      return `Knob: ${target.name}`;
    case 'style':
      return `Style: ${[...STYLES, ...styles].find(({ id }) => id === target.style)?.name ?? target.style}`;
    case 'preset':
      return `Preset: ${presets.find(({ id }) => id === target.id)?.name ?? 'no longer in the library'}`;
    default:
      return PARAM_TABLES[target.kind][target.param]!.label;
  }
}
