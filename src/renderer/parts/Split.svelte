<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../core/numbers';
  import type { NumberParam } from '../../core/preset/param';
  import Button from '../kit/Button.svelte';
  import Knob from '../kit/Knob.svelte';
  import { instrument } from '../state/instrument.svelte';

  let { ondone }: { ondone: () => void } = $props();

  const POINT: NumberParam = {
    kind: 'number',
    label: 'Split point',
    default: 60,
    min: 1,
    max: 127,
    unit: 'note',
    help: 'The lowest key of the right hand.',
  };

  let wanted = $state(POINT.default);
  let keysBefore = untrack(() => instrument.status.keysDown);

  const part = $derived(instrument.partIndex);
  const pitch = $derived(clamp(wanted, instrument.part.lowestKey + 1, instrument.part.highestKey));

  $effect(() => {
    const { keysDown } = instrument.status;
    const pressed = keysDown.find((key) => !keysBefore.includes(key));
    if (pressed !== undefined) wanted = pressed;
    keysBefore = keysDown;
  });

  function split(): void {
    void instrument.send({ type: 'splitPart', part, pitch });
    ondone();
  }
</script>

<p>
  Part {part + 1} keeps the left hand. A new part takes the right hand, on the next free channel. Play
  the key where the right hand begins, or set it here.
</p>
<div>
  <Knob param={POINT} look="field" value={pitch} onchange={(key) => (wanted = Number(key))} />
  <Button variant="primary" help="Make the two parts." onclick={split}>Split here</Button>
</div>

<style>
  p {
    width: 17rem;
    margin-bottom: var(--space-3);
    color: var(--text-dim);
  }
  div {
    display: flex;
    justify-content: space-between;
    --field-width: 3.25rem;
  }
</style>
