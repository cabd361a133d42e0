<!-- The figure of each part, one under another, in its colour. -->
<script lang="ts">
  import type { LibraryEntry } from '../../protocol/state';
  import Contour from '../styles/Contour.svelte';

  let { patterns }: Pick<LibraryEntry, 'patterns'> = $props();
</script>

<span class="picture" style:--dash={patterns.length > 2 ? 1.5 : 2.25}>
  {#each patterns as { pattern, knobs }, part (part)}
    <span data-part={part + 1}><Contour {pattern} {knobs} squeezed /></span>
  {/each}
</span>

<style>
  .picture {
    display: grid;
    flex: none;
    grid-auto-rows: minmax(0, 1fr);
    gap: 2px;
    width: 4.25rem;
    height: 2rem;
  }
  [data-part] {
    color: var(--accent);
  }
</style>
