<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import type { Operator } from '../../core/pattern/operator';
  import { FILL_ROUND } from '../../core/pattern/run';
  import ParamControl from '../kit/ParamControl.svelte';
  import Popover from '../kit/Popover.svelte';
  import { instrument } from '../state/instrument.svelte';
  import Cards from './Cards.svelte';
  import { draft } from './draft.svelte';
  import { findingOf } from './findings';
  import Ideas from './Ideas.svelte';
  import Inspector from './Inspector.svelte';
  import Palette from './Palette.svelte';
  import PatternText from './PatternText.svelte';
  import { PICTURE_STEPS } from './picture';
  import SaveStyle from './SaveStyle.svelte';

  let adding = $state(false);
  let addButton: HTMLElement;

  // The card of `every` draws its fill, since the other cycles are on the card before.
  const findings = $derived(
    draft.pipeline.stages.map(({ name }, place) =>
      findingOf(draft.pipeline.upTo(place), PICTURE_STEPS, name === 'every' ? FILL_ROUND : 0),
    ),
  );

  function add(operator: Operator): void {
    adding = false;
    draft.edit(draft.pipeline.add(operator));
    draft.chosen = draft.pipeline.stages.length - 1;
    // The button that was pressed has gone.
    addButton.focus();
  }

  function closeUnlessInside({ target }: Event): void {
    if (target instanceof Element && !target.closest('[data-palette]')) adding = false;
  }

  $effect.pre(() => draft.follow());

  // An edit that failed on one chord goes ahead when another suits it.
  $effect(() => {
    if (draft.ahead && !draft.error) draft.sendSoon();
  });

  onMount(() =>
    instrument.onFrame(({ places }) => {
      draft.seed = places[instrument.partIndex]?.seed ?? draft.seed;
    }),
  );
</script>

<svelte:window
  onpointerdown={closeUnlessInside}
  onfocusin={closeUnlessInside}
  onkeydown={({ key }) => key === 'Escape' && (adding = false)}
/>

<div class="pattern">
  <PatternText />
  <div class="stages">
    <Cards {findings} />
    <button
      bind:this={addButton}
      type="button"
      class="add abreast"
      data-palette
      title="Add a stage to the end of the pattern."
      aria-label="Add stage"
      aria-expanded={adding}
      disabled={draft.stale}
      onclick={() => (adding = !adding)}
    >
      <Plus aria-hidden="true" />
      Add
    </button>
    <Ideas onpick={add} />
  </div>
  <div class="foot abreast">
    {#if adding && !draft.stale}
      <div class="palette" data-palette>
        <Popover label="Stages to add" above><Palette onpick={add} /></Popover>
      </div>
    {/if}
    <Inspector {findings} />
    <ParamControl target={{ kind: 'rig', param: 'editTiming' }} />
    <SaveStyle />
  </div>
</div>

<style>
  .pattern {
    display: grid;
    grid-template: minmax(0, 1fr) 2rem / clamp(13.5rem, 100% - 39rem, 32%) minmax(0, 1fr);
    gap: 0.375rem var(--space-2);
  }
  .stages {
    display: flex;
    min-height: 0;
  }
  .add {
    flex: none;
    flex-direction: column;
    gap: var(--space-1);
    justify-content: center;
    width: 3rem;
    margin-left: var(--space-2);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 560;
  }
  .add:hover:enabled,
  .add[aria-expanded='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .add:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .foot {
    position: relative;
    grid-column: 1 / -1;
    gap: var(--space-3);
  }
  /* Clear of the Add button, so that a double click picks nothing. */
  .palette {
    position: absolute;
    inset: 0 3rem 0 auto;
  }
  /* An error needs the room more than the timing needs its caption. */
  @container (width < 66rem) {
    .foot:has(:global(.error, input)) :global(.segmented .caption) {
      display: none;
    }
  }
</style>
