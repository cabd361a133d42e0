<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Target } from '../../core/rig/mapping';
  import { Ahead } from './ahead.svelte';
  import { learnable } from './learnable';

  interface Props extends HTMLButtonAttributes {
    /** Shown on hover. */
    help: string;
    /** The name of a button that shows only an icon. */
    label?: string;
    /** From `@lucide/svelte/icons/<name>`. */
    icon?: Component;
    variant?: 'plain' | 'ghost' | 'primary' | 'danger';
    /** Lights the button. Leave it out unless the button has two states. */
    pressed?: boolean;
    /** Makes it a switch. Return the command's reply: the new state is shown until then. */
    onswitch?: (pressed: boolean) => unknown;
    /** What MIDI learn maps it to. */
    target?: Target;
    children?: Snippet;
  }

  let {
    help,
    label,
    icon: Icon,
    variant = 'plain',
    pressed,
    onswitch,
    target,
    children,
    class: extraClass,
    ...rest
  }: Props = $props();

  const lit = new Ahead(() => pressed);
</script>

<button
  type="button"
  class={['button', variant, extraClass, { square: !children }]}
  title={help}
  aria-label={label}
  aria-pressed={lit.value}
  onclick={onswitch && (() => lit.ask(!lit.value, onswitch(!lit.value)))}
  {...rest}
  {@attach learnable(target)}
>
  {#if Icon}<Icon aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    display: inline-flex;
    flex: none;
    gap: 0.375rem;
    align-items: center;
    justify-content: center;
    height: var(--control);
    padding: 0 0.625rem;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: inset 0 1px #ffffff0d;
    font-size: var(--text-s);
    font-weight: 560;
    white-space: nowrap;
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .ghost {
    background: none;
    box-shadow: none;
    color: var(--text-dim);
  }
  .button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  .button[aria-expanded='true'] {
    background: var(--hover);
    color: var(--accent);
  }
  .danger {
    background: color-mix(in srgb, var(--danger) 14%, var(--panel));
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--danger) 45%, transparent);
    color: var(--danger);
  }
  .button.danger:hover:enabled {
    background: var(--danger);
    color: var(--on-accent);
  }
  .primary,
  .button[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .button.primary:hover:enabled,
  .button[aria-pressed='true']:hover:enabled {
    background: color-mix(in srgb, var(--accent) 80%, white);
    color: var(--on-accent);
  }
  /* Pressed, and yet to take effect. */
  .waiting {
    --accent: var(--warning);
  }
  .button:disabled {
    opacity: 0.4;
    cursor: default;
  }
</style>
