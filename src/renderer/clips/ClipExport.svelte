<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../kit/Button.svelte';
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { choices } from './choices.svelte';
  import { dragClip, saveClip } from './export-clip';
  import TakeCard from './TakeCard.svelte';

  const parts = $derived(instrument.state.preset.parts);
  const partOptions = $derived([
    { value: null, label: 'All parts' },
    ...parts.map((_, at) => ({ value: at, label: `Part ${at + 1}` })),
  ]);
  const part = $derived(parts.length > 1 && parts[choices.part ?? -1] ? choices.part! : undefined);
  const pattern = $derived({ of: 'pattern', part } as const);
  const help = $derived(
    [
      'Save the open preset as MIDI, from its first step:',
      instrument.state.loop ? 'once through the loop.' : 'whole bars on the last chord.',
      ...(instrument.desktop ? ['Or drag this onto a track.'] : []),
    ].join(' '),
  );
</script>

<div>
  <TakeCard {part}>
    {#if parts.length > 1}
      <Select
        hideLabel
        label="Parts to export"
        help="Export every part, each as a track, or one alone."
        value={part ?? null}
        options={partOptions}
        onchange={(chosen) => (choices.part = chosen)}
      />
    {/if}
  </TakeCard>
  <Button
    icon={Download}
    {help}
    draggable={instrument.desktop}
    ondragstart={(event) => dragClip(event, pattern)}
    onclick={() => saveClip(pattern)}
  >
    Save the pattern
  </Button>
</div>

<style>
  div {
    --pattern-width: 9rem;
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  /* It shares the take's last row. */
  div > :global(button) {
    position: absolute;
    right: 0;
    bottom: 0;
  }
</style>
