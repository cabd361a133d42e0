import { readFileSync, writeFileSync } from 'node:fs';
import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';
import { clamp } from '../../src/core/numbers';
import type { Log } from './log';

// A window's size takes in its frame and menu bar. These leave the screen 1280×800 and 1024×640.
const USUAL_SIZE = { width: 1296, height: 866 };
export const LEAST_SIZE = { width: 1040, height: 706 };
/** A window may have its maximized size a moment before it says that it is maximized. */
const SETTLE_MS = 400;

const placeSchema = z.object({
  bounds: z.object({
    x: z.int32(),
    y: z.int32(),
    width: z.int32().min(1),
    height: z.int32().min(1),
  }),
  maximized: z.boolean(),
});

type Place = z.output<typeof placeSchema>;

function fit(bounds: Rectangle, area: Rectangle): Rectangle {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  return {
    x: clamp(bounds.x, area.x, area.x + area.width - width),
    y: clamp(bounds.y, area.y, area.y + area.height - height),
    width,
    height,
  };
}

function centred(area: Rectangle): Rectangle {
  const x = area.x + Math.round((area.width - USUAL_SIZE.width) / 2);
  const y = area.y + Math.round((area.height - USUAL_SIZE.height) / 2);
  return fit({ x, y, ...USUAL_SIZE }, area);
}

/** Where the window last was, moved onto a display that is still there. */
export function recallPlace(file: string): Place {
  try {
    const { bounds, maximized } = placeSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
    return { bounds: fit(bounds, screen.getDisplayMatching(bounds).workArea), maximized };
  } catch {
    return { bounds: centred(screen.getPrimaryDisplay().workArea), maximized: false };
  }
}

/**
 * Keeps the window's place in the file. `getNormalBounds` will not do: on Linux it gives the
 * maximized size when the window manager did the maximizing.
 */
export function rememberPlace(
  file: string,
  window: BrowserWindow,
  bounds: Rectangle,
  log: Log,
): void {
  let settling: NodeJS.Timeout | undefined;
  const save = (): void => {
    clearTimeout(settling);
    if (window.isDestroyed() || window.isMinimized() || window.isFullScreen()) return;
    const maximized = window.isMaximized();
    if (!maximized) bounds = window.getBounds();
    try {
      writeFileSync(file, JSON.stringify({ bounds, maximized } satisfies Place));
    } catch (error) {
      log.write("The window's place was not saved:", error);
    }
  };
  const saveSoon = (): void => {
    clearTimeout(settling);
    settling = setTimeout(save, SETTLE_MS);
  };
  window.on('resize', saveSoon).on('move', saveSoon).on('close', save);
}
