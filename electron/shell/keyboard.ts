import type { BrowserWindow, Input } from 'electron';
import type { Page } from './page';

function isPanic({ key, control, meta, shift, alt }: Input): boolean {
  if (alt) return false;
  return control || meta ? key === '.' : shift && key === 'Escape';
}

/** Answers the keys that cannot wait for the page, and tells it when the system takes the rest. */
export function guardKeyboard(window: BrowserWindow, page: Page): void {
  const lift = (): void => page.tell({ type: 'lift' });

  // A menu's accelerator acts only once the page has passed the key by, which a frozen one never does.
  window.webContents.on('before-input-event', (event, input) => {
    if (input.type !== 'keyDown' || !isPanic(input)) return;
    // Otherwise the page would panic again when it thaws. This also swallows the next key-ups.
    event.preventDefault();
    void page.command({ type: 'act', action: 'panic' });
    lift();
  });

  // The system's own menu, and a drag of the frame, take the keyboard without taking the focus.
  window.on('system-context-menu', lift).on('move', lift).on('resize', lift);
}
