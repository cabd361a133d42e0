<!-- Where everything stands, outside the stage view. -->
<script lang="ts">
  import TopBar from './bar/TopBar.svelte';
  import Keyboard from './keys/Keyboard.svelte';
  import Pads from './keys/Pads.svelte';
  import Knobs from './knobs/Knobs.svelte';
  import LibraryPanel from './library/LibraryPanel.svelte';
  import Parts from './parts/Parts.svelte';
  import Playing from './Playing.svelte';
  import SignalPath from './rig/SignalPath.svelte';
  import { view } from './state/view.svelte';
  import Tabs from './Tabs.svelte';
  import Visualizer from './visualizer/Visualizer.svelte';

  /** The lanes are edited under the notes, so their tab needs only a row of tools. */
  const slim = $derived(view.tab === 'lanes');

  // A menu would stay open, unseen, behind the stage view.
  $effect(() => {
    if (view.stage) document.querySelector<HTMLElement>(':popover-open')?.hidePopover();
  });
</script>

<div class="desk" hidden={view.stage}>
  <TopBar />
  <main>
    <div class="parts"><Parts /><SignalPath /></div>
    <div class="playing"><Playing /></div>
    <div class={['music', { slim, grown: view.tabGrown && !slim }]}>
      <div class="notes"><Visualizer /></div>
      <Tabs {slim} />
    </div>
    <div class="knobs"><Knobs /></div>
    {#if view.panel === 'library' && !view.stage}
      <div class="library"><LibraryPanel docked /></div>
    {/if}
    <div class="keys"><Pads /><Keyboard /></div>
  </main>
</div>

<style>
  .desk:not([hidden]) {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: var(--least-width);
    height: 100vh;
    min-height: var(--least-height);
    padding: 0 var(--space-2) var(--space-2);
  }
  main {
    display: grid;
    grid-template:
      'parts parts parts' var(--parts-height)
      'playing music library' minmax(0, 1fr)
      'knobs knobs library' 6.5rem
      'keys keys keys' clamp(5.5rem, 12.5vh, 7rem)
      / clamp(15.5rem, 21.5vw, 21rem) minmax(0, 1fr) auto;
    row-gap: var(--seam);
  }
  main > div,
  .notes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--seam);
  }
  /* What changes with each step is laid out and painted without the rest. */
  .playing,
  .notes,
  .keys {
    contain: strict;
  }
  main > .parts {
    grid-area: parts;
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .playing {
    grid-area: playing;
    margin-right: var(--seam);
  }
  main > .music {
    grid-area: music;
    grid-template-rows: minmax(0, 1fr) clamp(14.5rem, 33vh, 19rem);
  }
  main > .slim {
    grid-template-rows: minmax(0, 1fr) auto;
  }
  main > .grown {
    grid-template-rows: minmax(0, 1fr);
  }
  .grown .notes {
    display: none;
  }
  .knobs {
    grid-area: knobs;
  }
  .library {
    grid-area: library;
    width: var(--library-width);
    margin-left: var(--seam);
  }
  main > .keys {
    grid-area: keys;
    grid-template-columns: minmax(31rem, 5fr) minmax(0, 7fr);
  }
</style>
