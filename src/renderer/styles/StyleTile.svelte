<script lang="ts">
  import type { Style } from '../../core/pattern/phrase';
  import { chooseByArrows } from '../kit/arrow-keys';
  import { learnable } from '../kit/learnable';
  import { instrument } from '../state/instrument.svelte';
  import Contour from './Contour.svelte';

  let { style, chosen, tabStop }: { style: Style; chosen: boolean; tabStop: boolean } = $props();

  let tile: HTMLElement;

  const pattern = $derived(style.pattern);
  const part = $derived(instrument.partIndex);
  const edited = $derived(chosen && instrument.part.pattern !== pattern);
  const help = $derived(
    [style.description || style.name, pattern, edited ? 'Edited: click to restore it.' : []].flat(),
  );

  const columns = (): number =>
    getComputedStyle(tile.parentElement!).gridTemplateColumns.split(' ').length;

  $effect(() => {
    if (chosen) tile.scrollIntoView({ block: 'nearest' });
  });
</script>

<button
  bind:this={tile}
  type="button"
  role="radio"
  aria-checked={chosen}
  tabindex={tabStop ? 0 : -1}
  title={help.join('\n')}
  class:edited
  data-style={style.id}
  onclick={() => instrument.send({ type: 'setStyle', part, style: style.id })}
  onkeydown={(event) => chooseByArrows(event, columns())}
  {@attach learnable({ kind: 'style', part, style: style.id })}
>
  <span><Contour {pattern} /></span>
  <bdi class="ellipsis">{style.name}</bdi>
</button>

<style>
  button {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 0.125rem;
    height: 3rem;
    padding: 0.25rem 0.1875rem 0.15rem;
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text-dim);
    font-size: var(--text-xs);
    font-variant-numeric: normal;
    letter-spacing: -0.015em;
  }
  button:hover {
    background: var(--hover);
    color: var(--text);
  }
  span {
    color: color-mix(in srgb, var(--accent) 62%, var(--text-faint));
  }
  button[aria-checked='true'] {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    letter-spacing: -0.03em;
  }
  [aria-checked='true'] span {
    color: inherit;
  }
  button.edited {
    background: var(--accent-soft);
    color: var(--accent);
    outline: 1px dashed var(--accent);
    outline-offset: -1px;
  }
  .edited:focus-visible {
    outline: 2px solid var(--text);
  }
</style>
