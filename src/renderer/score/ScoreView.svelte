<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { instrument } from '../state/instrument.svelte';
  import { Engraver } from './engraver';
  import type { ScoreReply } from './fit-score';
  import SoundingMarks from './SoundingMarks.svelte';

  let { part, chordName }: { part: number | undefined; chordName: string } = $props();

  /** In rem: the padding, and room for a scroll bar so that its coming changes nothing. */
  const MARGIN = { width: 2.5, height: 1.25 };

  let reply: ScoreReply | undefined = $state.raw();
  const engraver = new Engraver((next) => (reply = next));
  onDestroy(() => engraver.close());

  let pixelsWide = $state(0);
  let pixelsHigh = $state(0);

  $effect(() => {
    if (pixelsWide === 0) return;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    engraver.ask({
      preset: instrument.state.preset,
      chord: instrument.lastChord,
      part,
      width: pixelsWide / rem - MARGIN.width,
      height: pixelsHigh / rem - MARGIN.height,
    });
  });

  const show =
    (svg: string): Attachment =>
    (holder) => {
      const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
      // The holder has the name, and a title would be a tooltip over the whole score.
      root.querySelector('title')?.remove();
      root.ariaHidden = 'true';
      holder.replaceChildren(root);
    };
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section
  class="sunk"
  aria-label="Sheet music"
  tabindex="0"
  bind:offsetWidth={pixelsWide}
  bind:offsetHeight={pixelsHigh}
>
  {#if !reply}
    <p>Engraving…</p>
  {:else if 'problem' in reply}
    <p role="status">
      <strong>{reply.problem}</strong>
      Play another chord, choose a style, or see that the part is not muted.
    </p>
  {:else}
    <div>
      <div class="score" style:width="{reply.width}rem">
        <div
          role="img"
          aria-label="Score of the arpeggio on {chordName}"
          {@attach show(reply.svg)}
        ></div>
        <SoundingMarks spots={reply.spots} size={reply.size} />
      </div>
      {#if reply.barsShown < reply.bars}
        <p>{reply.barsShown} of {reply.bars} bars are shown. An export holds them all.</p>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: safe center;
    padding: var(--space-2) var(--space-3);
    overflow-y: auto;
  }
  .score {
    position: relative;
    max-width: 100%;
    margin-inline: auto;
  }
  .score :global(svg) {
    display: block;
    width: 100%;
    height: auto;
    font-family: var(--font);
  }
  p {
    padding-block: var(--space-2);
    color: var(--text-faint);
    text-align: center;
  }
  strong {
    display: block;
    color: var(--text);
    font-weight: 560;
  }
</style>
