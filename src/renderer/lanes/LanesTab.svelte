<!-- The tools of the chosen lane. The lanes themselves are drawn under the notes. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Eraser from '@lucide/svelte/icons/eraser';
  import X from '@lucide/svelte/icons/x';
  import { LANES, MAX_LANE_LENGTH } from '../../core/preset/lanes';
  import type { NumberParam } from '../../core/preset/param';
  import Button from '../kit/Button.svelte';
  import Knob from '../kit/Knob.svelte';
  import { partTarget } from '../kit/param-target';
  import ParamControl from '../kit/ParamControl.svelte';
  import Euclid from './Euclid.svelte';
  import { resized, shifted } from './lane-values';
  import LaneMenu from './LaneMenu.svelte';
  import { lanes } from './lanes.svelte';

  const LENGTH: NumberParam = {
    kind: 'number',
    label: 'Length',
    default: 16,
    min: 1,
    max: MAX_LANE_LENGTH,
    help: 'How many steps this lane has. Lanes of different lengths drift against each other.',
  };

  /** The lane as a drag found it, so that shortening and lengthening again loses no step. */
  let beforeResize: { gesture: string; values: readonly number[] } | undefined;

  const lane = $derived(lanes.chosen);
  const values = $derived(lanes.valuesOf(lane));

  function resize(steps: number, gesture: string): Promise<void> {
    if (beforeResize?.gesture !== gesture) beforeResize = { gesture, values };
    return lanes.set(lane, resized(beforeResize.values, steps), gesture);
  }
</script>

<div class="tools abreast">
  <LaneMenu />
  <strong>{LANES[lane].label}</strong>
  <Knob
    look="field"
    param={LENGTH}
    value={values.length}
    onchange={(value, gesture) => resize(Number(value), gesture)}
  />
  {#if lane === 'controller'}
    <ParamControl target={partTarget('controller')} look="field" caption="CC" />
  {/if}
  <Euclid />
  <div class="abreast">
    {#if values.some((value) => value !== LANES[lane].default)}
      <Button
        icon={ArrowLeft}
        variant="ghost"
        label="Shift left"
        help="Move this lane one step earlier."
        onclick={() => lanes.set(lane, shifted(values, -1))}
      />
      <Button
        icon={ArrowRight}
        variant="ghost"
        label="Shift right"
        help="Move this lane one step later."
        onclick={() => lanes.set(lane, shifted(values, 1))}
      />
      <Button
        icon={Eraser}
        variant="ghost"
        label="Reset lane"
        help="Put every step of this lane back to its default."
        onclick={() => lanes.reset(lane)}
      />
    {/if}
    {#if lanes.inView.length > 1 || lane !== 'trigger'}
      <Button
        icon={X}
        variant="ghost"
        label="Remove lane"
        help="Stop using this lane, and give its room to the others."
        onclick={() => lanes.remove(lane)}
      />
    {/if}
  </div>
</div>

<style>
  .tools {
    gap: var(--space-2);
    --field-width: 2.5rem;
  }
  strong {
    min-width: 5.5em;
    margin-left: var(--space-4);
    color: var(--accent);
    font-size: var(--text-s);
    font-weight: 580;
  }
</style>
