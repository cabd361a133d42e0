<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Library from '@lucide/svelte/icons/library';
  import ActionButton from '../bar/ActionButton.svelte';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import SaveAs from './SaveAs.svelte';
  import { setlistWords } from './setlist-words';

  let naming = $state(false);

  const { preset, presetId, unsaved } = $derived(instrument.state);
  const own = $derived(
    instrument.library.presets.some((entry) => entry.id === presetId && !entry.factory),
  );
  const show = $derived(setlistWords());
  const order = $derived(show ? 'the setlist' : 'the library');

  function saveAs(): void {
    view.stage = false;
    naming = true;
  }

  function save(): void {
    if (own) void instrument.send({ type: 'savePreset' });
    else saveAs();
  }

  $effect(() =>
    instrument.onView((asked) => {
      if (asked === 'save') save();
      else if (asked === 'saveAs') saveAs();
    }),
  );
</script>

<div class="bar" role="group" aria-label="Preset">
  <div class="display">
    <ActionButton
      action="previousPreset"
      icon={ChevronLeft}
      variant="ghost"
      help="Load the previous preset in {order}."
    />
    <button
      type="button"
      class="name abreast"
      title="{preset.name}&#10;Open the library of presets and setlists."
      aria-expanded={view.panel === 'library'}
      onclick={() => view.togglePanel('library')}
    >
      <span class="visually-hidden">Library:</span>
      {#if show}
        <span class={['position', { off: !show.onList }]}>{show.place}</span>
      {:else}
        <Library aria-hidden="true" />
      {/if}
      <bdi class="ellipsis">{preset.name}</bdi>
      {#if unsaved}
        <span class="unsaved" role="img" aria-label="Unsaved changes" title="Unsaved changes"
        ></span>
      {/if}
      {#if show && !show.onList}<bdi class="next ellipsis">{show.next}</bdi>{/if}
    </button>
    <ActionButton
      action="nextPreset"
      icon={ChevronRight}
      variant="ghost"
      help={show?.next ?? `Load the next preset in ${order}.`}
    />
  </div>
  <Button
    help={own
      ? 'Save the changes to this preset. Shift-click saves a copy.'
      : 'Save this as a preset of your own.'}
    onclick={(event) => (event.shiftKey ? saveAs() : save())}
  >
    Save
  </Button>
  {#if naming}<SaveAs onclose={() => (naming = false)} />{/if}
</div>

<style>
  .bar {
    position: relative;
    display: flex;
    flex: 0 1 28rem;
    gap: var(--space-1);
    min-width: 0;
  }
  .display {
    display: flex;
    flex: 1;
    min-width: 0;
    border-radius: var(--radius);
    background: var(--panel);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .name {
    flex: 1;
    gap: 0.375rem;
    justify-content: center;
    min-width: 0;
    border-radius: var(--radius);
    font-weight: 600;
  }
  .name:hover,
  .name[aria-expanded='true'] {
    color: var(--accent);
  }
  .name :global(.lucide) {
    width: 0.875rem;
    color: var(--text-faint);
  }
  .position {
    flex: none;
    color: var(--accent);
    font-size: var(--text-s);
  }
  .off {
    color: var(--warning);
  }
  .next {
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 450;
  }
  .unsaved {
    flex: none;
    width: 0.45rem;
    height: 0.45rem;
    border-radius: 50%;
    background: var(--warning);
  }
</style>
