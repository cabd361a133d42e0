<!-- What the selected part listens to, and where it plays. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../kit/Button.svelte';
  import { partTarget } from '../kit/param-target';
  import ParamControl from '../kit/ParamControl.svelte';
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';

  const { ports, preset, rig } = $derived(instrument.state);
  const part = $derived(instrument.partIndex);
  const output = $derived(instrument.part.output);
  const outputs = $derived.by(() => {
    const here = ports.outputs.filter(({ status }) => status !== 'missing');
    const options = here.map(({ name }) => ({ value: name, label: name }));
    // A preset from another rig keeps its port until the player chooses one.
    if (output !== null && !here.some(({ name }) => name === output)) {
      options.push({ value: output, label: `Missing: ${output}` });
    }
    const main = ports.outputs.find(({ name }) => name === rig.output);
    return [{ value: null, label: main ? `Main: ${main.name}` : 'Preview only' }, ...options];
  });
</script>

<div class="routing">
  <div class="form">
    <h3 class="title">Listens to</h3>
    <ParamControl target={partTarget('inputChannel')} look="field" />
    <ParamControl target={partTarget('lowestKey')} look="field" />
    <ParamControl target={partTarget('highestKey')} look="field" />
    <ParamControl target={partTarget('mpe')} />
  </div>
  <div class="form">
    <h3 class="title">Plays to</h3>
    <Select
      label="Out"
      help="The MIDI port this part plays to. The main output is chosen with the ports."
      value={output}
      options={outputs}
      onchange={(output) => instrument.send({ type: 'setPart', part, values: { output } })}
    />
    <ParamControl target={partTarget('channel')} look="field" />
    <ParamControl target={partTarget('sound')} caption="Preview sound" />
    {#if preset.parts.length > 1}
      <Button
        icon={Trash}
        variant="danger"
        help="Remove this part. Undo brings it back."
        onclick={() => instrument.send({ type: 'removePart', part })}
      >
        Remove part {part + 1}
      </Button>
    {/if}
  </div>
</div>

<style>
  .routing {
    display: flex;
    gap: var(--space-4);
    --field-width: 3.5rem;
  }
  .form + .form {
    padding-left: var(--space-4);
    border-left: 1px solid var(--line);
    --field-width: 10rem;
  }
</style>
