<!-- A throw as a card: its stage, its arguments, its part, and what it does to the pattern. -->
<script lang="ts">
  import { Pipeline, useOf } from '../../core/pattern/pipeline';
  import { checkStage, onNotes, withStages } from '../../core/pattern/throws';
  import { titleOfWord } from '../../core/pattern/titles';
  import { FAMILIES, MEMBERS } from '../../core/pattern/vocabulary';
  import Select from '../kit/Select.svelte';
  import TextField from '../kit/TextField.svelte';
  import ArgumentControl from '../pattern/ArgumentControl.svelte';
  import { findingOf, stepsOf, wordsFor } from '../pattern/findings';
  import Picture from '../pattern/Picture.svelte';
  import { instrument } from '../state/instrument.svelte';

  let { pad }: { pad: number } = $props();

  const STAGES = FAMILIES.filter(({ kind }) => kind === 'adaptor')
    .flatMap(({ operators }) => operators)
    .map((operator) => ({ value: operator.name, label: titleOfWord(operator) }));

  const { parts, throws } = $derived(instrument.state.preset);
  const stage = $derived(throws[pad]!.stage);
  const part = $derived(throws[pad]!.part);
  const pipeline = $derived(new Pipeline(onNotes(stage)));
  const first = $derived(pipeline.stages[1]!);
  const finding = $derived(
    findingOf(withStages((parts[part ?? -1] ?? instrument.part).pattern, [stage])),
  );
  const partOptions = $derived([
    { value: null, label: 'All parts' },
    ...Array.from({ length: Math.max(parts.length, (part ?? 0) + 1) }, (_, value) => ({
      value,
      label: `Part ${value + 1}`,
    })),
  ]);

  let typed = $derived(stage);
  const error = $derived(checkStage(typed));

  function hold(text: string, gesture?: string): Promise<unknown> {
    return instrument.send({ type: 'setThrow', pad, stage: text, gesture });
  }

  function takeTyped(): void {
    if (!error && typed !== stage) void hold(typed);
  }
</script>

<div class="editor">
  <Select
    label="Stage"
    help={first.operator!.help}
    hideLabel
    value={first.name}
    options={STAGES}
    onchange={(name) => hold(useOf(MEMBERS.get(name)!))}
  />
  <div class="sunk result" role="img" aria-label={wordsFor(finding)} title={wordsFor(finding)}>
    <Picture steps={stepsOf(finding)} />
  </div>
  {#if first.operator!.args!.length > 0}
    <div class="arguments">
      {#each first.operator!.args! as argument, position (argument)}
        {@const span = first.args[position]}
        <ArgumentControl
          stage={first.name}
          {argument}
          text={span ? pipeline.text(span) : null}
          onchange={(text, gesture) =>
            hold(pipeline.setArgument(1, position, text).slice(first.from + 1), gesture)}
        />
      {/each}
    </div>
  {/if}
  <TextField
    label="Stage as code"
    help="One stage, or several with dots between them. Enter keeps it."
    maxlength={1000}
    invalid={Boolean(error)}
    bind:value={typed}
    onenter={takeTyped}
    onblur={takeTyped}
  />
  <p role="status">{error?.message.replaceAll('`', '') ?? ''}</p>
  <Select
    label="Acts on"
    help="The part whose pattern gets the stage."
    value={part}
    options={partOptions}
    onchange={(next) => instrument.send({ type: 'setThrow', pad, part: next })}
  />
</div>

<style>
  .editor {
    display: grid;
    grid-template-columns: 14rem;
    gap: 0.375rem;
  }
  .result {
    height: 4rem;
    padding: var(--space-2);
  }
  .arguments {
    display: flex;
    gap: var(--space-1);
  }
  .editor :global(input) {
    font-family: var(--font-code);
  }
  p {
    color: var(--danger);
    font-size: var(--text-s);
  }
  p:empty {
    margin-top: -0.375rem;
  }
</style>
