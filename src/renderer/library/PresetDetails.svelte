<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { descriptionSchema, nameSchema } from '../../core/preset/preset';
  import type { CommandOf } from '../../protocol/commands';
  import type { LibraryEntry } from '../../protocol/state';
  import Button from '../kit/Button.svelte';
  import { instrument } from '../state/instrument.svelte';
  import { browsing } from './browsing.svelte';
  import SavedField from './SavedField.svelte';

  let { entry }: { entry: LibraryEntry } = $props();

  const { id, name } = $derived(entry);
  const timesListed = $derived(browsing.setlist?.presets.filter((one) => one === id).length);

  async function describe(change: Omit<CommandOf<'describePreset'>, 'type' | 'id'>): Promise<void> {
    const described = id;
    const reply = await instrument.send({ type: 'describePreset', id: described, ...change });
    if (reply.ok && reply.id && browsing.presetId === described) browsing.presetId = reply.id;
  }

  function tagsIn(text: string): string[] {
    return [...new Set(text.split(/[,;]/).map((tag) => tag.trim()))].filter(Boolean);
  }
</script>

<section aria-label="Preset details">
  {#if entry.factory}
    <div>
      <h3 class="ellipsis">{name}</h3>
      <p>{entry.description}</p>
    </div>
  {:else}
    <div class="fields">
      <SavedField
        label="Name"
        help="Rename this preset."
        maxlength={nameSchema.maxLength}
        required
        value={name}
        onsave={(text) => describe({ name: text })}
      />
      <SavedField
        label="Tags"
        help="Words to find it by, separated by commas."
        placeholder="Tags, separated by commas"
        value={entry.tags.join(', ')}
        onsave={(text) => describe({ tags: tagsIn(text) })}
      />
      <textarea
        aria-label="Description"
        title="Notes on this preset. They are saved when you leave the field."
        placeholder="Description"
        maxlength={descriptionSchema.maxLength}
        value={entry.description}
        onchange={(event) => describe({ description: event.currentTarget.value })}></textarea>
    </div>
  {/if}
  <div class="actions abreast">
    <Button
      icon={Download}
      help="Write this preset to a file, to share it."
      onclick={() => instrument.send({ type: 'exportPreset', id })}
    >
      Export
    </Button>
    {#if browsing.setlist}
      <Button
        icon={ListPlus}
        help="Add this preset to the end of “{browsing.setlist.name}”."
        onclick={() => browsing.addToSetlist(id)}
      >
        Add to setlist
      </Button>
      <small class="ellipsis">
        {timesListed ? `${timesListed}× in` : 'Not in'} “{browsing.setlist.name}”
      </small>
    {/if}
    {#if !entry.factory}
      <Button
        icon={Trash}
        variant="danger"
        style="margin-left: auto"
        help="Delete this preset. You can undo it."
        onclick={() => instrument.send({ type: 'deletePreset', id })}
      >
        Delete
      </Button>
    {/if}
  </div>
</section>

<style>
  /* One height for every preset, so that the list does not move under a double click. */
  section {
    display: grid;
    flex: none;
    grid-template: 4.875rem auto / minmax(0, 1fr);
    gap: var(--space-2);
  }
  h3 {
    margin-bottom: var(--space-1);
    font-size: var(--text-l);
    font-weight: 620;
  }
  p {
    max-height: 3.25rem;
    overflow-y: auto;
    color: var(--text-dim);
    font-size: var(--text-s);
    font-variant-numeric: normal;
  }
  .fields {
    display: grid;
    grid-template: auto minmax(0, 1fr) / 1fr 1fr;
    gap: var(--space-1);
  }
  textarea {
    grid-column: 1 / -1;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--well);
    font-size: var(--text-s);
    resize: none;
  }
  textarea:focus-visible {
    outline: 1px solid var(--accent);
  }
  .actions {
    gap: var(--space-1);
  }
  small {
    color: var(--text-faint);
    font-size: var(--text-s);
  }
</style>
