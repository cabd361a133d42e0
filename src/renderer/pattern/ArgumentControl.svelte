<!-- One argument of a stage: a number to turn, or a menu of ready-made ones. -->
<script lang="ts">
  import type { Argument } from '../../core/pattern/operator';
  import Knob from '../kit/Knob.svelte';
  import type { Option } from '../kit/option';
  import Select from '../kit/Select.svelte';

  interface Props {
    stage: string;
    argument: Argument;
    /** As it is written, or null where it is left out. */
    text: string | null;
    onchange: (text: string | null, gesture?: string) => unknown;
  }

  let { stage, argument, text, onchange }: Props = $props();

  const label = $derived(`${stage} ${argument.name}`);
  const help = $derived(`${argument.name}: ${argument.help}`);
  const number = $derived(/^-?\d{1,6}$/.test(text ?? '') ? Number(text) : null);

  const turned = $derived(argument.stepper && number !== null && !argument.optional);

  const options = $derived.by(() => {
    const { optional, choices = {}, stepper } = argument;
    const offered: Option<string | null>[] = optional ? [{ value: null, label: optional }] : [];
    for (const [label, value] of Object.entries(choices)) offered.push({ value, label });
    if (stepper && argument.choices) {
      offered.unshift({ value: turned ? text : String(stepper.start), label: 'one number' });
    } else if (stepper) {
      for (let value = stepper.min; value <= stepper.max; value++) {
        offered.push({ value: String(value), label: String(value) });
      }
    }
    const known = offered.some(({ value }) => value === text);
    return known ? offered : [{ value: text, label: text ?? 'choose…' }, ...offered];
  });
</script>

{#if turned && number !== null}
  {@const { start, min, max } = argument.stepper!}
  <div class="control">
    <Knob
      look="field"
      hideLabel
      param={{
        kind: 'number',
        label,
        help,
        default: start,
        min: Math.min(min, number),
        max: Math.max(max, number),
      }}
      value={number}
      onchange={(value, gesture) => onchange(String(value), gesture)}
    />
  </div>
{/if}
{#if !turned || argument.choices}
  <div class={['control', { beside: turned }]}>
    <Select
      label={turned ? `${label}, step by step` : label}
      {help}
      hideLabel
      value={text}
      {options}
      {onchange}
    />
  </div>
{/if}

<style>
  .control {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
    --field-width: 1.5rem;
  }
  .control :global(.body) {
    flex: 1;
  }
  .control :global(select) {
    padding: 0 1rem 0 0.375rem;
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  /* Beside a number only the menu's arrow shows. */
  .beside {
    flex: 0 0 1.375rem;
  }
  .beside :global(select) {
    padding: 0 0 0 1.375rem;
  }
</style>
