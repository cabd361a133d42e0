<script lang="ts">
  import Drawer from '../kit/Drawer.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import LinkSettings from '../link/LinkSettings.svelte';
  import ClockSource from './ClockSource.svelte';
  import Inputs from './Inputs.svelte';
  import Mappings from './Mappings.svelte';
  import Monitor from './Monitor.svelte';
  import Outputs from './Outputs.svelte';
  import RigSettings from './RigSettings.svelte';
  import RigWarnings from './RigWarnings.svelte';

  const PAGES = [
    { value: 'ports', label: 'Ports', help: 'Inputs, outputs and the clock.' },
    { value: 'mappings', label: 'Mappings', help: 'The knobs and keys that have been learned.' },
    { value: 'settings', label: 'Settings', help: 'How Arpiter answers your playing.' },
  ];

  let page = $state('ports');
</script>

<Drawer title="MIDI">
  {#snippet actions()}
    <Segmented
      label="Page"
      help="Choose a page."
      hideLabel
      value={page}
      options={PAGES}
      onchange={(next) => (page = next)}
    />
  {/snippet}
  {#if page === 'ports'}
    <RigWarnings />
    <Inputs />
    <Outputs />
    <ClockSource />
    <LinkSettings />
  {:else if page === 'mappings'}
    <Mappings />
  {:else}
    <RigSettings />
  {/if}
  <Monitor />
</Drawer>
