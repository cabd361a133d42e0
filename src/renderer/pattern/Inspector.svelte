<!-- Says what is wrong with the pattern, or else what it gives. -->
<script lang="ts">
  import { consumersIn, type Finding } from '../../core/pattern/inspect';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { draft } from './draft.svelte';
  import { findingOf, isEmpty, wordsFor } from './findings';

  let { findings }: { findings: readonly Finding[] } = $props();

  const MOST_CONSUMERS = 6;

  const { pipeline, error, ahead, held } = $derived(draft);
  const last = $derived(findings.length - 1);
  const place = $derived(Math.min(draft.chosen ?? last, last));
  const nameAt = (at: number): string => pipeline.stages[at]!.name || pipeline.upTo(0).trim();

  const caption = $derived.by(() => {
    if (nameAt(place) === 'every') return 'The fill';
    return place === last ? 'Gives' : `After ${nameAt(place)}`;
  });

  /** A sentence, with code between backticks. */
  const trouble = $derived.by(() => {
    if (error) return error.message;
    if (isEmpty(findings[last]!)) {
      const culprit = nameAt(findings.findLastIndex((finding) => !isEmpty(finding)) + 1);
      return `silence: \`${culprit}\` leaves no notes of this chord. Change it, or hold more keys`;
    }
    return ahead ? null : instrument.status.parts[instrument.partIndex]?.problem;
  });

  const results = $derived(
    [...new Set(consumersIn(pipeline.source))]
      .slice(0, MOST_CONSUMERS)
      .map((source) => `${source.replace(/\s*\n\s*/g, '')} = ${wordsFor(findingOf(source))}`)
      .join('  ·  '),
  );
</script>

<div class="inspector" role="group" aria-label="Inspector">
  <p class={['trouble', { error }]} role="status" title={trouble}>
    {#if trouble}
      {#each trouble.split('`') as piece, at (at)}
        {#if at % 2}<code>{piece}</code>{:else}{piece}{/if}
      {/each}
      {#if error && ahead}<span class="aside">The last good pattern plays on.</span>{/if}
    {/if}
  </p>
  {#if error && ahead}
    <Button
      help="Drop this edit, and show the pattern that is playing."
      onclick={() => draft.revert()}
    >
      Revert
    </Button>
  {:else if !trouble}
    <div class="readout">
      <p class="ellipsis" title={wordsFor(findings[place]!)}>
        <span class="caption">{caption}</span>
        {wordsFor(findings[place]!)}
      </p>
      {#if results}
        <p class="ellipsis" title={results}><code>{results}</code></p>
      {:else if held.length === 0}
        <p class="aside ellipsis">On a sample chord. Hold keys to see your own.</p>
      {/if}
    </div>
  {/if}
</div>

<style>
  .inspector {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    font-size: var(--text-s);
    line-height: 1.25;
    user-select: text;
  }
  .trouble {
    display: -webkit-box;
    overflow: hidden;
    color: var(--warning);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .error {
    flex: 1;
    margin-right: var(--space-2);
    color: var(--danger);
  }
  .readout {
    flex: 1;
    min-width: 0;
  }
  .caption {
    margin-right: var(--space-1);
  }
  .aside {
    color: var(--text-faint);
  }
  span.aside {
    white-space: nowrap;
  }
  span.aside::before {
    content: '· ';
  }
  code {
    color: var(--text);
    font-family: var(--font-code);
    font-size: 0.95em;
  }
  .readout code {
    color: var(--accent);
  }
</style>
