<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Save from '@lucide/svelte/icons/save';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { importFiles } from './import-files';
  import Restore from './Restore.svelte';

  let picker: HTMLInputElement;

  function importPicked(): void {
    void importFiles([...(picker.files ?? [])]);
    // Lets the same file be picked again.
    picker.value = '';
  }
</script>

<div>
  <Button
    icon={FilePlus}
    help="Start again from a plain arpeggio."
    onclick={() => instrument.send({ type: 'newPreset' })}
  >
    New preset
  </Button>
  <Button
    icon={Save}
    help="Save what is open as a new preset of your own."
    onclick={() => instrument.show('saveAs')}
  >
    Save as…
  </Button>
  <Button
    icon={FolderOpen}
    help="Import presets, or the Arpeggiators in Live’s files. You can also drop files on the window."
    onclick={() => picker.click()}
  >
    Import…
  </Button>
  <Restore />
  <input
    bind:this={picker}
    type="file"
    accept=".arpiter,.json,.adv,.adg,.als,.mid,.midi"
    multiple
    hidden
    onchange={importPicked}
  />
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
