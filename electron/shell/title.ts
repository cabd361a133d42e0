import type { BrowserWindow } from 'electron';
import type { Instrument } from '../conductor/connection';

export function showPresetInTitle(window: BrowserWindow, instrument: Instrument): void {
  let shown: string | undefined;
  window.on('page-title-updated', (event) => event.preventDefault());
  instrument.connect((event) => {
    if (event.type !== 'state' || window.isDestroyed()) return;
    const { preset, unsaved } = event.state;
    const title = `${unsaved ? '• ' : ''}${preset.name} – Arpiter`;
    if (title === shown) return;
    window.setTitle((shown = title));
    if (process.platform === 'darwin') window.setDocumentEdited(unsaved);
  });
}
