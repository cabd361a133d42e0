<script lang="ts">
  import { tick } from 'svelte';
  import type { Finding } from '../../core/pattern/inspect';
  import { draft } from './draft.svelte';
  import { stepsOf } from './findings';
  import { compassOf } from './picture';
  import StageCard from './StageCard.svelte';

  let { findings }: { findings: readonly Finding[] } = $props();

  let list: HTMLElement;
  let dragged: number | null = $state(null);
  let target: number | null = $state(null);

  // One scale for all, so that a stage which moves the notes is seen to.
  const compass = $derived(compassOf(findings.flatMap(stepsOf)));

  async function focusCard(place: number, control: string): Promise<void> {
    await tick();
    const card = list.children[place];
    (
      card?.querySelector<HTMLElement>(`${control}:enabled`) ??
      card?.querySelector<HTMLElement>('[data-move]:enabled') ??
      card?.querySelector<HTMLElement>('button, select')
    )?.focus();
  }

  function move(place: number, to: number): void {
    draft.edit(draft.pipeline.move(place, to));
    void focusCard(to, `[data-move=${to < place ? 'earlier' : 'later'}]`);
  }

  function remove(place: number): void {
    draft.edit(draft.pipeline.remove(place));
    draft.chosen = null;
    void focusCard(Math.min(place, draft.pipeline.stages.length - 1), 'button');
  }

  function lift(event: DragEvent, place: number): void {
    dragged = place;
    event.dataTransfer?.setData('application/x-arpiter-stage', String(place));
    event.dataTransfer?.setDragImage(list.children[place]!, event.offsetX, event.offsetY);
  }

  /** Unless entering is accepted too, a drop on a card that was just redrawn is refused. */
  function hover(event: DragEvent, place: number): void {
    if (dragged === null) return;
    event.preventDefault();
    target = Math.max(1, place);
  }

  $effect(() => {
    list.children[draft.chosen ?? -1]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
</script>

<ol
  bind:this={list}
  aria-label="Stages"
  inert={draft.stale}
  ondragend={() => (dragged = target = null)}
>
  {#each draft.pipeline.stages as stage, place (place)}
    <li
      class={{
        wide: (stage.operator?.args?.length ?? 0) > 1,
        dragged: place === dragged,
        target: place === target && place !== dragged,
      }}
      onfocusin={() => (draft.chosen = place)}
      onpointerdown={() => (draft.chosen = place)}
      ondragenter={(event) => hover(event, place)}
      ondragover={(event) => hover(event, place)}
      ondrop={() => dragged !== null && target !== null && move(dragged, target)}
    >
      <StageCard
        {stage}
        {place}
        {compass}
        finding={findings[place]!}
        onmove={(to) => move(place, to)}
        onremove={() => remove(place)}
        ondragstart={(event) => lift(event, place)}
      />
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    gap: var(--space-2);
    min-width: 0;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  ol[inert] {
    opacity: 0.4;
  }
  li {
    position: relative;
    display: grid;
    flex: 0 1 11.5rem;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: 11.5rem;
    min-width: 8.25rem;
  }
  .wide {
    min-width: 10rem;
  }
  /* An arrow from the stage before. */
  li + li::before {
    position: absolute;
    top: 50%;
    right: calc(100% + 0.1rem);
    width: 0.3rem;
    height: 0.6rem;
    background: var(--text-faint);
    content: '';
    clip-path: polygon(0 0, 100% 50%, 0 100%);
    translate: 0 -50%;
  }
  .dragged {
    opacity: 0.4;
  }
  .target {
    border-radius: var(--radius);
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
  @container (height > 19rem) {
    ol:has(li:nth-child(5)) {
      display: grid;
      flex: 1 1 100%;
      grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr));
      grid-auto-rows: calc(50% - var(--space-1));
    }
    ol:has(li:nth-child(5)) li {
      width: auto;
    }
  }
</style>
