<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { capOf } from '../keys/key-caps.svelte';
  import ParamControl from '../kit/ParamControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import ActionButton from './ActionButton.svelte';
  import Tempo from './Tempo.svelte';

  const { running, countingIn } = $derived(instrument.status);
</script>

<div class="transport" role="group" aria-label="Transport">
  <ActionButton
    action="start"
    icon={countingIn ? Hourglass : Play}
    class={{ waiting: countingIn }}
    pressed={running || countingIn}
    aria-busy={countingIn}
    help={countingIn
      ? 'Waiting for the Link session’s next bar.'
      : 'Start the transport from the top, so that steps fall on its grid (Space).'}
  />
  <ActionButton action="stop" icon={Square} help="Stop the transport and the pattern (Space)." />
  <ActionButton
    action="continue"
    icon={StepForward}
    help="Go on from where the transport stopped (Shift+Space)."
  />
  <Tempo />
  <ActionButton action="tap" help="Tap a few beats to set the tempo ({capOf('KeyB')}).">
    Tap
  </ActionButton>
  <ParamControl target={{ kind: 'song', param: 'metre' }} look="field" hideLabel />
</div>

<style>
  .transport {
    display: flex;
    gap: 0.1875rem;
  }
  .transport :global(.lucide) {
    width: 0.8rem;
    fill: currentColor;
  }
</style>
