<!-- A button and the panel that drops from it. Escape or a click elsewhere closes the panel. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
    /** Names both the button and the panel. */
    label: string;
    above?: boolean;
    /** What the button shows beside its icon. */
    face?: Snippet;
    /** Exists only while the panel is open. It is given the way to close it. */
    children: Snippet<[close: () => void]>;
  }

  let { label, above, face, children, ...rest }: Props = $props();

  const id = $props.id();
  let panel: HTMLElement;
  let open = $state(false);
  let pointed = false;

  /** After work with the mouse, Space is the transport, and must not open the panel again. */
  function ontoggle({ newState }: ToggleEvent): void {
    if (newState === 'open') return;
    const focused = document.activeElement;
    if (pointed && focused instanceof HTMLButtonElement && focused.popoverTargetElement === panel) {
      focused.blur();
    }
    pointed = false;
  }
</script>

<Button
  {label}
  popovertarget={id}
  aria-expanded={open}
  style="anchor-name: --{id}"
  children={face}
  {...rest}
/>
<div
  bind:this={panel}
  {id}
  class={['panel', { above }]}
  style:position-anchor="--{id}"
  popover
  role="dialog"
  aria-label={label}
  {ontoggle}
  onpointerdowncapture={() => (pointed = true)}
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}{@render children(() => panel.hidePopover())}{/if}
</div>

<style>
  div {
    max-width: calc(100vw - 1rem);
    max-height: calc(100vh - 1rem);
    padding: var(--space-3);
    border-color: var(--line-strong);
    box-shadow: var(--shadow);
    color: var(--text);
    font: 450 var(--text-m) / 1.3 var(--font);
    font-variant-numeric: tabular-nums;
    --control: 1.75rem;
  }
  /* A browser without anchors centres the panel. */
  @supports (position-area: top) {
    div {
      inset: auto;
      width: max-content;
      margin: var(--space-1) 0;
      position-area: bottom span-right;
      position-try-fallbacks:
        flip-inline,
        flip-block,
        flip-inline flip-block;
    }
    .above {
      position-area: top span-right;
    }
  }
</style>
