<!-- Fills its place in a row. -->
<script lang="ts">
  import ActionButton from '../bar/ActionButton.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import { instrument } from '../state/instrument.svelte';
</script>

<div>
  <ActionButton
    action="hold"
    help="Keep the chord after the keys are released, in every part ({capOf('KeyQ')})."
    pressed={instrument.state.preset.parts.every((part) => part.hold)}
  >
    <span>Hold</span>
  </ActionButton>
</div>

<style>
  div {
    display: grid;
    flex: 1;
    --control: auto;
  }
  span {
    font-size: 1.4em;
    font-weight: 700;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  div :global([aria-pressed='false']) {
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--accent) 50%, transparent);
    color: var(--accent);
  }
</style>
