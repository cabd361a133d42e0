<script lang="ts">
  import { onMount } from 'svelte';
  import Button from '../kit/Button.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import Select from '../kit/Select.svelte';
  import TextField from '../kit/TextField.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { browsing } from './browsing.svelte';
  import LibraryActions from './LibraryActions.svelte';
  import PresetDetails from './PresetDetails.svelte';
  import PresetList from './PresetList.svelte';
  import type { Shelf } from './search';

  const SHELVES: readonly { value: Shelf; label: string; empty: string }[] = [
    { value: 'all', label: 'All', empty: 'The library is empty. Save a preset, or import one.' },
    { value: 'favourites', label: 'Favourites', empty: 'Star a preset to keep it here.' },
    { value: 'own', label: 'Mine', empty: 'Presets that you save or import appear here.' },
    { value: 'factory', label: 'Factory', empty: 'No factory presets are installed.' },
  ];

  let list: PresetList | undefined = $state();

  const tags = $derived(browsing.search.tags());
  // A tag goes away with its last preset.
  const tag = $derived(tags.some(([name]) => name === browsing.tag) ? browsing.tag : null);
  const found = $derived(browsing.search.find({ text: browsing.text, shelf: browsing.shelf, tag }));
  const chosen = $derived(found.find(({ id }) => id === browsing.presetId) ?? found[0]);
  const openId = $derived(instrument.state.presetId);

  $effect(() => {
    browsing.presetId = openId;
  });

  // Once the list is gone, nothing on screen would explain the other preset's sound.
  onMount(() => () => {
    if (instrument.state.auditionId) void instrument.send({ type: 'audition', id: null });
  });

  function onSearchKey(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    list?.step(event.key === 'ArrowDown' ? 1 : -1);
  }

  /** The drawer opens with the focus on itself, so that letters still play. */
  function onDrawerKey(event: KeyboardEvent): void {
    const onDrawer = event.target instanceof Element && event.target.matches('aside');
    if (!onDrawer || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    list?.focus();
  }

  function showAll(): void {
    browsing.text = '';
    browsing.tag = null;
    browsing.shelf = 'all';
  }
</script>

<svelte:window onkeydown={onDrawerKey} />

<div class="filters">
  <TextField
    type="search"
    label="Search presets"
    placeholder="Search {instrument.library.presets.length.toLocaleString('en')} presets"
    help="Search names, tags and descriptions. Up and down choose a preset, and Enter loads it."
    bind:value={browsing.text}
    onkeydowncapture={onSearchKey}
    onenter={() => chosen && instrument.send({ type: 'loadPreset', id: chosen.id })}
  />
  <Select
    label="Tag"
    help="Show only the presets with one tag."
    hideLabel
    value={tag}
    options={[
      { value: null, label: 'Any tag' },
      ...tags.map(([name, count]) => ({ value: name, label: `${name} (${count})` })),
    ]}
    onchange={(value) => (browsing.tag = value)}
  />
  <Segmented
    label="Show"
    help="Show all presets, your favourites, your own or the factory’s."
    hideLabel
    options={SHELVES}
    value={browsing.shelf}
    onchange={(value) => (browsing.shelf = value)}
  />
</div>

{#if chosen}
  <PresetList bind:this={list} entries={found} {chosen} />
  {#key chosen.id}<PresetDetails entry={chosen} />{/key}
{:else}
  <div class="empty centred">
    <p>
      {browsing.text.trim() || tag
        ? 'No preset matches. Try fewer words or another tag.'
        : SHELVES.find(({ value }) => value === browsing.shelf)?.empty}
    </p>
    <Button help="Clear the search and the filters." onclick={showAll}>Show all</Button>
  </div>
{/if}

<LibraryActions />

<style>
  .filters {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6.5rem;
    gap: var(--space-1);
  }
  .filters > :global(.segmented) {
    display: grid;
    grid-column: 1 / -1;
  }
  .empty {
    flex: 1;
    gap: var(--space-3);
    color: var(--text-dim);
  }
</style>
