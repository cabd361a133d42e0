<script lang="ts">
  import type { Target } from '../../core/rig/mapping';
  import { Ahead } from './ahead.svelte';
  import { learnable } from './learnable';

  interface Props {
    label: string;
    help: string;
    checked: boolean;
    /** Return the command's reply: the new position is shown until then. */
    onchange: (checked: boolean) => unknown;
    hideLabel?: boolean;
    disabled?: boolean;
    target?: Target;
  }

  let { label, help, checked, onchange, hideLabel, disabled, target }: Props = $props();

  const on = new Ahead(() => checked);
</script>

<button
  type="button"
  role="switch"
  aria-checked={on.value}
  aria-label={label}
  title={help}
  {disabled}
  onclick={() => on.ask(!on.value, onchange(!on.value))}
  {@attach learnable(target)}
>
  <span class="track"></span>
  {#if !hideLabel}{label}{/if}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    gap: var(--space-2);
    align-items: center;
    height: var(--control);
    border-radius: var(--radius);
    color: var(--text-dim);
    font-size: var(--text-s);
    white-space: nowrap;
  }
  button:hover,
  [aria-checked='true'] {
    color: var(--text);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .track {
    width: 1.75rem;
    height: 1rem;
    padding: 0.125rem;
    border-radius: 0.5rem;
    background: var(--line-strong);
  }
  .track::before {
    display: block;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 50%;
    background: var(--text-dim);
    content: '';
  }
  [aria-checked='true'] .track {
    background: var(--accent);
  }
  [aria-checked='true'] .track::before {
    background: var(--on-accent);
    translate: 0.75rem;
  }
</style>
