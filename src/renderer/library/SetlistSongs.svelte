<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { Setlist } from '../../protocol/state';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { browsing } from './browsing.svelte';

  let { setlist }: { setlist: Setlist } = $props();

  let list: HTMLElement | undefined = $state();
  let dragged: number | undefined = $state();
  let landing: number | undefined = $state();

  const place = $derived(
    instrument.state.setlist?.id === setlist.id ? instrument.state.setlist : undefined,
  );
  const position = $derived(place?.onList ? place.position : -1);
  const length = $derived(setlist.presets.length);

  $effect(() => list?.children[position]?.scrollIntoView({ block: 'nearest' }));

  function move(from: number, to: number): Promise<unknown> {
    return browsing.editSetlist(({ presets }) => ({
      presets: presets.toSpliced(from, 1).toSpliced(to, 0, ...presets.slice(from, from + 1)),
    }));
  }

  /** The focus goes with the preset, so that a key can carry it several places. */
  async function nudge(from: number, direction: 'up' | 'down'): Promise<void> {
    const to = from + (direction === 'up' ? -1 : 1);
    await move(from, to);
    await tick();
    const row = list?.children[to];
    const button = row?.querySelector(`.${direction}:enabled`) ?? row?.querySelector('.song');
    (button as HTMLElement | null)?.focus();
  }

  function remove(index: number): void {
    void browsing.editSetlist(({ presets }) => ({ presets: presets.toSpliced(index, 1) }));
  }

  function dragOver(event: DragEvent, index: number): void {
    if (dragged === undefined) return;
    event.preventDefault();
    landing = index;
  }
</script>

{#if length === 0}
  <p>This setlist is empty. Add the open preset, or find one below.</p>
{:else}
  <ol bind:this={list} aria-label="Presets in the setlist">
    {#each setlist.presets as id, index (index)}
      {@const entry = browsing.entries.get(id)}
      {@const name = entry?.name ?? `Missing: ${id}`}
      <li
        class={{ current: index === position, landing: index === landing, missing: !entry }}
        draggable="true"
        ondragstart={() => (dragged = index)}
        ondragenter={(event) => dragOver(event, index)}
        ondragover={(event) => dragOver(event, index)}
        ondrop={() => dragged !== undefined && move(dragged, index)}
        ondragend={() => (dragged = landing = undefined)}
      >
        <button
          type="button"
          class="song"
          title={entry
            ? 'Go on with the setlist from here. Drag to move it.'
            : 'This preset is no longer in the library. Bring it back, or remove it here.'}
          aria-current={index === position}
          aria-disabled={!entry}
          onclick={() =>
            entry && instrument.send({ type: 'useSetlist', id: setlist.id, position: index })}
        >
          <span class="number">{index + 1}</span>
          <b class="ellipsis">{name}</b>
          {#if entry}<small>
              {index === place?.next ? 'Next' : `${Math.round(entry.bpm)} BPM`}
            </small>{/if}
        </button>
        <Button
          icon={ArrowUp}
          variant="ghost"
          class="up"
          label="Move {name} up"
          help="Move it one place earlier."
          disabled={index === 0}
          onclick={() => nudge(index, 'up')}
        />
        <Button
          icon={ArrowDown}
          variant="ghost"
          class="down"
          label="Move {name} down"
          help="Move it one place later."
          disabled={index === length - 1}
          onclick={() => nudge(index, 'down')}
        />
        <Button
          icon={X}
          variant="ghost"
          label="Remove {name}"
          help="Take it out of the setlist. It stays in the library."
          onclick={() => remove(index)}
        />
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol,
  p {
    flex: 1 1 0;
    min-height: 7rem;
    margin: 0;
    padding: 0;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--well);
  }
  p {
    display: grid;
    place-items: center;
    color: var(--text-dim);
  }
  li {
    display: flex;
    align-items: center;
    height: 2.375rem;
    padding-right: var(--space-1);
    border-bottom: 1px solid var(--panel);
  }
  li:hover {
    background: var(--panel);
  }
  li.current {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .landing {
    outline: 1px dashed var(--accent);
    outline-offset: -1px;
  }
  .song {
    display: flex;
    flex: 1;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
    height: 100%;
    padding-right: var(--space-2);
  }
  .number {
    flex: none;
    min-width: 1.5rem;
    color: var(--text-dim);
    text-align: right;
  }
  b {
    font-weight: 580;
  }
  .current :is(b, .number) {
    color: var(--accent);
  }
  .missing b {
    color: var(--warning);
    font-style: italic;
  }
  small {
    flex: none;
    margin-left: auto;
    color: var(--text-dim);
    font-size: var(--text-xs);
  }
</style>
