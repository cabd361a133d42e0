<script lang="ts">
  import { RIG_PARAMS } from '../../core/rig/controls';
  import Button from '../kit/Button.svelte';
  import { setValues, type ParamTarget } from '../kit/param-target';
  import { instrument } from '../state/instrument.svelte';
  import { BarPlace } from './bar-place.svelte';
  import { peerWords } from './peer-words';

  let { large = false }: { large?: boolean } = $props();

  const target: ParamTarget = { kind: 'rig', param: 'link' };
  const place = new BarPlace();
  const { link } = $derived(instrument.status);
</script>

<span class="link" class:large>
  <Button
    label={link ? `Link, ${peerWords(link.peers)}` : 'Link'}
    help={RIG_PARAMS.link.help}
    pressed={instrument.state.rig.link}
    {target}
    onswitch={(link) => setValues(target, { link })}
  >
    <span class="words">
      Link
      {#if link}<b>{large ? peerWords(link.peers) : link.peers}</b>{/if}
    </span>
    {#if link}
      <span class="bar">
        {#each { length: place.counts }, count (count)}
          <i class:now={count === place.count}></i>
        {/each}
      </span>
    {/if}
  </Button>
</span>

<style>
  .link {
    display: grid;
    flex: none;
  }
  /* One width on and off, so that nothing beside it moves under the pointer. */
  .link :global(.button) {
    flex-direction: column;
    gap: 0.125rem;
    width: 3.75rem;
    padding: 0 0.375rem;
    line-height: 1.1;
  }
  .words {
    display: flex;
    gap: 0.375rem;
    align-items: baseline;
  }
  b {
    font-weight: 750;
  }
  .bar {
    display: flex;
    gap: min(0.125rem, 2%);
    width: 100%;
    height: 0.3125rem;
  }
  i {
    flex: 1;
    border-radius: 0.125rem;
    background: currentColor;
    opacity: 0.22;
  }
  .now {
    opacity: 1;
  }
  .large :global(.button) {
    gap: var(--space-3);
    width: 10rem;
    height: 100%;
    padding: 0 var(--space-3);
    font-size: 1.5rem;
  }
  .large .words {
    flex-direction: column;
    align-items: center;
    gap: 0;
  }
  .large .bar {
    height: 1.25rem;
  }
</style>
