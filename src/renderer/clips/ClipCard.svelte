<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import Download from '@lucide/svelte/icons/download';
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import type { Snippet } from 'svelte';
  import type { CommandOf } from '../../protocol/commands';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';

  interface Props {
    name: string;
    clip: Pick<CommandOf<'exportClip'>, 'of' | 'part' | 'lastSeconds'>;
    children: Snippet;
  }

  let { name, clip, children }: Props = $props();

  const KINDS = {
    take: { icon: AudioLines, help: 'What you played. The last ten minutes are always kept.' },
    pattern: { icon: ListMusic, help: 'The open preset, played afresh from its first step.' },
  };
  const kind = $derived(KINDS[clip.of]);

  function send(drag: boolean): void {
    void instrument.send({ type: 'exportClip', format: 'mid', ...clip, drag });
  }

  function dragOut(event: DragEvent): void {
    // The page's own drag carries no file, so the shell starts the system's in its place.
    event.preventDefault();
    send(true);
  }
</script>

<div class="card sunk abreast" role="group" aria-label={name} title={kind.help}>
  <span class="icon"><kind.icon aria-hidden="true" /></span>
  <div class="words">
    <h3>{name}</h3>
    {@render children()}
  </div>
  {#if instrument.desktop}
    <Button
      icon={GripVertical}
      label="Drag the {clip.of}"
      help="Drag this onto a track in Live, or into any folder."
      draggable="true"
      ondragstart={dragOut}
      onclick={() =>
        instrument.notify({ level: 'info', text: 'Drag the handle onto a track or a folder' })}
    />
  {/if}
  <Button
    icon={Download}
    label="Save the {clip.of}"
    help="Save the {clip.of} as a MIDI file."
    onclick={() => send(false)}
  >
    Save
  </Button>
</div>

<style>
  .card {
    gap: var(--space-2);
    padding: 0 var(--space-3);
    border: 1px solid var(--line);
  }
  .card :global([draggable]) {
    cursor: grab;
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    margin-right: var(--space-1);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .words {
    display: grid;
    flex: auto;
    gap: 0.125rem;
    justify-items: start;
    min-width: 0;
  }
  h3 {
    font-size: var(--text-m);
    font-weight: 620;
  }
</style>
