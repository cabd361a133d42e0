import { createHash } from 'node:crypto';
import { watch, type FSWatcher } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Preset } from '../../src/core/preset/preset';
import type { Library, LibraryEntry } from '../../src/protocol/state';
import { Catalogue } from './catalogue';
import { sweepDrafts } from './disk';
import { OWN_STYLES, PRESETS, SETLISTS } from './kinds';
import type { PresetSummary, StoredSetlist, StoredStyle } from './kinds';
import { LastLoop } from './last-loop';
import { LastState } from './last-state';
import { FolderLock } from './lock';
import { keepUnsaved, recoveredFolder } from './recovered';
import { Settings } from './settings';
import { Shelf } from './shelf';

/** Files that are copied in together are read together. */
const RESCAN_DELAY_MS = 200;
const DRAFT_LIFE_MS = 60_000;

interface StoreOptions {
  readonly dataDir: string;
  readonly factoryDir: string;
  readonly remember: boolean;
  warn(text: string): void;
}

/** Everything in the data folder, and the factory presets. */
export class Store {
  readonly factory: Catalogue<Preset, PresetSummary>;
  readonly presets: Shelf<Preset, PresetSummary>;
  readonly setlists: Shelf<StoredSetlist, StoredSetlist>;
  readonly styles: Shelf<StoredStyle, StoredStyle>;
  readonly settings: Settings;
  readonly lastState: LastState;
  readonly lastLoop: LastLoop;
  private readonly dataDir: string;
  private readonly lock: FolderLock;
  private readonly watchers: FSWatcher[] = [];
  private rescan: NodeJS.Timeout | null = null;
  private listing: { basis: unknown[]; library: Library } | null = null;

  constructor(private readonly options: StoreOptions) {
    const dataDir = (this.dataDir = resolve(options.dataDir));
    const lock = (this.lock = new FolderLock(dataDir));
    const trash = join(dataDir, 'trash');
    this.factory = new Catalogue(options.factoryDir, PRESETS, 'factory:');
    this.presets = new Shelf(join(dataDir, 'presets'), PRESETS, trash, lock);
    this.setlists = new Shelf(join(dataDir, 'setlists'), SETLISTS, trash, lock);
    this.styles = new Shelf(join(dataDir, 'styles'), OWN_STYLES, trash, lock);
    this.settings = new Settings({ ...options, dataDir, lock });
    this.lastLoop = new LastLoop({ ...options, dataDir, lock });
    this.lastState = new LastState({ ...options, dataDir, lock });
  }

  private get shelves(): Pick<Catalogue<never, never>, 'folder' | 'scan' | 'damaged'>[] {
    return [this.presets, this.setlists, this.styles];
  }

  /** Reads the folders, and calls `changed` whenever another program has touched them. */
  async open(changed: () => void): Promise<void> {
    const folders = this.shelves.map((shelf) => shelf.folder);
    if (this.options.remember) {
      // A folder that cannot be made is reported by the first save; the music needs none.
      for (const folder of folders) await mkdir(folder, { recursive: true }).catch(() => undefined);
      for (const folder of [this.dataDir, recoveredFolder(this.dataDir), ...folders]) {
        await sweepDrafts(folder, Date.now() - DRAFT_LIFE_MS);
      }
    }
    for (const folder of folders) this.watch(folder, changed);
    await this.factory.scan();
    await this.scan();
  }

  /** The same object until something in it changes. */
  get library(): Library {
    const kept = [this.settings, this.lastState, this.lastLoop].flatMap((file) => file.damaged());
    const basis = [
      ...[this.factory, this.presets, this.setlists, this.styles].map((shelf) => shelf.revision),
      this.settings.chosen.favourites,
      kept.map(({ problem }) => problem).join(),
    ];
    if (this.listing?.basis.every((value, at) => value === basis[at])) return this.listing.library;
    const library = {
      presets: this.entries(),
      setlists: this.setlists.list(),
      styles: this.styles.list(),
      damaged: [...[this.factory, ...this.shelves].flatMap((shelf) => shelf.damaged()), ...kept],
      folder: this.presets.folder,
    };
    this.listing = { basis, library };
    return library;
  }

  hasPreset(id: string): boolean {
    return this.factory.has(id) || this.presets.has(id);
  }

  readPreset(id: string): Preset {
    return this.factory.has(id) ? this.factory.read(id) : this.presets.read(id);
  }

  /** Looks at the file as it is now, which the listing may not have caught up with. */
  canReadPreset(id: string): boolean {
    try {
      return Boolean(this.readPreset(id));
    } catch {
      return false;
    }
  }

  /** Keeps work that is about to leave the screen unsaved. The same work twice makes one file. */
  async setAside(preset: Preset): Promise<void> {
    const mark = createHash('sha256').update(JSON.stringify(preset)).digest('hex').slice(0, 8);
    await this.lock.change(`keep a copy of the unsaved changes to "${preset.name}"`, () =>
      keepUnsaved(this.dataDir, preset, mark),
    );
  }

  async flush(): Promise<void> {
    await this.settings.flush();
    await this.lastState.flush();
    await this.lastLoop.flush();
  }

  async close(): Promise<void> {
    for (const watcher of this.watchers) watcher.close();
    if (this.rescan) clearTimeout(this.rescan);
    await this.lock.settled();
    await this.flush();
  }

  private entries(): LibraryEntry[] {
    const favourites = new Set(this.settings.chosen.favourites);
    return [this.factory, this.presets].flatMap((shelf) =>
      shelf.list().map((entry) => {
        return { ...entry, factory: shelf === this.factory, favourite: favourites.has(entry.id) };
      }),
    );
  }

  private async scan(): Promise<void> {
    for (const shelf of this.shelves) await shelf.scan();
  }

  private watch(folder: string, changed: () => void): void {
    const scanSoon = (): void => {
      this.rescan ??= setTimeout(() => {
        this.rescan = null;
        // Half of a rename must not show as a copy, so a change under way ends first.
        void this.lock
          .settled()
          .then(() => this.scan())
          .then(changed);
      }, RESCAN_DELAY_MS);
    };
    try {
      this.watchers.push(watch(folder, { persistent: false }, scanSoon).on('error', scanSoon));
    } catch {
      // A folder that cannot be watched is still read afresh at each launch and each save.
    }
  }
}
