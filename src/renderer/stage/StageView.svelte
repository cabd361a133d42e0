<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { isSilenced } from '../../core/preset/silence';
  import ActionButton from '../bar/ActionButton.svelte';
  import PanicButton from '../bar/PanicButton.svelte';
  import Button from '../kit/Button.svelte';
  import PartMark from '../kit/PartMark.svelte';
  import PortLights from '../rig/PortLights.svelte';
  import { SYNC_WORDS } from '../rig/sync-words';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import { styleNameOf } from '../styles/style-of';
  import ChordWheel from '../visualizer/ChordWheel.svelte';
  import { heldChordName, heldPitches } from '../visualizer/held-chord';
  import Steps from '../visualizer/Steps.svelte';

  const { preset, setlist } = $derived(instrument.state);
  const { bpm, sync, running } = $derived(instrument.status);
  const { presets, setlists } = $derived(instrument.library);
  const chord = $derived(heldChordName());
  const show = $derived(setlists.find(({ id }) => id === setlist?.id));
  const next = $derived(
    setlist && presets.find(({ id }) => id === show?.presets[setlist.position + 1]),
  );
</script>

<main aria-label="Stage view">
  <div class="song">
    <h1 class="ellipsis" title={preset.name}>{preset.name}</h1>
    {#if setlist && show}
      <p class="ellipsis">
        <strong>{setlist.position + 1}/{show.presets.length}</strong>
        {#if next}Next: <bdi>{next.name}</bdi>{:else}<bdi>{show.name}</bdi>{/if}
      </p>
    {/if}
  </div>
  <div class="now">
    <div class="wheel"><ChordWheel pitches={heldPitches()} /></div>
    <output aria-label="Held chord" class:empty={!chord} style:--letters={chord.length}>
      {chord || '–'}
    </output>
    <div class="tempo">
      <strong>{Number(bpm.toFixed(1))}</strong>
      <span class={SYNC_WORDS[sync].tone}>
        BPM{sync === 'internal' ? '' : ` · ${SYNC_WORDS[sync].badge}`}
      </span>
    </div>
  </div>
  <div class="panel picture"><Steps /></div>
  <ul>
    {#each preset.parts as part, index (index)}
      <li class="abreast" class:muted={isSilenced(part, preset.parts)}>
        <PartMark part={index} /><bdi class="ellipsis">{styleNameOf(part)}</bdi>
      </li>
    {/each}
  </ul>
  <div class="buttons">
    <ActionButton action="previousPreset" icon={ChevronLeft} help="Load the previous preset." />
    <ActionButton action="nextPreset" icon={ChevronRight} help="Load the next preset." />
    <ActionButton action="startStop" help="Start or stop the transport (Space)." pressed={running}>
      {running ? 'Stop' : 'Start'}
    </ActionButton>
    <ActionButton
      action="hold"
      help="Keep the chord after the keys are released, in every part."
      pressed={preset.parts.every((part) => part.hold)}
    >
      Hold
    </ActionButton>
    <div class="ports"><PortLights /></div>
    <Button help="Go back to the controls (Esc)." onclick={() => (view.stage = false)}>
      Leave stage view
    </Button>
    <PanicButton />
  </div>
</main>

<style>
  main {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) auto auto / minmax(0, 1fr);
    gap: var(--space-3);
    height: 100vh;
    padding: var(--space-4) var(--space-5);
    --steps-text: 1.25rem;
  }
  h1 {
    font-size: 4.5rem;
    font-weight: 700;
    line-height: 1.25;
    letter-spacing: -0.02em;
  }
  .song p {
    color: var(--text-dim);
    font-size: 2.25rem;
  }
  .song strong {
    margin-right: var(--space-4);
    color: var(--accent);
  }
  .now {
    display: flex;
    gap: var(--space-5);
    align-items: center;
    height: 10rem;
    white-space: nowrap;
  }
  .wheel {
    display: flex;
    flex: 0 0 10rem;
    height: 100%;
  }
  output {
    margin-right: auto;
    color: var(--accent);
    font-size: min(9rem, 50rem / max(1, var(--letters)));
    font-weight: 720;
    line-height: 1.1;
    letter-spacing: -0.03em;
  }
  .empty {
    color: var(--text-faint);
  }
  .tempo {
    display: grid;
    justify-items: end;
    color: var(--text-dim);
    font-size: 2rem;
  }
  .tempo strong {
    color: var(--text);
    font-size: 6.5rem;
    font-weight: 640;
    line-height: 1;
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
  .picture {
    display: grid;
    overflow: hidden;
  }
  ul {
    display: flex;
    gap: 2.5rem;
    margin: 0;
    padding: 0;
    font-size: 1.75rem;
    font-weight: 560;
  }
  li {
    gap: var(--space-3);
    min-width: 0;
  }
  .muted {
    color: var(--text-faint);
    text-decoration: line-through;
  }
  .buttons {
    display: flex;
    gap: var(--space-2);
    --control: 3rem;
    --text-s: 1.125rem;
  }
  .buttons :global(.button:not(.square)) {
    min-width: 6.5rem;
    padding: 0 var(--space-5);
  }
  .buttons :global(.button .lucide) {
    width: 1.5rem;
    height: 1.5rem;
  }
  .ports {
    margin-left: auto;
    zoom: 1.5;
    --control: 2rem;
  }
</style>
