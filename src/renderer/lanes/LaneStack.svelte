<!-- The lanes in use, one under the other on one ruler. -->
<script lang="ts">
  import { view } from '../state/view.svelte';
  import { followPlayhead } from './follow-playhead.svelte';
  import LaneEditor from './LaneEditor.svelte';
  import { lanes } from './lanes.svelte';
  import Playhead from './Playhead.svelte';
  import { LEAST_LANE, RULER_HEIGHT, stackOf } from './stack';

  /** The room for the notes and the lanes together, and the width of the steps, in rem. */
  let { room, width }: { room: number; width: number } = $props();

  /** A narrower step has no room for its figures. */
  const ROOMY_STEP = 1.5;
  const STEPS_A_GROUP = 4;

  lanes.follow();
  const playhead = followPlayhead();

  const wanted = $derived(view.tab === 'lanes' ? lanes.inView : lanes.inUse);
  const { shown, height } = $derived(stackOf(wanted, lanes.chosen, room));
  const ruler = $derived(Math.max(...shown.map((lane) => lanes.valuesOf(lane).length)));
  const roomy = $derived(width / ruler >= ROOMY_STEP);
  const left = $derived(wanted.length - shown.length);
  const rows = $derived(
    shown.map((lane) => `minmax(${LEAST_LANE}rem, ${lane === lanes.enlarged ? 2 : 1}fr)`),
  );
</script>

{#if shown.length > 0}
  <div
    class="stack"
    role="group"
    aria-label="Lanes"
    style:height="{RULER_HEIGHT + height}rem"
    style:grid-template-rows="{RULER_HEIGHT}rem {rows.join(' ')}"
    style:--ruler={ruler}
  >
    <div class="corner abreast">
      {#if left > 0}
        <button
          type="button"
          title="Show the other lanes in use."
          onclick={() => {
            // Under the Lanes tab there is no more room to give, so they take turns.
            const next = wanted.slice(wanted.indexOf(shown.at(-1)!) + 1)[0];
            if (view.tab === 'lanes') lanes.choose(next ?? wanted[shown.length - 1]!);
            view.tab = 'lanes';
          }}
        >
          {left} more {left === 1 ? 'lane' : 'lanes'}
        </button>
      {/if}
    </div>
    <div class={['ruler', { roomy }]} aria-hidden="true">
      {#each { length: ruler }, column (column)}
        {@const first = column % STEPS_A_GROUP === 0}
        <span class={{ first }}>{roomy || (first && column < ruler - 1) ? column + 1 : ''}</span>
      {/each}
      {#if playhead.step !== null}<Playhead column={playhead.step % ruler} />{/if}
    </div>
    {#each shown as lane (lane)}
      <LaneEditor {lane} {ruler} {roomy} playhead={playhead.step} />
    {/each}
  </div>
{/if}

<style>
  .stack {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: var(--side) minmax(0, 1fr);
    border-radius: 0 0 var(--corner) var(--corner);
    contain: strict;
  }
  .corner,
  .ruler {
    border-top: 1px solid var(--line);
    background: var(--panel);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .corner {
    border-right: 1px solid var(--line);
  }
  button {
    flex: 1;
    height: 100%;
    padding: 0 var(--space-3);
    color: var(--accent);
    text-align: left;
  }
  .ruler {
    position: relative;
    display: grid;
    grid-template-columns: repeat(var(--ruler), minmax(0, 1fr));
    place-items: center;
  }
  .ruler:not(.roomy) {
    justify-items: start;
  }
  .first {
    color: var(--text-dim);
    font-weight: 650;
  }
</style>
