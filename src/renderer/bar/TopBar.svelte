<script lang="ts">
  import PresetBar from '../library/PresetBar.svelte';
  import LinkButton from '../link/LinkButton.svelte';
  import SyncBadge from '../rig/SyncBadge.svelte';
  import logo from './logo.svg?no-inline';
  import Transport from './Transport.svelte';
  import Tools from './Tools.svelte';
</script>

<header class="abreast">
  <h1 class="abreast"><img src={logo} alt="Arpiter" /><span aria-hidden="true">Arpiter</span></h1>
  <div class="group abreast">
    <Transport />
    <LinkButton />
    <SyncBadge />
  </div>
  <div class="group abreast preset">
    <PresetBar />
  </div>
  <Tools />
</header>

<style>
  header {
    gap: var(--space-3);
    height: var(--bar-height);
  }
  h1 {
    flex: none;
    gap: 0.375rem;
    font-size: var(--text-l);
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  img {
    width: 1.375rem;
  }
  /* The preset's name needs the room more. */
  @media (width < 1240px) {
    header {
      gap: var(--space-2);
    }
    h1 span {
      display: none;
    }
  }
  .group {
    flex: none;
    gap: var(--space-1);
  }
  .preset {
    flex: 1;
    justify-content: center;
    min-width: 0;
  }
</style>
