<script lang="ts">
  import type { TakeView } from '../../protocol/take';

  let { take }: { take: TakeView } = $props();

  const MOST_NUMBERS = 12;
  /** So that a take of few pitches is not drawn in slabs. */
  const LEAST_ROWS = 18;

  const range = $derived.by(() => {
    const pitches = [...new Set(take.strokes.map(({ pitch }) => pitch))];
    const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
    const rows = Math.max(LEAST_ROWS, high - low + 3);
    return { top: (low + high + rows) / 2, rows };
  });
  const every = $derived(2 ** Math.max(0, Math.ceil(Math.log2(take.bars / MOST_NUMBERS))));
  const numbered = $derived(
    Array.from({ length: Math.ceil(take.bars / every) }, (_, at) => at * every),
  );
  // One path a part: ten minutes hold thousands of notes.
  const paths = $derived.by(() => {
    const drawn: string[] = [];
    for (const { part, pitch, from, to } of take.strokes) {
      const end = Math.max(to, from + take.bars / 500);
      drawn[part] =
        `${drawn[part] ?? ''}M${from.toFixed(3)} ${range.top - pitch}H${end.toFixed(3)}`;
    }
    return drawn.flatMap((path, part) => ({ path, part }));
  });
</script>

<div class="ruler" aria-hidden="true">
  {#each numbered as bar (bar)}
    <span style:left="{(100 * bar) / take.bars}%">
      {take.bars - bar < every / 2 ? '' : bar + 1}
    </span>
  {/each}
</div>
<svg viewBox="0 0 {take.bars} {range.rows}" preserveAspectRatio="none" aria-hidden="true">
  {#each paths as { path, part } (part)}
    <path d={path} data-part={part + 1} stroke-width={Math.max(0.9, range.rows / 40)} />
  {/each}
</svg>

<style>
  .ruler {
    position: absolute;
    inset: 0;
  }
  span {
    position: absolute;
    height: 100%;
    padding: 0.0625rem var(--space-2);
    border-left: 1px solid var(--line);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  svg {
    position: absolute;
    top: 1rem;
    left: 0;
    width: 100%;
    height: calc(100% - 1.125rem);
  }
  path {
    stroke: var(--accent);
  }
</style>
