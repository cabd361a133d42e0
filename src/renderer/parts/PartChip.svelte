<script lang="ts">
  import type { Part } from '../../core/preset/preset';
  import { isSilenced } from '../../core/preset/silence';
  import { learnable } from '../kit/learnable';
  import ParamButton from '../kit/ParamButton.svelte';
  import PartMark from '../kit/PartMark.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { styleNameOf } from '../styles/style-of';

  let { part, index }: { part: Part; index: number } = $props();

  const selected = $derived(index === instrument.partIndex);
  const name = $derived(styleNameOf(part));
  const silent = $derived(isSilenced(part, instrument.state.preset.parts));
</script>

<div class={['chip', { selected, silent }]} data-part={index + 1}>
  <button
    type="button"
    class="select"
    aria-label="Part {index + 1} {name}"
    aria-pressed={selected}
    title="Part {index + 1}: {name} on channel {part.channel}.&#10;Edit this part (Shift+{index +
      1})."
    onclick={() => instrument.send({ type: 'selectPart', part: index })}
    {@attach learnable({ kind: 'selectPart', part: index })}
  >
    <PartMark part={index} />
    <strong>{index + 1}</strong>
    <span class="words">
      <bdi class="ellipsis">{name}</bdi>
      {#if instrument.state.preset.parts.length > 1}
        <small class="ellipsis">ch {part.channel} <span class="sound">· {part.sound}</span></small>
      {/if}
    </span>
  </button>
  <ParamButton part={index} param="mute" variant="ghost">M</ParamButton>
  <ParamButton part={index} param="solo" variant="ghost">S</ParamButton>
</div>

<style>
  .chip {
    display: flex;
    flex: 0 1 12rem;
    gap: 1px;
    align-items: center;
    min-width: 0;
    padding-right: 0.3rem;
    border: 1px solid var(--line);
    border-radius: var(--radius-l);
    background: var(--panel);
    container-type: inline-size;
    --control: 1.5rem;
  }
  .selected {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .select {
    display: flex;
    flex: 1;
    gap: 0.3rem;
    align-items: center;
    align-self: stretch;
    min-width: 0;
    padding: 0 0.125rem 0 var(--space-2);
    border-radius: var(--radius-l);
  }
  strong {
    color: var(--accent);
  }
  .words {
    display: grid;
    margin-left: 0.125rem;
    line-height: 1.2;
    text-align: left;
  }
  small {
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  .selected small {
    color: var(--text-dim);
  }
  bdi {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
  .selected bdi,
  .select:hover bdi {
    color: var(--text);
  }
  .silent .select {
    --accent: var(--text-faint);
  }
  .silent bdi {
    text-decoration: line-through;
  }
  .chip :global(.button) {
    width: 1.3rem;
    padding: 0;
    font-size: var(--text-xs);
    font-weight: 700;
  }
  @container (width < 9.5rem) {
    .sound {
      display: none;
    }
    .select {
      gap: 0.1875rem;
      padding: 0 0 0 0.375rem;
    }
  }
</style>
