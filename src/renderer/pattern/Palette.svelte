<!-- Every stage that can be added, each drawn as it would leave the pattern. -->
<script lang="ts">
  import type { Operator } from '../../core/pattern/operator';
  import { titleOfWord } from '../../core/pattern/titles';
  import { FAMILIES } from '../../core/pattern/vocabulary';
  import { draft } from './draft.svelte';
  import { findingOf } from './findings';
  import Picture from './Picture.svelte';

  let { onpick }: { onpick: (operator: Operator) => void } = $props();

  const STEPS = 12;
  const SHELVES = FAMILIES.filter(({ kind }) => kind === 'adaptor' || kind === 'consumer');

  let pointed: Operator | undefined = $state.raw();
</script>

<div class="shelves" {@attach (shelves) => shelves.querySelector('button')?.focus()}>
  {#each SHELVES as { title, operators } (title)}
    <div role="group" aria-label={title}>
      <span class="caption">{title}</span>
      {#each operators as operator (operator)}
        {@const finding = findingOf(draft.pipeline.add(operator), STEPS)}
        <button
          class="abreast"
          type="button"
          aria-label="{titleOfWord(operator)}: {operator.name}"
          title={operator.help}
          class:unfit={finding.kind === 'fault'}
          onclick={() => onpick(operator)}
          onfocus={() => (pointed = operator)}
          onpointerenter={() => (pointed = operator)}
        >
          {titleOfWord(operator)}
          <span class="sample ellipsis" aria-hidden="true">
            {#if finding.kind === 'steps'}
              <Picture steps={finding.steps} />
            {:else if finding.kind === 'value'}
              {finding.text}
            {/if}
          </span>
        </button>
      {/each}
    </div>
  {/each}
</div>
<p class="ellipsis"><b>{pointed?.name}</b> {pointed?.help}</p>

<style>
  .shelves {
    display: flex;
    gap: 0.375rem;
  }
  [role='group'] {
    display: grid;
    gap: 0.1875rem;
    align-content: start;
    width: 8.875rem;
  }
  button {
    --note-height: 2px;
    justify-content: space-between;
    height: 1.75rem;
    padding: 0 0.375rem;
    border-radius: var(--radius);
    background: var(--raised);
    font-size: var(--text-s);
    font-weight: 560;
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  .unfit {
    color: var(--text-faint);
  }
  .sample {
    width: 2rem;
    height: 1.25rem;
    padding: 2px 0;
    color: var(--accent);
    line-height: 1rem;
    text-align: right;
  }
  p {
    width: 0;
    min-width: 100%;
    margin-top: var(--space-2);
    color: var(--text-dim);
    font-size: var(--text-s);
  }
  b {
    color: var(--text);
  }
</style>
