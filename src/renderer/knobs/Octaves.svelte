<!-- The transposed passes as a player counts them: with the first, so that 2 is two octaves. -->
<script lang="ts">
  import { PART_PARAMS } from '../../core/preset/controls';
  import type { NumberParam } from '../../core/preset/param';
  import Knob from '../kit/Knob.svelte';
  import { partTarget, setValues } from '../kit/param-target';
  import { instrument } from '../state/instrument.svelte';

  /** Whether the passes lie an octave apart. */
  let { inOctaves }: { inOctaves: boolean } = $props();

  const { min, max } = PART_PARAMS.transposeSteps;

  const target = $derived(partTarget('transposeSteps'));
  const param: NumberParam = $derived({
    kind: 'number',
    label: inOctaves ? 'Octaves' : 'Passes',
    default: min + 1,
    min: min + 1,
    max: max + 1,
    help: inOctaves
      ? 'How many octaves the arpeggio covers.'
      : 'How many times the figure is played, each at the distance from the one before.',
  });
</script>

<Knob
  {param}
  {target}
  value={instrument.part.transposeSteps + 1}
  onchange={(count, gesture) => setValues(target, { transposeSteps: Number(count) - 1 }, gesture)}
/>
