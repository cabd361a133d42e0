<script lang="ts">
  import Desk from './Desk.svelte';
  import ShortcutsPanel from './help/ShortcutsPanel.svelte';
  import Toasts from './help/Toasts.svelte';
  import ComputerKeys from './keys/ComputerKeys.svelte';
  import LearnMode from './learn/LearnMode.svelte';
  import DropZone from './library/DropZone.svelte';
  import LibraryPanel from './library/LibraryPanel.svelte';
  import RigPanel from './rig/RigPanel.svelte';
  import StageView from './stage/StageView.svelte';
  import { instrument } from './state/instrument.svelte';
  import { showView } from './state/show-view';
  import { view } from './state/view.svelte';

  $effect(() => instrument.onView(showView));
</script>

{#if instrument.ready}
  <div class="app" data-part={instrument.partIndex + 1}>
    <Desk />
    {#if view.stage}<StageView />{/if}

    {#if view.panel === 'library' && view.stage}
      <LibraryPanel />
    {:else if view.panel === 'rig'}
      <RigPanel />
    {:else if view.panel === 'shortcuts'}
      <ShortcutsPanel />
    {/if}

    <ComputerKeys />
    <DropZone />
  </div>
{/if}
<div class={['messages', { staged: view.stage, lowered: view.tabGrown }]}>
  {#if view.learnMode}<LearnMode />{/if}
  <Toasts />
</div>

<style>
  /* Over the far end of the visualizer: clear of the chord, the sounding step and any drawer. */
  .messages {
    position: fixed;
    top: calc(var(--bar-height) + 3.5rem);
    right: var(--space-4);
    z-index: 40;
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    align-items: end;
    width: 28rem;
    pointer-events: none;
  }
  .lowered {
    margin-top: 2rem;
  }
  .staged {
    inset: auto 2rem 15rem auto;
    width: 36rem;
    font-size: 1.25rem;
  }
  .app:has(:global(aside)) + .messages {
    right: calc(var(--drawer-width) + var(--space-4));
  }
  .app:has(:global(aside.docked)) + .messages {
    right: calc(var(--library-width) + var(--space-5));
    width: 22rem;
  }
</style>
