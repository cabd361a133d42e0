<!-- The patterns that play the figure, each drawn on the chord that is held now. -->
<script lang="ts">
  import { Pipeline } from '../../core/pattern/pipeline';
  import { describe } from '../../core/pattern/titles';
  import { hands } from '../keys/hands.svelte';
  import { draft } from '../pattern/draft.svelte';
  import { findingOf, stepsOf } from '../pattern/findings';
  import Picture from '../pattern/Picture.svelte';
  import { instrument } from '../state/instrument.svelte';
  import type { Matcher } from './matcher.svelte';
  import { sheet } from './sheet.svelte';

  let { matcher }: { matcher: Matcher } = $props();

  const { offers, problem } = $derived(matcher.answer);
  const hint = $derived.by(() => {
    if (problem) return `No pattern: ${problem}.`;
    if (sheet.listening) return 'Play the figure a note at a time, at any speed.';
    if (sheet.sounds) return 'Searching…';
    return 'Draw a figure on the grid, or press Play it in. The patterns that give it appear here.';
  });

  function hear(pattern: string): void {
    sheet.listen(false);
    draft.edit(pattern);
    if (draft.held.length === 0) hands.stand(sheet.over!);
  }
</script>

<div class="offers" role="group" aria-label="Patterns found" aria-busy={matcher.searching}>
  {#each offers as pattern (pattern)}
    <button
      type="button"
      title="{pattern}&#10;Click to give it to this part and hear it."
      aria-pressed={instrument.part.pattern === pattern}
      disabled={matcher.searching}
      onclick={() => hear(pattern)}
    >
      <span class="sample"><Picture steps={stepsOf(findingOf(pattern))} /></span>
      <strong class="ellipsis">{describe(new Pipeline(pattern))}</strong>
      <code class="ellipsis">{pattern}</code>
    </button>
  {:else}
    <p role="status">{hint}</p>
  {/each}
</div>

<style>
  .offers {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    align-content: start;
    overflow-y: auto;
  }
  button {
    --note-height: 2px;
    display: grid;
    grid-template-columns: 3.5rem minmax(0, 1fr);
    column-gap: var(--space-2);
    padding: 0.125rem var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    text-align: left;
  }
  button:hover:enabled,
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.5;
  }
  .sample {
    grid-row: span 2;
    align-self: center;
    height: 1.375rem;
  }
  strong {
    font-size: var(--text-s);
    font-weight: 620;
  }
  code {
    color: var(--text-dim);
    font: var(--text-xs) / 1.3 var(--font-code);
  }
  p {
    padding: var(--space-2);
    color: var(--text-dim);
  }
</style>
