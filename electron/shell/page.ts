import { ipcMain, type BrowserWindow, type IpcMainEvent } from 'electron';
import type { ScreenEvent } from '../../src/protocol/bridge';
import type { Command, Reply } from '../../src/protocol/commands';
import type { Notice } from '../../src/protocol/desktop';
import type { Instrument, Connection } from '../conductor/connection';
import { CHANNELS } from './channels';
import { deliver, showSaved, startDrag } from './deliver';
import type { Log } from './log';
import type { RecentFiles } from './recent-files';
import { SCREEN_URL } from './security';

/** The page in the window, which comes and goes with reloads and crashes. */
export interface Page {
  /** Is dropped while there is no page. */
  tell(event: ScreenEvent): void;
  /** Waits for a page if there is none. */
  notify(notice: Notice): void;
  /** Is obeyed even while there is no page, as Panic must be. */
  send(command: Command): Promise<Reply>;
  /** The same, and the page is shown any refusal. */
  command(command: Command): Promise<void>;
}

/** Joins the window's page to the instrument. */
export function connectPage(
  window: BrowserWindow,
  instrument: Instrument,
  recent: RecentFiles,
  log: Log,
): Page {
  const contents = window.webContents;
  let connection: Connection | null = null;
  const waiting: ((connection: Connection) => void)[] = [];

  const isOwn = ({ sender, senderFrame }: IpcMainEvent): boolean =>
    sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(SCREEN_URL);

  const tell = (event: ScreenEvent): void => {
    if (!contents.isDestroyed()) contents.send(CHANNELS.event, JSON.stringify(event));
  };

  const hear = (channel: string, listener: (...args: unknown[]) => unknown): void => {
    ipcMain.on(channel, (ipc, ...args) => isOwn(ipc) && listener(...args));
  };

  const tellUnseen = (): void =>
    tell({ type: 'unseen', unseen: window.isMinimized() || !window.isVisible() });

  const connected = async (): Promise<Connection> =>
    connection ?? new Promise((resolve) => waiting.push(resolve));

  const send = async (from: Connection, command: unknown): Promise<Reply> => {
    const reply = await from.send(command);
    return reply.ok && reply.file ? deliver(reply.file, window, notify) : reply;
  };

  const notify = (notice: Notice): void => {
    if (notice.level !== 'info')
      log.write(`${notice.level}:`, notice.text, ...(notice.details ?? []));
    void connected().then(() => tell({ type: 'notice', notice }));
  };

  // The shell's own connection outlasts every page, so no notice falls between two of them.
  const own = instrument.connect((event) => event.type === 'notice' && notify(event.notice));

  const leave = (): void => {
    connection?.close();
    connection = null;
  };

  hear(CHANNELS.listen, () => {
    leave();
    connection = instrument.connect((event) => event.type !== 'notice' && tell(event));
    tellUnseen();
    for (const resume of waiting.splice(0)) resume(connection);
  });
  // Not `ipcMain.handle`, whose reply takes another way than events and can overtake the state.
  hear(CHANNELS.command, async (request, command) => {
    const from = connection ?? (await connected());
    const reply = await send(from, command);
    if (from === connection) contents.send(CHANNELS.reply, request, reply);
  });
  hear(CHANNELS.drag, () => startDrag(window));
  hear(CHANNELS.showSaved, showSaved);
  hear(CHANNELS.addToRecent, (path) => typeof path === 'string' && recent.add(path));

  window.on('minimize', tellUnseen).on('restore', tellUnseen);
  window.on('hide', tellUnseen).on('show', tellUnseen);

  // Not `did-start-navigation`, which also comes for a navigation that is then denied.
  contents.on('did-navigate', leave);
  contents.on('render-process-gone', leave);
  contents.on('destroyed', leave);
  return {
    notify,
    tell: (event) => connection && tell(event),
    send: (command) => send(own, command),
    async command(command) {
      const reply = await send(own, command);
      if (!reply.ok) notify({ level: 'error', text: reply.error });
    },
  };
}
