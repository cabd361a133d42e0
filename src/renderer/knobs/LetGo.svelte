<script lang="ts">
  import ActionButton from '../bar/ActionButton.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';

  const latched = $derived(instrument.status.parts.some((part) => part.latched.length > 0));
</script>

<ActionButton
  action="unlatch"
  help="Let go of the latched chord. Hold stays on for the next one (Shift+{capOf('KeyQ')})."
  disabled={!latched && !view.learnMode}
>
  Let go
</ActionButton>
