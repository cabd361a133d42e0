<!-- The picture of the steps, and in silence the invitation to play. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { sampleChord } from '../../core/theory/sample-chord';
  import { hands } from '../keys/hands.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { playingHint } from './held-chord';
  import { showRoll } from './roll-canvas.svelte';

  /** The invitation stays away between the chords of a song. */
  const PAUSE_MS = 2000;

  let resting = $state(true);

  const playing = $derived(instrument.status.playing);
  const hint = $derived(playingHint());

  $effect(() => {
    if (playing) return void (resting = false);
    const timer = setTimeout(() => (resting = true), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  function play(): void {
    hands.stand([]);
    hands.stand(sampleChord(instrument.state.preset));
  }
</script>

<div class="steps">
  <div role="img" aria-label="The steps of every part: pitch over time">
    <canvas {@attach showRoll}></canvas>
  </div>
  {#if resting && !playing}
    <div class="invitation centred">
      <Button
        icon={Play}
        variant="primary"
        help="Hear this preset on the first chord of its key. It plays until you press a key or Stop."
        onclick={play}
      >
        Play a chord
      </Button>
      <p>
        or hold a pad, the keys <kbd>{capOf('KeyA')}</kbd> <kbd>{capOf('KeyD')}</kbd>
        <kbd>{capOf('KeyG')}</kbd>, or a chord on your MIDI keyboard
      </p>
    </div>
  {/if}
  {#if hint}<p class="panel hint" role="status">{hint}</p>{/if}
</div>

<style>
  .steps {
    position: relative;
    contain: strict;
  }
  canvas,
  .invitation,
  [role='img'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  /* Clear of the panel's round corners. */
  [role='img'] {
    width: calc(100% - var(--radius-l));
  }
  canvas {
    background: var(--well);
    font-size: var(--steps-text, var(--text-xs));
  }
  .invitation {
    border-radius: 0 var(--radius-l) var(--radius-l) 0;
    gap: var(--space-4);
    padding: 0 var(--space-3);
    text-align: center;
    background:
      radial-gradient(
        ellipse 40% 70%,
        color-mix(in srgb, var(--accent) 12%, transparent),
        transparent
      ),
      color-mix(in srgb, var(--well) 85%, transparent);
    color: var(--text-dim);
  }
  .invitation :global(.button) {
    height: 2.75rem;
    padding: 0 var(--space-5);
    border-radius: 1.5rem;
    font-size: var(--text-l);
    font-weight: 650;
  }
  .invitation :global(.lucide) {
    fill: currentColor;
  }
  .hint {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    max-width: 80%;
    padding: var(--space-1) var(--space-2);
    color: var(--warning);
    font-size: var(--steps-text, var(--text-s));
  }
</style>
