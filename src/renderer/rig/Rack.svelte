<!-- A captioned list in a well, or a line on what to do while it is empty. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Shown in place of the list. */
    empty: string | false;
    /** Sits opposite the caption. */
    aside?: Snippet;
    children: Snippet;
  }

  let { title, empty, aside, children }: Props = $props();
</script>

<section>
  <header class="abreast">
    <h3 class="title">{title}</h3>
    {#if !empty}{@render aside?.()}{/if}
  </header>
  {#if empty}
    <p>{empty}</p>
  {:else}
    <ul aria-label={title}>{@render children()}</ul>
  {/if}
</section>

<style>
  header {
    gap: var(--space-2);
    padding: 0 var(--space-2) var(--space-1) 0;
  }
  h3 {
    margin-right: auto;
  }
  ul,
  p {
    margin: 0;
    padding: 0;
    border-radius: var(--radius);
    background: var(--well);
    list-style: none;
  }
  p {
    padding: var(--space-3);
    color: var(--text-dim);
    font-size: var(--text-s);
    line-height: 1.45;
  }
</style>
