import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '../../src/protocol/bridge';
import type { Reply } from '../../src/protocol/commands';
import { CHANNELS } from './channels';

const waiting = new Map<number, (reply: Reply) => void>();
let requests = 0;
/** The name alone, as a system may give the same folder by another path. */
let dragFolder: string | undefined;

/** Empty for a file that is not on disk. */
const pathOf = (file: object): string => webUtils.getPathForFile(file as File);

const bridge: DesktopBridge = {
  send: (command) =>
    new Promise((resolve) => {
      ipcRenderer.send(CHANNELS.command, ++requests, command);
      waiting.set(requests, resolve);
    }),
  listen(listener) {
    ipcRenderer.removeAllListeners(CHANNELS.event);
    // The IPC event itself stays here, since it would hand the page the whole of `ipcRenderer`.
    ipcRenderer.on(CHANNELS.event, (_ipc, json) => listener(json));
    ipcRenderer.send(CHANNELS.listen);
  },
  showSaved: (path) => ipcRenderer.send(CHANNELS.showSaved, path),
  isOwnClip: (file) => dragFolder !== undefined && pathOf(file).includes(dragFolder),
  addToRecent(file) {
    if (pathOf(file)) ipcRenderer.send(CHANNELS.addToRecent, pathOf(file));
  },
};

ipcRenderer.on(CHANNELS.reply, (_ipc, request, reply) => {
  waiting.get(request)?.(reply);
  waiting.delete(request);
});

// The shell can start a drag only while it handles a message, so it asks for one.
ipcRenderer.on(CHANNELS.drag, (_ipc, folder) => {
  dragFolder = folder;
  ipcRenderer.send(CHANNELS.drag);
});

contextBridge.exposeInMainWorld('arpiter', bridge);
