<!-- The four throw pads. They lie as their computer keys do, or in a row when `large`. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { Pipeline } from '../../core/pattern/pipeline';
  import { onNotes } from '../../core/pattern/throws';
  import { titleOf } from '../../core/pattern/titles';
  import { playedBy } from '../keys/finger';
  import { hands } from '../keys/hands.svelte';
  import { capOf, THROW_CODES } from '../keys/key-caps.svelte';
  import { learnable } from '../kit/learnable';
  import Menu from '../kit/Menu.svelte';
  import { instrument } from '../state/instrument.svelte';
  import ThrowEditor from './ThrowEditor.svelte';

  let { large = false }: { large?: boolean } = $props();

  const down = $derived(instrument.status.throws);

  function titleOfThrow(stage: string): string {
    const pipeline = new Pipeline(onNotes(stage));
    const titles = pipeline.stages.slice(1).map((each) => titleOf(pipeline, each));
    return titles.join(' · ');
  }
</script>

<div class={['throws', { large }]} role="group" aria-label="Throw pads">
  {#each instrument.state.preset.throws as { stage, part }, pad (pad)}
    {@const title = titleOfThrow(stage)}
    {@const cap = capOf(THROW_CODES[pad]!)}
    <div class="place" data-part={part === null ? undefined : part + 1}>
      <button
        type="button"
        class="pad"
        title="{title}&#10;Hold to add {stage} to the pattern ({cap})."
        aria-label="Throw {pad + 1}: {title}"
        aria-pressed={down.includes(pad)}
        {...playedBy((finger) => hands.holdThrow(finger, pad))}
        {@attach learnable({ kind: 'throw', pad })}
      >
        <strong>{title}</strong>
        <span class="abreast">
          <kbd>{cap}</kbd>
          {#if part !== null}
            <span class="ellipsis">Part {part + 1}</span>
          {:else if !large}
            <span class="ellipsis">{stage}</span>
          {/if}
        </span>
      </button>
      {#if !large}
        <Menu
          label="Edit throw {pad + 1}"
          help="Choose what this pad does, and to which part."
          icon={Pencil}
          variant="ghost"
        >
          <ThrowEditor {pad} />
        </Menu>
      {/if}
    </div>
  {/each}
</div>

<style>
  .throws {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
    gap: var(--space-1);
  }
  .large {
    grid-template: minmax(0, 1fr) / repeat(4, minmax(0, 1fr));
    gap: var(--space-2);
  }
  .place {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .pad {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: space-evenly;
    padding: 0 var(--space-2);
    overflow: hidden;
    border-radius: var(--radius);
    background: linear-gradient(var(--hover), var(--raised));
    box-shadow: inset 0 -2px var(--line-strong);
    text-align: left;
    touch-action: none;
  }
  [data-part] .pad {
    box-shadow: inset 0 -2px var(--accent);
  }
  .pad:hover {
    background: var(--hover);
  }
  strong {
    display: -webkit-box;
    overflow: hidden;
    font-weight: 650;
    line-height: 1.15;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .abreast {
    gap: var(--space-1);
    padding-right: 0.75rem;
    color: var(--text-dim);
    font-size: var(--text-xs);
  }
  kbd {
    padding-block: 0;
    background: var(--well);
  }
  .pad[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  [aria-pressed='true'] .abreast {
    color: inherit;
  }
  .place > :global(.button) {
    position: absolute;
    right: 0;
    bottom: 0.125rem;
    --control: 1.375rem;
  }
  .place > :global(.button .lucide) {
    width: 0.75rem;
  }
  .place:has([aria-pressed='true']) > :global(.button:not(:hover)) {
    color: var(--on-accent);
  }
  .large .pad {
    padding: 0 0.625rem;
    font-size: 1.375rem;
    --text-xs: 1.125rem;
    --text-s: 1.125rem;
  }
  .large .abreast {
    gap: var(--space-2);
    padding: 0;
  }
</style>
