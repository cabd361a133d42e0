<!-- One knob that the selected part's pattern asks for. -->
<script lang="ts">
  import { knobValue, type Knob as Declared } from '../../core/pattern/setting';
  import { paramOfKnob } from '../../core/preset/knobs';
  import Knob from '../kit/Knob.svelte';
  import { instrument } from '../state/instrument.svelte';

  let { knob, look = 'dial' }: { knob: Declared; look?: 'dial' | 'field' } = $props();

  const target = $derived({ part: instrument.partIndex, name: knob.name });
</script>

<Knob
  {look}
  hideLabel={look === 'field'}
  param={paramOfKnob(knob)}
  value={knobValue(knob, instrument.part.knobs)}
  target={{ kind: 'knob', ...target }}
  onchange={(value, gesture) =>
    instrument.send({ type: 'setKnob', ...target, value: Number(value), gesture })}
/>
