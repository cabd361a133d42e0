import { dirname } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { CHART_ENDINGS } from '../../src/core/theory/chart-file';
import { importFile } from '../host/import-file';
import type { Page } from './page';
import type { RecentFiles } from './recent-files';

const FILTERS = [
  {
    name: 'Presets, MIDI files, charts and Live’s files',
    extensions: [
      'arpiter',
      'json',
      'mid',
      'midi',
      'kar',
      'adv',
      'adg',
      'als',
      ...CHART_ENDINGS.map((ending) => ending.slice(1)),
    ],
  },
  { name: 'All files', extensions: ['*'] },
];

/** Left to itself, the dialog starts in Downloads every time. */
let openFolder: string | undefined;

export async function openFiles(
  paths: readonly string[],
  page: Page,
  recent: RecentFiles,
): Promise<void> {
  for (const path of paths) {
    const reply = await importFile(path, page.send);
    if (reply.ok) recent.add(path);
    else page.notify({ level: 'error', text: reply.error });
  }
}

export async function chooseFiles(window: BrowserWindow): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: openFolder,
    filters: FILTERS,
    properties: ['openFile', 'multiSelections'],
  });
  if (filePaths[0]) openFolder = dirname(filePaths[0]);
  return filePaths;
}
