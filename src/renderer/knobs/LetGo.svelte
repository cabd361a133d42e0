<script lang="ts">
  import ActionButton from '../bar/ActionButton.svelte';
  import { hands } from '../keys/hands.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';

  const latched = $derived(instrument.status.parts.some((part) => part.latched.length > 0));

  /** To a player, a typed chord that plays by itself is latched too. */
  function letGo(): void {
    hands.stand([]);
    void instrument.act('unlatch');
  }
</script>

<ActionButton
  action="unlatch"
  help="Let go of the latched chord. Hold stays on for the next one (Shift+{capOf('KeyQ')})."
  onclick={letGo}
  disabled={!latched && hands.standing.length === 0 && !view.learnMode}
>
  Let go
</ActionButton>
