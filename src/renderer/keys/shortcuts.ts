import { MAX_PARTS } from '../../core/preset/preset';
import { ACTIONS, type Action } from '../../core/rig/mapping';
import type { View } from '../../protocol/desktop';
import { instrument } from '../state/instrument.svelte';
import { view } from '../state/view.svelte';
import { hands } from './hands.svelte';

/** `Mod` is Ctrl, or Cmd on a Mac, and is followed by a character. The rest are key positions. */
type Stroke = string;

interface Shortcut {
  readonly name: string;
  readonly strokes: readonly Stroke[];
  /** It works even while text is being typed. */
  readonly anywhere?: boolean;
  /** It goes on while its key is held. */
  readonly repeats?: boolean;
  run(): void;
}

const act = (action: Action, ...strokes: Stroke[]): Shortcut => ({
  name: ACTIONS[action],
  strokes,
  run: () => void instrument.act(action),
});

const show = (name: string, asked: View, ...strokes: Stroke[]): Shortcut => ({
  name,
  strokes,
  run: () => instrument.show(asked),
});

function selectPart(part: number): void {
  if (part < instrument.state.preset.parts.length) {
    void instrument.send({ type: 'selectPart', part });
  }
}

function back(): void {
  // The browser would close its own popover, if the key were left to it.
  const popover = document.querySelector<HTMLElement>(':popover-open');
  if (popover) popover.hidePopover();
  else if (view.panel) view.panel = null;
  else if (view.learnMode) view.learnMode = false;
  else view.stage = false;
}

/** Both what the keys do and what the list of shortcuts says. */
export const SHORTCUTS: Readonly<Record<string, readonly Shortcut[]>> = {
  Playing: [
    { ...act('panic', 'Shift+Escape', 'Mod+.'), anywhere: true },
    act('startStop', 'Space'),
    act('continue', 'Shift+Space'),
    act('hold', 'KeyQ'),
    act('unlatch', 'Shift+KeyQ'),
    act('tap', 'KeyB'),
    { name: 'Octave down', strokes: ['KeyZ'], run: () => hands.shiftOctave(-1) },
    { name: 'Octave up', strokes: ['KeyX'], run: () => hands.shiftOctave(1) },
  ],
  Choosing: [
    act('previousStyle', 'BracketLeft'),
    act('nextStyle', 'BracketRight'),
    act('previousPreset', 'Comma'),
    act('nextPreset', 'Period'),
    ...Array.from({ length: MAX_PARTS }, (_, part) => ({
      name: `Part ${part + 1}`,
      strokes: [`Shift+Digit${part + 1}`],
      run: () => selectPart(part),
    })),
  ],
  Editing: [
    { ...act('undo', 'Mod+Z'), repeats: true },
    { ...act('redo', 'Mod+Shift+Z', 'Mod+Y'), repeats: true },
    { ...show('Save', 'save', 'Mod+S'), anywhere: true },
    { ...show('Save as', 'saveAs', 'Mod+Shift+S'), anywhere: true },
  ],
  Views: [
    show('Stage view', 'stage', 'KeyV'),
    show('MIDI learn', 'learn', 'KeyM'),
    { ...show('Library', 'library', 'Mod+L'), anywhere: true },
    { ...show('Ports and settings', 'ports', 'Mod+,'), anywhere: true },
    { ...show('Shortcuts', 'shortcuts', 'F1', 'Mod+/'), anywhere: true },
    { name: 'Close or go back', strokes: ['Escape'], run: back },
  ],
};

function strokeOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Stroke {
  const shift = shiftKey ? 'Shift+' : '';
  if (!ctrlKey && !metaKey) return shift + code;
  // A layout with no Latin letters has them by position.
  const character = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace(/^Key/, '');
  // Some layouts need Shift for a full stop or a slash.
  return `Mod+${/[A-Z]/.test(character) ? shift : ''}${character}`;
}

export function shortcutFor(event: KeyboardEvent): Shortcut | undefined {
  const stroke = strokeOf(event);
  return Object.values(SHORTCUTS)
    .flat()
    .find(({ strokes }) => strokes.includes(stroke));
}
