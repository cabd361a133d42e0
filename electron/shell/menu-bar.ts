import { basename, dirname } from 'node:path';
import type { MenuItemConstructorOptions } from 'electron';
import { ACTIONS, type Action } from '../../src/core/rig/mapping';
import type { Command } from '../../src/protocol/commands';
import type { View } from '../../src/protocol/desktop';

type Item = MenuItemConstructorOptions;

/** What the menus can ask for. */
export interface MenuDeeds {
  show(view: View): void;
  command(command: Command): void;
  choose(): void;
  open(path: string): void;
  clearRecent(): void;
  zoom(direction: -1 | 0 | 1): void;
  reload(): void;
  showLog(): void;
  quit(): void;
}

const LINE: Item = { type: 'separator' };

function recentItems(paths: readonly string[], deeds: MenuDeeds): Item[] {
  const names = paths.map((path) => basename(path));
  const files = paths.map((path): Item => {
    const name = basename(path);
    const shared = names.indexOf(name) !== names.lastIndexOf(name);
    // A lone ampersand would be taken for the mark of an access key.
    const label = (shared ? `${name} – ${dirname(path)}` : name).replaceAll('&', '&&');
    return { label, click: () => deeds.open(path) };
  });
  const clear = { label: 'Clear the list', enabled: paths.length > 0, click: deeds.clearRecent };
  return paths.length > 0 ? [...files, LINE, clear] : [clear];
}

export function menuBar(deeds: MenuDeeds, recent: readonly string[], mac: boolean): Item[] {
  const view = (label: string, name: View, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => deeds.show(name),
  });
  const command = (label: string, sent: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => deeds.command(sent),
  });
  const act = (action: Action, accelerator?: string): Item =>
    command(ACTIONS[action], { type: 'act', action }, accelerator);
  /** An item has one accelerator, so each further key gets a hidden twin. */
  const zoom = (label: string, direction: -1 | 0 | 1, ...keys: string[]): Item[] =>
    keys.map((key, index) => ({
      label,
      accelerator: `CmdOrCtrl+${key}`,
      visible: index === 0,
      click: () => deeds.zoom(direction),
    }));
  // Not the `quit` role, which would not ask twice in mid-song.
  const quit: Item = {
    label: mac ? 'Quit Arpiter' : 'Quit',
    accelerator: 'CmdOrCtrl+Q',
    click: deeds.quit,
  };

  const arpiter: Item[] = [
    { role: 'about' },
    LINE,
    { role: 'services' },
    LINE,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    LINE,
    quit,
  ];
  const file: Item[] = [
    command('New preset', { type: 'newPreset' }, 'CmdOrCtrl+N'),
    { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: deeds.choose },
    { label: 'Open recent', submenu: recentItems(recent, deeds) },
    LINE,
    view('Save', 'save', 'CmdOrCtrl+S'),
    view('Save as…', 'saveAs', 'CmdOrCtrl+Shift+S'),
    LINE,
    command('Export preset…', { type: 'exportPreset' }),
    command('Export pattern…', { type: 'exportClip', of: 'pattern', format: 'mid' }, 'CmdOrCtrl+E'),
    command('Export take…', { type: 'exportClip', of: 'take', format: 'mid' }, 'CmdOrCtrl+Shift+E'),
    LINE,
    mac ? { role: 'close' } : quit,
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
    ...zoom('Actual size', 0, '0', 'num0'),
    ...zoom('Zoom in', 1, '=', 'Plus', 'numadd'),
    ...zoom('Zoom out', -1, '-', 'numsub'),
    { role: 'togglefullscreen' },
    LINE,
    // Its usual key lies beside Export's.
    { label: 'Reload the screen', click: deeds.reload },
    { role: 'toggleDevTools' },
  ];
  const help: Item[] = [
    view('Keyboard shortcuts', 'shortcuts', 'CmdOrCtrl+/'),
    { label: 'Show log file', click: deeds.showLog },
    ...(mac ? [] : [LINE, { role: 'about' } as const]),
  ];

  return [
    ...(mac ? [{ label: 'Arpiter', submenu: arpiter }] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Play', submenu: play },
    { label: '&View', submenu: views },
    // Elsewhere its Zoom does nothing, and its Ctrl+W would quit from the key beside Ctrl+E.
    ...(mac ? [{ role: 'windowMenu' } as const] : []),
    { role: 'help', label: '&Help', submenu: help },
  ];
}
