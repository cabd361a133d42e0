<!-- A stage as it is written. A click on any whole number in it makes that a knob. -->
<script lang="ts">
  import type { Span } from '../../core/pattern/error';
  import { draft } from './draft.svelte';

  let { span }: { span: Span } = $props();

  const numbers = $derived(
    draft.turnables.filter(({ from, to }) => from >= span.from && to <= span.to),
  );
  const textBefore = (place: number): string =>
    draft.pipeline.text({
      from: numbers[place - 1]?.to ?? span.from,
      to: numbers[place]?.from ?? span.to,
    });
</script>

<div title={draft.pipeline.text(span)}>
  <code>
    {#each numbers as number, place (place)}{textBefore(place)}<button
        type="button"
        title="Make this number a knob."
        aria-label="Make {number.start} a knob"
        onclick={() => draft.makeKnob(number)}
      >
        {number.start}
      </button>{/each}{textBefore(numbers.length)}
  </code>
</div>

<style>
  div {
    position: relative;
    height: 1rem;
  }
  code {
    position: absolute;
    inset: 0 0 auto;
    padding: 0 0.125rem;
    overflow: hidden;
    background: var(--raised);
    color: var(--text-dim);
    font: var(--text-xs) / 1rem var(--font-code);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* Long code opens over the picture, so that all of its numbers can be reached. */
  code:is(:hover, :focus-within) {
    z-index: 1;
    max-height: 5rem;
    overflow-y: auto;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  button {
    color: var(--accent);
    text-decoration: underline dotted;
  }
  button:hover {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
