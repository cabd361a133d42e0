<!-- The column of what is played with the hands that are not on the keys. -->
<script lang="ts">
  import Titled from './kit/Titled.svelte';
  import LoopPanel from './loop/LoopPanel.svelte';
  import Throws from './perform/Throws.svelte';
  import StylePanel from './styles/StylePanel.svelte';
</script>

<div>
  <StylePanel />
  <Titled title="Throws"><Throws /></Titled>
  <Titled title="Loop"><LoopPanel /></Titled>
</div>

<style>
  div {
    display: grid;
    grid-template: auto minmax(6.5rem, min(18vh, 11rem)) minmax(7rem, 1fr) / minmax(0, 1fr);
    gap: var(--seam);
  }
</style>
