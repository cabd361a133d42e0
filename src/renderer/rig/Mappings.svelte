<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { MAPPING_MODES, type Mapping } from '../../core/rig/mapping';
  import Button from '../kit/Button.svelte';
  import { sameTarget, sourceName } from '../kit/learnable';
  import PartMark from '../kit/PartMark.svelte';
  import Select from '../kit/Select.svelte';
  import { instrument } from '../state/instrument.svelte';
  import Rack from './Rack.svelte';
  import { editRig } from './set-rig';
  import { targetWords } from './target-words';

  const MODE_LABELS: Record<Mapping['mode'], string> = {
    absolute: 'Knob or fader',
    'relative-127': 'Encoder 1 / 127',
    'relative-63': 'Encoder 65 / 63',
    'relative-65': 'Encoder 1 / 65',
    button: 'Button',
  };
  const MODES = MAPPING_MODES.map((value) => ({ value, label: MODE_LABELS[value] }));
  const MODE_HELP =
    'A knob takes over once it passes the value. An endless encoder sends one number for up and ' +
    'one for down: the monitor shows which.';
  const EMPTY =
    'Nothing is mapped yet. Press Learn in the top bar, click any control, then move a knob or ' +
    'press a pad on your gear. Mappings stay when the preset changes.';

  const mappings = $derived(instrument.state.rig.mappings);

  /** Finds it by what it joins, since an earlier click may have moved it up the list. */
  function replace(old: Mapping, others: Mapping[]): Promise<unknown> {
    const isOld = (mapping: Mapping): boolean =>
      sameTarget(old.target, mapping.target) &&
      (['input', 'message', 'channel', 'number'] as const).every(
        (key) => mapping[key] === old[key],
      );
    return editRig((rig) => ({
      mappings: rig.mappings.flatMap((mapping) => (isOld(mapping) ? others : mapping)),
    }));
  }
</script>

<Rack title="Mappings" empty={!mappings.length && EMPTY}>
  {#each mappings as mapping, index (index)}
    {@const { target } = mapping}
    {@const name = targetWords(target)}
    <li>
      <span class="source">{sourceName(mapping)}</span>
      <div class="about">
        <div class="target">
          <span class="ellipsis" title={name}>{name}</span>
          {#if 'part' in target}
            <span class="part"><PartMark part={target.part} />Part {target.part + 1}</span>
          {/if}
        </div>
        <p class="ellipsis" title={mapping.input}>{mapping.input}, channel {mapping.channel}</p>
      </div>
      <Select
        label="Mode of {name}"
        help={mapping.message === 'note' ? 'A key always acts as a button.' : MODE_HELP}
        hideLabel
        disabled={mapping.message === 'note'}
        value={mapping.mode}
        options={MODES}
        onchange={(mode) => replace(mapping, [{ ...mapping, mode }])}
      />
      <Button
        icon={Trash}
        variant="ghost"
        label="Remove the mapping of {name}"
        help="Remove this mapping."
        onclick={() => replace(mapping, [])}
      />
    </li>
  {/each}
</Rack>

<style>
  li {
    display: grid;
    grid-template-columns: 4.25rem minmax(0, 1fr) 8.5rem auto;
    gap: var(--space-2);
    align-items: center;
    padding: 0.375rem var(--space-1) 0.375rem var(--space-2);
  }
  li:not(:last-child) {
    border-bottom: 1px solid var(--line);
  }
  .source {
    padding: var(--space-1) 0;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--learn) 14%, var(--well));
    color: var(--learn);
    font-size: var(--text-s);
    font-weight: 600;
    text-align: center;
    white-space: nowrap;
  }
  .target,
  .part {
    display: flex;
    gap: var(--space-2);
    align-items: center;
  }
  .part {
    flex: none;
    gap: var(--space-1);
  }
  .part,
  p {
    color: var(--text-faint);
    font-size: var(--text-s);
  }
</style>
