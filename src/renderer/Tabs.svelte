<script lang="ts">
  import ChevronsDown from '@lucide/svelte/icons/chevrons-down';
  import ChevronsUp from '@lucide/svelte/icons/chevrons-up';
  import ClipsTab from './clips/ClipsTab.svelte';
  import FigureTab from './figure/FigureTab.svelte';
  import { chooseByArrows } from './kit/arrow-keys';
  import Button from './kit/Button.svelte';
  import LanesTab from './lanes/LanesTab.svelte';
  import PatternTab from './pattern/PatternTab.svelte';
  import ScoreTab from './score/ScoreTab.svelte';
  import { view, type Tab } from './state/view.svelte';

  /** The chosen tab takes only the height that it needs. */
  let { slim }: { slim: boolean } = $props();

  const TABS: readonly { id: Tab; name: string; help: string }[] = [
    { id: 'lanes', name: 'Lanes', help: 'Draw rests, accents, octaves and more, step by step.' },
    { id: 'pattern', name: 'Pattern', help: 'Open the style and change how it is built.' },
    {
      id: 'figure',
      name: 'Figure',
      help: 'Play or draw a figure, and make it a style of your own.',
    },
    { id: 'score', name: 'Score', help: 'See the arpeggio as sheet music, and export it.' },
    {
      id: 'clips',
      name: 'Clips',
      help: 'Loop a chord chart, or drag out what you have played as MIDI.',
    },
  ];
</script>

<section class={['panel', { slim }]} aria-label="Editors">
  <div class="head abreast">
    <div role="tablist" aria-label="Editors">
      {#each TABS as { id, name, help } (id)}
        <button
          type="button"
          role="tab"
          id="tab-{id}"
          title={help}
          aria-selected={view.tab === id}
          tabindex={view.tab === id ? 0 : -1}
          onclick={() => (view.tab = id)}
          onkeydown={chooseByArrows}
        >
          {name}
        </button>
      {/each}
    </div>
    {#if !slim}<Button
        icon={view.tabGrown ? ChevronsDown : ChevronsUp}
        variant="ghost"
        label={view.tabGrown ? 'Shrink the editor' : 'Grow the editor'}
        help="Let the editor grow over the visualizer, or give the room back."
        onclick={() => (view.tabGrown = !view.tabGrown)}
      />{/if}
  </div>
  <div role="tabpanel" aria-labelledby="tab-{view.tab}">
    {#if view.tab === 'lanes'}
      <LanesTab />
    {:else if view.tab === 'pattern'}
      <PatternTab />
    {:else if view.tab === 'figure'}
      <FigureTab />
    {:else if view.tab === 'score'}
      <ScoreTab />
    {:else}
      <ClipsTab />
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .head {
    justify-content: space-between;
    padding: 0 var(--space-1);
    border-bottom: 1px solid var(--line);
  }
  [role='tab'] {
    height: 1.875rem;
    padding: 0 var(--space-3);
    color: var(--text-faint);
    font-weight: 580;
  }
  [role='tab']:hover {
    color: var(--text);
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  /* The one child fills this box, and can ask for its size with container queries. */
  [role='tabpanel'] {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    margin: var(--space-2);
    container-type: size;
  }
  .slim [role='tabpanel'] {
    margin: 0.375rem;
    container-type: inline-size;
  }
</style>
