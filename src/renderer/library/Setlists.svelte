<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { nameSchema } from '../../core/preset/preset';
  import Button from '../kit/Button.svelte';
  import ParamControl from '../kit/ParamControl.svelte';
  import Select from '../kit/Select.svelte';
  import Toggle from '../kit/Toggle.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { browsing } from './browsing.svelte';
  import Restore from './Restore.svelte';
  import SavedField from './SavedField.svelte';
  import SetlistAdder from './SetlistAdder.svelte';
  import SetlistSongs from './SetlistSongs.svelte';

  const { setlists } = $derived(instrument.library);
  const { setlist } = $derived(browsing);
  const usedId = $derived(instrument.state.setlist?.id);

  let createdId: string | undefined = $state();

  async function create(): Promise<void> {
    let number = setlists.length + 1;
    while (setlists.some(({ name }) => name === `Setlist ${number}`)) number++;
    const reply = await browsing.saveSetlist({ name: `Setlist ${number}`, presets: [] });
    if (reply.ok) createdId = reply.id;
  }
</script>

{#snippet createButton(variant: 'plain' | 'primary')}
  <Button icon={Plus} {variant} help="Start an empty setlist." onclick={create}>New setlist</Button>
{/snippet}

{#if setlist}
  <div class="line abreast choice">
    <Select
      label="Setlist"
      help="The setlist to edit."
      hideLabel
      value={setlist.id}
      options={setlists.map(({ id, name }) => ({
        value: id,
        label: id === usedId ? `${name} (in use)` : name,
      }))}
      onchange={(id) => (browsing.setlistId = id)}
    />
    {@render createButton('plain')}
  </div>
  {#key setlist.id}
    <div class="line abreast">
      <SavedField
        label="Setlist name"
        help="Rename this setlist."
        maxlength={nameSchema.maxLength}
        required
        focused={setlist.id === createdId}
        onfocusout={() => (createdId = undefined)}
        value={setlist.name}
        onsave={(name) => browsing.editSetlist(() => ({ name }))}
      />
      <Toggle
        label="Use this setlist"
        help="Next, previous and Program Change follow this setlist instead of the library."
        checked={setlist.id === usedId}
        disabled={setlist.presets.length === 0 && setlist.id !== usedId}
        onchange={(on) => instrument.send({ type: 'useSetlist', id: on ? setlist.id : null })}
      />
      <Button
        icon={Trash}
        variant="danger"
        label="Delete setlist"
        help="Delete this setlist, but not its presets. You can undo it."
        onclick={() => instrument.send({ type: 'deleteSetlist', id: setlist.id })}
      />
    </div>
    <SetlistSongs {setlist} />
    <SetlistAdder />
  {/key}
{:else}
  <div class="empty centred">
    <p>
      A setlist puts presets in order for a show. Step through it with a key, a pedal or Program
      Change.
    </p>
    {@render createButton('primary')}
  </div>
{/if}

<div class="line abreast foot">
  <ParamControl target={{ kind: 'rig', param: 'programChange' }} />
  <ParamControl target={{ kind: 'rig', param: 'presetTiming' }} />
  <Restore />
</div>

<style>
  .line {
    gap: var(--space-2);
  }
  .choice > :global(:first-child) {
    flex: 1;
  }
  .foot {
    flex-wrap: wrap;
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  .empty {
    flex: 1;
    gap: var(--space-3);
  }
  p {
    max-width: 22rem;
    color: var(--text-dim);
    text-align: center;
  }
</style>
