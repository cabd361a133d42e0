<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { capOf } from '../keys/key-caps.svelte';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { view } from '../state/view.svelte';
  import ActionButton from './ActionButton.svelte';
  import PanicButton from './PanicButton.svelte';
</script>

<div class="tools">
  <ActionButton
    action="undo"
    icon={Undo}
    variant="ghost"
    help="Undo the last edit."
    disabled={!instrument.state.canUndo && !view.learnMode}
  />
  <ActionButton
    action="redo"
    icon={Redo}
    variant="ghost"
    help="Redo the edit that was undone."
    disabled={!instrument.state.canRedo && !view.learnMode}
  />
  <Button
    variant="ghost"
    label="MIDI learn"
    help="MIDI learn: pick a control here, then move a knob or press a key on your gear ({capOf(
      'KeyM',
    )})."
    pressed={view.learnMode}
    onclick={() => instrument.show('learn')}
  >
    Learn
  </Button>
  <Button
    variant="ghost"
    label="Stage view"
    help="Stage view: what you need in a show, large enough to touch and to read from afar ({capOf(
      'KeyV',
    )})."
    onclick={() => instrument.show('stage')}
  >
    Stage
  </Button>
  <Button
    icon={Keyboard}
    variant="ghost"
    label="Shortcuts"
    help="List the keyboard shortcuts (F1)."
    pressed={view.panel === 'shortcuts'}
    onclick={() => instrument.show('shortcuts')}
  />
</div>
<PanicButton />

<style>
  .tools {
    display: flex;
  }
</style>
