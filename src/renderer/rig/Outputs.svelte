<script lang="ts">
  import { LATENCY } from '../../core/rig/controls';
  import Button from '../kit/Button.svelte';
  import Knob from '../kit/Knob.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { outputActivity } from './activity.svelte';
  import PortRow from './PortRow.svelte';
  import Rack from './Rack.svelte';
  import { editRig, withPort } from './set-rig';

  const { ports, rig, preset } = $derived(instrument.state);

  const partsOn = (name: string): number[] =>
    preset.parts.flatMap((part, index) => ((part.output ?? rig.output) === name ? index : []));

  function setLatency(output: string, ms: number): Promise<unknown> {
    return editRig(({ latencies }) => {
      const others = latencies.filter((latency) => latency.output !== output);
      return { latencies: ms === 0 ? others : [...others, { output, ms }] };
    });
  }
</script>

<div class="outputs">
  <Rack title="Outputs" empty={!ports.outputs.length && 'Plug in a synth and it appears here.'}>
    {#snippet aside()}<span class="caption offset">Offset</span>{/snippet}
    {#each ports.outputs as port (port.name)}
      {@const { name } = port}
      {@const main = rig.output === name}
      {@const clocked = rig.clockOutputs.includes(name)}
      <PortRow {port} lit={outputActivity.has(name)} parts={partsOn(name)}>
        <Button
          label="Main output: {name}"
          help="Parts with no output of their own play here."
          pressed={main}
          onswitch={(on) => editRig(() => ({ output: on ? name : null }))}
        >
          Main
        </Button>
        <Button
          label="Clock to {name}"
          help="Send MIDI clock here, with Start, Stop, Continue and Song Position."
          pressed={clocked}
          onswitch={(on) =>
            editRig(({ clockOutputs }) => ({ clockOutputs: withPort(clockOutputs, name, on) }))}
        >
          Clock
        </Button>
        <Knob
          look="field"
          hideLabel
          param={{ ...LATENCY, label: `${LATENCY.label} of ${name}` }}
          value={rig.latencies.find(({ output }) => output === name)?.ms ?? LATENCY.default}
          onchange={(ms) => setLatency(name, Number(ms))}
        />
      </PortRow>
    {/each}
  </Rack>
</div>

<style>
  .outputs {
    --field-width: 4.5rem;
  }
  .offset {
    width: var(--field-width);
    text-align: center;
  }
</style>
