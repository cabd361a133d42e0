<!-- Only the rows in view exist, so the list costs the same however long it is. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { clamp } from '../../core/numbers';
  import type { LibraryEntry } from '../../protocol/state';
  import { instrument } from '../state/instrument.svelte';
  import { browsing } from './browsing.svelte';
  import PresetRow from './PresetRow.svelte';

  let { entries, chosen }: { entries: readonly LibraryEntry[]; chosen: LibraryEntry } = $props();

  const ROW_REM = 2.625;
  const SPARE_ROWS = 4;

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  let viewHeight = $state(0);
  let rowHeight = $state(0);

  const chosenIndex = $derived(entries.indexOf(chosen));
  const rowsInView = $derived(rowHeight ? Math.ceil(viewHeight / rowHeight) : 0);
  const shown = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / (rowHeight || 1)) - SPARE_ROWS);
    const end = Math.min(entries.length, first + rowsInView + 2 * SPARE_ROWS);
    const indexes = Array.from({ length: end - first }, (_, offset) => first + offset);
    // The chosen row holds the focus, so it stays when it scrolls out of view.
    if (!indexes.includes(chosenIndex)) indexes.push(chosenIndex);
    return indexes.sort((a, b) => a - b).map((index) => ({ index, entry: entries[index]! }));
  });

  const chosenButton = (): HTMLElement | null => viewport.querySelector('[aria-current="true"]');

  $effect(() => {
    if (chosenIndex >= 0) untrack(chosenButton)?.scrollIntoView({ block: 'nearest' });
  });

  function choose({ id }: LibraryEntry): void {
    browsing.presetId = id;
    const { auditionId } = instrument.state;
    if (auditionId && auditionId !== id) void instrument.send({ type: 'audition', id });
  }

  /** Moves the highlight, and leaves the focus where it is. */
  export function step(rows: number): void {
    choose(entries[clamp(chosenIndex + rows, 0, entries.length - 1)]!);
  }

  export function focus(): void {
    chosenButton()?.focus();
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: rowsInView - 1,
      PageUp: 1 - rowsInView,
      End: Infinity,
      Home: -Infinity,
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    step(move);
    await tick();
    focus();
  }
</script>

<div
  class="viewport sunk"
  style:--row="{ROW_REM}rem"
  bind:this={viewport}
  bind:clientHeight={viewHeight}
  onscroll={() => (scrollTop = viewport.scrollTop)}
>
  <!-- A rem changes with the window, and is seldom a whole number of pixels. -->
  <div
    class="ruler"
    bind:contentRect={null, (box: DOMRectReadOnly | undefined) => (rowHeight = box?.height ?? 0)}
  ></div>
  <ul aria-label="Presets" style:height="{entries.length * ROW_REM}rem">
    <!-- Keyed by place, so that a key typed in the search changes texts and builds no row. -->
    {#each shown as { index, entry } (index)}
      <li style:top="{index * ROW_REM}rem" aria-posinset={index + 1} aria-setsize={entries.length}>
        <PresetRow {entry} chosen={entry === chosen} onchoose={() => choose(entry)} {onkeydown} />
      </li>
    {/each}
  </ul>
</div>

<style>
  .viewport {
    position: relative;
    flex: 1 1 0;
    min-height: calc(3 * var(--row));
    overflow-y: auto;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .ruler {
    position: absolute;
    width: 100%;
    height: var(--row);
  }
</style>
