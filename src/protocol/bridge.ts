import type { Command, Reply } from './commands';
import type { WindowEvent } from './desktop';
import type { HostEvent } from './events';

export type ScreenEvent = HostEvent | WindowEvent;

/** The renderer's whole view of its host. */
export interface Bridge {
  /** The reply comes after the state that the command made. */
  send(command: Command): Promise<Reply>;
  /** Called once a page; the host then starts with the full state. */
  listen(listener: (event: ScreenEvent) => void): void;
}

/** What the preload puts at `window.arpiter`. Its files are the page's `File` objects. */
export interface DesktopBridge extends Pick<Bridge, 'send'> {
  /** Events come as JSON, since one string crosses into the page far more cheaply than objects. */
  listen(listener: (json: string) => void): void;
  showSaved(path: string): void;
  /** Whether the file is one that this window made to be dragged out. */
  isOwnClip(file: object): boolean;
  addToRecent(file: object): void;
}

// The browser host carries the same over a WebSocket, as JSON text. The page is opened at
// `/?token=…` and connects to `/socket?token=…`.
export const SOCKET_PATH = '/socket';

export interface SocketRequest {
  readonly request: number;
  readonly command: Command;
}

export type SocketMessage =
  HostEvent | { readonly type: 'reply'; readonly request: number; readonly reply: Reply };

/** CodeMirror and Svelte set styles from script; everything else comes from the app's own files. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
