<!-- The selected part's figure. All the styles drop down from its picture. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ActionButton from '../bar/ActionButton.svelte';
  import { capOf } from '../keys/key-caps.svelte';
  import Menu from '../kit/Menu.svelte';
  import Titled from '../kit/Titled.svelte';
  import PatternKnobs from '../perform/PatternKnobs.svelte';
  import { instrument } from '../state/instrument.svelte';
  import Contour from './Contour.svelte';
  import { styleNameOf } from './style-of';
  import StyleTiles from './StyleTiles.svelte';

  const name = $derived(styleNameOf(instrument.part));
</script>

<Titled title="Style">
  {#snippet actions()}
    <ActionButton
      action="previousStyle"
      icon={ChevronLeft}
      variant="ghost"
      help="Choose the previous style ({capOf('BracketLeft')})."
    />
    <ActionButton
      action="nextStyle"
      icon={ChevronRight}
      variant="ghost"
      help="Choose the next style ({capOf('BracketRight')})."
    />
  {/snippet}
  <div class="style stacked">
    <Menu label="Choose a style" class="figure" help="{name}&#10;Choose from all the styles.">
      {#snippet face()}
        <span class="picture">
          <Contour pattern={instrument.part.pattern} knobs={instrument.part.knobs} />
        </span>
        <bdi class="ellipsis">{name}</bdi>
        <ChevronDown aria-hidden="true" />
      {/snippet}
      <StyleTiles />
    </Menu>
    <PatternKnobs />
  </div>
</Titled>

<style>
  .style {
    gap: 0.375rem;
    --dial: 2.625rem;
  }
  .style > :global(.button.figure) {
    gap: var(--space-2);
    height: clamp(3rem, 7.5vh, 4.5rem);
    padding: var(--space-2);
    font-size: var(--text-m);
    font-weight: 620;
  }
  .picture {
    flex: 0 0 40%;
    height: 100%;
    color: var(--accent);
    --dash: 2.4;
  }
  bdi {
    flex: 1;
    text-align: left;
  }
</style>
