<!-- A part's switch as a button that lights, where a Toggle would take too much room. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { PART_PARAMS } from '../../core/preset/controls';
  import Button from './Button.svelte';
  import { setValues, valueAt, type ParamTarget } from './param-target';

  interface Props extends Omit<ComponentProps<typeof Button>, 'help' | 'part'> {
    part: number;
    param: 'hold' | 'bypass' | 'mute' | 'solo';
  }

  let { part, param, ...rest }: Props = $props();

  const target: ParamTarget = $derived({ kind: 'part', part, param });
  const on = $derived(Boolean(valueAt(target)));
  const label = $derived(`${PART_PARAMS[param].label} part ${part + 1}`);
</script>

<Button
  {label}
  help="{label}. {PART_PARAMS[param].help}"
  pressed={on}
  {target}
  onswitch={(next) => setValues(target, { [param]: next })}
  {...rest}
/>
