<!-- A side panel that leaves the instrument playable beside it. Escape closes it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { view } from '../state/view.svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** It fills a place of its own, where otherwise it lies over the screen's right edge. */
    docked?: boolean;
    /** Sits in the header, beside the title. */
    actions?: Snippet;
    /** Laid out as a column that scrolls. */
    children: Snippet;
  }

  let { title, docked, actions, children }: Props = $props();

  function borrowFocus(drawer: HTMLElement): () => void {
    const opener = document.activeElement;
    if (!drawer.contains(opener)) drawer.focus();
    return () => {
      const unclaimed = document.activeElement === document.body;
      if (opener instanceof HTMLElement && (unclaimed || drawer.matches(':focus-within'))) {
        opener.focus();
      }
    };
  }
</script>

<aside class={['stacked panel', { docked }]} aria-label={title} tabindex="-1" {@attach borrowFocus}>
  <header class="abreast">
    <h2>{title}</h2>
    {@render actions?.()}
    <Button
      icon={X}
      variant="ghost"
      label="Close"
      help="Close this panel (Esc)."
      onclick={() => (view.panel = null)}
    />
  </header>
  <div class="body stacked">{@render children()}</div>
</aside>

<style>
  aside {
    min-height: 0;
    outline: 0;
    container-type: inline-size;
  }
  aside:not(.docked) {
    position: fixed;
    /* Below the way from keys to sound, which shows what a choice of ports has done. */
    inset: calc(var(--bar-height) + var(--parts-height) + var(--seam)) var(--space-2) var(--space-2)
      auto;
    z-index: 20;
    width: var(--drawer-width);
    max-width: calc(100vw - 1rem);
    border-color: var(--line-strong);
    box-shadow: var(--shadow);
  }
  header {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  h2 {
    margin-right: auto;
    font-size: var(--text-l);
    font-weight: 620;
  }
  .body {
    flex: 1;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
  }
  .docked header {
    padding: 0.3125rem 0.3125rem 0.3125rem 0.625rem;
  }
  .docked .body {
    gap: var(--space-2);
    padding: var(--space-2);
  }
</style>
