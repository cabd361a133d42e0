<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { isSilenced } from '../../core/preset/silence';
  import ActionButton from '../bar/ActionButton.svelte';
  import PanicButton from '../bar/PanicButton.svelte';
  import Button from '../kit/Button.svelte';
  import PartMark from '../kit/PartMark.svelte';
  import HoldButton from '../knobs/HoldButton.svelte';
  import LetGo from '../knobs/LetGo.svelte';
  import { setlistWords } from '../library/setlist-words';
  import LinkButton from '../link/LinkButton.svelte';
  import PatternKnobs from '../perform/PatternKnobs.svelte';
  import Throws from '../perform/Throws.svelte';
  import PathEnd from '../rig/PathEnd.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import { styleNameOf } from '../styles/style-of';
  import Steps from '../visualizer/Steps.svelte';
  import Now from './Now.svelte';

  const { preset } = $derived(instrument.state);
  const { running, countingIn } = $derived(instrument.status);
  const show = $derived(setlistWords());
</script>

<main aria-label="Stage view">
  <div class="song">
    <h1 class="ellipsis" title={preset.name}>{preset.name}</h1>
    {#if show}
      <p class="stacked">
        <strong class:off={!show.onList}>{show.place}</strong>
        <bdi class="ellipsis">{show.next}</bdi>
      </p>
    {/if}
  </div>
  <Now />
  <div class="panel picture"><Steps /></div>
  <ul>
    {#each preset.parts as part, index (index)}
      <li class:muted={isSilenced(part, preset.parts)} data-part={index + 1}>
        <button
          type="button"
          class="abreast"
          title="Show the pattern knobs of part {index + 1}."
          aria-pressed={index === instrument.partIndex}
          onclick={() => instrument.send({ type: 'selectPart', part: index })}
        >
          <PartMark part={index} /><bdi class="ellipsis">{styleNameOf(part)}</bdi>
        </button>
      </li>
    {/each}
  </ul>
  <div class="played">
    <div class="throws"><Throws large /></div>
    <div class="knobs panel"><PatternKnobs /></div>
    <div class="hold stacked"><HoldButton /><LetGo /></div>
    <LinkButton large />
  </div>
  <div class="buttons">
    <ActionButton action="previousPreset" icon={ChevronLeft} help="Load the previous preset." />
    <ActionButton action="nextPreset" icon={ChevronRight} help="Load the next preset." />
    <ActionButton
      action="startStop"
      class={{ waiting: countingIn }}
      help="Start or stop the transport (Space)."
      pressed={running || countingIn}
    >
      {countingIn ? 'Waiting for the bar' : running ? 'Stop' : 'Start'}
    </ActionButton>
    <div class="ports abreast"><PathEnd side="In" /><PathEnd side="Out" /></div>
    <Button help="Go back to the controls (Esc)." onclick={() => (view.stage = false)}>
      Leave stage view
    </Button>
    <PanicButton />
  </div>
</main>

<style>
  main {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) auto 7.5rem auto / minmax(0, 1fr);
    gap: 0.625rem;
    min-width: var(--least-width);
    height: 100vh;
    min-height: var(--least-height);
    padding: var(--space-2) var(--space-5) var(--space-4);
    --steps-text: 1.25rem;
  }
  .song {
    display: flex;
    gap: var(--space-5);
    align-items: center;
    justify-content: space-between;
  }
  h1 {
    font-size: 4rem;
    font-weight: 700;
    line-height: 1.25;
    letter-spacing: -0.02em;
  }
  p {
    flex: none;
    max-width: 40%;
    color: var(--text-dim);
    font-size: 1.875rem;
    line-height: 1.25;
    text-align: right;
  }
  strong {
    color: var(--accent);
  }
  .off {
    color: var(--warning);
  }
  .picture {
    display: grid;
    overflow: hidden;
  }
  ul {
    display: flex;
    gap: var(--space-2);
    list-style: none;
    margin: 0;
    padding: 0;
    font-size: 1.375rem;
    font-weight: 560;
  }
  li {
    min-width: 0;
  }
  li button {
    gap: var(--space-3);
    max-width: 100%;
    height: 2.5rem;
    padding: 0 var(--space-3);
    border-radius: var(--radius);
  }
  li [aria-pressed='true'] {
    background: var(--accent-soft);
  }
  .muted bdi {
    color: var(--text-faint);
    text-decoration: line-through;
  }
  .played,
  .buttons {
    display: flex;
    gap: var(--space-2);
    --control: 3rem;
  }
  .throws {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .knobs {
    display: grid;
    align-items: center;
    max-width: 21rem;
    padding: 0 var(--space-2);
    --dial: 4.25rem;
    --text-s: 1rem;
  }
  .knobs:not(:has(:global(*))) {
    display: none;
  }
  .hold {
    gap: var(--space-1);
    width: 9rem;
    --control: 2.75rem;
  }
  .hold,
  .buttons {
    --text-s: 1.125rem;
  }
  .buttons :global(.button:not(.square)) {
    min-width: 6.5rem;
    padding: 0 var(--space-4);
  }
  .buttons :global(.button .lucide) {
    width: 1.5rem;
    height: 1.5rem;
  }
  .ports {
    gap: var(--space-2);
    min-width: 0;
    margin-left: auto;
    --end-width: 14rem;
  }
</style>
