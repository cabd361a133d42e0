<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { clamp } from '../../core/numbers';
  import { pitchName } from '../../core/theory/pitch';
  import Button from '../kit/Button.svelte';
  import PartMark from '../kit/PartMark.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { playedBy } from './finger';
  import { hands, HIGHEST_BASE, LOWEST_BASE } from './hands.svelte';
  import { capOf, NOTE_CODES } from './key-caps.svelte';
  import { isBlack, KEYS_SHOWN, keySpan } from './key-places';
  import { soundingKeys } from './sounding.svelte';
  import Zones from './Zones.svelte';

  const HINT = 'Hold to play. Shift-click keeps a key down, to build a chord.';
  const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

  const sounding = soundingKeys();
  let tabStop = $state(24);
  let board: HTMLElement;

  const lowest = $derived(clamp(hands.base - 24, 0, 72));
  const middleC = $derived(instrument.state.rig.middleC);
  const status = $derived(instrument.status);

  /** The selected part comes first where several have the key. */
  function holderOf(pitch: number): number {
    if (status.parts[instrument.partIndex]?.chord.includes(pitch)) return instrument.partIndex;
    return status.parts.findIndex((part) => part.chord.includes(pitch));
  }

  const isLatched = (pitch: number, holder: number): boolean =>
    Boolean(status.parts[holder]?.latched.includes(pitch));

  function move(event: KeyboardEvent): void {
    const by = MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    tabStop = clamp(tabStop + by, 0, KEYS_SHOWN - 1);
    board.querySelectorAll('button')[tabStop]!.focus();
  }
</script>

<section class="panel" aria-label="Keyboard">
  <div class="octave">
    <Button
      icon={Plus}
      label="Octave up"
      help="Move the keys up an octave ({capOf('KeyX')})."
      disabled={hands.base === HIGHEST_BASE}
      onclick={() => hands.shiftOctave(1)}
    />
    <span title="The note that {capOf('KeyA')} plays.">{pitchName(hands.base, middleC)}</span>
    <Button
      icon={Minus}
      label="Octave down"
      help="Move the keys down an octave ({capOf('KeyZ')})."
      disabled={hands.base === LOWEST_BASE}
      onclick={() => hands.shiftOctave(-1)}
    />
  </div>
  <div class="piano">
    <Zones {lowest} />
    <div
      bind:this={board}
      class="board"
      role="toolbar"
      aria-label="Keys"
      tabindex="-1"
      onkeydown={move}
    >
      {#each { length: KEYS_SHOWN }, index (index)}
        {@const pitch = lowest + index}
        {@const name = pitchName(pitch, middleC)}
        {@const holder = holderOf(pitch)}
        {@const latched = isLatched(pitch, holder)}
        {@const player = sounding.partAt(pitch)}
        {@const code = NOTE_CODES[pitch - hands.base]}
        {@const { left, width } = keySpan(index)}
        <button
          type="button"
          class={[isBlack(index) ? 'black' : 'white', { latched }]}
          style:left="{left}%"
          style:width="{width}%"
          tabindex={index === tabStop ? 0 : -1}
          title="{name}{latched ? ', latched' : ''}&#10;{HINT}"
          aria-label={name}
          aria-pressed={holder >= 0 || status.keysDown.includes(pitch)}
          data-part={holder >= 0 ? holder + 1 : undefined}
          {...playedBy((finger, pin) => (pin ? hands.pin(pitch) : hands.hold(finger, pitch)))}
        >
          {#if player !== undefined}<span class="sounding"><PartMark part={player} /></span>{/if}
          {#if code}
            <span class="cap" aria-hidden="true">{capOf(code)}</span>
          {:else if index % 12 === 0}
            <span class="cap name" aria-hidden="true">{name}</span>
          {/if}
        </button>
      {/each}
    </div>
  </div>
</section>

<style>
  section {
    display: flex;
    gap: var(--space-2);
    padding: 0.375rem;
  }
  .octave {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: space-between;
    color: var(--text-dim);
    font-size: var(--text-xs);
    font-weight: 600;
    --control: 1.625rem;
  }
  .piano {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.125rem;
  }
  .board {
    position: relative;
    flex: 1;
    border-radius: 0.2rem;
    outline: 0;
    background: var(--ground);
    contain: strict;
    will-change: transform;
    touch-action: none;
  }
  .board button {
    position: absolute;
    top: 0;
    border-radius: 0 0 0.2rem 0.2rem;
    font-size: 0.6rem;
    font-weight: 650;
  }
  .white {
    height: 100%;
    border-right: 1px solid var(--ground);
    background: var(--key-white);
    box-shadow: inset 0 -0.2rem #0002;
    color: #3a404e;
  }
  .black {
    z-index: 1;
    height: 58%;
    border: 1px solid var(--ground);
    border-top: 0;
    background: var(--key-black);
    box-shadow: inset 0 -0.2rem #ffffff1a;
    color: var(--text-dim);
  }
  .white:hover {
    background: white;
  }
  .black:hover {
    background: var(--hover);
  }
  .board [aria-pressed='true'] {
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }
  /* A key that Hold keeps is up again, and wears only a band of its part's colour. */
  .board .latched {
    background: color-mix(in srgb, var(--accent) 22%, var(--key-white));
    box-shadow: inset 0 -1.375rem var(--accent);
  }
  .board .black.latched {
    background: var(--key-black);
  }
  .white:focus-visible {
    outline: 2px solid var(--ground);
    outline-offset: -4px;
  }
  .cap,
  .sounding {
    position: absolute;
    bottom: 0.25rem;
    left: 50%;
    translate: -50%;
    pointer-events: none;
  }
  .name {
    font-weight: 450;
    letter-spacing: -0.04em;
    white-space: nowrap;
  }
  .sounding {
    z-index: 1;
    display: grid;
    place-items: center;
    width: 0.9rem;
    height: 0.9rem;
    border-radius: 50%;
    background: var(--ground);
    font-size: 0.75rem;
  }
</style>
