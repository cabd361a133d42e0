<!-- Steps as a small piano roll. -->
<script lang="ts">
  import type { Step } from '../../core/pattern/phrase';
  import { compassOf, pathsOf, type Compass } from './picture';

  let { steps, compass }: { steps: readonly Step[]; compass?: Compass } = $props();

  const paths = $derived(pathsOf(steps, compass ?? compassOf(steps)));
</script>

<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
  <path class="line" d={paths.line} />
  <path class="rests" d={paths.rests} />
  {#each paths.notes as { d, weight, opacity }, place (place)}
    <path class="notes" {d} {opacity} style:--weight={weight} />
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  path {
    fill: none;
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }
  .line {
    opacity: 0.25;
  }
  .rests {
    stroke: var(--text-faint);
  }
  .notes {
    stroke-width: calc(var(--weight) * var(--note-height, 0.25rem));
  }
</style>
