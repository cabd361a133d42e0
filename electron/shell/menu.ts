import { join } from 'node:path';
import { app, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { ACTIONS, type Action } from '../../src/core/rig/mapping';
import type { Command } from '../../src/protocol/commands';
import type { View } from '../../src/protocol/desktop';
import { ICONS_DIR } from '../host/places';
import type { Log } from './log';
import { chooseFiles } from './open-files';
import type { Page } from './page';

type Item = MenuItemConstructorOptions;

const LINE: Item = { type: 'separator' };

export function installMenu(window: BrowserWindow, page: Page, log: Log): void {
  const mac = process.platform === 'darwin';
  const view = (label: string, name: View, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => page.show(name),
  });
  const command = (label: string, sent: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => page.command(sent),
  });
  const act = (action: Action, accelerator?: string): Item =>
    command(ACTIONS[action], { type: 'act', action }, accelerator);

  const file: Item[] = [
    command('New preset', { type: 'newPreset' }, 'CmdOrCtrl+N'),
    { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => chooseFiles(window, page) },
    LINE,
    view('Save', 'save', 'CmdOrCtrl+S'),
    view('Save as…', 'saveAs', 'CmdOrCtrl+Shift+S'),
    LINE,
    command('Export preset…', { type: 'exportPreset' }),
    command('Export pattern…', { type: 'exportClip', of: 'pattern', format: 'mid' }, 'CmdOrCtrl+E'),
    command('Export take…', { type: 'exportClip', of: 'take', format: 'mid' }, 'CmdOrCtrl+Shift+E'),
    LINE,
    mac ? { role: 'close' } : { role: 'quit' },
  ];
  const edit: Item[] = [
    // The page takes these keys, since only it knows whether a text or the preset is being edited.
    { ...view('Undo', 'undo', 'CmdOrCtrl+Z'), registerAccelerator: false },
    { ...view('Redo', 'redo', 'CmdOrCtrl+Shift+Z'), registerAccelerator: false },
    LINE,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ];
  const play: Item[] = [
    act('startStop'),
    act('continue'),
    LINE,
    act('previousPreset'),
    act('nextPreset'),
    LINE,
    act('panic', 'CmdOrCtrl+.'),
  ];
  const views: Item[] = [
    view('Library', 'library', 'CmdOrCtrl+L'),
    view('Ports and settings', 'ports', 'CmdOrCtrl+,'),
    view('Stage view', 'stage'),
    view('MIDI learn', 'learn'),
    LINE,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    LINE,
    { role: 'reload' },
    { role: 'toggleDevTools' },
  ];
  const help: Item[] = [
    view('Keyboard shortcuts', 'shortcuts', 'CmdOrCtrl+/'),
    { label: 'Show log file', click: () => shell.showItemInFolder(log.file) },
    ...(mac ? [] : [LINE, { role: 'about' } as const]),
  ];

  // On Linux the panel shows only what it is given.
  app.setAboutPanelOptions({
    applicationName: 'Arpiter',
    applicationVersion: app.getVersion(),
    iconPath: join(ICONS_DIR, 'icon-64.png'),
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&Play', submenu: play },
      { label: '&View', submenu: views },
      // Elsewhere its Zoom does nothing, and its Ctrl+W would quit from the key beside Ctrl+E.
      ...(mac ? [{ role: 'windowMenu' } as const] : []),
      { role: 'help', label: '&Help', submenu: help },
    ]),
  );
}
