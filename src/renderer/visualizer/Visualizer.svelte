<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { hands } from '../keys/hands.svelte';
  import Button from '../kit/Button.svelte';
  import LaneStack from '../lanes/LaneStack.svelte';
  import ChordWheel from './ChordWheel.svelte';
  import { heldChordName, heldPitches, pitchNames } from './held-chord';
  import Steps from './Steps.svelte';

  /** The width of the chord and of the lanes' names, in rem. */
  const SIDE = 9.5;

  let size = $state.raw({ width: 0, height: 0 });

  const name = $derived(heldChordName());
  const names = $derived(pitchNames());
  const pitches = $derived(heldPitches());
  const notes = $derived(pitches.map((pitch) => names[pitch]).join(' '));

  /** In rem. The lanes change what other observers watch, so they wait for the next frame. */
  function measure(section: HTMLElement): () => void {
    let request = 0;
    const observer = new ResizeObserver(([entry]) => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      const { width, height } = entry!.contentRect;
      cancelAnimationFrame(request);
      request = requestAnimationFrame(() => (size = { width: width / rem, height: height / rem }));
    });
    observer.observe(section);
    return () => observer.disconnect();
  }
</script>

<section class="panel" aria-label="Visualizer" style:--side="{SIDE}rem" {@attach measure}>
  <div class="chord stacked">
    <div class="head abreast">
      <span class="caption">Chord</span>
      {#if hands.standing.length > 0}
        <Button
          icon={Square}
          help="Let go of the chord that is playing by itself."
          onclick={() => hands.stand([])}
        >
          Let go
        </Button>
      {/if}
    </div>
    <output aria-label="Held chord" class:empty={!name} style:--letters={name.length}>
      {name || '–'}
    </output>
    <p class="ellipsis" title={notes}>{notes || 'No keys held'}</p>
    <ChordWheel {pitches} />
  </div>
  <Steps />
  <LaneStack room={size.height} width={size.width - SIDE} />
</section>

<style>
  /* No round clip here: without a GPU it would be worked out for every frame of the notes. */
  section {
    display: grid;
    grid-template: minmax(0, 1fr) auto / var(--side) minmax(0, 1fr);
    background: var(--well);
    --corner: calc(var(--radius-l) - 1px);
  }
  .chord {
    overflow: hidden;
    padding: 0.375rem var(--space-2);
    border-right: 1px solid var(--line);
    border-radius: var(--corner) 0 0;
    background: var(--panel);
  }
  .chord:nth-last-child(2) {
    border-bottom-left-radius: var(--corner);
  }
  .head {
    flex: none;
    justify-content: space-between;
    height: var(--control);
    padding-left: var(--space-1);
    --control: 1.375rem;
  }
  /* One height for every name, so that the wheel stands still. */
  output {
    display: grid;
    flex: none;
    place-items: center;
    height: 2.25rem;
    color: var(--accent);
    font-size: clamp(0.85rem, 12rem / max(1, var(--letters)), 2rem);
    font-weight: 680;
    line-height: 1.15;
    letter-spacing: -0.02em;
    overflow-wrap: anywhere;
    text-align: center;
  }
  .empty {
    color: var(--text-faint);
  }
  p {
    flex: none;
    margin-bottom: var(--space-1);
    color: var(--text-dim);
    font-size: var(--text-s);
    text-align: center;
    word-spacing: 0.1em;
  }
  .chord :global(.lucide) {
    width: 0.7rem;
    fill: currentColor;
  }
</style>
