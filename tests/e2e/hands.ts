import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import type { Locator } from '@playwright/test';
import type { Opened } from './window';

/** An element's centre, or a point in the page's own pixels. */
type Target = Locator | { x: number; y: number };

const BUTTONS = { left: 1, middle: 2, right: 3 };
type Button = keyof typeof BUTTONS;

export const hasXdotool = () => !spawnSync('xdotool', ['version']).error;

export async function xdotool(...args: (string | number)[]): Promise<string> {
  return (await promisify(execFile)('xdotool', args.map(String))).stdout.trim();
}

/**
 * Key and mouse events from the X server. Playwright's own go straight to the page, round the
 * menus, the accelerators and the window manager. Keys have X's names: 'a', 'ctrl+period', 'Return'.
 */
export class Hands {
  private readonly keysDown = new Set<string>();
  private readonly buttonsDown = new Set<Button>();

  constructor(private readonly opened: () => Opened) {}

  async press(...keys: string[]) {
    await xdotool('key', ...keys);
  }

  async type(text: string) {
    await xdotool('type', '--', text);
  }

  async keyDown(...keys: string[]) {
    for (const key of keys) this.keysDown.add(key);
    await xdotool('keydown', ...keys);
  }

  async keyUp(...keys: string[]) {
    for (const key of keys) this.keysDown.delete(key);
    await xdotool('keyup', ...keys);
  }

  async moveTo(target: Target) {
    const box = 'boundingBox' in target ? await target.boundingBox() : target;
    const { x, y, width = 0, height = 0 } = box as Record<string, number>;
    const { left, top, zoom } = await this.opened().electron.evaluate(({ BrowserWindow }) => {
      const window = BrowserWindow.getAllWindows()[0]!;
      const { x, y } = window.getContentBounds();
      return { left: x, top: y, zoom: window.webContents.getZoomFactor() };
    });
    const across = Math.round(left + (x + width / 2) * zoom);
    await xdotool('mousemove', across, Math.round(top + (y + height / 2) * zoom));
  }

  async mouseDown(button: Button = 'left') {
    this.buttonsDown.add(button);
    await xdotool('mousedown', BUTTONS[button]);
  }

  async mouseUp(button: Button = 'left') {
    this.buttonsDown.delete(button);
    await xdotool('mouseup', BUTTONS[button]);
  }

  async click(target: Target, button: Button = 'left') {
    await this.moveTo(target);
    await xdotool('click', BUTTONS[button]);
  }

  async drag(from: Target, ...through: Target[]) {
    await this.moveTo(from);
    await this.mouseDown();
    for (const target of through) await this.moveTo(target);
    await this.mouseUp();
  }

  /** The X server outlives the test, and would hold these down, or a menu open, for the next one. */
  async letGo() {
    if (this.keysDown.size > 0) await this.keyUp(...this.keysDown);
    for (const button of this.buttonsDown) await this.mouseUp(button);
    await this.press('Escape');
  }
}
