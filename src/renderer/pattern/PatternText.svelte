<script lang="ts">
  import { untrack } from 'svelte';
  import { draft } from './draft.svelte';
  import { openEditor, showDraft } from './editor';

  function editor(parent: HTMLElement): () => void {
    const view = untrack(() => openEditor(parent));
    $effect(() => showDraft(view));
    return () => view.destroy();
  }
</script>

<div
  class="sunk"
  class:faulty={draft.error}
  title="The pattern as text. A dot lists what can follow; Escape gives the keys back to playing."
  {@attach editor}
></div>

<style>
  div {
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    cursor: text;
  }
  div:focus-within {
    border-color: var(--accent);
  }
  div.faulty {
    border-color: var(--danger);
  }
</style>
