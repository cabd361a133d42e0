<!-- A hollow ring is a port at rest, a dim disc an open one, and a bright disc a message. -->
<script lang="ts">
  let { on, lit }: { on: boolean; lit: boolean } = $props();
</script>

<span class={['lamp', { on, lit: on && lit }]} aria-hidden="true"></span>

<style>
  .lamp {
    flex: none;
    contain: strict;
    width: 0.65em;
    height: 0.65em;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px var(--text-faint);
  }
  .on {
    background: color-mix(in srgb, var(--good) 38%, var(--well));
    box-shadow: none;
  }
  .lit {
    background: var(--good);
  }
</style>
