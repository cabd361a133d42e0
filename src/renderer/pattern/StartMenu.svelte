<!-- What the pipeline starts from. -->
<script lang="ts">
  import { useOf } from '../../core/pattern/pipeline';
  import { titleOf, titleOfWord } from '../../core/pattern/titles';
  import { GLOBALS, kindOfWord } from '../../core/pattern/vocabulary';
  import Select from '../kit/Select.svelte';
  import { draft } from './draft.svelte';

  const STARTS = ['notes', 'played'].concat(
    [...GLOBALS.values()].filter((word) => kindOfWord(word) === 'source').map(({ name }) => name),
  );

  const { pipeline } = $derived(draft);
  const start = $derived(pipeline.stages[0]!);
  const options = $derived([
    ...(STARTS.includes(start.name)
      ? []
      : [{ value: start.name, label: titleOf(pipeline, start) }]),
    ...STARTS.map((name) => ({ value: name, label: titleOfWord(GLOBALS.get(name)!) })),
  ]);
</script>

<Select
  label="Start from"
  help="What the pattern starts from. {start.operator?.help ?? ''}"
  hideLabel
  value={start.name}
  {options}
  onchange={(name) => draft.edit(pipeline.startWith(useOf(GLOBALS.get(name)!)))}
/>
