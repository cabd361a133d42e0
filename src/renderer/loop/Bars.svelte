<!-- The loop's bars, in rows as on a chart. -->
<script lang="ts">
  import type { Outline, OutlineBar } from '../../core/theory/outline';
  import { instrument } from '../state/instrument.svelte';
  import { loopPlace } from './place.svelte';

  let { outline }: { outline: Outline } = $props();

  /** More letters than this in a bar, and only two bars fit in a row. */
  const NARROW_BAR = 5;

  let list: HTMLElement;
  /** The bar that was asked for, until its bar line comes. */
  let cued: number | undefined = $state();
  let focused = $state(0);

  // Every change of state brings a new copy of the outline, and must not redraw hundreds of bars.
  const drawn = $derived(JSON.stringify(outline.bars));
  const bars: OutlineBar[] = $derived(JSON.parse(drawn));
  const namesOf = ({ chords }: OutlineBar): string => chords.map(({ name }) => name).join(' ');
  const columns = $derived(bars.some((bar) => namesOf(bar).length > NARROW_BAR) ? 2 : 4);

  const beat = $derived(loopPlace() ?? -1);
  const current = $derived(bars.findIndex(({ from, to }) => from <= beat && beat < to));

  $effect(() => {
    const bar = list.children[current];
    cued = undefined;
    if (!(bar instanceof HTMLElement) || list.matches(':has(:focus-visible)')) return;
    // The row after stays in view too, for reading ahead.
    const below = bar.offsetTop + 2 * bar.offsetHeight - list.clientHeight;
    if (bar.offsetTop < list.scrollTop || below > list.scrollTop) list.scrollTop = bar.offsetTop;
  });

  function goTo(at: number): void {
    focused = cued = at;
    void instrument.send({ type: 'locateLoop', beat: bars[at]!.from });
  }

  function onkeydown(event: KeyboardEvent, at: number): void {
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - columns,
      ArrowDown: at + columns,
      Home: 0,
      End: bars.length - 1,
    };
    const to = moves[event.key];
    if (to === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (!bars[to]) return;
    focused = to;
    list.children[to]!.querySelector('button')!.focus();
  }
</script>

<ol bind:this={list} style:--columns={Math.min(columns, bars.length)} aria-label="Bars">
  {#each bars as bar, at (at)}
    {@const playing = at === current}
    <li>
      <button
        type="button"
        class:cued={at === cued}
        title="Bar {at + 1}: {namesOf(bar)}. Click to go there on the next bar line."
        aria-label="Bar {at + 1}: {namesOf(bar)}"
        aria-current={playing ? 'step' : undefined}
        tabindex={at === Math.min(focused, bars.length - 1) ? 0 : -1}
        onclick={() => goTo(at)}
        onkeydown={(event) => onkeydown(event, at)}
      >
        {#if bar.metre}<small>{bar.metre}</small>{/if}
        {#each bar.chords as { name, from }, place (place)}
          {@const to = bar.chords[place + 1]?.from ?? bar.to}
          <span class:lit={playing && from <= beat && beat < to} style:flex-grow={to - from}>
            {name}
          </span>
        {/each}
        {#if playing}
          <i class="playhead" style:scale="{(beat - bar.from) / (bar.to - bar.from)} 1"></i>
        {/if}
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    position: relative;
    display: grid;
    grid-auto-rows: minmax(min-content, 3rem);
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 2px;
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
    contain: strict;
  }
  li {
    display: flex;
  }
  button {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    align-items: center;
    width: 100%;
    min-height: 1.75rem;
    padding: 0.125rem 0.125rem 0.2rem 0;
    overflow: hidden;
    border-radius: 0.25rem;
    background: var(--well);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 600;
    line-height: 1.1;
    text-align: left;
    contain: content;
  }
  button:hover {
    background: var(--raised);
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--text);
  }
  .cued {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  span {
    flex: 1 1 auto;
    overflow-wrap: anywhere;
    padding-left: 0.3rem;
  }
  span:only-of-type {
    font-size: var(--text-m);
  }
  .lit {
    color: var(--accent);
  }
  small {
    padding-left: 0.3rem;
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .playhead {
    position: absolute;
    inset: auto 0 0;
    height: 3px;
    background: var(--accent);
    transform-origin: left;
  }
</style>
