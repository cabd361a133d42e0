import { join } from 'node:path';
import {
  app,
  Menu,
  shell,
  type BrowserWindow,
  type ContextMenuParams,
  type MenuItemConstructorOptions,
} from 'electron';
import { ICONS_DIR } from '../host/places';
import type { Log } from './log';
import { menuBar, type MenuDeeds } from './menu-bar';
import { chooseFiles, openFiles } from './open-files';
import type { Page } from './page';
import type { RecentFiles } from './recent-files';
import { zoom } from './zoom';

function textMenu({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}

export function installMenu(
  window: BrowserWindow,
  page: Page,
  recent: RecentFiles,
  log: Log,
): void {
  const contents = window.webContents;
  const deeds: MenuDeeds = {
    show: (view) => page.tell({ type: 'view', view }),
    command: page.command,
    choose: async () => openFiles(await chooseFiles(window), page, recent),
    open: (path) => openFiles([path], page, recent),
    clearRecent: () => recent.clear(),
    zoom: (direction) => zoom(contents, direction),
    reload: () => contents.reload(),
    showLog: () => shell.showItemInFolder(log.file),
    quit: () => window.close(),
  };

  const setMenuBar = (): void => {
    const bar = Menu.buildFromTemplate(menuBar(deeds, recent.paths, process.platform === 'darwin'));
    // An open menu takes the key-ups, and the page is not even blurred.
    for (const { submenu } of bar.items)
      submenu?.on('menu-will-show', () => page.tell({ type: 'lift' }));
    Menu.setApplicationMenu(bar);
  };
  setMenuBar();
  recent.onChange = setMenuBar;

  contents.on('context-menu', (_event, place) => {
    const items = textMenu(place);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window, x: place.x, y: place.y });
  });

  // On Linux the panel shows only what it is given.
  app.setAboutPanelOptions({
    applicationName: 'Arpiter',
    applicationVersion: app.getVersion(),
    iconPath: join(ICONS_DIR, 'icon-64.png'),
  });
}
