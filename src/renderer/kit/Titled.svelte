<!-- A panel with a title, whose content fills the rest of it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Sits opposite the title. */
    actions?: Snippet;
    children: Snippet;
  }

  let { title, actions, children }: Props = $props();
</script>

<section class="panel" aria-label={title}>
  <header class="abreast">
    <h2 class="title">{title}</h2>
    {@render actions?.()}
  </header>
  <div>{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template: 1.625rem minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    padding: 0 0.375rem 0.375rem;
  }
  header {
    --control: 1.375rem;
  }
  h2 {
    margin: 0 auto 0 var(--space-1);
  }
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
