<script lang="ts">
  import ChordLoop from './ChordLoop.svelte';
  import ClipExport from './ClipExport.svelte';
</script>

<div>
  <ChordLoop />
  <ClipExport />
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / min(22rem, 42%) minmax(0, 1fr);
    gap: var(--space-4);
  }
</style>
