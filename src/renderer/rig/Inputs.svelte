<script lang="ts">
  import { isSequenced, type Rig } from '../../core/rig/rig';
  import Button from '../kit/Button.svelte';
  import Toggle from '../kit/Toggle.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { inputActivity } from './activity.svelte';
  import PortRow from './PortRow.svelte';
  import Rack from './Rack.svelte';
  import { editRig, withPort } from './set-rig';

  const { ports, rig } = $derived(instrument.state);

  /** The clock source has a switch of its own, so that it can be sequenced by default. */
  function sequence(rig: Rig, input: string, on: boolean): Partial<Rig> {
    if (input !== rig.clockInput) return { sequenced: withPort(rig.sequenced, input, on) };
    return { clockSequenced: on, sequenced: withPort(rig.sequenced, input, false) };
  }
</script>

<Rack title="Inputs" empty={!ports.inputs.length && 'Plug in a keyboard and it appears here.'}>
  {#snippet aside()}<span class="caption">Listen</span>{/snippet}
  {#each ports.inputs as port (port.name)}
    <PortRow {port} lit={inputActivity.has(port.name)}>
      <Button
        label="Sequenced: {port.name}"
        help="Its keys come from a clip or a sequencer. Steps then wait 3 ms, so that a chord which changes on the beat is heard on that beat. Leave it off for hands."
        pressed={isSequenced(rig, port.name)}
        onswitch={(on) => editRig((now) => sequence(now, port.name, on))}
      >
        Sequenced
      </Button>
      <Toggle
        label="Listen to {port.name}"
        help="Play and control Arpiter from this input. Several can be on at once."
        hideLabel
        checked={rig.inputs.includes(port.name)}
        onchange={(on) => editRig(({ inputs }) => ({ inputs: withPort(inputs, port.name, on) }))}
      />
    </PortRow>
  {/each}
</Rack>
