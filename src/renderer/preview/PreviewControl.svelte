<script lang="ts">
  import Volume from '@lucide/svelte/icons/volume-2';
  import VolumeOff from '@lucide/svelte/icons/volume-x';
  import { onMount } from 'svelte';
  import { RIG_PARAMS } from '../../core/rig/controls';
  import Button from '../kit/Button.svelte';
  import ParamControl from '../kit/ParamControl.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { Preview } from './preview';

  let blocked = $state(false);
  const preview = new Preview({
    localTime: (clockMs) => instrument.localTime(clockMs),
    setBlocked: (value) => (blocked = value),
    complain: (text) => instrument.notify({ level: 'error', text }),
  });

  const muted = $derived(instrument.state.rig.previewMute);
  const volume = $derived(muted ? 0 : instrument.state.rig.volume);
  const playing = $derived(instrument.status.playing && !instrument.lost);

  /** Nobody sees or hears this screen, so the host need send it no frames. */
  const unused = $derived(instrument.unseen && volume === 0);

  $effect(() => preview.setVolume(volume));
  $effect(() => {
    if (unused) preview.close();
    // A host that comes back has to be told again.
    if (!instrument.lost) void instrument.send({ type: 'watch', frames: !unused });
  });
  $effect(() => {
    if (!playing) preview.releaseAll();
  });

  onMount(() => {
    const stopListening = instrument.onFrame((frame) => preview.play(frame.played));
    const preparing = setTimeout(() => preview.prepare());
    return () => {
      clearTimeout(preparing);
      stopListening();
      preview.close();
    };
  });

  /** Chromium can end the worklet while the sound card waits for it, and then never leaves the page. */
  const stopFirst = (): void => preview.close();
  const unlock = instrument.desktop ? undefined : (): void => preview.unlock();
</script>

<!-- A touch counts as a gesture only when it lifts. -->
<svelte:window
  onpointerdowncapture={unlock}
  onpointerupcapture={unlock}
  onkeydowncapture={unlock}
  onpagehide={stopFirst}
/>

<div class="preview">
  <Button
    icon={muted ? VolumeOff : Volume}
    variant="ghost"
    label={RIG_PARAMS.previewMute.label}
    help={RIG_PARAMS.previewMute.help}
    pressed={muted}
    target={{ kind: 'rig', param: 'previewMute' }}
    onswitch={(previewMute) => instrument.send({ type: 'setRig', values: { previewMute } })}
  />
  <ParamControl target={{ kind: 'rig', param: 'volume' }} look="field" hideLabel idle={muted} />
  {#if blocked}
    <p class="panel" role="status">Click anywhere to let the browser play sound.</p>
  {/if}
</div>

<style>
  .preview {
    position: relative;
    display: flex;
    gap: 0.125rem;
    --field-width: 3rem;
    --accent: var(--warning);
  }
  p {
    position: absolute;
    top: calc(100% + var(--space-2));
    left: 50%;
    z-index: 25;
    padding: var(--space-2) var(--space-3);
    border-color: var(--warning);
    box-shadow: var(--shadow);
    white-space: nowrap;
    translate: -50%;
    pointer-events: none;
  }
</style>
