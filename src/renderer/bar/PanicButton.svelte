<script lang="ts">
  import ActionButton from './ActionButton.svelte';
</script>

<div>
  <ActionButton
    action="panic"
    variant="danger"
    help="End every note and let go of every chord, on all outputs (Shift+Esc)."
  >
    <span>Panic</span>
  </ActionButton>
</div>

<style>
  div {
    display: grid;
    flex: none;
  }
  /* Zoomed in this far the screen scrolls, and Panic must not go with it. */
  @media (width < 1000px) or (height < 580px) {
    div {
      width: 5.75em;
      font-size: var(--text-s);
    }
    div :global(.button) {
      position: fixed;
      inset: 0.625rem var(--space-2) auto auto;
      z-index: 50;
    }
  }
  span {
    font-weight: 700;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
</style>
