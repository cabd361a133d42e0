import type { Bridge, DesktopBridge, ScreenEvent } from '../../protocol/bridge';

/** Undefined in a browser. */
export const desktop = (window as { arpiter?: DesktopBridge }).arpiter;

export const desktopBridge: Bridge | undefined = desktop && {
  send: desktop.send,
  listen: (listener) => desktop.listen((json) => listener(JSON.parse(json) as ScreenEvent)),
};
