<script lang="ts">
  import { LATENESS_EDGES } from '../../protocol/timing';
  import { gradeOf } from './grade';

  let { counts }: { counts: readonly number[] } = $props();

  const most = $derived(Math.max(...counts));
</script>

<ol aria-label="Messages by lateness">
  {#each counts as count, bin (bin)}
    {@const edge = LATENESS_EDGES[bin] ?? Infinity}
    {@const range = edge < Infinity ? `up to ${edge} ms` : 'later still'}
    <li class="stacked" title="{count} messages {range}">
      <!-- On a linear scale, the few late messages that matter would not show. -->
      <span
        class="bar"
        style:height="{(5 * Math.log1p(count)) / Math.log1p(most)}rem"
        style:background="var(--{gradeOf(edge)})"
      ></span>
      <span class="visually-hidden">{count} messages {range}</span>
      <span class="edge" aria-hidden="true">{edge < Infinity ? edge : 'more'}</span>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 2px;
    height: 6.5rem;
    margin: 0;
    padding: 0;
  }
  li {
    justify-content: end;
  }
  .bar {
    border-radius: 2px 2px 0 0;
  }
  .edge {
    padding-top: var(--space-1);
    border-top: 1px solid var(--line-strong);
    color: var(--text-faint);
    font-size: var(--text-xs);
    text-align: center;
  }
</style>
