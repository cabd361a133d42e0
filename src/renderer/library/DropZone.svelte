<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { desktop } from '../state/desktop-bridge';
  import { importFiles } from './import-files';

  /** Counts the elements that the drag is in, as it enters the next before it leaves the last. */
  let depth = $state(0);
  /** A drag began in this window. Its files cannot be looked at before the drop. */
  let outward = $state(false);

  const carriesFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;

  function over(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = 'copy';
  }

  /** Unless entering is accepted too, a drop just after crossing an element's edge is refused. */
  function enter(event: DragEvent): void {
    if (carriesFiles(event)) depth++;
    over(event);
  }

  function drop(event: DragEvent): void {
    depth = 0;
    if (!carriesFiles(event)) return;
    // Otherwise the window would open the file, or the pattern editor would paste it.
    event.preventDefault();
    event.stopPropagation();
    void importFiles([...event.dataTransfer!.files].filter((file) => !desktop?.isOwnClip(file)));
  }

  /** A pointer moves only when no drag is under way, so it clears what a missed leave left. */
  function onpointermove({ buttons }: PointerEvent): void {
    depth = 0;
    if (!buttons) outward = false;
  }
</script>

<svelte:window
  ondragentercapture={enter}
  ondragleavecapture={() => (depth = Math.max(0, depth - 1))}
  ondragovercapture={over}
  ondropcapture={drop}
  ondragstartcapture={() => (outward = true)}
  onblur={() => (outward = false)}
  {onpointermove}
/>

{#if depth > 0 && !outward}
  <div class="centred" role="status">
    <FileDown aria-hidden="true" />
    <strong>Drop to import</strong>
    <p>
      Presets and Live’s Arpeggiators join the library. A MIDI file or a chord chart loops as the
      chords.
    </p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 50;
    gap: var(--space-2);
    border: 2px dashed var(--accent);
    border-radius: var(--radius-l);
    background: color-mix(in srgb, var(--ground) 90%, transparent);
    pointer-events: none;
  }
  div :global(.lucide) {
    width: 3rem;
    height: 3rem;
    color: var(--accent);
  }
  strong {
    font-size: var(--text-xl);
  }
  p {
    color: var(--text-dim);
  }
</style>
