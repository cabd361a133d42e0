<!-- The picture of a pattern's figure, in the current colour. It fills its box. -->
<script lang="ts">
  import type { Setting } from '../../core/pattern/phrase';
  import { CONTOUR_BOX, contourOf } from './contour';

  interface Props {
    pattern: string;
    knobs?: Setting['knobs'];
    /** Gives up the proportions, for a box of any shape. */
    squeezed?: boolean;
  }

  let { pattern, knobs = {}, squeezed }: Props = $props();

  // Only a new text draws again, not each new state that holds the same one.
  const text = $derived(pattern);
  const knobsText = $derived(JSON.stringify(knobs));
  const { line, notes } = $derived(contourOf(text, JSON.parse(knobsText)));
</script>

<svg
  viewBox="-2 -2 {CONTOUR_BOX.width + 4} {CONTOUR_BOX.height + 4}"
  preserveAspectRatio={squeezed ? 'none' : undefined}
  class:squeezed
  aria-hidden="true"
>
  <path class="line" d={line} />
  <path class="notes" d={notes} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
    min-height: 0;
    overflow: visible;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .line {
    stroke-opacity: 0.35;
    stroke-width: calc(var(--dash, 3.2) / 3.2);
  }
  .notes {
    stroke-width: var(--dash, 3.2);
  }
  .squeezed path {
    vector-effect: non-scaling-stroke;
  }
</style>
