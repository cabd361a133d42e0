import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { instrument } from '../state/instrument.svelte';
import { KeyMarks } from './key-marks';

/** Any change to the page costs a layout and a paint, and no eye follows more than this. */
const GLANCE_MS = 50;

type Marks = ReadonlyMap<number, number>;

const same = (one: Marks, other: Marks): boolean =>
  one.size === other.size && [...one].every(([pitch, part]) => other.get(pitch) === part);

/** Follows which part sounds each pitch. Call it as a component starts. */
export function soundingKeys(): { partAt(pitch: number): number | undefined } {
  const marks = new KeyMarks();
  const shown = new SvelteMap<number, number>();
  let latest: Marks = shown;
  let resting: number | undefined;

  function show(): void {
    resting = undefined;
    if (same(latest, shown)) return;
    for (const pitch of shown.keys()) if (!latest.has(pitch)) shown.delete(pitch);
    for (const [pitch, part] of latest) shown.set(pitch, part);
    resting = window.setTimeout(show, GLANCE_MS);
  }

  // The ends of the notes never come from a host that is lost, or to a screen that is not watching.
  const seen = $derived(!instrument.lost && !instrument.unseen);
  const playing = $derived(instrument.status.playing);

  function clear(): void {
    marks.clear();
    shown.clear();
    latest = shown;
  }

  $effect(() => {
    if (!seen) return untrack(clear);
    return instrument.onFrame(({ played, places, time }) => {
      latest = marks.hear(played, time, (part) => places[part]?.stepTime);
      if (resting === undefined) show();
    });
  });
  $effect(() => {
    if (!playing) untrack(clear);
  });

  return { partAt: (pitch) => shown.get(pitch) };
}
