<!-- One row's piece of the playhead. It only slides, so the lane under it is not painted again. -->
<script lang="ts">
  let { column }: { column: number } = $props();
</script>

<span class="playhead" style:translate="{column * 100}%" data-column={column + 1}></span>

<style>
  span {
    position: absolute;
    inset: 0 auto 0 0;
    width: calc(100% / var(--ruler));
    background: color-mix(in srgb, var(--text) 16%, transparent);
    pointer-events: none;
    will-change: translate;
  }
</style>
