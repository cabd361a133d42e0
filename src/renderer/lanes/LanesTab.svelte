<script lang="ts">
  import type { Frame } from '../../protocol/events';
  import { partTarget } from '../kit/param-target';
  import ParamControl from '../kit/ParamControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { LaneDraft } from './lane-draft.svelte';
  import LaneEditor from './LaneEditor.svelte';
  import LaneList from './LaneList.svelte';
  import LaneTools from './LaneTools.svelte';
  import { playheadAt } from './playhead';
  import SeedField from './SeedField.svelte';

  /** A faster playhead is a blur, and would repaint the lanes on every frame. */
  const QUICKEST_SHOWN_MS = 40;

  const draft = new LaneDraft();
  let frame: Frame | undefined = $state.raw();
  let playhead: number | null = $state(null);

  $effect(() => instrument.onFrame((latest) => (frame = latest)));

  $effect(() => {
    const { auditionId, presetId } = instrument.state;
    // The lanes on screen are not those of a preset on audition.
    const heard = instrument.status.playing && (auditionId ?? presetId) === presetId;
    const place = heard && frame?.places[instrument.partIndex];
    if (!place || !frame || place.stepTime < QUICKEST_SHOWN_MS) {
      playhead = null;
      return;
    }
    const { time } = frame;
    let timer: number | undefined;
    const follow = (): void => {
      const now = performance.now() - instrument.localTime(0);
      const { step, until } = playheadAt(place, instrument.part.swing, time, now);
      playhead = step;
      if (until < Infinity) timer = window.setTimeout(follow, Math.ceil(until - now));
    };
    follow();
    return () => clearTimeout(timer);
  });

  const unsent = $derived(draft.lane === 'controller' && instrument.part.controller === 0);
</script>

<div class="lanes">
  <LaneList bind:lane={draft.lane} {playhead} />
  <div class="editor">
    <LaneEditor {draft} {playhead} />
    {#if unsent}
      <p class="panel">Choose a CC number to send this lane. The preview hears 74 as brightness.</p>
    {/if}
  </div>
  <LaneTools {draft} />
  <div class="feel stacked">
    <ParamControl target={partTarget('controller')} look="field" caption="CC" />
    <ParamControl target={partTarget('strum')} look="field" />
    <SeedField />
    <span class="caption heading">Humanize</span>
    <ParamControl target={partTarget('humanizeTime')} look="field" caption="Time" />
    <ParamControl target={partTarget('humanizeVelocity')} look="field" caption="Vel" />
  </div>
</div>

<style>
  .lanes {
    display: grid;
    grid-template:
      'list editor feel' minmax(0, 1fr)
      'list tools feel' auto
      / clamp(9.25rem, 18cqw, 12rem) minmax(0, 1fr) auto;
    gap: 0.375rem var(--space-2);
  }
  .editor {
    position: relative;
    display: grid;
    grid-area: editor;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  p {
    position: absolute;
    top: var(--space-2);
    justify-self: center;
    padding: var(--space-1) var(--space-2);
    color: var(--text-dim);
    font-size: var(--text-s);
    pointer-events: none;
  }
  .feel {
    grid-area: feel;
    gap: var(--space-1);
    padding-left: var(--space-2);
    border-left: 1px solid var(--line);
    --field-width: 3.75rem;
  }
  .feel :global(.knob) {
    justify-content: space-between;
  }
  .heading {
    margin-top: auto;
    color: var(--text-dim);
  }
</style>
