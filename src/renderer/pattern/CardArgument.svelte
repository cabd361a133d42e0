<!-- An argument on a card, with the switch between a fixed number and a knob. -->
<script lang="ts">
  import CircleGauge from '@lucide/svelte/icons/circle-gauge';
  import { knobsOf } from '../../core/pattern/knobs';
  import type { Argument } from '../../core/pattern/operator';
  import { knobValue } from '../../core/pattern/setting';
  import Button from '../kit/Button.svelte';
  import PatternKnob from '../perform/PatternKnob.svelte';
  import { instrument } from '../state/instrument.svelte';
  import ArgumentControl from './ArgumentControl.svelte';
  import { draft } from './draft.svelte';

  let { place, position, argument }: { place: number; position: number; argument: Argument } =
    $props();

  const stage = $derived(draft.pipeline.stages[place]!);
  const span = $derived(stage.args[position]);
  const text = $derived(span ? draft.pipeline.text(span) : null);
  const number = $derived(
    draft.turnables.find(({ from, to }) => from === span?.from && to === span.to),
  );
  const knob = $derived(/^knob\([^()]*\)$/.test(text ?? '') ? knobsOf(text!)[0] : undefined);

  function write(next: string | null, gesture?: string): void {
    draft.edit(draft.pipeline.setArgument(place, position, next), gesture);
  }

  function toggle(): void {
    if (knob) write(String(knobValue(knob, instrument.part.knobs)));
    else draft.makeKnob(number!);
  }
</script>

{#if knob}
  <PatternKnob {knob} look="field" />
{:else}
  <ArgumentControl stage={stage.name} {argument} {text} onchange={write} />
{/if}
{#if knob || number}
  <Button
    icon={CircleGauge}
    variant="ghost"
    class="to-knob"
    label="Knob for {stage.name} {argument.name}"
    help={knob ? 'Keep this number, and drop its knob.' : 'Make this number a knob to play with.'}
    pressed={Boolean(knob)}
    onclick={toggle}
  />
{/if}
