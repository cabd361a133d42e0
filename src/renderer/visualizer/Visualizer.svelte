<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { hands } from '../keys/hands.svelte';
  import Button from '../kit/Button.svelte';
  import ChordWheel from './ChordWheel.svelte';
  import { heldChordName, heldPitches, pitchNames } from './held-chord';
  import Steps from './Steps.svelte';

  const name = $derived(heldChordName());
  const names = $derived(pitchNames());
  const pitches = $derived(heldPitches());
  const notes = $derived(pitches.map((pitch) => names[pitch]).join(' '));
</script>

<section class="panel" aria-label="Visualizer">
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
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / 9.5rem minmax(0, 1fr);
    overflow: hidden;
    background: var(--well);
  }
  .chord {
    padding: 0.375rem var(--space-2);
    border-right: 1px solid var(--line);
    background: var(--panel);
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
