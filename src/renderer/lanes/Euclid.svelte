<script lang="ts">
  import { MAX_LANE_LENGTH } from '../../core/preset/lanes';
  import type { NumberParam } from '../../core/preset/param';
  import Button from '../kit/Button.svelte';
  import Knob from '../kit/Knob.svelte';
  import Menu from '../kit/Menu.svelte';
  import { euclidFill } from './lane-values';
  import { lanes } from './lanes.svelte';

  const HITS: NumberParam = {
    kind: 'number',
    label: 'Hits',
    default: 5,
    min: 0,
    max: MAX_LANE_LENGTH,
    help: 'Fills the lane with this many hits, spread as evenly as its length allows.',
  };
  const ROTATE: NumberParam = {
    kind: 'number',
    label: 'Rotate',
    default: 0,
    min: 0,
    max: MAX_LANE_LENGTH - 1,
    help: 'Fills the lane with the hits moved this many steps later.',
  };

  let hits = $state(HITS.default);
  let rotation = $state(ROTATE.default);

  const length = $derived(lanes.valuesOf(lanes.chosen).length);

  function fill(newHits: number, newRotation: number, gesture?: string): void {
    hits = newHits;
    rotation = newRotation;
    void lanes.set(lanes.chosen, euclidFill(lanes.chosen, hits, length, rotation), gesture);
  }
</script>

<Menu
  label="Euclid"
  help="Fill this lane with a Euclidean rhythm: hits spread evenly over its length."
>
  {#snippet face()}Euclid{/snippet}
  <div class="abreast">
    <Knob
      look="field"
      param={{ ...HITS, max: length, default: Math.min(HITS.default, length) }}
      value={Math.min(hits, length)}
      onchange={(value, gesture) => fill(Number(value), rotation, gesture)}
    />
    <Knob
      look="field"
      param={ROTATE}
      value={rotation}
      onchange={(value, gesture) => fill(hits, Number(value), gesture)}
    />
    <Button help="Fill the lane with these hits." onclick={() => fill(hits, rotation)}>Fill</Button>
  </div>
</Menu>

<style>
  div {
    gap: var(--space-3);
  }
</style>
