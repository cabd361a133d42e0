<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Finding } from '../../core/pattern/inspect';
  import type { Stage } from '../../core/pattern/pipeline';
  import { titleOf } from '../../core/pattern/titles';
  import Button from '../kit/Button.svelte';
  import CardArgument from './CardArgument.svelte';
  import { draft } from './draft.svelte';
  import { isEmpty, wordsFor } from './findings';
  import type { Compass } from './picture';
  import Picture from './Picture.svelte';
  import StageCode from './StageCode.svelte';
  import StartMenu from './StartMenu.svelte';

  interface Props {
    stage: Stage;
    place: number;
    finding: Finding;
    compass: Compass;
    onmove: (target: number) => void;
    onremove: () => void;
    ondragstart: (event: DragEvent) => void;
  }

  let { stage, place, finding, compass, onmove, onremove, ondragstart }: Props = $props();

  const { pipeline, error, stale } = $derived(draft);
  const { name, operator } = $derived(stage);
  const faulty = $derived(
    !stale &&
      error &&
      error.from >= stage.from &&
      error.from < stage.to &&
      finding.kind !== 'value',
  );
  const title = $derived(titleOf(pipeline, stage));
  const args = $derived(operator?.args ?? []);
</script>

<div
  class={['card', { faulty, chosen: draft.chosen === place }]}
  role="group"
  aria-label={place === 0 ? 'Start' : `Stage ${place}: ${name}`}
>
  {#if place === 0}
    <div class="head start"><StartMenu /></div>
  {:else}
    <div class="head">
      <span
        class="name ellipsis"
        role="presentation"
        draggable="true"
        title="{title}&#10;{operator?.help ?? ''} Drag to reorder."
        {ondragstart}
      >
        {title}
      </span>
      <Button
        icon={X}
        variant="ghost"
        label="Remove {name}"
        help="Take this stage out."
        onclick={onremove}
      />
    </div>
  {/if}

  <StageCode span={{ from: stage.from + Math.sign(place), to: stage.to }} />

  <div class="well">
    <div class="result" role="img" aria-label={wordsFor(finding)} title={wordsFor(finding)}>
      {#if finding.kind === 'value'}
        <span class="value">{finding.text}</span>
      {:else if finding.kind === 'fault'}
        {#if faulty}<TriangleAlert />{/if}
      {:else if isEmpty(finding)}
        no notes
      {:else}
        <Picture steps={finding.steps} {compass} />
      {/if}
    </div>
    <div class="foot">
      {#if place > 0}
        <Button
          icon={ChevronLeft}
          variant="ghost"
          data-move="earlier"
          label="Move {name} earlier"
          help="Swap this stage with the one before."
          disabled={place === 1}
          onclick={() => onmove(place - 1)}
        />
      {/if}
      <span>
        {#if finding.kind === 'steps' && finding.beyond === 'endless'}
          endless
        {:else if finding.kind === 'steps'}
          {finding.steps.length}{finding.beyond === 'more' ? '+' : ''}
          {finding.steps.length === 1 ? 'step' : 'steps'}
        {/if}
      </span>
      {#if place > 0}
        <Button
          icon={ChevronRight}
          variant="ghost"
          data-move="later"
          label="Move {name} later"
          help="Swap this stage with the one after."
          disabled={place === pipeline.stages.length - 1}
          onclick={() => onmove(place + 1)}
        />
      {/if}
    </div>
  </div>

  <div class="arguments">
    {#each args as argument, position (argument)}
      <CardArgument {place} {position} {argument} />
    {:else}
      <p title={operator?.help}>{operator?.help ?? ''}</p>
    {/each}
  </div>
</div>

<style>
  .card {
    --control: 1.5rem;
    display: grid;
    grid-template: auto auto minmax(0, 1fr) 1.75rem / minmax(0, 1fr);
    gap: 0.125rem;
    padding: 0.125rem var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
  }
  .chosen {
    border-color: var(--accent);
  }
  .faulty {
    border-color: var(--danger);
  }
  .head {
    display: flex;
    align-items: center;
    margin-right: -0.125rem;
  }
  .head :global(.button),
  .foot :global(.button) {
    width: 1.25rem;
  }
  .head :global(.lucide),
  .foot :global(.lucide) {
    width: 0.8125rem;
  }
  .name {
    flex: auto;
    padding-left: 0.125rem;
    font-size: var(--text-s);
    font-weight: 620;
    line-height: var(--control);
    cursor: grab;
  }
  .start > :global(*),
  .arguments > :global(.knob),
  .arguments :global(.body) {
    flex: 1;
    justify-items: stretch;
  }
  .start :global(select) {
    padding-left: var(--space-1);
    box-shadow: none;
    font-weight: 620;
  }
  .well {
    display: grid;
    grid-template: minmax(0, 1fr) 1.25rem / minmax(0, 1fr);
    border-radius: calc(var(--radius) - 2px);
    background: var(--well);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .result {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    padding: var(--space-2) 0.375rem var(--space-1);
  }
  .faulty .result {
    color: var(--danger);
  }
  .value {
    max-height: 100%;
    overflow: hidden;
    color: var(--accent);
    font-size: var(--text-l);
    font-weight: 600;
    overflow-wrap: anywhere;
    text-align: center;
  }
  .foot {
    display: flex;
    align-items: center;
  }
  .foot span {
    flex: auto;
    text-align: center;
    white-space: nowrap;
  }
  .foot :global(.button) {
    height: 1.25rem;
  }
  .foot :global(.button:disabled) {
    visibility: hidden;
  }
  .arguments {
    display: flex;
    gap: 0.125rem;
    align-items: center;
    --field-width: 1.5rem;
  }
  .arguments :global(.button.to-knob) {
    flex: none;
    width: 1.25rem;
  }
  p {
    display: -webkit-box;
    overflow: hidden;
    padding: 0 0.125rem;
    color: var(--text-faint);
    font-size: var(--text-xs);
    line-height: 1.15;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
