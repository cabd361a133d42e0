<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '../../protocol/desktop';
  import Button from '../kit/Button.svelte';
  import { desktop } from '../state/desktop-bridge';
  import { instrument } from '../state/instrument.svelte';
  import { notices } from '../state/notices.svelte';

  let { notice }: { notice: Notice } = $props();

  const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
  const BRIEF_MS = 4000;
  const LONG_MS = 12_000;

  const Icon = $derived(ICONS[notice.level]);
  let reading = $state(false);

  $effect(() => {
    // A list takes longer to read than anyone can guess.
    if (reading || notice.details?.length) return;
    const brief = notice.level === 'info' && !notice.undelete && !notice.saved;
    const timer = setTimeout(() => notices.dismiss(notice), brief ? BRIEF_MS : LONG_MS);
    return () => clearTimeout(timer);
  });

  function undelete(): void {
    void instrument.send({ type: 'undelete' });
    notices.dismiss(notice);
  }
</script>

<div
  class="panel toast {notice.level}"
  role={notice.level === 'error' ? 'alert' : 'status'}
  onpointerenter={() => (reading = true)}
  onpointerleave={() => (reading = false)}
  onfocusin={() => (reading = true)}
  onfocusout={() => (reading = false)}
>
  <span class="icon"><Icon aria-hidden="true" /></span>
  <div class="words">
    <p>{notice.text}</p>
    {#if notice.details?.length}
      <ul>
        {#each notice.details as detail, index (index)}<li>{detail}</li>{/each}
      </ul>
    {/if}
  </div>
  {#if notice.undelete}
    <Button help="Bring back what was deleted." onclick={undelete}>Undo</Button>
  {/if}
  {#if notice.saved}
    {@const path = notice.saved}
    <Button help="Show the file in its folder." onclick={() => desktop?.showSaved(path)}>
      Show file
    </Button>
  {/if}
  <Button
    icon={X}
    variant="ghost"
    label="Dismiss"
    help="Dismiss this notice."
    onclick={() => notices.dismiss(notice)}
  />
</div>

<style>
  .toast {
    display: flex;
    gap: var(--space-2);
    align-items: start;
    padding: 0.375rem 0.375rem 0.375rem var(--space-3);
    border-color: color-mix(in srgb, var(--level) 45%, var(--panel));
    box-shadow: var(--shadow);
    pointer-events: auto;
    --level: var(--text-dim);
  }
  .warning {
    --level: var(--warning);
  }
  .error {
    --level: var(--danger);
  }
  .icon {
    display: grid;
    align-items: center;
    height: var(--control);
    color: var(--level);
  }
  .words {
    max-height: 14rem;
    padding: 0.35rem 0;
    overflow-y: auto;
    overflow-wrap: anywhere;
    user-select: text;
  }
  p::first-letter {
    text-transform: uppercase;
  }
  ul {
    margin: var(--space-1) 0 0;
    padding-left: var(--space-4);
    color: var(--text-dim);
    font-size: var(--text-s);
  }
</style>
