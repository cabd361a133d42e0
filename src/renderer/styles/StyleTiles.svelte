<script lang="ts">
  import { CLASSIC_STYLES } from '../../core/pattern/classic-styles';
  import { FURTHER_STYLES } from '../../core/pattern/further-styles';
  import { instrument } from '../state/instrument.svelte';
  import { styleOf } from './style-of';
  import StyleTile from './StyleTile.svelte';

  const own = $derived(instrument.library.styles);
  const chosen = $derived(styleOf(instrument.part));
  const groups = $derived([
    { name: 'Classic styles', styles: CLASSIC_STYLES },
    { name: 'Further styles', styles: FURTHER_STYLES },
    ...(own.length > 0 ? [{ name: 'Your styles', styles: own }] : []),
  ]);
</script>

<div class="groups stacked" role="radiogroup" aria-label="Style">
  {#each groups as { name, styles } (name)}
    <div>
      <p class="title">{name}</p>
      <div class="tiles">
        {#each styles as style (style.id)}
          <StyleTile
            {style}
            chosen={style === chosen}
            tabStop={style === (chosen ?? CLASSIC_STYLES[0])}
          />
        {/each}
      </div>
    </div>
  {/each}
</div>

<style>
  .groups {
    gap: var(--space-2);
    max-height: max(12rem, 100vh - 15rem);
    overflow-y: auto;
  }
  p {
    margin-bottom: var(--space-1);
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(6, max(94px, 6rem));
    gap: 0.1875rem;
  }
</style>
