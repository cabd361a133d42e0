<!-- Plays the instrument from the computer's keys, and lets go of whatever this window holds. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { instrument } from '../state/instrument.svelte';
  import { liftPointer } from './finger';
  import { isSelectable, opensList, takesSpace, takesText } from './focus';
  import { hands } from './hands.svelte';
  import { NOTE_CODES, PAD_CODES, THROW_CODES } from './key-caps.svelte';
  import { watchRepeats } from './repeat-watch';
  import { shortcutFor } from './shortcuts';

  /** What the pointer went down on last. Space is the transport there, not a second click. */
  let pointed: Node | null = null;

  /** Keys that went down by themselves. The system repeats one under whatever modifier joins it. */
  const bare: Record<string, boolean> = {};

  const watch = watchRepeats(() => hands.lift());

  function play({ code, repeat, shiftKey }: KeyboardEvent): boolean {
    // Notes play under Shift too, which the other hand may hold to turn a knob finely.
    const [note, pad] = [NOTE_CODES.indexOf(code), shiftKey ? -1 : PAD_CODES.indexOf(code)];
    const thrown = THROW_CODES.indexOf(code);
    if (Math.max(note, pad, thrown) < 0) return false;
    if (repeat) return true;
    // If its last key-up was lost after all, the key must not stay dead.
    hands.letGo(code);
    if (note >= 0) hands.hold(code, hands.base + note);
    else if (pad >= 0) hands.holdPad(code, pad + 1);
    else hands.holdThrow(code, thrown);
    return true;
  }

  function obey(event: KeyboardEvent): void {
    const shortcut = shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    if (!event.repeat || shortcut.repeats) shortcut.run();
  }

  /** Before any control sees the key, so that nothing can stand in the way of panic. */
  function onkeydowncapture(event: KeyboardEvent): void {
    watch(event);
    const { target, code } = event;
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (!event.repeat) bare[code] = !modified;
    // A held E is no Ctrl+E when the other hand reaches for Ctrl+Z, nor a held F the File menu.
    else if (modified && bare[code]) {
      event.preventDefault();
      return event.stopPropagation();
    }
    // Quit asks twice in mid-song, and a key that is held too long must not answer for the player.
    if (event.repeat && modified && /^(q|w|F4)$/.test(event.key)) event.preventDefault();
    // Left unanswered, a tap of Alt gives the keyboard to the menu bar.
    if (event.key === 'Alt') event.preventDefault();
    if (code === 'Tab' || code.startsWith('Arrow')) pointed = null;
    // A Mac reports no release of a key that comes up under Cmd.
    if (event.key === 'Meta') hands.lift();
    const clicked = takesSpace(target) && !takesText(target) && target.contains(pointed);
    if (event.altKey || !(shortcutFor(event)?.anywhere || (code === 'Space' && clicked))) return;
    event.stopPropagation();
    obey(event);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!event.defaultPrevented && opensList(event)) hands.lift();
    if (event.defaultPrevented || event.altKey || takesText(event.target)) return;
    if (event.code === 'Space' && takesSpace(event.target)) return;
    if (!event.ctrlKey && !event.metaKey && play(event)) event.preventDefault();
    else obey(event);
  }

  function onkeyupcapture(event: KeyboardEvent): void {
    if (event.key === 'Alt') event.preventDefault();
    watch(event);
    hands.letGo(event.code);
  }

  function onpointerdowncapture({ target }: PointerEvent): void {
    pointed = target as Node;
    // A dropdown's list is a window of its own, which takes the key-ups.
    if (target instanceof HTMLSelectElement) hands.lift();
  }

  $effect(() => instrument.onLift(() => hands.lift()));

  $effect(() => {
    const { status, lost } = instrument;
    untrack(() => {
      hands.follow(status);
      if (!lost) return;
      hands.lift();
      hands.stand([]);
    });
  });

  // Hold takes a standing chord over. With its keys left down, the next chord would join it.
  $effect(() => {
    if (hands.latching && hands.standing.length > 0) hands.stand([]);
  });
</script>

<svelte:window
  {onkeydown}
  {onkeydowncapture}
  {onkeyupcapture}
  {onpointerdowncapture}
  onpointerupcapture={liftPointer}
  onpointercancelcapture={liftPointer}
  onblur={() => hands.lift()}
  ondragstartcapture={() => hands.lift()}
  onselectstart={(event) => isSelectable(event.target) || event.preventDefault()}
  oncontextmenu={(event) => {
    // A long touch on a key is a long note, while an open menu would swallow the releases.
    if (event instanceof PointerEvent && event.pointerType === 'touch') event.preventDefault();
    else hands.lift();
  }}
/>
