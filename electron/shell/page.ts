import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import type { Command, Reply } from '../../src/protocol/commands';
import type { Notice, View } from '../../src/protocol/desktop';
import type { HostEvent } from '../../src/protocol/events';
import type { Instrument, Session } from '../conductor/session';
import { CHANNELS } from './channels';
import { deliver, startDrag } from './deliver';
import type { Log } from './log';
import { SCREEN_URL } from './security';

/** The page in the window, which comes and goes with reloads and crashes. */
export interface Page {
  show(view: View): void;
  /** Waits for a page if there is none. */
  notify(notice: Notice): void;
  /** Is obeyed even while there is no page, as Panic must be. The page is shown any refusal. */
  command(command: Command): Promise<void>;
}

const STRANGER: Reply = { ok: false, error: 'Only the instrument’s own page may send commands.' };

/** Joins the window's page to the instrument. */
export function connectPage(window: BrowserWindow, instrument: Instrument, log: Log): Page {
  const contents = window.webContents;
  let session: Session | null = null;
  const waiting: ((session: Session) => void)[] = [];

  const isOwn = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(SCREEN_URL);

  const tell = (event: HostEvent): void => {
    if (!contents.isDestroyed()) contents.send(CHANNELS.event, event);
  };

  const connected = async (): Promise<Session> =>
    session ?? new Promise((resolve) => waiting.push(resolve));

  const send = async (from: Session, command: unknown): Promise<Reply> => {
    const reply = await from.send(command);
    return reply.ok && reply.file ? deliver(reply.file, window) : reply;
  };

  const notify = (notice: Notice): void => {
    if (notice.level !== 'info')
      log.write(`${notice.level}:`, notice.text, ...(notice.details ?? []));
    void connected().then(() => tell({ type: 'notice', notice }));
  };

  // The shell's own session outlasts every page, so no notice falls between two of them.
  const own = instrument.connect((event) => event.type === 'notice' && notify(event.notice));

  const leave = (): void => {
    session?.close();
    session = null;
  };

  ipcMain.on(CHANNELS.listen, (ipc) => {
    if (!isOwn(ipc)) return;
    leave();
    session = instrument.connect((event) => event.type !== 'notice' && tell(event));
    for (const resume of waiting.splice(0)) resume(session);
  });
  ipcMain.handle(CHANNELS.command, async (ipc, command) =>
    isOwn(ipc) ? send(session ?? (await connected()), command) : STRANGER,
  );
  ipcMain.on(CHANNELS.drag, (ipc) => isOwn(ipc) && startDrag(window));

  // Not `did-start-navigation`, which also comes for a navigation that is then denied.
  contents.on('did-navigate', leave);
  contents.on('render-process-gone', leave);
  contents.on('destroyed', leave);
  return {
    notify,
    show: (view) => session && tell({ type: 'view', view }),
    async command(command) {
      const reply = await send(own, command);
      if (!reply.ok) notify({ level: 'error', text: reply.error });
    },
  };
}
