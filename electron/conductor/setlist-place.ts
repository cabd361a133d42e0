import { isDeepStrictEqual } from 'node:util';
import { clamp } from '../../src/core/numbers';
import type { Setlist, State } from '../../src/protocol/state';
import type { Remembered } from '../storage/last-state';
import type { Store } from '../storage/store';
import type { ClockHandle } from './clock-handle';
import type { Editor } from './editor';

/** The setlist in use, and how far the show has come. */
export class SetlistPlace {
  place: Remembered['setlist'] = null;
  private shown: State['setlist'] = null;
  private outputs: string[] = [];

  constructor(
    private readonly store: Store,
    private readonly editor: Editor,
    private readonly clock: ClockHandle,
  ) {}

  get list(): Setlist | undefined {
    return this.store.library.setlists.find(({ id }) => id === this.place?.id);
  }

  /** The same object until something in it changes. */
  get state(): State['setlist'] {
    const { place, list } = this;
    if (!place || !list) return (this.shown = null);
    const next = list.presets.findIndex(
      (id, at) => at > place.position && this.store.hasPreset(id),
    );
    const state = { ...place, onList: this.onList, next: next < 0 ? null : next };
    return isDeepStrictEqual(state, this.shown) ? this.shown : (this.shown = state);
  }

  get onList(): boolean {
    return this.list?.presets[this.place!.position] === this.editor.origin.id;
  }

  /** Keeps the place true to the preset and the library, and the list's outputs open. */
  settle(): void {
    const { place, list } = this;
    this.openOutputs(list?.presets ?? []);
    if (!place || !list) return void (this.place = null);
    const { id, position } = place;
    // A song may come twice in a show, so the nearest place is taken.
    const nearest = list.presets
      .flatMap((preset, at) => (preset === this.editor.origin.id ? [at] : []))
      .sort((a, b) => Math.abs(a - position) - Math.abs(b - position) || b - a)[0];
    const at = nearest ?? clamp(position, 0, Math.max(0, list.presets.length - 1));
    if (at !== position) this.place = { id, position: at };
  }

  /** Opening a port can block the clock, so it is done before the songs need it. */
  private openOutputs(presets: readonly string[]): void {
    const songs = new Set(presets);
    const named = this.store.library.presets.flatMap(({ id, outputs }) =>
      songs.has(id) ? outputs : [],
    );
    const names = [...new Set(named)];
    if (isDeepStrictEqual(names, this.outputs)) return;
    this.clock.send({ type: 'outputs', names: (this.outputs = names) });
  }
}
