<!--
  The control for a declared parameter, wired to the instrument and to MIDI learn:
  <ParamControl target={{ kind: 'rig', param: 'volume' }} />, or target={partTarget('gate')}.
-->
<script lang="ts">
  import type { ParamValue } from '../../core/preset/param';
  import { parseSetting } from '../../core/preset/param-text';
  import { instrument } from '../state/instrument.svelte';
  import Knob from './Knob.svelte';
  import { PARAM_TABLES, setValues, valueAt, type ParamTarget } from './param-target';
  import Segmented from './Segmented.svelte';
  import Select from './Select.svelte';
  import Toggle from './Toggle.svelte';

  interface Props {
    target: ParamTarget;
    /** Left out, a number is a dial, a few choices are segments, and many are a menu. */
    look?: 'dial' | 'field' | 'select' | 'segmented';
    /** A shorter caption than the parameter's label. */
    caption?: string;
    hideLabel?: boolean;
    idle?: boolean;
  }

  let { target, look, caption, hideLabel, idle }: Props = $props();

  const MOST_SEGMENTS = 3;

  const param = $derived(PARAM_TABLES[target.kind][target.param]!);
  const value = $derived(valueAt(target));
  const shared = $derived({ label: param.label, help: param.help, hideLabel, target, onchange });

  function onchange(next: ParamValue, gesture?: string): Promise<unknown> {
    return setValues(target, { [target.param]: next }, gesture);
  }

  function ontype(text: string): void {
    const { middleC } = instrument.state.rig;
    void setValues(target, parseSetting(PARAM_TABLES[target.kind], target.param, text, middleC));
  }
</script>

{#if param.kind === 'toggle'}
  <Toggle {...shared} checked={Boolean(value)} />
{:else if param.kind === 'choice' && look !== 'dial' && look !== 'field'}
  {@const options = param.choices.map((choice) => ({ value: choice, label: choice }))}
  {#if look === 'segmented' || (!look && options.length <= MOST_SEGMENTS)}
    <Segmented {...shared} {caption} {value} {options} />
  {:else}
    <Select {...shared} {caption} {value} {options} />
  {/if}
{:else}
  <Knob
    look={look === 'field' ? 'field' : 'dial'}
    {param}
    {value}
    {caption}
    {hideLabel}
    {idle}
    {target}
    {onchange}
    {ontype}
  />
{/if}
