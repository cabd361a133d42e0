<!-- While this is mounted, a click or Enter on a control maps it instead of working it. -->
<script lang="ts">
  import type { Target } from '../../core/rig/mapping';
  import Button from '../kit/Button.svelte';
  import { learnTargets, mappingsTo, sameTarget, sourceName } from '../kit/learnable';
  import { targetWords } from '../rig/target-words';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';

  let picked: Target | undefined = $state.raw();

  const listening = $derived(instrument.state.learning !== null);
  const mapped = $derived(picked ? mappingsTo(picked) : []);
  const name = $derived(
    picked && targetWords(picked) + ('part' in picked ? `, part ${picked.part + 1}` : ''),
  );
  const deaf = $derived(!instrument.state.ports.inputs.some(({ status }) => status === 'open'));

  /** Keeps the event from the control, and returns what that control stands for. */
  function intercept(event: Event): Target | undefined {
    const element = event.target instanceof Element && event.target.closest('[data-learnable]');
    const target = element ? learnTargets.get(element) : undefined;
    if (!target) return undefined;
    // Panic is never out of reach.
    if (sameTarget({ kind: 'action', action: 'panic' }, target)) return target;
    event.preventDefault();
    event.stopPropagation();
    return target;
  }

  function pick(event: Event): void {
    const target = intercept(event);
    if (!target) return;
    picked = target;
    void instrument.send({ type: 'learn', target });
  }

  function unmap(): void {
    const mappings = instrument.state.rig.mappings.filter((other) => !mapped.includes(other));
    void instrument.send({ type: 'setRig', values: { mappings } });
    void instrument.send({ type: 'learn', target: null });
    picked = undefined;
  }

  $effect(() => () => void instrument.send({ type: 'learn', target: null }));
</script>

<svelte:document
  onpointerdowncapture={intercept}
  onmousedowncapture={intercept}
  ondblclickcapture={intercept}
  onclickcapture={pick}
  onkeydowncapture={(event) => {
    if (event.key === 'Enter') pick(event);
  }}
/>

<section class="abreast panel" aria-label="MIDI learn">
  <p role="status">
    {#if listening}
      <strong>{name}:</strong> move a knob or press a key on your gear.
    {:else if mapped.length > 0}
      <strong>{name}</strong> follows {mapped.map(sourceName).join(' and ')}. Click another control.
    {:else}
      <strong>MIDI learn:</strong> click any outlined control.
    {/if}
    {#if deaf}<em>No MIDI input is open yet.</em>{/if}
  </p>
  {#if mapped.length > 0}
    <Button help="Remove this control’s mappings." onclick={unmap}>Unmap</Button>
  {/if}
  <Button variant="primary" help="Leave MIDI learn (Esc)." onclick={() => (view.learnMode = false)}>
    Done
  </Button>
</section>

<style>
  section {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-color: var(--learn);
    box-shadow: var(--shadow);
    pointer-events: auto;
    --accent: var(--learn);
  }
  strong {
    color: var(--learn);
  }
  em {
    color: var(--warning);
    font-style: normal;
  }
  :global(:where([data-learnable])) {
    position: relative;
  }
  :global([data-learnable], [data-learnable] *) {
    cursor: crosshair !important;
  }
  :global([data-learnable]::after) {
    position: absolute;
    inset: 0;
    border: 1px solid color-mix(in srgb, var(--learn) 70%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--learn) 10%, transparent);
    content: '';
    pointer-events: none;
  }
  :global([data-mapped]::after) {
    display: grid;
    place-items: center;
    background: color-mix(in srgb, var(--learn) 28%, var(--well));
    color: var(--text);
    font-size: var(--text-xs);
    font-weight: 650;
    line-height: 1;
    letter-spacing: 0;
    white-space: normal;
    content: attr(data-mapped);
  }
  :global([data-learnable='listening']::after) {
    border: 2px solid var(--text);
    box-shadow: 0 0 0 2px var(--learn);
  }
</style>
