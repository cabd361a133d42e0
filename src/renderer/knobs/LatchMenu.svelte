<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { PART_PARAMS, type PartControls } from '../../core/preset/controls';
  import { Ahead } from '../kit/ahead.svelte';
  import { chooseByArrows } from '../kit/arrow-keys';
  import { learnable } from '../kit/learnable';
  import Menu from '../kit/Menu.svelte';
  import { partTarget, setValues } from '../kit/param-target';
  import { instrument } from '../state/instrument.svelte';

  const WORDS: Readonly<Record<PartControls['latch'], [name: string, meaning: string]>> = {
    replace: ['Replace', 'begins a new chord'],
    add: ['Add', 'joins the chord; a latched one leaves it'],
    'add-while-held': ['Add while held', 'joins the chord only while it is down'],
    transpose: ['Transpose', 'moves the whole chord: play it with one finger'],
    'gated-transpose': ['Gated transpose', 'moves the chord, which sounds only while it is down'],
    through: ['Through', 'plays as a melody over the arpeggio'],
  };

  const { label, help, choices } = PART_PARAMS.latch;
  const target = $derived(partTarget('latch'));
  const mode = new Ahead(() => instrument.part.latch);
</script>

<Menu label="Latch mode" class="latch" {help} above>
  {#snippet face()}
    <!-- Until it has been used, the menu says what it is for. -->
    <span class="ellipsis">{mode.value === 'replace' ? 'Latch mode' : WORDS[mode.value][0]}</span>
    <ChevronDown aria-hidden="true" />
  {/snippet}
  {#snippet children(close)}
    <p>With Hold on and a chord latched, the next key…</p>
    <div class="stacked" role="radiogroup" aria-label={label} {@attach learnable(target)}>
      {#each choices as latch (latch)}
        {@const [name, meaning] = WORDS[latch]}
        <button
          type="button"
          role="radio"
          aria-checked={latch === mode.value}
          tabindex={latch === mode.value ? 0 : -1}
          title="The key {meaning}."
          onkeydown={chooseByArrows}
          onclick={({ isTrusted }) => {
            mode.ask(latch, setValues(target, { latch }));
            // The arrows click their way through the list, which stays open for them.
            if (isTrusted) close();
          }}
        >
          <b>{name}</b>
          {meaning}
        </button>
      {/each}
    </div>
  {/snippet}
</Menu>

<style>
  p {
    margin: 0 var(--space-2) var(--space-2);
    color: var(--text-dim);
  }
  button {
    display: grid;
    grid-template-columns: 7.5rem auto;
    padding: 0.4375rem var(--space-2);
    border-radius: var(--radius);
    color: var(--text-dim);
    text-align: left;
  }
  button:hover {
    background: var(--raised);
  }
  b {
    color: var(--text);
    font-weight: 600;
  }
  button[aria-checked='true'] {
    background: var(--accent-soft);
  }
  [aria-checked='true'] b {
    color: var(--accent);
  }
</style>
