<!-- Fills the room that a short pattern leaves with stages to try, each drawn as it would play. -->
<script lang="ts">
  import type { Operator } from '../../core/pattern/operator';
  import { titleOfWord } from '../../core/pattern/titles';
  import { MEMBERS } from '../../core/pattern/vocabulary';
  import { draft } from './draft.svelte';
  import { findingOf, stepsOf } from './findings';
  import Picture from './Picture.svelte';

  let { onpick }: { onpick: (operator: Operator) => void } = $props();

  /** Those whose effect is plain to the ear, the plainest first. */
  const IDEAS = [
    'rev',
    'mirror',
    'stutter',
    'velocity',
    'interleave',
    'rhythm',
    'windows',
    'rotate',
    'shuffle',
  ].map((name) => MEMBERS.get(name)!);
  const STEPS = 16;
  const MOST_IDEAS = 6;

  const ideas = $derived.by(() => {
    if (draft.stale || draft.error) return [];
    const { pipeline } = draft;
    return IDEAS.filter((idea) => !pipeline.stages.some(({ operator }) => operator === idea))
      .map((operator) => ({ operator, steps: stepsOf(findingOf(pipeline.add(operator), STEPS)) }))
      .filter(({ steps }) => steps.length > 0)
      .slice(0, MOST_IDEAS);
  });
</script>

<div class="room">
  {#if ideas.length > 0}
    <div role="group" aria-label="Stages to try">
      <span class="caption">Try next</span>
      {#each ideas as { operator, steps } (operator)}
        <button
          type="button"
          aria-label="Try {titleOfWord(operator)}"
          title="{operator.help} Click to add it."
          onclick={() => onpick(operator)}
        >
          <span class="sample"><Picture {steps} /></span>
          {titleOfWord(operator)}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  /* It takes only what the cards leave. */
  .room {
    flex: 999 1 0;
    container-type: size;
  }
  [role='group'] {
    --columns: 3;
    display: grid;
    grid-template: auto repeat(2, minmax(0, 1fr)) / repeat(var(--columns), minmax(0, 1fr));
    gap: var(--space-1);
    height: 100%;
    padding-left: var(--space-2);
  }
  .caption {
    grid-column: 1 / -1;
  }
  button {
    --note-height: 0.1875rem;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: var(--space-1);
    padding: var(--space-2) var(--space-2) var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 560;
  }
  .sample {
    opacity: 0.55;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:is(:hover, :focus-visible) .sample {
    opacity: 1;
  }
  @container (width < 20rem) {
    [role='group'] {
      --columns: 2;
    }
    button:nth-of-type(n + 5) {
      display: none;
    }
  }
  @container (width < 13.5rem) {
    [role='group'] {
      --columns: 1;
    }
    button:nth-of-type(n + 3) {
      display: none;
    }
  }
  @container (width < 6.5rem) {
    [role='group'] {
      display: none;
    }
  }
</style>
