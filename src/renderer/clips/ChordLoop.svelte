<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { CHART_ENDINGS, MAX_CHART_LENGTH } from '../../core/theory/chart-file';
  import Button from '../kit/Button.svelte';
  import Toggle from '../kit/Toggle.svelte';
  import { importFiles } from '../library/import-files';
  import { entry } from '../loop/entry.svelte';
  import { instrument } from '../state/instrument.svelte';

  const IN_MAJOR = ['I V vi IV', 'ii7 V7 | Imaj7'];
  const IN_MINOR = ['i bVI bIII bVII', 'i7 | iv7 v7'];
  const HINT =
    'Am F C G   or   | Dm7 G7 | Cmaj7 |\nor paste a song, lyrics and all.\nEnter loops it.';
  const ENDINGS = ['.mid', '.midi', '.smf', '.kar', '.rmi', ...CHART_ENDINGS];

  let field: HTMLTextAreaElement;
  let picker: HTMLInputElement;
  let problem = $state('');

  const { loop, preset } = $derived(instrument.state);
  const looped = $derived(loop?.text ?? null);
  const keepable = $derived(looped !== null || preset.chart !== '');
  const isMinor = $derived(/minor|dorian|phrygian|locrian/.test(preset.scale));

  // A chart that came with a preset, a file or a restart can be changed here.
  $effect(() => {
    if (looped !== null && looped !== entry.followed) {
      entry.text = looped;
      problem = '';
    }
    entry.followed = looped;
  });

  $effect(() => {
    if (!entry.wantsFocus) return;
    entry.wantsFocus = false;
    field.focus();
    field.select();
  });

  function showProblem(text: string): void {
    problem = text;
    const line = Number(/^line (\d+)/.exec(text)?.[1]);
    if (line) {
      const lines = entry.text.split('\n').slice(0, line);
      const end = lines.join('\n').length;
      field.setSelectionRange(end - lines.at(-1)!.length, end);
      field.scrollTop = (line - 2) * parseFloat(getComputedStyle(field).lineHeight);
    }
    field.focus();
  }

  async function loopText(text: string): Promise<void> {
    entry.text = text;
    if (text.length > MAX_CHART_LENGTH) {
      return showProblem(`a chart can have ${MAX_CHART_LENGTH} characters at most`);
    }
    // At once and not on the reply, so that the very next key plays.
    field.blur();
    const reply = await instrument.send({ type: 'loopProgression', text }, { quiet: true });
    if (reply.ok) problem = '';
    else showProblem(reply.error);
  }

  function onkeydown(event: KeyboardEvent): void {
    const loops = event.key === 'Enter' && !event.shiftKey;
    if (event.isComposing || !(loops || event.key === 'Escape')) return;
    event.preventDefault();
    if (loops) void loopText(entry.text);
    else field.blur();
  }

  function loopPicked(): void {
    problem = '';
    void importFiles([...(picker.files ?? [])]);
    // Lets the same file be picked again.
    picker.value = '';
  }
</script>

<section class="stacked" aria-labelledby="chord-chart">
  <header class="abreast">
    <h2 class="title" class:crowded={keepable} id="chord-chart">Chord chart</h2>
    {#if keepable}
      <Toggle
        label="Keep in preset"
        help="The preset keeps this chart, and loops it whenever it is loaded."
        checked={preset.chart !== '' && (looped ?? preset.chart) === preset.chart}
        onchange={(keep) => instrument.send({ type: 'keepChart', keep })}
      />
    {/if}
    <Button
      icon={FolderOpen}
      label="Loop a file"
      help="Loop a chord chart, or the notes and pedal of a MIDI file."
      onclick={() => picker.click()}
    />
    <Button
      icon={Repeat}
      variant="primary"
      help="Loop these chords, and start the transport (Enter)."
      onclick={() => loopText(entry.text)}
    >
      Loop
    </Button>
    <input bind:this={picker} type="file" accept={ENDINGS.join()} hidden onchange={loopPicked} />
  </header>
  <textarea
    bind:this={field}
    bind:value={entry.text}
    class="sunk"
    aria-label="Progression"
    aria-invalid={problem !== ''}
    aria-describedby="chord-chart-problem"
    title="Chords, numerals or a whole chart. Enter loops it, and Shift+Enter starts a new line."
    placeholder={HINT}
    spellcheck="false"
    wrap={entry.text.includes('\n') ? 'off' : 'soft'}
    oninput={() => (problem = '')}
    {onkeydown}></textarea>
  <p id="chord-chart-problem" role="alert">{problem}</p>
  {#if !entry.text && !problem}
    <div class="examples abreast">
      <span>Try in {preset.key}</span>
      {#each isMinor ? IN_MINOR : IN_MAJOR as text (text)}
        <Button help="Loop {text} in {preset.key} {preset.scale}." onclick={() => loopText(text)}>
          {text}
        </Button>
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    min-width: 0;
    min-height: 0;
    container-type: inline-size;
  }
  header,
  .examples {
    gap: var(--space-2);
  }
  h2 {
    flex: 1;
  }
  textarea {
    flex: 1;
    min-height: 0;
    margin-top: var(--space-2);
    padding: var(--space-2);
    border: 1px solid var(--line-strong);
    font: var(--text-s) / 1.4 var(--font-code);
    resize: none;
  }
  textarea:focus-visible {
    outline: 1px solid var(--accent);
  }
  textarea[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  [role='alert'] {
    color: var(--danger);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  [role='alert']:not(:empty),
  .examples {
    padding-top: var(--space-2);
  }
  [role='alert']::first-letter {
    text-transform: uppercase;
  }
  .examples {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
  .examples :global(button) {
    color: var(--text);
    word-spacing: 0.35em;
  }
  @container (width < 21rem) {
    h2 {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .examples :global(button:last-child) {
      display: none;
    }
  }
  /* Beside the switch only a sliver of the title would be left. */
  @container (width < 18rem) {
    .crowded {
      visibility: hidden;
    }
  }
</style>
