<script lang="ts">
  import ParamControl from '../kit/ParamControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { peerWords } from './peer-words';

  const { link } = $derived(instrument.status);
</script>

<section>
  <h3 class="title">Ableton Link</h3>
  <div class="abreast">
    <ParamControl target={{ kind: 'rig', param: 'link' }} />
    <ParamControl target={{ kind: 'rig', param: 'linkStartStop' }} />
  </div>
  <p>
    {#if !link}
      Off: nothing is sent. Switch it on to share tempo and bar with Live and other apps.
    {:else if link.peers === 0}
      No peers yet. Switch Link on in another app, on this computer or on the same network.
    {:else}
      Sharing tempo and bar with {peerWords(link.peers)}.
    {/if}
  </p>
</section>

<style>
  section {
    display: grid;
    gap: var(--space-1);
  }
  div {
    gap: var(--space-5);
  }
  p {
    color: var(--text-dim);
    font-size: var(--text-s);
  }
</style>
