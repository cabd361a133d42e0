<script lang="ts">
  import type { NoteOn } from '../../core/engine/events';
  import type { Spot } from '../../core/notation/engrave';
  import { glancing } from '../keys/glances';
  import { instrument } from '../state/instrument.svelte';
  import { Reader } from './reader';

  /** `size` is how many of the spots' pixels make a rem. */
  let { spots, size }: { spots: readonly Spot[]; size: number } = $props();

  /** In the score's pixels, of which a head is 10 high. */
  const RADIUS = 11;

  const staves = $derived(
    [...new Set(spots.map(({ part }) => part))].map((part) => {
      const own = spots.filter((spot) => spot.part === part);
      return { part, spots: own, reader: new Reader(own) };
    }),
  );
  const playing = $derived(instrument.status.playing && !instrument.lost);

  /** By part: the note that was struck last, and where it is written. */
  let marks: Record<number, { note: NoteOn; spot?: Spot; ended: boolean }> = $state.raw({});
  let holder: HTMLElement;

  const hear = glancing((played) => {
    const next = { ...marks };
    for (const event of played) {
      if (event.kind === 'off') {
        const mark = Object.values(next).find(({ note }) => note.id === event.id);
        if (mark) next[mark.note.part] = { ...mark, ended: true };
      } else if (event.kind === 'on' && event.written) {
        const last = next[event.part];
        const sameChord = last && !last.ended && last.note.written?.beat === event.written.beat;
        const staff = staves.find(({ part }) => part === event.part);
        if (sameChord || !staff) continue;
        const spot = staff.spots[staff.reader.hear(event.pitch, event.written.beat) ?? -1];
        next[event.part] = { note: event, spot, ended: false };
      }
    }
    marks = next;
    keepInView(Object.values(next)[0]?.spot);
  });

  let shownAt = 0;

  /** A score that scrolls turns its own page, unless the reader has hold of it. */
  function keepInView(spot: Spot | undefined): void {
    const newSystem = spot && spot.x < shownAt;
    shownAt = spot?.x ?? shownAt;
    const page = newSystem && holder?.closest('section');
    if (!page || page.scrollHeight <= page.clientHeight || page.matches(':hover')) return;
    const top = (spot.top / size) * parseFloat(getComputedStyle(document.documentElement).fontSize);
    page.scrollTop = top - page.clientHeight / (staves.length + 1);
  }

  $effect(() => {
    void staves;
    marks = {};
    if (!playing) for (const { reader } of staves) reader.rewind();
  });
  $effect(() => instrument.onFrame(({ played }) => instrument.unseen || hear(played)));
</script>

<div class="marks" bind:this={holder}>
  {#each staves as { part } (part)}
    {@const { spot, ended } = marks[part] ?? {}}
    {#if spot && playing}
      <div
        class={['mark', { ended }]}
        data-part={part + 1}
        style:width="{(2 * RADIUS) / size}rem"
        style:height="{(spot.bottom - spot.top + 2 * RADIUS) / size}rem"
        style:translate="{(spot.x - RADIUS) / size}rem {(spot.top - RADIUS) / size}rem"
      ></div>
    {/if}
  {/each}
</div>

<style>
  .marks {
    position: absolute;
    inset: 0;
    contain: size layout;
    pointer-events: none;
  }
  /* On a layer of its own, so that moving it never draws the score again. */
  .mark {
    position: absolute;
    border: 2px solid var(--accent);
    border-radius: 2rem;
    background: color-mix(in srgb, var(--accent) 35%, transparent);
    will-change: translate, opacity;
  }
  .ended {
    opacity: 0.55;
  }
</style>
