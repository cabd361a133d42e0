import type { Rig } from '../../core/rig/rig';
import { instrument } from '../state/instrument.svelte';

let edits: Promise<unknown> = Promise.resolve();

/** Each edit waits for the one before and starts from its result, so quick clicks all count. */
export function editRig(change: (rig: Rig) => Partial<Rig>): Promise<unknown> {
  edits = edits.then(() =>
    instrument.send({ type: 'setRig', values: change(instrument.state.rig) }),
  );
  return edits;
}

export function withPort(names: readonly string[], name: string, included: boolean): string[] {
  const others = names.filter((other) => other !== name);
  return included ? [...others, name] : others;
}
