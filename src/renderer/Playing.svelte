<!-- The column of what is played with the hands that are not on the keys. -->
<script lang="ts">
  import Titled from './kit/Titled.svelte';
  import LoopPanel from './loop/LoopPanel.svelte';
  import StylePanel from './styles/StylePanel.svelte';
</script>

<div>
  <StylePanel />
  <Titled title="Throws"><span></span></Titled>
  <Titled title="Loop"><LoopPanel /></Titled>
</div>

<style>
  div {
    display: grid;
    grid-template: auto minmax(6.5rem, min(19vh, 11rem)) minmax(5.5rem, 1fr) / minmax(0, 1fr);
    gap: var(--seam);
  }
</style>
