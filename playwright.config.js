import { accessSync, constants } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { defineConfig } from '@playwright/test';

/** Chromium's sandbox refuses root, so the tests may run as a user who cannot write to the checkout. */
function outputDir() {
  try {
    accessSync('.', constants.W_OK);
    return 'test-results';
  } catch {
    return join(tmpdir(), 'arpiter-test-results', basename(process.cwd()));
  }
}

export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: outputDir(),
  // Each test runs a real clock, and has the desktop's one keyboard and mouse.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A test runs on Electron. Tagged @browser it runs in a browser instead, and tagged @both, in both.
  projects: [
    { name: 'electron', use: { host: 'electron' }, grepInvert: /@browser/ },
    { name: 'browser', use: { host: 'browser' }, grep: /@browser|@both/ },
  ],
});
