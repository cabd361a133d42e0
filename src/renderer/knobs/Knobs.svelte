<script lang="ts">
  import type { PartControls } from '../../core/preset/controls';
  import { isIdle } from '../../core/preset/idle';
  import Menu from '../kit/Menu.svelte';
  import { partTarget } from '../kit/param-target';
  import ParamButton from '../kit/ParamButton.svelte';
  import ParamControl from '../kit/ParamControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import Hold from './Hold.svelte';
  import MoreControls from './MoreControls.svelte';
  import Octaves from './Octaves.svelte';

  type Control = keyof PartControls;

  /** Those that come and go stand last, so that no knob moves under the hand. */
  const GROUPS: Readonly<Record<string, readonly Control[]>> = {
    Rhythm: ['rate', 'gate', 'swing', 'freeRate'],
    Range: ['transposeSteps', 'transposeDistance'],
    Cycle: ['offset', 'repeats', 'retrigger', 'retriggerInterval'],
    Dynamics: ['velocity', 'velocityTarget', 'rampTime'],
  };
  const CAPTIONS: Partial<Record<Control, string>> = {
    freeRate: 'Time',
    transposeDistance: 'Distance',
    retriggerInterval: 'Every',
    velocityTarget: 'Target',
    rampTime: 'Ramp',
  };

  const part = $derived(instrument.part);
  const inOctaves = $derived(
    part.transposeUnit === 'semitones' && Math.abs(part.transposeDistance) === 12,
  );

  /** Any knob can be learned; and an odd distance is shown, since it is why Octaves has gone. */
  const isShown = (control: Control): boolean =>
    view.learnMode || !isIdle(control, part) || (control === 'transposeDistance' && !inOctaves);
</script>

<section aria-label="Controls of part {instrument.partIndex + 1}">
  <div class="panel controls">
    <div class="groups">
      {#each Object.entries(GROUPS) as [title, controls] (title)}
        <div class="group" role="group" aria-label={title} style:--places={controls.length}>
          <h2 class="title">{title}</h2>
          <div class="dials">
            {#each controls.filter(isShown) as control (control)}
              {#if control === 'transposeSteps'}
                <Octaves {inOctaves} />
              {:else}
                <ParamControl
                  target={partTarget(control)}
                  look="dial"
                  caption={CAPTIONS[control]}
                  idle={isIdle(control, part)}
                />
              {/if}
            {/each}
          </div>
        </div>
      {/each}
    </div>
    <div class="switches">
      <Menu
        label="More"
        help="Show the rest: transposing, the scale, groove, strum, humanize and the seed."
        above
      >
        {#snippet face()}More{/snippet}
        <MoreControls />
      </Menu>
      <ParamButton part={instrument.partIndex} param="bypass">Bypass</ParamButton>
    </div>
  </div>
  <Hold />
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
    gap: var(--seam);
    container-type: inline-size;
  }
  .controls {
    display: flex;
    padding: 0.3125rem 0.375rem 0.3125rem 0;
  }
  .groups {
    display: flex;
    flex: 1;
    overflow: auto hidden;
  }
  .group {
    flex: var(--places) 0 0;
    padding: 0 var(--space-1);
    border-right: 1px solid var(--line);
    --dial: 2.625rem;
  }
  h2 {
    margin: 0 0 0.1875rem 0.375rem;
  }
  .dials {
    display: grid;
    grid-template-columns: repeat(var(--places), 1fr);
  }
  /* Beside the library there is no room to keep places free. */
  @container (width < 66rem) {
    .group {
      flex: 1 0 auto;
      padding: 0 0.125rem;
      --knob-width: 3.125rem;
      --dial: 2.375rem;
      --text-s: var(--text-xs);
    }
    .dials {
      display: flex;
      justify-content: space-around;
    }
  }
  .switches {
    display: grid;
    gap: var(--space-1);
    margin: 1px 0 1px 0.375rem;
  }
  .switches > :global(.button) {
    height: auto;
  }
</style>
