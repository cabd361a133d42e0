<script lang="ts">
  import Headphones from '@lucide/svelte/icons/headphones';
  import Star from '@lucide/svelte/icons/star';
  import type { LibraryEntry } from '../../protocol/state';
  import { Ahead } from '../kit/ahead.svelte';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import PresetPicture from './PresetPicture.svelte';

  interface Props {
    entry: LibraryEntry;
    chosen: boolean;
    onchoose: () => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  let { entry, chosen, onchoose, onkeydown }: Props = $props();

  const { id, name, favourite } = $derived(entry);
  const open = $derived(instrument.state.presetId === id);
  const heard = $derived(instrument.state.auditionId === id);
  const tabindex = $derived(chosen ? 0 : -1);

  const starred = new Ahead(() => favourite);

  function star(on: boolean): void {
    starred.ask(on, instrument.send({ type: 'setFavourite', id, favourite: on }));
  }

  const load = (): void => void instrument.send({ type: 'loadPreset', id });

  function audition(): void {
    const next = heard ? null : id;
    onchoose();
    void instrument.send({ type: 'audition', id: next });
  }

  function onNameKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') load();
    else onkeydown(event);
  }
</script>

<div class={['row', { chosen, open }]}>
  <button
    type="button"
    class="star"
    title={favourite ? 'Remove from the favourites.' : 'Add to the favourites.'}
    aria-label="Favourite {name}"
    aria-pressed={starred.value}
    {tabindex}
    {onkeydown}
    onclick={() => star(!starred.value)}
  >
    <Star aria-hidden="true" />
  </button>
  <button
    type="button"
    class="name"
    title="Click for details. Double-click or Enter loads it."
    aria-current={chosen}
    {tabindex}
    onclick={onchoose}
    ondblclick={load}
    onkeydown={onNameKey}
  >
    <PresetPicture patterns={entry.patterns} />
    <b class="ellipsis">{name}</b>
    <small class="ellipsis">
      {[`${Math.round(entry.bpm)} BPM`, entry.factory ? [] : 'mine', entry.tags].flat().join(' · ')}
    </small>
  </button>
  <Button
    icon={Headphones}
    variant="ghost"
    label="Audition {name}"
    help="Hear this preset without leaving the one that is open."
    pressed={heard}
    {tabindex}
    {onkeydown}
    onclick={audition}
  />
  <Button
    variant={chosen ? 'plain' : 'ghost'}
    label="Load {name}"
    help="Load this preset. The held chord carries over."
    target={{ kind: 'preset', id }}
    {tabindex}
    {onkeydown}
    onclick={load}
  >
    Load
  </Button>
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    height: 100%;
    padding: 0 var(--space-1) 0 0;
    border-bottom: 1px solid var(--panel);
  }
  .row:hover {
    background: var(--panel);
  }
  .row.chosen {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .star {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--control);
    height: var(--control);
    color: var(--text-faint);
  }
  .star:hover,
  .star[aria-pressed='true'] {
    color: var(--warning);
  }
  .star[aria-pressed='true'] :global(svg) {
    fill: currentColor;
  }
  .name {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: var(--space-2);
    align-content: center;
    min-width: 0;
    height: 100%;
    text-align: left;
  }
  .name > :global(.picture) {
    grid-row: span 2;
  }
  b {
    font-weight: 580;
  }
  .open b {
    color: var(--accent);
  }
  small {
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .chosen small {
    color: var(--text-dim);
  }
</style>
