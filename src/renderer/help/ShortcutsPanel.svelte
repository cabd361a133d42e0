<script lang="ts">
  import { MAC } from '../keys/focus';
  import { capOf, NOTE_CODES, THROW_CODES } from '../keys/key-caps.svelte';
  import { isBlack, keySpan } from '../keys/key-places';
  import { SHORTCUTS } from '../keys/shortcuts';
  import Drawer from '../kit/Drawer.svelte';

  const MOD = MAC ? '⌘' : 'Ctrl';
  const last = keySpan(NOTE_CODES.length - 1);
  const zoom = 100 / (last.left + last.width);
</script>

<Drawer title="Shortcuts">
  <div class="piano" role="img" aria-label="{NOTE_CODES.map(capOf).join(' ')} play from C upwards">
    {#each NOTE_CODES as code, index (code)}
      {@const { left, width } = keySpan(index)}
      <span class:black={isBlack(index)} style:left="{left * zoom}%" style:width="{width * zoom}%">
        {capOf(code)}
      </span>
    {/each}
  </div>
  <p>
    These keys play notes, <kbd>1</kbd> to <kbd>0</kbd> play the chord pads, and
    <kbd>{THROW_CODES.map(capOf).join(' ')}</kbd> hold the throws. On a knob, the arrows turn,
    <kbd>Enter</kbd>
    types a value and <kbd>Delete</kbd> resets.
  </p>
  <div class="groups">
    {#each Object.entries(SHORTCUTS) as [group, shortcuts] (group)}
      <div>
        <h3 class="title">{group}</h3>
        <dl>
          {#each shortcuts as { name, strokes } (name)}
            <dt>{name}</dt>
            <dd>
              {#each strokes as stroke (stroke)}
                <kbd>{stroke.replace('Mod', MOD).split('+').map(capOf).join(' ')}</kbd>
              {/each}
            </dd>
          {/each}
        </dl>
      </div>
    {/each}
  </div>
</Drawer>

<style>
  .piano {
    position: relative;
    flex: none;
    height: 4.5rem;
  }
  span {
    position: absolute;
    display: grid;
    place-items: end center;
    height: 100%;
    padding-bottom: var(--space-1);
    border: 1px solid var(--panel);
    border-radius: var(--radius);
    background: var(--key-white);
    color: var(--on-accent);
    font-weight: 620;
  }
  .black {
    z-index: 1;
    height: 58%;
    background: var(--hover);
    color: var(--text);
  }
  p {
    color: var(--text-dim);
    line-height: 1.6;
  }
  .groups {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4) var(--space-5);
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--space-1);
    align-items: center;
    margin: var(--space-2) 0 0;
  }
  dd {
    display: flex;
    gap: var(--space-1);
    justify-content: end;
    margin: 0;
  }
</style>
