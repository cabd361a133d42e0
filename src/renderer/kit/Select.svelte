<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Ahead } from './ahead.svelte';
  import { learnable } from './learnable';
  import type { ChoiceProps } from './option';

  let {
    label,
    caption,
    help,
    value,
    options,
    onchange,
    hideLabel,
    disabled,
    target,
  }: ChoiceProps<Value> = $props();

  const chosen = new Ahead(() => value);
</script>

<label class="select" title={help}>
  {#if !hideLabel}<span class="caption">{caption ?? label}</span>{/if}
  <span class="box abreast" {@attach learnable(target)}>
    <select
      aria-label={label}
      {disabled}
      bind:value={() => chosen.value, (next) => chosen.ask(next, onchange(next))}
    >
      {#each options as option (option.value)}
        <option value={option.value} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
    <ChevronDown aria-hidden="true" />
  </span>
</label>

<style>
  :where(.select) {
    display: inline-flex;
    gap: 0.375rem;
    align-items: center;
    min-width: 0;
  }
  .box {
    position: relative;
    flex: auto;
    min-width: 0;
  }
  select {
    width: 100%;
    height: var(--control);
    padding: 0 1.25rem 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: inset 0 1px #ffffff0d;
    font-size: var(--text-s);
    font-weight: 520;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
  }
  select:hover:enabled {
    background: var(--hover);
  }
  select:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .box :global(.lucide) {
    position: absolute;
    right: 0.3rem;
    width: 0.75rem;
    color: var(--text-faint);
    pointer-events: none;
  }
</style>
