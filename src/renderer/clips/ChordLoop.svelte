<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Button from '../kit/Button.svelte';
  import TextField from '../kit/TextField.svelte';
  import { importFiles } from '../library/import-files';
  import { instrument } from '../state/instrument.svelte';
  import { choices } from './choices.svelte';
  import LoopView from './LoopView.svelte';

  const IN_MAJOR = ['I V vi IV', 'ii7 V7 Imaj7 %', 'vi IV I V'];
  const IN_MINOR = ['i bVI bIII bVII', 'i bVII bVI V', 'i7 iv7 v7 i7'];
  const LONGEST_TEXT = 4000;

  let picker: HTMLInputElement;
  let problem = $state('');

  const { loop, preset } = $derived(instrument.state);
  const isMinor = $derived(/minor|dorian|phrygian|locrian/.test(preset.scale));

  async function loopText(text: string): Promise<void> {
    choices.progression = text;
    if (text.length > LONGEST_TEXT) {
      problem = `a typed loop can have ${LONGEST_TEXT} characters at most`;
      return;
    }
    const reply = await instrument.send({ type: 'loopProgression', text }, { quiet: true });
    problem = reply.ok ? '' : reply.error;
  }

  function loopPicked(): void {
    problem = '';
    void importFiles([...(picker.files ?? [])]);
    // Lets the same file be picked again.
    picker.value = '';
  }
</script>

<section aria-labelledby="chord-loop">
  <header class="abreast">
    <h2 class="caption" id="chord-loop">Chord loop</h2>
    <TextField
      label="Progression"
      help="Chords or Roman numerals, a bar each. % repeats a bar and N.C. is a silent one."
      placeholder="Am F C G"
      invalid={problem !== ''}
      aria-describedby="chord-loop-problem"
      bind:value={choices.progression}
      oninput={() => (problem = '')}
      onenter={loopText}
    />
    <Button
      icon={Repeat}
      variant="primary"
      help="Loop these chords, and start the transport."
      onclick={() => loopText(choices.progression)}
    >
      Loop
    </Button>
    <Button
      icon={FolderOpen}
      label="Loop a MIDI file"
      help="Loop the notes and pedal of a MIDI file."
      onclick={() => picker.click()}
    />
    <input
      bind:this={picker}
      type="file"
      accept=".mid,.midi,.smf,.kar,.rmi"
      hidden
      onchange={loopPicked}
    />
  </header>
  <p id="chord-loop-problem" role="alert">{problem}</p>

  <div class="well sunk">
    {#if loop}
      <LoopView {loop} />
    {:else}
      <div class="empty centred">
        <p>Type chords, drop in a MIDI file, or try one in {preset.key}:</p>
        <div>
          {#each isMinor ? IN_MINOR : IN_MAJOR as text (text)}
            <Button
              help="Loop {text} in {preset.key} {preset.scale}."
              onclick={() => loopText(text)}
            >
              {text}
            </Button>
          {/each}
        </div>
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  header {
    gap: var(--space-2);
  }
  [role='alert'] {
    color: var(--danger);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  [role='alert']:not(:empty) {
    padding-top: var(--space-1);
  }
  .well {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    margin-top: var(--space-2);
    overflow: hidden;
    border: 1px solid var(--line);
  }
  .empty {
    gap: var(--space-2);
    color: var(--text-dim);
  }
  .empty div {
    display: flex;
    gap: var(--space-2);
    color: var(--text);
  }
  .empty :global(button) {
    word-spacing: 0.35em;
  }
  [role='alert']::first-letter {
    text-transform: uppercase;
  }
</style>
