<script lang="ts" generics="Value">
  import { Ahead } from './ahead.svelte';
  import { chooseByArrows } from './arrow-keys';
  import { learnable } from './learnable';
  import type { ChoiceProps } from './option';

  let { label, caption, help, value, options, onchange, hideLabel, target }: ChoiceProps<Value> =
    $props();

  const chosen = new Ahead(() => value);
  const tabStop = $derived(options.find((option) => option.value === chosen.value) ?? options[0]);
</script>

<div class="segmented" title={help}>
  {#if !hideLabel}<span class="caption">{caption ?? label}</span>{/if}
  <div role="radiogroup" aria-label={label} {@attach learnable(target)}>
    {#each options as option (option.value)}
      <button
        type="button"
        role="radio"
        aria-checked={option.value === chosen.value}
        tabindex={option === tabStop ? 0 : -1}
        title={option.help}
        disabled={option.disabled}
        onclick={() => chosen.ask(option.value, onchange(option.value))}
        onkeydown={chooseByArrows}
      >
        {option.label}
      </button>
    {/each}
  </div>
</div>

<style>
  :where(.segmented) {
    display: inline-flex;
    gap: 0.375rem;
    align-items: center;
  }
  [role='radiogroup'] {
    display: flex;
    height: var(--control);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  button {
    flex: auto;
    padding: 0 var(--space-2);
    border-radius: calc(var(--radius) - 2px);
    color: var(--text-dim);
    font-size: var(--text-s);
    font-weight: 520;
    white-space: nowrap;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-checked='true'] {
    background: var(--hover);
    color: var(--accent);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
</style>
