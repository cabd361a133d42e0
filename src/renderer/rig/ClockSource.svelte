<script lang="ts">
  import { SONG_PARAMS } from '../../core/preset/controls';
  import { formatValue } from '../../core/preset/param-text';
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { editRig } from './set-rig';
  import { SYNC_WORDS } from './sync-words';

  const { ports, rig } = $derived(instrument.state);
  const { sync, bpm } = $derived(instrument.status);
  const names = $derived(ports.inputs.map(({ name }) => name));
  // A rig made on another system may follow a virtual port that this one does not list.
  const unlisted = $derived(
    rig.clockInput && !names.includes(rig.clockInput) ? [rig.clockInput] : [],
  );
  const options = $derived([
    { value: null, label: 'Internal' },
    ...[...names, ...unlisted].map((name) => ({ value: name, label: name })),
  ]);
</script>

<section>
  <h3 class="title">Clock source</h3>
  <Select
    label="Clock source"
    help="Keep Arpiter’s own tempo, or follow the MIDI clock and transport of an input."
    hideLabel
    value={rig.clockInput}
    {options}
    onchange={(clockInput) => editRig(() => ({ clockInput }))}
  />
  <p class={SYNC_WORDS[sync].tone}>
    {rig.link ? 'Arpiter follows Ableton Link.' : SYNC_WORDS[sync].explain(rig.clockInput ?? '')}
    {#if sync === 'locked'}{formatValue(SONG_PARAMS.bpm, bpm)}{/if}
  </p>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: 11rem minmax(0, 1fr);
    gap: var(--space-1) var(--space-3);
    align-items: center;
  }
  h3 {
    grid-column: 1 / -1;
  }
  p {
    color: var(--text-dim);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  .good {
    color: var(--good);
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
</style>
