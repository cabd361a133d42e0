import type { View } from '../../protocol/desktop';
import { takesText } from '../keys/focus';
import { instrument } from './instrument.svelte';
import { view } from './view.svelte';

/** Does what the desktop menu, a shortcut or a button asks. Saving is the preset bar's to answer. */
export function showView(asked: View): void {
  if (asked === 'library' || asked === 'shortcuts') view.togglePanel(asked);
  else if (asked === 'ports') view.togglePanel('rig');
  else if (asked === 'learn') view.learnMode = !view.learnMode;
  else if (asked === 'stage') {
    view.stage = !view.stage;
    view.panel = null;
  } else if (asked === 'undo' || asked === 'redo') {
    // The pattern editor, unlike a field, shares the instrument's history.
    if (takesText(document.activeElement) && !document.activeElement?.closest('.cm-editor'))
      document.execCommand(asked);
    else void instrument.act(asked);
  }
}
