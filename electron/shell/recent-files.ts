import { readFileSync, writeFileSync } from 'node:fs';
import { app } from 'electron';
import { z } from 'zod';
import type { Log } from './log';

const MOST_RECENT = 10;

/** The files that were opened last, newest first. Linux has no list of its own for an app's menu. */
export class RecentFiles {
  paths: readonly string[] = [];
  onChange: (() => void) | undefined;

  constructor(
    private readonly file: string,
    private readonly log: Log,
  ) {
    try {
      this.paths = z
        .array(z.string())
        .max(MOST_RECENT)
        .parse(JSON.parse(readFileSync(file, 'utf8')));
    } catch {
      // There is no list yet, or a torn one, which the next file replaces.
    }
  }

  add(path: string): void {
    app.addRecentDocument(path);
    this.set([path, ...this.paths.filter((other) => other !== path)].slice(0, MOST_RECENT));
  }

  clear(): void {
    app.clearRecentDocuments();
    this.set([]);
  }

  private set(paths: readonly string[]): void {
    this.paths = paths;
    this.onChange?.();
    try {
      writeFileSync(this.file, JSON.stringify(paths));
    } catch (error) {
      this.log.write('The recent files were not saved:', error);
    }
  }
}
