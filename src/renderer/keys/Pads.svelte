<script lang="ts">
  import { learnable } from '../kit/learnable';
  import Menu from '../kit/Menu.svelte';
  import ParamControl from '../kit/ParamControl.svelte';
  import { voicePad } from '../loop/last-chord';
  import { instrument } from '../state/instrument.svelte';
  import ChordField from './ChordField.svelte';
  import { playedBy } from './finger';
  import { hands } from './hands.svelte';
  import { PAD_CODES } from './key-caps.svelte';

  const pads = $derived(hands.pads);
  const smooth = $derived(instrument.state.preset.voicing === 'smooth');
  const held = $derived(notesOf(instrument.status.parts.flatMap((part) => part.chord)));

  /** Under smooth voicing a pad may be in any inversion. */
  function notesOf(pitches: readonly number[]): string {
    return [...new Set(pitches.map((pitch) => (smooth ? pitch % 12 : pitch)))].sort().join();
  }
</script>

<section class="panel" aria-label="Chords">
  <div class="settings">
    <div class="key"><ParamControl target={{ kind: 'song', param: 'key' }} /></div>
    <div class="scale"><ParamControl target={{ kind: 'song', param: 'scale' }} hideLabel /></div>
    <Menu label="Voicing" help="How many notes a pad has, and how chords are inverted." above>
      {#snippet face()}Voicing{/snippet}
      <div class="form">
        <ParamControl target={{ kind: 'song', param: 'voicing' }} caption="Pads and charts" />
        <ParamControl
          target={{ kind: 'rig', param: 'padNotes' }}
          look="field"
          caption="Notes in a pad"
        />
        {#if !smooth}
          <ParamControl
            target={{ kind: 'rig', param: 'padInversion' }}
            look="field"
            caption="Pad inversion"
          />
        {/if}
      </div>
    </Menu>
    <div class="chord"><ChordField /></div>
  </div>
  <div class="pads" role="group" aria-label="Chord pads">
    {#each pads as { degree, numeral, name, pitches } (degree)}
      {@const key = degree <= PAD_CODES.length ? ` (${degree % 10})` : ''}
      <button
        type="button"
        title="Hold to play {name}{key}. Shift-click keeps it playing."
        aria-pressed={notesOf(pitches) === held}
        {...playedBy((finger, pin) =>
          pin ? hands.stand(voicePad(pitches)) : hands.holdPad(finger, degree),
        )}
        {@attach learnable({ kind: 'pad', degree })}
      >
        <strong class="ellipsis">{numeral}</strong>
        <span class="ellipsis">{name}</span>
      </button>
    {/each}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.375rem;
    padding: 0.375rem;
  }
  .settings {
    display: flex;
    gap: var(--space-2);
    padding-left: var(--space-1);
  }
  .key,
  .scale,
  .chord {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .key {
    flex: 0 0 5.25rem;
    margin-right: calc(-1 * var(--space-1));
  }
  .scale {
    flex: 1;
  }
  .chord {
    flex: 0.5 0 6.5rem;
  }
  .pads {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-1);
    touch-action: none;
  }
  button {
    display: grid;
    align-content: center;
    padding: 0 0.125rem;
    border-radius: var(--radius);
    background: linear-gradient(var(--hover), var(--raised));
    box-shadow:
      inset 0 1px #ffffff14,
      inset 0 -2px #0005;
  }
  button:hover {
    background: var(--hover);
  }
  strong {
    font-size: 0.9rem;
    font-weight: 650;
  }
  span {
    color: var(--text-dim);
    font-size: var(--text-xs);
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }
  [aria-pressed='true'] span {
    color: inherit;
  }
</style>
