<!-- The chord and the tempo, to be read from across a stage. -->
<script lang="ts">
  import NextChord from '../loop/NextChord.svelte';
  import { SYNC_WORDS } from '../rig/sync-words';
  import { instrument } from '../state/instrument.svelte';
  import ChordWheel from '../visualizer/ChordWheel.svelte';
  import { heldChordName, heldPitches } from '../visualizer/held-chord';

  const { bpm, sync } = $derived(instrument.status);
  const chord = $derived(heldChordName());
</script>

<div class="now abreast">
  <div class="wheel"><ChordWheel pitches={heldPitches()} /></div>
  <output aria-label="Held chord" class:empty={!chord} style:--letters={chord.length}>
    {chord || '–'}
  </output>
  <div class="next"><NextChord /></div>
  <div class="tempo">
    <strong>{Number(bpm.toFixed(1))}</strong>
    <span class={SYNC_WORDS[sync].tone}>
      BPM · {sync === 'internal' ? instrument.state.preset.metre : SYNC_WORDS[sync].badge}
    </span>
  </div>
</div>

<style>
  .now {
    gap: var(--space-5);
    height: 8.5rem;
    white-space: nowrap;
  }
  .wheel {
    display: flex;
    flex: 0 0 8.5rem;
    height: 100%;
  }
  output {
    color: var(--accent);
    font-size: min(7.5rem, 38rem / max(1, var(--letters)));
    font-weight: 720;
    line-height: 1.1;
    letter-spacing: -0.03em;
  }
  .empty {
    color: var(--text-faint);
  }
  .next {
    flex: 1;
    min-width: 0;
    overflow: hidden;
    color: var(--text-dim);
    font-size: 3rem;
    text-overflow: ellipsis;
  }
  .tempo {
    display: grid;
    justify-items: end;
    color: var(--text-dim);
    font-size: 1.75rem;
  }
  strong {
    color: var(--text);
    font-size: 5.5rem;
    font-weight: 640;
    line-height: 1;
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
</style>
