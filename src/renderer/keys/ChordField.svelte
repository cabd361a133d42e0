<script lang="ts">
  import { messageOf } from '../../core/errors';
  import TextField from '../kit/TextField.svelte';
  import { voiceTyped } from '../loop/last-chord';
  import { instrument } from '../state/instrument.svelte';
  import { hands } from './hands.svelte';

  let invalid = $state(false);

  function play(text: string): void {
    try {
      hands.stand(text.trim() ? voiceTyped(text) : []);
      // The letters go back to the instrument.
      (document.activeElement as HTMLElement).blur();
    } catch (error) {
      invalid = true;
      instrument.notify({ level: 'warning', text: messageOf(error) });
    }
  }
</script>

<TextField
  label="Chord name"
  help="Type a chord such as Dm7, F♯m, C/E or V7 and press Enter. It plays until the next key or Stop."
  placeholder="Type a chord"
  maxlength={100}
  {invalid}
  onfocus={({ currentTarget }) => currentTarget.select()}
  oninput={() => (invalid = false)}
  onenter={play}
/>
