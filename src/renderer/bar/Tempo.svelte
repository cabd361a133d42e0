<!-- The tempo in effect. It can be set unless it comes from a MIDI clock. -->
<script lang="ts">
  import { SONG_PARAMS } from '../../core/preset/controls';
  import type { ParamValue } from '../../core/preset/param';
  import { formatValue } from '../../core/preset/param-text';
  import { SESSION_TEMPO } from '../../core/rig/controls';
  import Knob from '../kit/Knob.svelte';
  import { instrument } from '../state/instrument.svelte';

  /** A tempo that has not taken effect by now was overruled, perhaps by a Link peer. */
  const PATIENCE_MS = 2000;
  /** The status may round the tempo to a tenth. */
  const ROUNDING = 0.051;

  let awaited: { bpm: number; done: () => void } | undefined = $state.raw();

  const { bpm, sync, link } = $derived(instrument.status);

  /** The clock reports the new tempo a moment after the reply, so the answer waits for both. */
  async function set(value: ParamValue, gesture: string): Promise<void> {
    const wanted = Number(value);
    const reply = await instrument.send({ type: 'setTempo', bpm: wanted, gesture });
    if (!reply.ok) return;
    await new Promise<void>((done) => {
      awaited = { bpm: wanted, done };
      setTimeout(done, PATIENCE_MS);
    });
  }

  $effect(() => {
    if (awaited && Math.abs(awaited.bpm - bpm) < ROUNDING) awaited.done();
  });
</script>

<div>
  {#if sync === 'internal'}
    <Knob
      look="field"
      hideLabel
      param={link ? SESSION_TEMPO : SONG_PARAMS.bpm}
      target={{ kind: 'song', param: 'bpm' }}
      value={bpm}
      onchange={set}
    />
  {:else}
    <span title="The tempo of the clock that is being followed.">
      {formatValue(SESSION_TEMPO, bpm)}
    </span>
  {/if}
</div>

<style>
  div {
    display: flex;
    margin-left: var(--space-1);
    --field-width: 6.25rem;
    --field-text: 0.875rem;
  }
  span {
    align-self: center;
    width: var(--field-width);
    color: var(--text-dim);
    font-size: var(--field-text);
    text-align: center;
  }
</style>
