<!-- The twelve notes as a clock face with the key at the top, so that each kind of chord has a shape. -->
<script lang="ts">
  import { spellAround } from '../../core/theory/chord-name';
  import { instrument } from '../state/instrument.svelte';
  import { wheelOf } from './wheel';

  let { pitches }: { pitches: readonly number[] } = $props();

  const RING = 39;

  const { key, scale } = $derived(instrument.state.preset);
  const names = $derived(spellAround(pitches, { key, scale }));
  const places = $derived(wheelOf(pitches, { key, scale }, RING));
  const corners = $derived(places.flatMap(({ x, y, held }) => (held ? `${x},${y}` : [])));
</script>

<div title="The notes of {key} {scale}, clockwise from the top, and the chord among them.">
  <svg viewBox="-50 -50 100 100" aria-hidden="true">
    <circle class="ring" r={RING} />
    <polygon points={corners.join(' ')} />
    {#each places as { pitchClass, x, y, held, inScale } (pitchClass)}
      <g class={{ held }} transform="translate({x} {y})">
        <circle r={held || inScale ? 9.5 : 1.5} />
        {#if held || inScale}<text>{names[pitchClass]}</text>{/if}
      </g>
    {/each}
  </svg>
</div>

<style>
  div {
    flex: 1;
    container-type: size;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
  }
  .ring {
    fill: var(--well);
    stroke: var(--line);
  }
  polygon {
    fill: color-mix(in srgb, var(--accent) 16%, transparent);
    stroke: var(--accent);
    stroke-linejoin: round;
  }
  circle {
    fill: var(--hover);
  }
  text {
    font-size: 10px;
    font-weight: 620;
    text-anchor: middle;
    dominant-baseline: central;
    fill: var(--text-dim);
  }
  .held circle {
    fill: var(--accent);
  }
  .held text {
    fill: var(--on-accent);
  }
  @container (height < 36px) {
    svg {
      display: none;
    }
  }
  /* Too small for letters, the shape still reads. */
  @container (height < 76px) {
    text {
      display: none;
    }
    g circle {
      scale: 0.6;
    }
  }
</style>
