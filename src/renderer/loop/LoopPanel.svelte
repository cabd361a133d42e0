<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Repeat from '@lucide/svelte/icons/repeat';
  import X from '@lucide/svelte/icons/x';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import Bars from './Bars.svelte';
  import { entry } from './entry.svelte';

  const { loop, preset } = $derived(instrument.state);

  const length = $derived.by(() => {
    if (!loop) return '';
    const { bars, barCount } = loop.outline;
    const shown = bars.length < barCount ? `, first ${bars.length} shown` : '';
    return `${barCount} ${barCount === 1 ? 'bar' : 'bars'}${shown}`;
  });
</script>

{#if loop}
  <div class="loop" role="group" aria-label="Chord loop">
    <header class="abreast">
      <strong class="ellipsis" title={loop.name}>{loop.name}</strong>
      <span>{length}{instrument.status.running ? '' : ' · press Start'}</span>
      <Button
        icon={Pencil}
        variant="ghost"
        label="Change the loop"
        help="Type or paste other chords, or keep these in the preset."
        onclick={() => entry.open()}
      />
      <Button
        icon={X}
        variant="ghost"
        label="Clear the loop"
        help="Stop looping these chords."
        onclick={() => instrument.send({ type: 'clearLoop' })}
      />
    </header>
    <Bars outline={loop.outline} />
  </div>
{:else}
  <div class="empty centred">
    <p>Let a chart hold the chords for you.</p>
    {#if preset.chart}
      <Button
        icon={Repeat}
        help="Loop the chart that this preset keeps."
        onclick={() => instrument.send({ type: 'loopProgression', text: preset.chart })}
      >
        Loop this preset’s chart
      </Button>
    {:else}
      <Button
        icon={Repeat}
        help="Type chords, paste a chart or open a file, in the Clips tab."
        onclick={() => entry.open()}
      >
        Type or paste chords
      </Button>
    {/if}
  </div>
{/if}

<style>
  .loop {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.125rem;
    min-height: 0;
  }
  header {
    --control: 1.5rem;
  }
  strong {
    font-size: var(--text-s);
    font-weight: 620;
  }
  span {
    flex: 1 0 auto;
    padding: 0 var(--space-1) 0 var(--space-2);
    color: var(--text-faint);
    font-size: var(--text-s);
  }
  .empty {
    gap: var(--space-2);
  }
  p {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
</style>
