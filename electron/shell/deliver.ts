import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, nativeImage, shell, type BrowserWindow } from 'electron';
import type { ExportedFile, Reply } from '../../src/protocol/commands';
import type { Notice } from '../../src/protocol/desktop';
import { ICONS_DIR } from '../host/places';
import { causeOf, replaceFile } from '../storage/disk';
import { CHANNELS } from './channels';

/** Left to itself, the dialog starts in Downloads every time. */
let saveFolder: string | undefined;
let dragFolder: string | undefined;
let toDrag: string | undefined;
const saved = new Set<unknown>();

const OTHER_ENDINGS: Readonly<Record<string, string>> = {
  mid: 'midi',
  musicxml: 'xml',
  arpiter: 'json',
};

/** The dialog has asked about replacing only the name as typed, so a longer one must be free. */
function withEnding(path: string, ending: string): string {
  if ([ending, OTHER_ENDINGS[ending]].includes(extname(path).slice(1).toLowerCase())) return path;
  const stem = path.replace(/\.+$/, '');
  for (let copy = 1; ; copy++) {
    const whole = `${stem}${copy > 1 ? ` ${copy}` : ''}.${ending}`;
    if (!existsSync(whole)) return whole;
  }
}

async function save(name: string, bytes: Buffer, window: BrowserWindow): Promise<string | null> {
  const ending = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: saveFolder ? join(saveFolder, name) : name,
    filters: [{ name: `.${ending} file`, extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  const path = withEnding(filePath, ending);
  saveFolder = dirname(path);
  await replaceFile(path, bytes);
  saved.add(path);
  return path;
}

/** The page may point the file manager only at what it has exported. */
export function showSaved(path: unknown): void {
  if (saved.has(path)) shell.showItemInFolder(path as string);
}

function drag(name: string, bytes: Buffer, window: BrowserWindow): void {
  // The other program reads the file some time after the drop, so it stays until we quit.
  dragFolder ??= mkdtempSync(join(app.getPath('temp'), 'arpiter-'));
  const file = join(mkdtempSync(join(dragFolder, 'clip-')), name);
  writeFileSync(file, bytes);
  toDrag = file;
  window.webContents.send(CHANNELS.drag, basename(dragFolder));
}

/**
 * Call it straight from an IPC listener. On Windows and Linux it returns only at the drop, and
 * called after an `await` it would stop Node's event loop, and so the preview, until then.
 */
export function startDrag(window: BrowserWindow): void {
  const file = toDrag;
  toDrag = undefined;
  if (!file) return;
  const icon = nativeImage.createFromPath(join(ICONS_DIR, 'icon-64.png'));
  window.webContents.startDrag({ file, icon });
}

export function removeDraggedFiles(): void {
  if (dragFolder) rmSync(dragFolder, { recursive: true, force: true });
}

/** Saves or drags an exported file. The reply leaves it out, so the page does not download it too. */
export async function deliver(
  file: ExportedFile,
  window: BrowserWindow,
  notify: (notice: Notice) => void,
): Promise<Reply> {
  const bytes = Buffer.from(file.base64, 'base64');
  try {
    if (file.drag) drag(file.name, bytes, window);
    else {
      const path = await save(file.name, bytes, window);
      if (path) notify({ level: 'info', text: `Saved ${basename(path)}`, saved: path });
    }
    return { ok: true };
  } catch (error) {
    return { ok: false, error: `${file.name} could not be written: ${causeOf(error)}` };
  }
}
