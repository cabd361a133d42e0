<script lang="ts">
  import Drawer from '../kit/Drawer.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { browsing } from './browsing.svelte';
  import DamagedFiles from './DamagedFiles.svelte';
  import PresetBrowser from './PresetBrowser.svelte';
  import Setlists from './Setlists.svelte';

  let { docked }: { docked?: boolean } = $props();

  const PAGES = [
    { value: 'presets', label: 'Presets' },
    { value: 'setlists', label: 'Setlists' },
  ] as const;
</script>

<Drawer title="Library" {docked}>
  {#snippet actions()}
    <Segmented
      label="Library page"
      help="Browse the presets, or put them in order for a show."
      hideLabel
      options={PAGES}
      value={browsing.page}
      onchange={(page) => (browsing.page = page)}
    />
  {/snippet}
  <DamagedFiles />
  {#if browsing.page === 'presets'}
    <PresetBrowser />
  {:else}
    <Setlists />
  {/if}
</Drawer>
