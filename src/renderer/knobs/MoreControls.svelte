<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import type { PartControls } from '../../core/preset/controls';
  import Button from '../kit/Button.svelte';
  import { partTarget } from '../kit/param-target';
  import ParamControl from '../kit/ParamControl.svelte';
  import SeedField from '../lanes/SeedField.svelte';
  import { instrument } from '../state/instrument.svelte';

  /** Short enough to remember. */
  const SEEDS = 9999;

  function reseed(): void {
    const seed = (instrument.state.preset.seed + Math.ceil(Math.random() * (SEEDS - 1))) % SEEDS;
    void instrument.send({ type: 'setSong', values: { seed } });
  }
</script>

{#snippet field(control: keyof PartControls, caption?: string)}
  <ParamControl target={partTarget(control)} look="field" {caption} />
{/snippet}

<div class="more">
  <div class="form">
    <h3 class="title">Pitch</h3>
    <ParamControl target={partTarget('transposeUnit')} look="select" caption="Distance in" />
    <ParamControl target={partTarget('transposeMode')} look="select" caption="Octaves as" />
    <ParamControl target={partTarget('forceToScale')} />
  </div>
  <div class="form">
    <h3 class="title">Feel</h3>
    <ParamControl target={partTarget('swingGrid')} />
    {@render field('strum')}
    {@render field('shortestNote')}
    {@render field('controller', 'Lane’s CC')}
  </div>
  <div class="form">
    <h3 class="title">Chance</h3>
    {@render field('humanizeTime')}
    {@render field('humanizeVelocity')}
    <SeedField />
    <Button icon={Dices} help="Make other random choices, in every part." onclick={reseed}>
      New seed
    </Button>
  </div>
</div>

<style>
  .more {
    display: flex;
    gap: var(--space-4);
    --field-width: 5.25rem;
  }
  .form:first-child {
    --field-width: 8.5rem;
  }
  .form + .form {
    padding-left: var(--space-4);
    border-left: 1px solid var(--line);
  }
</style>
