<script lang="ts">
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';
  import ClipCard from './ClipCard.svelte';
  import { choices } from './choices.svelte';

  const SPANS = [
    { value: 600, label: '10 minutes' },
    { value: 300, label: '5 minutes' },
    { value: 120, label: '2 minutes' },
    { value: 60, label: '1 minute' },
    { value: 30, label: '30 seconds' },
    { value: 10, label: '10 seconds' },
  ];

  const parts = $derived(instrument.state.preset.parts);
  const partOptions = $derived([
    { value: null, label: 'All parts' },
    ...parts.map((_, at) => ({ value: at, label: `Part ${at + 1}` })),
  ]);
  const part = $derived(parts.length > 1 && parts[choices.part ?? -1] ? choices.part : null);
</script>

<section aria-labelledby="clip-export">
  <header class="abreast">
    <h2 class="caption" id="clip-export">Export MIDI</h2>
    {#if parts.length > 1}
      <Select
        hideLabel
        label="Parts to export"
        help="Export every part, each as a track, or one alone."
        value={part}
        options={partOptions}
        onchange={(chosen) => (choices.part = chosen)}
      />
    {/if}
  </header>
  <ClipCard
    name="Take"
    clip={{ of: 'take', part: part ?? undefined, lastSeconds: choices.lastSeconds }}
  >
    <Select
      label="Last"
      help="How much to keep, counted back from the last note you played."
      value={choices.lastSeconds}
      options={SPANS}
      onchange={(seconds) => (choices.lastSeconds = seconds)}
    />
  </ClipCard>
  <ClipCard name="Pattern" clip={{ of: 'pattern', part: part ?? undefined }}>
    <p>{instrument.state.loop ? 'Once through the loop' : 'Whole bars on the last chord'}</p>
  </ClipCard>
</section>

<style>
  section {
    display: grid;
    grid-template: var(--control) repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
    gap: var(--space-2);
  }
  header {
    justify-content: space-between;
  }
  p {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
</style>
