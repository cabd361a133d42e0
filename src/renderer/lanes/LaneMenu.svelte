<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import { LANES } from '../../core/preset/lanes';
  import { namesOf } from '../../core/preset/param';
  import Menu from '../kit/Menu.svelte';
  import { lanes } from './lanes.svelte';
</script>

<Menu
  label="Add lane"
  icon={Plus}
  help="Shape each step’s velocity, gate, octave and more, or bring a lane in use into view."
  above
>
  {#snippet face()}Add lane{/snippet}
  {#snippet children(close)}
    <div class="stacked">
      {#each namesOf(LANES) as lane (lane)}
        {@const used = lanes.inUse.includes(lane)}
        <button
          type="button"
          aria-label="{LANES[lane].label}{used ? ', in use' : ''}"
          onclick={() => {
            lanes.choose((lanes.enlarged = lane));
            close();
          }}
        >
          <span class="mark">
            {#if used}<Check aria-hidden="true" />{/if}
          </span>
          <strong>{LANES[lane].label}</strong>
          <span class="help">{LANES[lane].help}</span>
        </button>
      {/each}
    </div>
  {/snippet}
</Menu>

<style>
  div {
    margin: calc(-1 * var(--space-2));
  }
  button {
    display: grid;
    grid-template-columns: 1rem 6em minmax(0, 20rem);
    gap: var(--space-2);
    align-items: center;
    min-height: var(--control);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--raised);
  }
  .mark {
    display: grid;
    color: var(--accent);
  }
  strong {
    font-weight: 580;
  }
  .help {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
</style>
