import { inspect, stepsText, type Finding } from '../../core/pattern/inspect';
import type { Step } from '../../core/pattern/phrase';
import { foldPitch } from '../../core/theory/pitch';
import { draft } from './draft.svelte';
import { PICTURE_STEPS } from './picture';

/** What a source gives on the chord that the tab shows. */
export function findingOf(source: string, most = PICTURE_STEPS, round = 0): Finding {
  return inspect(source, draft.chord, draft.seed, most, draft.setting, round);
}

export function stepsOf(finding: Finding): readonly Step[] {
  return finding.kind === 'steps' ? finding.steps : [];
}

export function isEmpty(finding: Finding): boolean {
  return finding.kind === 'steps' && finding.steps.length === 0;
}

export function wordsFor(finding: Finding): string {
  if (finding.kind !== 'steps') return finding.kind === 'value' ? finding.text : 'no result';
  if (isEmpty(finding)) return 'no notes';
  const line = stepsText(finding.steps, (pitch) => draft.pitchNames[foldPitch(pitch)]!);
  return finding.beyond === 'nothing' ? line : `${line} …`;
}
