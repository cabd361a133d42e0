import { InputError } from '../../../src/core/errors';
import { newPreset } from '../../../src/core/preset/preset';
import type { Deleted } from '../../storage/shelf';
import type { Conductor } from '../conductor';
import { sameMusic, withLabel } from '../editor';
import type { Handlers } from './handler';

export function offerUndelete(conductor: Conductor, deleted: Deleted): void {
  conductor.deleted.push(deleted);
  conductor.settle();
  conductor.broadcast.notify({ level: 'info', text: `Deleted "${deleted.name}"`, undelete: true });
}

export function loadPreset(conductor: Conductor, id: string): void {
  conductor.open(conductor.store.readPreset(id), id);
}

function refuseFactory({ store }: Conductor, id: string): void {
  if (!store.factory.has(id)) return;
  throw new InputError('A factory preset stays as it is: save a copy of your own to change');
}

export const library = {
  newPreset: (conductor) => conductor.open(newPreset(), null),

  loadPreset: (conductor, { id }) => loadPreset(conductor, id),

  async savePreset(conductor, { name }) {
    const { editor, store, broadcast } = conductor;
    const { origin } = editor;
    const preset = { ...editor.preset, name: name ?? editor.preset.name };
    const own = origin.id !== null && store.presets.has(origin.id);
    const over = own && name === undefined ? origin.id : null;
    const { id, item } = await (over === null
      ? store.presets.add(preset)
      : store.presets.save(over, preset, (current) =>
          sameMusic(current, origin.saved) ? withLabel(preset, current) : null,
        ));
    editor.markSaved(origin, id, item);
    if (over !== null && id !== over) {
      const text = `"${preset.name}" was changed outside this window, so this one is saved beside it as "${item.name}"`;
      broadcast.notify({ level: 'warning', text });
    }
    return { id };
  },

  audition({ nowPlaying, store }, { id }, connection) {
    if (id === null) nowPlaying.endAudition();
    else nowPlaying.startAudition(id, store.readPreset(id), connection);
  },

  async describePreset(conductor, { id, name, description, tags }) {
    refuseFactory(conductor, id);
    const { item } = await conductor.store.presets.amend(id, (current) => ({
      ...current,
      name: name ?? current.name,
      description: description ?? current.description,
      tags: tags ? [...new Set(tags)] : current.tags,
    }));
    conductor.editor.revise(id, (saved) => withLabel(saved, item));
    return { id };
  },

  setFavourite({ store }, { id, favourite }) {
    if (!store.hasPreset(id)) throw new InputError('That preset is no longer in the library');
    const others = (store.settings.chosen.favourites ?? []).filter((other) => other !== id);
    store.settings.choose({ favourites: favourite ? [...others, id] : others });
  },

  /** Setlists, favourites and mappings keep the id, so that undelete brings all of it back. */
  async deletePreset(conductor, { id }) {
    refuseFactory(conductor, id);
    offerUndelete(conductor, await conductor.store.presets.remove(id));
    if (conductor.nowPlaying.audition?.id === id) conductor.nowPlaying.endAudition();
  },

  async undelete({ deleted }) {
    const last = deleted.pop();
    if (!last) throw new InputError('Nothing has been deleted');
    try {
      return { id: await last.restore() };
    } catch (error) {
      if (last.isInTrash()) deleted.push(last);
      throw error;
    }
  },
} satisfies Partial<Handlers>;
