import { isDeepStrictEqual } from 'node:util';
import { InputError, messageOf } from '../../src/core/errors';
import { SONG_PARAMS } from '../../src/core/preset/controls';
import { newPreset, type Preset } from '../../src/core/preset/preset';
import { newRig, type Rig } from '../../src/core/rig/rig';
import type { State } from '../../src/protocol/state';
import type { Remembered } from '../storage/last-state';
import type { Deleted } from '../storage/shelf';
import { Store } from '../storage/store';
import { Broadcast } from './broadcast';
import { ClockHandle } from './clock-handle';
import { Editor, sameMusic, withHolds } from './editor';
import { Learning } from './learning';
import { Loop } from './loop';
import { SetlistPlace } from './setlist-place';
import { LastChord } from './last-chord';
import { NowPlaying } from './now-playing';
import { Take } from './take';
import { TapTempo } from './tap-tempo';

export interface ConductorOptions {
  readonly dataDir: string;
  readonly factoryDir: string;
  /** These two override what was stored. */
  readonly preset?: Preset;
  readonly rig?: Partial<Rig>;
  /** When false nothing is kept: no last state, no settings, no unsaved work and no take. */
  readonly remember?: boolean;
  /** The time in ms. */
  readonly now?: () => number;
}

/** All of the instrument's state. Commands and mapped controls change it through these methods. */
export class Conductor {
  readonly clock = new ClockHandle();
  readonly editor = new Editor(newPreset(), { id: null, saved: newPreset() });
  readonly nowPlaying = new NowPlaying(this.clock, this.editor);
  readonly learning = new Learning(this.clock);
  readonly taps = new TapTempo();
  /** The connections that have the monitor open. */
  readonly monitors = new Set<string>();
  /** Whether each screen that has said so wants frames. */
  readonly watching = new Map<string, boolean>();
  /** What `undelete` can bring back, latest last. */
  readonly deleted: Deleted[] = [];
  readonly broadcast = new Broadcast({
    state: () => this.state(),
    library: () => this.store.library,
    status: () => this.clock.status,
  });
  readonly lastChord = new LastChord((pitches) => this.broadcast.chord(pitches));
  readonly store: Store;
  readonly loop: Loop;
  readonly setlist: SetlistPlace;
  readonly take: Take;
  readonly now: () => number;
  readonly remember: boolean;
  rig: Rig;
  selectedPart = 0;
  tempoSetAt = -Infinity;
  private remembered: Remembered | null = null;

  constructor({ dataDir, factoryDir, rig, remember = true, now }: ConductorOptions) {
    const warn = (text: string): void => this.broadcast.notify({ level: 'warning', text });
    this.store = new Store({ dataDir, factoryDir, remember, warn });
    this.loop = new Loop(this.clock, this.editor, this.store.lastLoop, (notice) =>
      this.broadcast.notify(notice),
    );
    this.setlist = new SetlistPlace(this.store, this.editor, this.clock);
    this.rig = newRig({ ...this.store.settings.chosen, ...rig });
    this.remember = remember;
    this.now = now ?? (() => performance.now());
    this.take = new Take(this.now);
  }

  /** Goes on from the last state, or from `preset`. Call it once the store is open. */
  async resume(preset: Preset | undefined): Promise<void> {
    const last = preset ? null : this.store.lastState.resume();
    const start = last?.preset ?? preset ?? newPreset();
    this.editor.origin = { id: last?.presetId ?? null, saved: last?.saved ?? start };
    this.editor.preset = start;
    this.selectedPart = last?.selectedPart ?? 0;
    this.setlist.place = last?.setlist ?? null;
    if (last?.presetId && !last.saved) this.reread(last.presetId);
    this.settle();
    this.remembered = this.toRemember();
    await this.loop.resume(!preset);
  }

  edit(preset: Preset, gesture?: string): void {
    this.editor.edit(preset, gesture);
    this.settle();
    this.nowPlaying.play('edit');
    this.loop.followEdit();
  }

  /** A tempo from the player's hand, which is the only kind that a Link session takes. */
  setTempo(bpm: number, gesture?: string, more?: Partial<Preset>): void {
    // A session's tempo outlasts Link, so the preset's may not be the one that is playing.
    const astray = this.rig.link || this.clock.status.bpm !== this.editor.preset.bpm;
    this.tempoSetAt = this.now();
    const own = Math.min(bpm, SONG_PARAMS.bpm.max);
    this.edit({ ...this.editor.preset, ...more, bpm: own }, gesture);
    if (astray) this.clock.send({ type: 'tempo', bpm: this.rig.link ? bpm : own });
  }

  open(preset: Preset, id: string | null): void {
    const { preset: left, changed, origin } = this.editor;
    // With its file gone or damaged, the one on the screen may be the only good copy.
    const unsaved = changed || (origin.id !== null && !this.store.canReadPreset(origin.id));
    this.editor.open(this.nowPlaying.carryHold(preset), { id, saved: preset });
    this.settle();
    this.loop.followSwitch(left);
    this.nowPlaying.play('switch');
    if (unsaved && this.remember && !sameMusic(left, preset)) this.setAside(left);
  }

  travel(direction: 'undo' | 'redo'): void {
    const { origin, preset: left } = this.editor;
    this.editor[direction]();
    this.settle();
    const same = origin === this.editor.origin;
    if (same) this.loop.followEdit();
    else this.loop.followSwitch(left);
    this.nowPlaying.play(same ? 'edit' : 'switch');
  }

  setRig(values: Partial<Rig>): void {
    const rig = { ...this.rig, ...values };
    if (rig.link && rig.clockInput !== null) {
      throw new InputError(
        this.rig.link
          ? 'Arpiter follows Link or MIDI clock, not both: switch Link off first'
          : `Arpiter follows Link or MIDI clock, not both: change the clock source from "${rig.clockInput}" to Internal first`,
      );
    }
    this.rig = rig;
    this.store.settings.choose(values);
    this.clock.send({ type: 'rig', rig: this.rig });
  }

  /** Keeps the selected part and the place in the setlist true to the preset and the library. */
  settle(): void {
    this.selectedPart = Math.min(this.selectedPart, this.editor.preset.parts.length - 1);
    this.setlist.settle();
  }

  /** Asking first would stop a show, so the switch goes ahead and the work is kept. */
  private setAside(preset: Preset): void {
    const text = `"${preset.name}" had unsaved changes. Undo brings them back`;
    this.broadcast.notify({ level: 'info', text });
    this.store.setAside(preset).catch((error: unknown) => {
      this.broadcast.notify({ level: 'warning', text: messageOf(error) });
    });
  }

  /** The state as a screen gets it. What has changed is also kept for the next launch. */
  private state(): State {
    const toRemember = this.toRemember();
    if (!isDeepStrictEqual(toRemember, this.remembered)) this.store.lastState.keep(toRemember);
    this.remembered = toRemember;
    const { preset, origin, canUndo, canRedo } = this.editor;
    const gone = origin.id !== null && !this.store.hasPreset(origin.id);
    return {
      preset,
      presetId: gone ? null : origin.id,
      unsaved: gone || toRemember.saved !== null,
      auditionId: this.nowPlaying.audition?.id ?? null,
      selectedPart: this.selectedPart,
      canUndo,
      canRedo,
      deleted: this.deleted.at(-1)?.name ?? null,
      setlist: this.setlist.state,
      loop: this.loop.state,
      rig: this.rig,
      ports: this.clock.ports,
      learning: this.learning.target,
      platform: process.platform,
    };
  }

  private toRemember(): Remembered {
    const { preset, origin, changed } = this.editor;
    const { selectedPart } = this;
    const saved = changed ? origin.saved : null;
    return { preset, presetId: origin.id, saved, selectedPart, setlist: this.setlist.place };
  }

  /** The file may have been edited since the last run. */
  private reread(id: string): void {
    if (!this.store.hasPreset(id)) return;
    const { parts } = this.editor.preset;
    this.editor.origin.saved = this.store.readPreset(id);
    this.editor.preset = withHolds(this.editor.origin.saved, (at) => parts[at]?.hold);
  }
}
