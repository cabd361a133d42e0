<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import { untrack, type Snippet } from 'svelte';
  import type { TakeView } from '../../protocol/take';
  import Button from '../kit/Button.svelte';
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { choices } from './choices.svelte';
  import { dragClip, saveClip, type ClipChoice } from './export-clip';
  import TakePicture from './TakePicture.svelte';
  import Trim from './Trim.svelte';

  let { part, children }: { part: number | undefined; children: Snippet } = $props();

  /** A long take costs more to read, and grows by fewer pixels a second. */
  const REDRAW_MS = { least: 1000, aBar: 30 };
  const SPANS = [
    { value: 600, label: 'Last 10 min' },
    { value: 300, label: 'Last 5 min' },
    { value: 120, label: 'Last 2 min' },
    { value: 60, label: 'Last minute' },
    { value: 30, label: 'Last 30 s' },
    { value: 10, label: 'Last 10 s' },
  ];

  /** Null when nothing has been played, and undefined until that is known. */
  let take: TakeView | null | undefined = $state.raw();
  let trim: ClipChoice['bars'] = $state.raw();

  const playing = $derived(instrument.status.playing);
  const trimmed = $derived(trim !== undefined);
  const span = $derived({ part, lastSeconds: choices.lastSeconds });
  const { from, to } = $derived(trim ?? { from: 0, to: take?.bars ?? 0 });
  const length = $derived(`${to - from} bar${to - from === 1 ? '' : 's'}`);
  const clip: ClipChoice = $derived({
    of: 'take',
    ...span,
    ...(trim && { bars: trim, until: take?.until }),
  });

  $effect(() => {
    void span;
    untrack(() => (trim = undefined));
  });

  // A trimmed take stands still, so that its bars stay the ones that were chosen.
  $effect(() => {
    if (trimmed || instrument.unseen) return;
    const command = { type: 'readTake', ...span } as const;
    const grows = playing;
    let current = true;
    let timer: number | undefined;
    const read = async (): Promise<void> => {
      const reply = await instrument.send(command, { quiet: true });
      if (!current) return;
      if (reply.ok) take = reply.take ?? null;
      const wait = Math.max(REDRAW_MS.least, (take?.bars ?? 0) * REDRAW_MS.aBar);
      if (grows) timer = window.setTimeout(read, wait);
    };
    void read();
    return () => {
      current = false;
      clearTimeout(timer);
    };
  });

  function trimTo(from: number, to: number): void {
    trim = from === 0 && to === take?.bars ? undefined : { from, to };
  }
</script>

<section aria-labelledby="take-title">
  <header class="abreast">
    <h2 class="title" id="take-title">Take</h2>
    {#if trim}
      <Button
        variant="ghost"
        help="Undo the trim, and show what has been played since."
        onclick={() => (trim = undefined)}
      >
        Whole take
      </Button>
    {:else}
      <Select
        hideLabel
        label="Length of the take"
        help="How much to show and keep, counted back from the last note you played."
        value={choices.lastSeconds}
        options={SPANS}
        onchange={(seconds) => (choices.lastSeconds = seconds)}
      />
    {/if}
    {@render children()}
    <Button
      icon={Download}
      label="Save the take"
      help="Save the take as a MIDI file."
      onclick={() => saveClip(clip)}
    >
      Save
    </Button>
  </header>
  {#if take}
    <div class="strip">
      <div
        class="picture"
        role="img"
        aria-label="The take, {length}"
        draggable={instrument.desktop}
        ondragstart={(event) => dragClip(event, clip)}
      >
        <TakePicture {take} />
      </div>
      <Trim bars={take.bars} {from} {to} ontrim={trimTo} />
    </div>
    <p class="abreast">
      <span>{trim ? (to - from > 1 ? `Bars ${from + 1}–${to}` : `Bar ${to}`) : length}</span>
      {#if instrument.desktop}
        <Grip aria-hidden="true" />
        <span class="ellipsis">
          Drag <span class="long">the picture onto a track or a folder</span><span class="short">
            it out
          </span>
        </span>
      {/if}
    </p>
  {:else}
    <p class="empty sunk centred">
      {#if take === null}Play something. The last ten minutes are always kept here.{/if}
    </p>
  {/if}
</section>

<style>
  section {
    --handle: 0.75rem;
    display: grid;
    grid-template: var(--control) minmax(0, 1fr) var(--control) / minmax(0, 1fr);
    gap: var(--space-1);
  }
  header {
    gap: var(--space-2);
  }
  h2 {
    margin-right: auto;
  }
  .strip {
    position: relative;
    margin-inline: var(--handle);
    container-type: size;
  }
  .picture {
    position: absolute;
    inset: 0;
    overflow: hidden;
    background: var(--well);
  }
  .picture[draggable='true'] {
    cursor: grab;
  }
  p {
    gap: var(--space-1);
    margin-right: var(--pattern-width);
    color: var(--text-dim);
    font-size: var(--text-s);
    white-space: nowrap;
  }
  p > :first-child {
    margin-right: var(--space-1);
    color: var(--text);
    font-weight: 600;
  }
  @container (width < 50rem) {
    .long {
      display: none;
    }
    header {
      gap: var(--space-1);
    }
  }
  @container (width >= 50rem) {
    .short {
      display: none;
    }
  }
  .empty {
    margin: 0;
    padding: var(--space-3);
    color: var(--text-faint);
    text-align: center;
    white-space: normal;
  }
</style>
