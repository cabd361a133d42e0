import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  test as base,
  expect,
  type Browser,
  type ElectronApplication,
  type Page,
} from '@playwright/test';
import { launchBrowser } from '../support/browser';
import { electronBinary } from '../support/electron';
import { serve } from '../support/serve';
import { Hands, hasXdotool } from './hands';
import { launchWindow, loggedErrors, resize, VIEWPORT, type Env } from './window';

interface Running {
  page: Page;
  electron?: ElectronApplication;
  stop(): Promise<void>;
  /** Only a browser's page outlives its host. */
  quitHost?(): Promise<void>;
}

/** The built instrument, with its real conductor and clock, on a data folder of its own. */
class App {
  readonly dataDir = mkdtempSync(join(tmpdir(), 'arpiter-e2e-'));
  private readonly browserErrors: string[] = [];
  /** The errors that the test means to cause. */
  expected: RegExp | undefined;
  private running: Running | undefined;

  constructor(
    private readonly browser: Browser | null,
    private readonly env: Env,
  ) {}

  /** A restart makes a new one. */
  get page(): Page {
    return this.running!.page;
  }

  /** The main process. A browser has none. */
  get electron(): ElectronApplication {
    return this.running!.electron!;
  }

  /** Errors of any kind, among them breaches of the content security policy. Each fails the test. */
  get errors(): string[] {
    return [...this.browserErrors, ...loggedErrors(this.dataDir)].filter(
      (error) => !this.expected?.test(error),
    );
  }

  /** Quits if it is running, and starts on the same data folder. */
  async restart(env: Env = {}, { resized = true, args = [] as string[] } = {}): Promise<Page> {
    await this.stop();
    const whole = { ...this.env, ...env };
    if (this.browser) await this.startInBrowser(this.browser, whole);
    else {
      const opened = await launchWindow(this.dataDir, whole, args);
      this.running = { ...opened, stop: () => opened.electron.close() };
      if (resized) await resize(opened);
    }
    this.page.setDefaultTimeout(60_000);
    return this.page;
  }

  private async startInBrowser(browser: Browser, env: Env): Promise<void> {
    const context = await browser.newContext({ viewport: VIEWPORT, hasTouch: true });
    const host = await serve(this.dataDir, env);
    const page = await context.newPage();
    const stop = () => context.close().then(() => host.stop());
    this.running = { page, stop, quitHost: host.stop };
    await page.exposeFunction('reportToTest', (text: string) => this.browserErrors.push(text));
    // Playwright's `pageerror` leaves out those with no exception, such as a ResizeObserver's.
    await page.addInitScript(`
      addEventListener('error', ({ error, message }) => reportToTest(error?.stack ?? message));
      addEventListener('unhandledrejection', ({ reason }) => reportToTest(String(reason)));
      addEventListener('securitypolicyviolation', (event) =>
        reportToTest('CSP: ' + event.violatedDirective + ' blocked ' + event.blockedURI))`);
    await page.goto(host.url);
    await page.getByRole('main').waitFor();
  }

  /** Gives the page this size, by resizing the real window where there is one. */
  resize(size: typeof VIEWPORT): Promise<void> {
    return this.browser ? this.page.setViewportSize(size) : resize(this, size);
  }

  /** The file that `action` exports: a download, or a save under the name that the dialog offers. */
  async saved(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }> {
    if (this.browser) {
      const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    }
    const folder = mkdtempSync(join(this.dataDir, 'saved-'));
    await this.electron.evaluate(({ dialog }, into) => {
      dialog.showSaveDialog = async (_window, { defaultPath }) => {
        globalThis.savedAs = defaultPath.split(/[\\/]/).at(-1);
        return { canceled: false, filePath: `${into}/${globalThis.savedAs}` };
      };
    }, folder);
    await action();
    await expect.poll(() => readdirSync(folder), 'a saved file').not.toEqual([]);
    const name = await this.electron.evaluate(() => globalThis.savedAs);
    await expect.poll(() => existsSync(join(folder, name)), name).toBe(true);
    return { name, bytes: readFileSync(join(folder, name)) };
  }

  quitHost(): Promise<void> {
    return this.running!.quitHost!();
  }

  async stop(): Promise<void> {
    await this.running?.stop();
    this.running = undefined;
  }
}

interface TestFixtures {
  /** Extra environment for the host: `test.use({ env: { … } })`. */
  env: Env;
  app: App;
  hands: Hands;
}

interface WorkerFixtures {
  host: 'browser' | 'electron';
  /** Null on Electron, whose tests need no browser. */
  hostBrowser: Browser | null;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  host: ['browser', { option: true, scope: 'worker' }],
  env: [{}, { option: true }],

  hostBrowser: [
    async ({ host }, use) => {
      const browser = host === 'browser' ? await launchBrowser() : null;
      await use(browser);
      await browser?.close();
    },
    // The first run on a machine may have to download the browser.
    { scope: 'worker', timeout: 900_000 },
  ],

  app: async ({ hostBrowser, env }, use) => {
    base.skip(!hostBrowser && !electronBinary(), 'Electron’s binary is not installed');
    const app = new App(hostBrowser, env);
    try {
      await app.restart();
      await use(app);
    } finally {
      await app.stop();
      const { errors } = app;
      rmSync(app.dataDir, { recursive: true, force: true });
      expect.soft([...new Set(errors)], 'errors of the page or the shell').toEqual([]);
    }
  },

  // The page of the first launch. After a restart, use the one that it returns.
  page: ({ app }, use) => use(app.page),

  hands: async ({ app }, use) => {
    base.skip(!app.electron || !hasXdotool(), 'Real events need the window, X11 and xdotool');
    const hands = new Hands(() => app);
    await app.page.waitForFunction(() => document.hasFocus());
    await use(hands);
    await hands.letGo();
  },
});

export { expect };
